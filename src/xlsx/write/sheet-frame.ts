import { decodePart, type Archive } from '../archive';
import { damaged } from '../refusals';

/** No sheet has this much before its first row, or after its last. */
const MAX_FRAME_BYTES = 8 * 2 ** 20;
const ROWS = /<((?:[\w.-]+:)?)sheetData[\s/>]/;

/** A worksheet's XML without its rows. Old results can be too long for one string, and are of no interest. */
export function readFrame(archive: Archive, path: string): string {
  const bytes = archive.content(path);
  const isShort = bytes.length <= 2 * MAX_FRAME_BYTES;
  const head = isShort ? decodePart(path, bytes) : new TextDecoder().decode(bytes.subarray(0, MAX_FRAME_BYTES));
  const tail = isShort ? head : new TextDecoder().decode(bytes.subarray(-MAX_FRAME_BYTES));
  const start = ROWS.exec(head);
  if (!start) throw damaged(`the part ${path} is not a worksheet`);
  const name = `${start[1]}sheetData`;
  const closer = tail.lastIndexOf(`</${name}`);
  const after = closer >= 0 ? tail.slice(closer) : head.slice(start.index);
  return `${head.slice(0, start.index)}<${name}/>${after.slice(after.indexOf('>') + 1)}`;
}

/** A frame with rows put in. */
export function* fillFrame(frame: string, rows: (prefix: string) => Iterable<Uint8Array>): Generator<Uint8Array> {
  const start = ROWS.exec(frame);
  if (!start) throw new Error('A worksheet has lost its place for rows');
  const name = `${start[1]}sheetData`;
  const encoder = new TextEncoder();
  yield encoder.encode(`${frame.slice(0, start.index)}<${name}>`);
  yield* rows(start[1]);
  yield encoder.encode(`</${name}>${frame.slice(frame.indexOf('>', start.index) + 1)}`);
}
