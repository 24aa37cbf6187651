import { Inflate, strFromU8, strToU8 } from 'fflate';
import { WorkbookError } from '../workbook/workbook';
import type { Codec } from './codec';
import { MAX_PARTS, damaged, encrypted, tooMany, truncated } from './refusals';

// A codec packs and unpacks. The directory is handled here, since fflate's reader checks no checksum and cannot hand
// over an entry still packed.

/** One file of an archive, still packed. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = { signature: 0x04034b50, length: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, length: 46 };
const END = { signature: 0x06054b50, length: 22 };
const ZIP64_LOCATOR = { signature: 0x07064b50, length: 20 };
const IN_ZIP64 = 0xffffffff;
const ENCRYPTED_FLAG = 1;
const UTF8_FLAG = 0x800;
/** 1 January 1980, as Excel writes: the same input gives the same bytes. */
const DOS_DATE = 0x21;
/** Deflate expands at most a thousandfold, so a lying entry is caught within 16 MB. */
const UNPACK_STEP = 16_384;
const PIECES_AT_ONCE = 4;
const PIECE_BYTES = 1 << 19;
/** The empty block that ends a stream of pieces. */
const LAST_BLOCK = Uint8Array.of(3, 0);

export function readZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const { count, offset } = findDirectory(view);
    if (count > MAX_PARTS) throw tooMany('parts', MAX_PARTS);
    const entries: ZipEntry[] = [];
    for (let at = offset; entries.length < count;) {
      entries.push(readEntry(bytes, view, at));
      at += CENTRAL_HEADER.length + u16(view, at + 28) + u16(view, at + 30) + u16(view, at + 32);
    }
    const packed = entries.reduce((sum, entry) => sum + entry.packed.length, 0);
    if (packed > bytes.length) throw damaged('its parts overlap');
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of parts points outside the file') : error;
  }
}

function findDirectory(view: DataView): { count: number; offset: number } {
  const earliest = Math.max(0, view.byteLength - END.length - 0xffff);
  let end = view.byteLength - END.length;
  while (end >= earliest && u32(view, end) !== END.signature) end--;
  if (end < earliest) throw truncated();
  const locator = end - ZIP64_LOCATOR.length;
  if (locator < 0 || u32(view, locator) !== ZIP64_LOCATOR.signature) {
    return { count: u16(view, end + 10), offset: u32(view, end + 16) };
  }
  const record = u64(view, locator + 8);
  return { count: u64(view, record + 32), offset: u64(view, record + 48) };
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): ZipEntry {
  if (u32(view, at) !== CENTRAL_HEADER.signature) throw damaged('its list of parts is unreadable');
  if (u16(view, at + 8) & ENCRYPTED_FLAG) throw encrypted();
  const nameEnd = at + CENTRAL_HEADER.length + u16(view, at + 28);
  const name = strFromU8(bytes.subarray(at + CENTRAL_HEADER.length, nameEnd));
  let wide = zip64Field(view, nameEnd, nameEnd + u16(view, at + 30)) - 8;
  const [size, packedSize, local] = [24, 20, 42].map((field) =>
    u32(view, at + field) === IN_ZIP64 ? u64(view, (wide += 8)) : u32(view, at + field),
  );
  const start = local + LOCAL_HEADER.length + u16(view, local + 26) + u16(view, local + 28);
  if (u32(view, local) !== LOCAL_HEADER.signature || start + packedSize > bytes.length) {
    throw damaged(`the part ${name} is not where it should be`);
  }
  const packed = bytes.subarray(start, start + packedSize);
  return { name, method: u16(view, at + 10), checksum: u32(view, at + 16), size, packed };
}

/** Where the 64-bit sizes start among an entry's extra fields; outside the file if there are none. */
function zip64Field(view: DataView, start: number, end: number): number {
  for (let at = start; at + 4 <= end; at += 4 + u16(view, at + 2)) if (u16(view, at) === 1) return at + 4;
  return view.byteLength;
}

/** Never yields more than the entry's stated size, nor bytes that differ from those that were saved. */
export function unpack(entry: ZipEntry, codec: Codec): Uint8Array {
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw damaged(`the part ${entry.name} is packed in a way that Excel does not use`);
  }
  const bytes = entry.method === STORED ? entry.packed : (codec.inflate?.(entry.packed, entry.size) ?? inflate(entry));
  if (bytes.length !== entry.size || codec.checksummer()(bytes) !== entry.checksum) {
    throw damaged(`the part ${entry.name} fails its checksum`);
  }
  return bytes;
}

