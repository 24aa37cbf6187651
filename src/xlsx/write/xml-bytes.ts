import { withPrefix } from './editable';

/** XML that recurs, encoded once. It is copied four bytes at a time. */
export interface Fragment {
  readonly words: readonly number[];
  readonly length: number;
}

const PIECE_BYTES = 1 << 19;
const FIRST_BYTES = 1 << 14;
const MOST_BYTES_PER_CHARACTER = 3;

/** XML as UTF-8, handed over in pieces. Joining and encoding a string for each cell would take three times as long. */
export class XmlBytes {
  length = 0;
  private bytes = new Uint8Array(FIRST_BYTES);
  private view = new DataView(this.bytes.buffer);
  private readonly encoder = new TextEncoder();

  /** `prefix` goes before the name of each element. */
  constructor(private readonly prefix: string) {}

  get isFull(): boolean {
    return this.length >= PIECE_BYTES;
  }

  fragment(xml: string): Fragment {
    const text = withPrefix(xml, this.prefix);
    const bytes = this.encoder.encode(`${text}   `);
    const view = new DataView(bytes.buffer);
    const words: number[] = [];
    for (let at = 0; at + 4 <= bytes.length; at += 4) words.push(view.getInt32(at, true));
    return { words, length: bytes.length - 3 };
  }

  addFragment({ words, length }: Fragment): void {
    this.reserve(length + 3);
    const { view, length: start } = this;
    for (let k = 0; k < words.length; k++) view.setInt32(start + 4 * k, words[k], true);
    this.length += length;
  }

  addXml(xml: string): void {
    const text = withPrefix(xml, this.prefix);
    this.reserve(MOST_BYTES_PER_CHARACTER * text.length);
    this.length += this.encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** For text without markup, such as a number. */
  addAscii(text: string): void {
    this.reserve(text.length);
    const { bytes, length: start } = this;
    for (let k = 0; k < text.length; k++) bytes[start + k] = text.charCodeAt(k);
    this.length += text.length;
  }

  /** A copy of all that has been added since the last piece. */
  takePiece(): Uint8Array {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    return piece;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + extra));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
