// The loops that apply a file of etas to a vector held in pivot order.
//
// The sparse ones keep a bit for each entry that may be non-zero and visit only those, so that their work is in
// proportion to the result (Hall and McKinnon 2005). Reading bits in order replaces the usual depth-first search.
//
// The dense ones visit every eta. Where etas are short, their time goes in mispredicted branches, so the flat ones take
// every entry of the file in one loop that has none.
import { DROP_TOLERANCE } from '../../tolerances';
import { Floats, Ints, Span, floats } from '../sparse/arrays';
import { Marks, createMarks, mark, unmark, wordsFor } from '../sparse/marks';
import { PackedVector } from '../sparse/vector';
import { EtaFile } from './eta-file';
import { Lanes } from './lanes';

/** A vector on its way through a transformation: of numbers (f64), or of pairs (v128) for two vectors at once. */
@final
export class TriangularSolve<T> {
  x: Span<T>;
  marks: Marks;
  /** For pairs: the second vector's entries, wherever the result of the first has one. */
  companion: Floats;
  work: i64 = 0;

  constructor(ranks: i32) {
    this.x = Span.create<T>(ranks);
    this.marks = createMarks(ranks);
    this.companion = floats(isVector<T>() ? ranks : 0);
  }

  /** A `dense` solve needs no marks. */
  load(vector: PackedVector, rankOf: Ints, lane: i32 = 0, dense: bool = false): void {
    const x = this.x;
    const marks = this.marks;
    const index = vector.index;
    const value = vector.value;
    for (let e = 0, count = vector.count; e < count; e++) {
      const rank = rankOf[index[e]];
      const address = x.address(rank) + 8 * lane;
      store<f64>(address, load<f64>(address) + value[e]);
      if (!dense) mark(marks, rank);
    }
  }

  /** Applies etas `first` to `count - 1`, each after scaling its own entry. */
  forwardSolveSparse(etas: EtaFile, scale: Floats, first: i32, count: i32): void {
    const x = this.x;
    const marks = this.marks;
    const words = wordsFor(count);
    let work = words >> 1;
    for (let word = first >> 6; word < words; word++) {
      let pending = marks[word];
      while (pending != 0) {
        const bit = ctz(pending);
        const k = (word << 6) + i32(bit);
        const level = Lanes.times<T>(x[k], scale[k]);
        if (Lanes.matters<T>(level)) {
          x[k] = level;
          work += this.spread(x, marks, etas, k, level, true);
        } else x[k] = Lanes.zero<T>();
        pending = marks[word] & (~u64(1) << bit);
      }
    }
    this.work += work;
  }

  forwardSolveDense(etas: EtaFile, scale: Floats, first: i32, count: i32): void {
    const x = this.x;
    let work = (count - first) >> 1;
    for (let k = first; k < count; k++) {
      const level = Lanes.times<T>(x[k], scale[k]);
      if (Lanes.matters<T>(level)) {
        x[k] = level;
        work += this.spread(x, this.marks, etas, k, level, false);
      } else x[k] = Lanes.zero<T>();
    }
    this.work += work;
  }

  /** Applies etas `count - 1` down to 0, and moves the result out under the names in `label`. Returns its fill. */
  backSolveSparse(etas: EtaFile, scale: Floats, count: i32, label: Ints, result: PackedVector): i32 {
    const x = this.x;
    const marks = this.marks;
    let found = 0;
    let visited = 0;
    let work = count >> 7;
    for (let word = wordsFor(count) - 1; word >= 0; word--) {
      let pending = marks[word];
      while (pending != 0) {
        const bit = 63 - clz(pending);
        const k = (word << 6) + i32(bit);
        marks[word] = pending ^ (u64(1) << bit);
        const level = Lanes.times<T>(x[k], scale[k]);
        x[k] = Lanes.zero<T>();
        if (Lanes.matters<T>(level)) {
          found += this.emit(result, found, label[k], level);
          work += this.spread(x, marks, etas, k, level, true);
          visited++;
        }
        pending = marks[word];
      }
    }
    result.count = found;
    this.work += work;
    return visited;
  }

  /** As `forwardSolveDense` from the first eta with a scale of 1, but entry by entry. */
  forwardSolveFlat(etas: EtaFile): void {
    const x = this.x;
    const owner = etas.owner;
    const index = etas.index;
    const value = etas.value;
    for (let e = 0, size = etas.size; e < size; e++) {
      const i = index[e];
      x[i] = Lanes.minus<T>(x[i], Lanes.times<T>(x[owner[e]], value[e]));
    }
    this.work += etas.size;
  }

  /** Applies etas `count - 1` down to 0. Each entry is left for `moveOut` to scale. */
  backSolveDense(etas: EtaFile, scale: Floats, count: i32): void {
    const x = this.x;
    let work = count >> 1;
    for (let k = count - 1; k >= 0; k--) {
      const level = Lanes.times<T>(x[k], scale[k]);
      if (Lanes.matters<T>(level)) work += this.spread(x, this.marks, etas, k, level, false);
    }
    this.work += work;
  }

