import { withPrefix } from './editable';

/** XML that recurs, encoded once. It is copied four bytes at a time. */
export interface Fragment {
  readonly words: readonly number[];
  readonly length: number;
}

const PIECE_BYTES = 1 << 15;
const MOST_BYTES_PER_CHARACTER = 3;

/** Amounts in this range are written without an exponent, and their first 12 digits make a whole number exactly. */
const PLAIN = { least: 1e-4, below: 1e9, digits: 12 };
const POWERS_OF_TEN = Array.from({ length: 17 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, MINUS] = [...'0.-'].map((character) => character.charCodeAt(0));

/** XML as UTF-8, handed over in pieces. Joining and encoding a string for each cell would take three times as long. */
export class XmlBytes {
  length = 0;
  private bytes = new Uint8Array(2 * PIECE_BYTES);
  private view = new DataView(this.bytes.buffer);
  private readonly encoder = new TextEncoder();

  /** `prefix` goes before the name of each element. */
  constructor(private readonly prefix: string) {}

  get isFull(): boolean {
    return this.length >= PIECE_BYTES;
  }

  fragment(xml: string): Fragment {
    const text = withPrefix(xml, this.prefix);
    const start = this.length;
    this.addText(`${text}   `);
    const words: number[] = [];
    for (let at = start; at + 4 <= this.length; at += 4) words.push(this.view.getInt32(at, true));
    const length = this.length - start - 3;
    this.length = start;
    return { words, length };
  }

  addFragment({ words, length }: Fragment): void {
    if (this.length + length + 3 > this.bytes.length) this.reserve(length + 3);
    const { view, length: start } = this;
    for (let k = 0; k < words.length; k++) view.setInt32(start + 4 * k, words[k], true);
    this.length += length;
  }

  /** The start of a cell: a row's number between two fragments. */
  addAround(before: Fragment, digits: string, after: Fragment): void {
    const first = this.length;
    const second = first + before.length;
    const third = second + digits.length;
    if (third + after.length + 3 > this.bytes.length) this.reserve(third - first + after.length + 3);
    const { view, bytes } = this;
    for (let k = 0, { words } = before; k < words.length; k++) view.setInt32(first + 4 * k, words[k], true);
    for (let k = 0; k < digits.length; k++) bytes[second + k] = digits.charCodeAt(k);
    for (let k = 0, { words } = after; k < words.length; k++) view.setInt32(third + 4 * k, words[k], true);
    this.length = third + after.length;
  }

  addXml(xml: string): void {
    this.addText(withPrefix(xml, this.prefix));
  }

  /** For text without markup, such as a number. */
  addAscii(text: string): void {
    this.reserve(text.length);
    const { bytes, length: start } = this;
    for (let k = 0; k < text.length; k++) bytes[start + k] = text.charCodeAt(k);
    this.length += text.length;
  }

  /** What `String` gives. Amounts that have been rounded, as results are, go several times as fast. */
  addNumber(number: number): void {
    const size = Math.abs(number);
    if (!(size < PLAIN.below) || (size < PLAIN.least && size > 0)) return this.addAscii(`${number}`);
    const whole = size | 0;
    let wholeDigits = 1;
    while (whole >= POWERS_OF_TEN[wholeDigits]) wholeDigits++;
    const decimals = whole === 0 ? PLAIN.digits + 3 : PLAIN.digits - wholeDigits;
    const scale = POWERS_OF_TEN[decimals];
    const scaled = Math.round(size * scale);
    if (scaled / scale !== size) return this.addAscii(`${number}`);
    this.reserve(wholeDigits + decimals + 2);
    if (number < 0) this.bytes[this.length++] = MINUS;
    this.addDigits(whole, wholeDigits);
    if (whole === size) return;
    this.bytes[this.length++] = POINT;
    // In two halves, each of which fits 32 bits.
    const lowDigits = decimals >> 1;
    const fraction = scaled - whole * scale;
    const high = Math.floor(fraction / POWERS_OF_TEN[lowDigits]);
    const low = fraction - high * POWERS_OF_TEN[lowDigits];
    this.addDigits(high | 0, decimals - lowDigits);
    if (low > 0) this.addDigits(low | 0, lowDigits);
    while (this.bytes[this.length - 1] === ZERO) this.length--;
  }

  /** All that has been added since the last piece. What is added next overwrites it. */
  takePiece(): Uint8Array {
    const piece = this.bytes.subarray(0, this.length);
    this.length = 0;
    return piece;
  }

  private addText(text: string): void {
    this.reserve(MOST_BYTES_PER_CHARACTER * text.length);
    this.length += this.encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  private addDigits(whole: number, count: number): void {
    const { bytes, length: start } = this;
    for (let at = start + count - 1, rest = whole; at >= start; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.length += count;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + extra));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
