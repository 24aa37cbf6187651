import type { PackedEntries } from './vector';

/** The rows, or the columns, of a matrix that a presolve is editing. */
export interface LineReader {
  readonly count: number;
  /** Of each line. */
  readonly length: Int32Array;
  /** The number of places in a line. */
  readonly width: number;
  /** Good until the next call. */
  read(line: number): PackedEntries;
}

/** Room for any one line. */
export function lineBuffer(width: number): { count: number; readonly index: Int32Array; readonly value: Float64Array } {
  return { count: 0, index: new Int32Array(width), value: new Float64Array(width) };
}
