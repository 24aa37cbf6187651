import { decodeAs } from './code-pages';
import { type TextFile, TextFileError } from './text-file';

const SAMPLE_BYTES = 4096;
const SAVE_AGAIN = 'Export it again, or save it from Excel as "CSV UTF-8".';

function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** By its mark or, without one, by the zero that is half of every figure, separator and line end. */
function statedEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((half) => sample.filter((byte, index) => byte === 0 && index % 2 === half).length);
  if (Math.abs(even - odd) < sample.length / 20 || even === odd) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}

/** Two exports joined together, or one cut off in the middle of a letter. */
function refuseBroken({ name, bytes }: TextFile, encoding: string, isStated: boolean): void {
  const text = new TextDecoder(encoding).decode(bytes);
  const count = (letters: RegExp): number => text.length - text.replace(letters, '').length;
  if (!isStated && count(/[\u0080-\ufffc]+/g) <= count(/\ufffd+/g)) return;
  const line = lineAt(text, text.indexOf('\ufffd'));
  const fault = `is in ${encoding.toUpperCase()}, but line ${line} is damaged or in another encoding. ${SAVE_AGAIN}`;
  throw new TextFileError(name, fault, line - 1);
}

/** The text of a file in UTF-8 or UTF-16, or null for one in an older encoding. */
export function decodeUnicode(file: TextFile): string | null {
  const { name, bytes } = file;
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new TextFileError(name, `is a workbook or an archive under another name, and not text. ${SAVE_AGAIN}`);
  }
  const stated = statedEncoding(bytes);
  const text = decodeAs(stated ?? 'utf-8', bytes);
  if (text === null ? stated === null && bytes.includes(0) : /\0[^\0]/.test(text)) {
    throw new TextFileError(name, `is not text in an encoding that Etaplan reads. ${SAVE_AGAIN}`);
  }
  if (text === null) refuseBroken(file, stated ?? 'utf-8', stated !== null);
  else if (/^\s*<(?:!doctype|html|table|\?xml)/i.test(text.slice(0, SAMPLE_BYTES))) {
    throw new TextFileError(name, `is a web page or an XML file under another name. ${SAVE_AGAIN}`);
  }
  return text;
}
