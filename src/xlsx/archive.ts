import type { Codec } from './codec';
import { MAX_READ_BYTES, MAX_UNPACKED_BYTES, damaged, tooLarge } from './refusals';
import { XML_DECLARATION, findElements, type XmlElement } from './xml';
import { pack, packPieces, readZip, unpack, unpackStart, writeZip, type ZipEntry } from './zip';

/** A part that has been changed. It is packed once, when the file is written, however often it changes before. */
interface ChangedPart {
  readonly name: string;
  readonly size: number;
  readonly content: Uint8Array;
}

type Part = ZipEntry | ChangedPart;

/** The parts of a workbook by path. A part that is not replaced keeps its packed bytes. */
export class Archive {
  constructor(
    private readonly codec: Codec,
    private readonly entries = new Map<string, Part>(),
  ) {}

  static open(bytes: Uint8Array, codec: Codec): Archive {
    const entries = readZip(bytes);
    requireWithinLimit(entries, 'all its parts');
    const byPath = new Map<string, ZipEntry>();
    for (const entry of entries) {
      const twin = byPath.get(pathKey(entry.name));
      if (twin && twin.checksum !== entry.checksum) throw damaged(`it has two parts called ${entry.name}`);
      byPath.set(pathKey(entry.name), entry);
    }
    return new Archive(codec, byPath);
  }

  copy(): Archive {
    return new Archive(this.codec, new Map(this.entries));
  }

  has(path: string): boolean {
    return this.entries.has(pathKey(path));
  }

  /** Unpacked, as the archive states it. */
  size(path: string): number {
    return this.entry(path).size;
  }

  content(path: string): Uint8Array {
    const entry = this.entry(path);
    return 'content' in entry ? entry.content : unpack(entry, this.codec);
  }

  text(path: string): string {
    if (this.size(path) > MAX_READ_BYTES) throw tooLarge(`its part ${path}`, this.size(path), MAX_READ_BYTES);
    return decodePart(path, this.content(path));
  }

  /** The text of a part's first bytes, which may end anywhere. */
  textAtStart(path: string, length: number): string {
    const entry = this.entry(path);
    const bytes = 'content' in entry ? entry.content.subarray(0, length) : unpackStart(entry, length);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  }

  elements(path: string, ...names: string[]): XmlElement[] {
    return findElements(path, this.text(path), names);
  }

  set(path: string, text: string): void {
    const content = new TextEncoder().encode(text);
    this.entries.set(pathKey(path), { name: this.nameOf(path), size: content.length, content });
  }

  /** For a part that may be too long to hold unpacked. */
  async setInPieces(path: string, pieces: Iterable<Uint8Array>): Promise<void> {
    this.entries.set(pathKey(path), await packPieces(this.nameOf(path), pieces, this.codec));
  }

  /** Replaces a part's text, unless the change leaves it as it was. */
  change(path: string, changed: (text: string) => string): void {
    const before = this.text(path);
    const after = changed(before);
    if (after !== before) this.set(path, after);
  }

  delete(path: string): void {
    this.entries.delete(pathKey(path));
  }

  bytes(): Uint8Array<ArrayBuffer> {
    const entries = [...this.entries.values()];
    // A file that could not be opened again must not replace one that can.
    requireWithinLimit(entries, 'all its parts with the new results');
    return writeZip(entries.map((entry) => ('content' in entry ? pack(entry.name, entry.content, this.codec) : entry)));
  }

  /** As the file spells it, if it has the part. */
  private nameOf(path: string): string {
    return this.entries.get(pathKey(path))?.name ?? path;
  }

  private entry(path: string): Part {
    const entry = this.entries.get(pathKey(path));
    if (!entry) throw damaged(`the part ${path} is missing`);
    return entry;
  }
}

function requireWithinLimit(entries: readonly Part[], what: string): void {
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > MAX_UNPACKED_BYTES) throw tooLarge(what, size, MAX_UNPACKED_BYTES);
}

/** Paths match regardless of case, of the slash that some writers use, and of escaped spaces. */
export function pathKey(path: string): string {
  return path.replace(/\\/g, '/').replace(/^\//, '').replace(/%20/g, ' ').toLowerCase();
}

/** The text of a part, declared as the UTF-8 in which it would be written back. */
export function decodePart(path: string, bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return encoding === 'utf-8' ? text : text.replace(/^<\?xml[^>]*>/, XML_DECLARATION);
  } catch {
    throw damaged(`the part ${path} is not readable text`);
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  const declaration = String.fromCharCode(...bytes.subarray(0, 80));
  return /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(declaration) ? 'windows-1252' : 'utf-8';
}