/** At most the first `length` bytes, which no checksum covers. */
export function unpackStart(entry: ZipEntry, length: number): Uint8Array {
  return entry.method === DEFLATED ? inflate(entry, Math.min(length, entry.size)) : entry.packed.subarray(0, length);
}

function inflate(entry: ZipEntry, length = entry.size): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > entry.size)
      throw damaged(`the part ${entry.name} unpacks to more than its stated size`);
    if (filled < length) bytes.set(chunk.subarray(0, length - filled), filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < entry.packed.length && filled <= length; at += UNPACK_STEP) {
      stream.push(entry.packed.subarray(at, at + UNPACK_STEP), at + UNPACK_STEP >= entry.packed.length);
    }
  } catch (error) {
    throw error instanceof WorkbookError ? error : damaged(`the part ${entry.name} cannot be unpacked`);
  }
  return bytes.subarray(0, filled);
}

export function pack(name: string, bytes: Uint8Array, codec: Codec): ZipEntry {
  return {
    name,
    method: DEFLATED,
    checksum: codec.checksummer()(bytes),
    size: bytes.length,
    packed: codec.deflate(bytes),
  };
}

/** The same bytes in runs of one size. They take turns in a few buffers, since fresh memory costs more than the copy. */
function* evenPieces(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  const buffers: Uint8Array[] = [];
  let [turn, filled] = [0, 0];
  for (let piece of pieces) {
    while (piece.length > 0) {
      const buffer = (buffers[turn] ??= new Uint8Array(PIECE_BYTES));
      const fitting = piece.subarray(0, PIECE_BYTES - filled);
      buffer.set(fitting, filled);
      filled += fitting.length;
      piece = piece.subarray(fitting.length);
      if (filled < PIECE_BYTES) continue;
      yield buffer;
      [turn, filled] = [(turn + 1) % PIECES_AT_ONCE, 0];
    }
  }
  if (filled > 0) yield buffers[turn].subarray(0, filled);
}

/** Packs piece by piece, so that a long sheet is never whole in memory. A piece may be overwritten by the next. */
export async function packPieces(name: string, pieces: Iterable<Uint8Array>, codec: Codec): Promise<ZipEntry> {
  const packing: Promise<Uint8Array[]>[] = [];
  const addToChecksum = codec.checksummer();
  let [checksum, size] = [0, 0];
  for (const piece of evenPieces(pieces)) {
    packing.push(codec.deflatePiece(piece));
    checksum = addToChecksum(piece);
    size += piece.length;
    await packing.at(-PIECES_AT_ONCE);
  }
  const packed = join([...(await Promise.all(packing)).flat(), LAST_BLOCK]);
  return { name, method: DEFLATED, checksum, size, packed };
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array<ArrayBuffer> {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = strToU8(entry.name);
    const flags = name.length === entry.name.length ? 0 : UTF8_FLAG;
    const sizes = [entry.checksum, entry.packed.length, entry.size].flatMap(halves);
    const shared = [20, flags, entry.method, 0, DOS_DATE, ...sizes, name.length, 0];
    body.push(words([...halves(LOCAL_HEADER.signature), ...shared]), name, entry.packed);
    directory.push(words([...halves(CENTRAL_HEADER.signature), 20, ...shared, 0, 0, 0, 0, 0, ...halves(offset)]), name);
    offset += LOCAL_HEADER.length + name.length + entry.packed.length;
  }
  const listed = join(directory);
  const place = [entries.length, entries.length, ...halves(listed.length), ...halves(offset)];
  return join([...body, listed, words([...halves(END.signature), 0, 0, ...place, 0])]);
}

function halves(value: number): number[] {
  return [value & 0xffff, value >>> 16];
}

function words(values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * values.length));
  values.forEach((value, at) => view.setUint16(2 * at, value, true));
  return new Uint8Array(view.buffer);
}

function join(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function u16(view: DataView, at: number): number {
  return view.getUint16(at, true);
}

function u32(view: DataView, at: number): number {
  return view.getUint32(at, true);
}

function u64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
