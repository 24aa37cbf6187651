// Eight vectors go through the factors together, so that each index is read, and each branch taken, once for all.
import { DROP_TOLERANCE } from '../../tolerances';
import { RANGED_AT_ONCE } from '../../tuning/analysis';
import { EtaFile } from '../lu/eta-file';
import { Floats, Ints, floats, ints } from '../sparse/arrays';
import { Marks, createMarks, mark, wordsFor } from '../sparse/marks';

/** Vectors in pivot order, side by side as lanes. A rank's lanes are four SIMD pairs. */
@final
export class Block {
  /** After `backSolve`, the ranks at which some lane is not zero. */
  filled: Ints;
  count: i32 = 0;
  work: i64 = 0;
  private x: Floats;
  private marks: Marks;

  constructor(private ranks: i32) {
    this.filled = ints(ranks);
    this.x = floats(RANGED_AT_ONCE * ranks);
    this.marks = createMarks(ranks);
  }

  @inline
  address(rank: i32): usize {
    return this.x.address(RANGED_AT_ONCE * rank);
  }

  add(rank: i32, lane: i32, value: f64): void {
    this.x[RANGED_AT_ONCE * rank + lane] += value;
    mark(this.marks, rank);
  }

  forwardSolve(etas: EtaFile, scale: Floats): void {
    const marks = this.marks;
    for (let word = 0, words = wordsFor(this.ranks); word < words; word++) {
      let pending = marks[word];
      while (pending != 0) {
        const bit = ctz(pending);
        this.apply(etas, (word << 6) + i32(bit), scale);
        pending = marks[word] & (~u64(1) << bit);
      }
    }
  }

  backSolve(etas: EtaFile, scale: Floats): void {
    const marks = this.marks;
    for (let word = wordsFor(this.ranks) - 1; word >= 0; word--) {
      while (marks[word] != 0) {
        const bit = 63 - clz(marks[word]);
        const rank = (word << 6) + i32(bit);
        marks[word] ^= u64(1) << bit;
        if (this.apply(etas, rank, scale)) this.filled[this.count++] = rank;
      }
    }
  }

  clear(): void {
    const zero = f64x2.splat(0);
    for (let k = 0; k < this.count; k++) storeLanes(this.address(this.filled[k]), zero, zero, zero, zero);
    this.count = 0;
  }

  /** Scales a rank's lanes, and subtracts their multiples of its eta. False if they are all rounding error. */
  @inline
  private apply(etas: EtaFile, rank: i32, scale: Floats): bool {
    const x = this.x;
    const marks = this.marks;
    const own = this.address(rank);
    const factor = f64x2.splat(scale[rank]);
    const a = f64x2.mul(v128.load(own, 0), factor);
    const b = f64x2.mul(v128.load(own, 16), factor);
    const c = f64x2.mul(v128.load(own, 32), factor);
    const d = f64x2.mul(v128.load(own, 48), factor);
    const largest = f64x2.pmax(f64x2.pmax(f64x2.abs(a), f64x2.abs(b)), f64x2.pmax(f64x2.abs(c), f64x2.abs(d)));
    if (!v128.any_true(f64x2.gt(largest, f64x2.splat(DROP_TOLERANCE)))) {
      const zero = f64x2.splat(0);
      storeLanes(own, zero, zero, zero, zero);
      return false;
    }
    storeLanes(own, a, b, c, d);
    const first = etas.start[rank];
    const last = etas.end[rank];
    const index = etas.index;
    const value = etas.value;
    for (let e = first; e < last; e++) {
      const other = x.address(RANGED_AT_ONCE * index[e]);
      const entry = f64x2.splat(value[e]);
      mark(marks, index[e]);
      storeLanes(
        other,
        f64x2.sub(v128.load(other, 0), f64x2.mul(a, entry)),
        f64x2.sub(v128.load(other, 16), f64x2.mul(b, entry)),
        f64x2.sub(v128.load(other, 32), f64x2.mul(c, entry)),
        f64x2.sub(v128.load(other, 48), f64x2.mul(d, entry)),
      );
    }
    this.work += last - first + 4;
    return true;
  }
}

function storeLanes(address: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(address, a, 0);
  v128.store(address, b, 16);
  v128.store(address, c, 32);
  v128.store(address, d, 48);
}
