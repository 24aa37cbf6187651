import { lineBuffer, type LineReader } from '../sparse/lines';
import type { SparseMatrix } from '../sparse/matrix';

/** Ends a list. */
export const NONE = -1;

/** The rows, or the columns, as doubly linked lists of entries: `for (e = first[line]; e !== NONE; e = next[e])`. */
export class Lines {
  readonly first: Int32Array;
  readonly length: Int32Array;
  readonly next: Int32Array;
  /** The line that each entry is in. */
  readonly of: Int32Array;
  private readonly previous: Int32Array;

  constructor(
    readonly count: number,
    capacity: number,
  ) {
    this.first = new Int32Array(count).fill(NONE);
    this.length = new Int32Array(count);
    this.next = new Int32Array(capacity);
    this.of = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  link(entry: number, line: number): void {
    const after = this.first[line];
    this.of[entry] = line;
    this.next[entry] = after;
    this.previous[entry] = NONE;
    if (after !== NONE) this.previous[after] = entry;
    this.first[line] = entry;
    this.length[line]++;
  }

  /** Leaves `next[entry]` as it is, so a loop may remove the entry that it stands on. */
  unlink(entry: number): void {
    const line = this.of[entry];
    const before = this.previous[entry];
    const after = this.next[entry];
    if (before === NONE) this.first[line] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.length[line]--;
  }
}

/** A sparse matrix in which an entry is added or removed in constant time. Its arrays never move. */
export class LinkedMatrix {
  readonly rows: Lines;
  readonly columns: Lines;
  readonly value: Float64Array;
  readonly rowReader: LineReader;
  readonly columnReader: LineReader;
  /** How many more entries fit. */
  room: number;
  private readonly unused: Int32Array;

  constructor(matrix: SparseMatrix) {
    const { start, index, value } = matrix;
    const nonzeros = start[matrix.columns];
    const capacity = nonzeros + (nonzeros >> 2) + 64;
    this.rows = new Lines(matrix.rows, capacity);
    this.columns = new Lines(matrix.columns, capacity);
    this.value = new Float64Array(capacity);
    this.rowReader = readerOf(this.rows, this.columns, this.value);
    this.columnReader = readerOf(this.columns, this.rows, this.value);
    this.unused = new Int32Array(capacity);
    this.room = capacity;
    for (let entry = 0; entry < capacity; entry++) this.unused[entry] = entry;
    // Backwards, so that the lists run forwards through memory.
    for (let j = matrix.columns - 1; j >= 0; j--) {
      for (let k = start[j + 1] - 1; k >= start[j]; k--) if (value[k] !== 0) this.insert(index[k], j, value[k]);
    }
  }

  get nonzeros(): number {
    return this.value.length - this.room;
  }

  insert(row: number, column: number, value: number): void {
    const entry = this.unused[--this.room];
    this.value[entry] = value;
    this.rows.link(entry, row);
    this.columns.link(entry, column);
  }

  remove(entry: number): void {
    this.rows.unlink(entry);
    this.columns.unlink(entry);
    this.unused[this.room++] = entry;
  }

  /** The entry at this place, or NONE. Searches the shorter line. */
  find(row: number, column: number): number {
    const byRow = this.rows.length[row] < this.columns.length[column];
    const { first, next } = byRow ? this.rows : this.columns;
    const across = byRow ? this.columns.of : this.rows.of;
    const wanted = byRow ? column : row;
    let entry = first[byRow ? row : column];
    while (entry !== NONE && across[entry] !== wanted) entry = next[entry];
    return entry;
  }

  largest(lines: Lines, line: number): number {
    let largest = 0;
    for (let e = lines.first[line]; e !== NONE; e = lines.next[e]) largest = Math.max(largest, Math.abs(this.value[e]));
    return largest;
  }
}

function readerOf({ count, length, first, next }: Lines, across: Lines, values: Float64Array): LineReader {
  const buffer = lineBuffer(across.count);
  const { index, value } = buffer;
  const placeOf = across.of;
  return {
    count,
    length,
    width: across.count,
    read(line) {
      let at = 0;
      for (let e = first[line]; e !== NONE; e = next[e]) {
        index[at] = placeOf[e];
        value[at++] = values[e];
      }
      buffer.count = at;
      return buffer;
    },
  };
}
