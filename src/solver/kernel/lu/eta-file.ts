import { Floats, Ints, floats, ints } from '../sparse/arrays';

/** Sparse vectors in one growing pool: vector k is `index` and `value` from `start[k]` up to `end[k]`. */
@final
export class EtaFile {
  start: Ints;
  end: Ints;
  /** Where the room of each vector ends, for those that grow. */
  limit: Ints;
  index: Ints;
  value: Floats;
  /** For each entry, its vector. Only where `noteOwners` has been called. */
  owner: Ints = ints(0);
  /** The first free place of the pool. */
  size: i32 = 0;

  constructor(vectors: i32, entries: i32) {
    this.start = ints(vectors);
    this.end = ints(vectors);
    this.limit = ints(vectors);
    this.index = ints(entries);
    this.value = floats(entries);
  }

  /** Makes room for more entries after `size`. This may replace `index` and `value`. */
  @inline
  reserve(extra: i32): void {
    if (this.size + extra > this.index.length) this.grow(2 * (this.size + extra));
  }

  /** Starts vector k, empty, at the end of the pool. */
  @inline
  open(k: i32, room: i32): void {
    this.reserve(room);
    this.start[k] = this.size;
    this.end[k] = this.size;
    this.size += room;
    this.limit[k] = this.size;
  }

  @inline
  lengthOf(k: i32): i32 {
    return this.end[k] - this.start[k];
  }

  /** Moves vector k to the end of the pool, with room for `extra` more entries and some to spare. */
  widen(k: i32, extra: i32): void {
    const from = this.start[k];
    const length = this.end[k] - from;
    this.open(k, length + extra + (length >> 1) + 4);
    const index = this.index;
    const value = this.value;
    const to = this.start[k];
    for (let e = 0; e < length; e++) {
      index[to + e] = index[from + e];
      value[to + e] = value[from + e];
    }
    this.end[k] = to + length;
  }

  /** Adds an entry to a vector that is known to have room. */
  @inline
  push(k: i32, index: i32, value: f64): void {
    const at = this.end[k];
    this.end[k] = at + 1;
    this.index[at] = index;
    this.value[at] = value;
  }

  @inline
  append(k: i32, index: i32, value: f64): void {
    if (this.end[k] == this.limit[k]) this.widen(k, 1);
    this.push(k, index, value);
  }

  /** For vectors `first` to `count - 1` of a file in which all lie in order, with no gaps. */
  noteOwners(first: i32, count: i32): void {
    if (this.owner.length < this.size) this.owner = ints(this.index.length).copy(this.owner);
    const owner = this.owner;
    for (let k = first; k < count; k++) for (let e = this.start[k], last = this.end[k]; e < last; e++) owner[e] = k;
  }

  /** Becomes the transpose of the first `count` vectors of a square file, each with room for `spare` more entries. */
  transposeOf(source: EtaFile, count: i32, spare: i32): void {
    const end = this.end;
    const limit = this.limit;
    const sourceIndex = source.index;
    for (let k = 0; k < count; k++) limit[k] = spare;
    for (let e = 0, last = source.size; e < last; e++) limit[sourceIndex[e]] += 1;
    let size = 0;
    for (let k = 0; k < count; k++) {
      this.start[k] = size;
      end[k] = size;
      size += limit[k];
      limit[k] = size;
    }
    this.size = 0;
    this.reserve(size);
    this.size = size;
    for (let k = 0; k < count; k++) {
      for (let e = source.start[k], last = source.end[k]; e < last; e++) this.push(sourceIndex[e], k, source.value[e]);
    }
  }

  private grow(capacity: i32): void {
    this.index = ints(capacity).copy(this.index);
    this.value = floats(capacity).copy(this.value);
  }
}