  /** The same, entry by entry. */
  backSolveFlat(etas: EtaFile, scale: Floats): void {
    const x = this.x;
    const owner = etas.owner;
    const index = etas.index;
    const value = etas.value;
    for (let e = etas.size - 1; e >= 0; e--) {
      const i = index[e];
      const k = owner[e];
      x[i] = Lanes.minus<T>(x[i], Lanes.times<T>(x[k], scale[k] * value[e]));
    }
    this.work += etas.size;
  }

  /** Ends a dense or flat solve, and returns its fill. The result is sorted, so later loops read their arrays in order. */
  moveOut(scale: Floats, rankOf: Ints, result: PackedVector): i32 {
    const x = this.x;
    const index = result.index;
    const value = result.value;
    const companion = this.companion;
    let found = 0;
    let fill = 0;
    for (let label = 0, labels = rankOf.length; label < labels; label++) {
      const k = rankOf[label];
      const level = Lanes.times<T>(x[k], scale[k]);
      if (isVector<T>()) companion[found] = f64x2.extract_lane(level as v128, 1);
      if (isVector<T>()) fill += i32(Lanes.matters<T>(level));
      found += keepEntry(index, value, found, label, Lanes.first<T>(level));
    }
    x.clear();
    this.marks.clear();
    result.count = found;
    this.work += rankOf.length;
    return isVector<T>() ? fill : found;
  }

  /** Each row eta moves the entry of the rank that it retired, less its product with the vector, to a new rank. */
  applyRowEtas(etas: EtaFile, retired: Ints, firstRank: i32, count: i32): void {
    const x = this.x;
    const index = etas.index;
    const value = etas.value;
    for (let k = 0; k < count; k++) {
      let sum = x[retired[k]];
      x[retired[k]] = Lanes.zero<T>();
      for (let e = etas.start[k], last = etas.end[k]; e < last; e++) {
        sum = Lanes.minus<T>(sum, Lanes.times<T>(x[index[e]], value[e]));
      }
      if (!Lanes.matters<T>(sum)) continue;
      x[firstRank + k] = sum;
      mark(this.marks, firstRank + k);
    }
    this.work += etas.size + 2 * count;
  }

  /** A `sparse` vector has come by the sparse loops alone, so its marks can be trusted. */
  applyRowEtasTransposed(etas: EtaFile, retired: Ints, firstRank: i32, count: i32, sparse: bool): void {
    const x = this.x;
    const marks = this.marks;
    for (let k = count - 1; k >= 0; k--) {
      if (sparse) {
        // Straight to the last mark of this word that is not above k.
        const above = (firstRank + k) & 63;
        const pending = marks[(firstRank + k) >> 6] << u64(63 - above);
        k -= pending == 0 ? above : i32(clz(pending));
        if (pending == 0 || k < 0) continue;
      }
      const level = x[firstRank + k];
      x[firstRank + k] = Lanes.zero<T>();
      unmark(marks, firstRank + k);
      if (!Lanes.matters<T>(level)) continue;
      x[retired[k]] = level;
      mark(marks, retired[k]);
      this.work += this.spread(x, marks, etas, k, level, true);
    }
  }

  /** Copies the non-zeros of the (first) vector, as it now stands, into `result`. */
  collect(count: i32, dense: bool, result: PackedVector): void {
    const x = this.x;
    const index = result.index;
    const value = result.value;
    let found = 0;
    if (dense) for (let k = 0; k < count; k++) found += keepEntry(index, value, found, k, Lanes.first<T>(x[k]));
    else {
      for (let word = 0, words = wordsFor(count); word < words; word++) {
        for (let pending = this.marks[word]; pending != 0; pending &= pending - 1) {
          const k = (word << 6) + i32(ctz(pending));
          found += keepEntry(index, value, found, k, Lanes.first<T>(x[k]));
        }
      }
    }
    result.count = found;
  }

  /** Drops a vector that has come by the sparse loops alone. */
  clear(): void {
    const marks = this.marks;
    for (let word = 0, words = marks.length; word < words; word++) {
      for (let pending = marks[word]; pending != 0; pending &= pending - 1) {
        this.x[(word << 6) + i32(ctz(pending))] = Lanes.zero<T>();
      }
    }
    marks.clear();
    this.work += marks.length >> 1;
  }

  /** Subtracts `level` times eta k. Returns the work done. */
  @inline
  private spread(x: Span<T>, marks: Marks, etas: EtaFile, k: i32, level: T, marking: bool): i32 {
    const first = etas.start[k];
    const last = etas.end[k];
    const index = etas.index;
    const value = etas.value;
    for (let e = first; e < last; e++) {
      const i = index[e];
      x[i] = Lanes.minus<T>(x[i], Lanes.times<T>(level, value[e]));
      if (marking) mark(marks, i);
    }
    return last - first + 4;
  }

  @inline
  private emit(result: PackedVector, at: i32, label: i32, level: T): i32 {
    if (isVector<T>()) this.companion[at] = f64x2.extract_lane(level as v128, 1);
    return keepEntry(result.index, result.value, at, label, Lanes.first<T>(level));
  }
}

/** Writes an entry, and returns 1 if it is to stay. */
function keepEntry(index: Ints, value: Floats, at: i32, label: i32, entry: f64): i32 {
  index[at] = label;
  value[at] = entry;
  return i32(abs(entry) > DROP_TOLERANCE);
}
