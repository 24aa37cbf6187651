import { SUMMING_ERROR } from './tolerances';

/**
 * Hears that `size * direction * column <= room`. With `direction` -1 the column is mirrored, so that it is always an
 * upper bound that is found. `near` and `far` are its present lower and upper bounds, mirrored alike.
 */
export type Deduction = (
  column: number,
  direction: number,
  size: number,
  room: number,
  near: number,
  far: number,
) => void;

/**
 * Bound propagation on one side of one row, `sign * row <= limit`: no term can rise further than the least activity of
 * the others leaves room for. Each user decides which rows to look at, and which of the bounds are worth having.
 */
export class Propagator {
  /** The least activity: the sum of its finite terms, and the number of the others. */
  finiteSum = 0;
  infiniteTerms = 0;
  /** What summing may have left in `finiteSum`. */
  error = 0;
  private index: Int32Array = new Int32Array(0);
  private value: Float64Array = new Float64Array(0);
  private from = 0;
  private to = 0;
  private sign = 1;

  /** The columns' bounds, which the user may go on changing. */
  constructor(
    private readonly lower: Float64Array,
    private readonly upper: Float64Array,
  ) {}

  get leastActivity(): number {
    return this.infiniteTerms > 0 ? -Infinity : this.finiteSum;
  }

  /** Takes up the row whose entries run from `from` up to `to`, and sums its least activity afresh. */
  measure(index: Int32Array, value: Float64Array, from: number, to: number, sign: number): this {
    const { lower, upper } = this;
    let sum = 0;
    let size = 0;
    let infiniteTerms = 0;
    for (let k = from; k < to; k++) {
      const coefficient = sign * value[k];
      if (coefficient === 0) continue;
      const term = coefficient * (coefficient > 0 ? lower[index[k]] : upper[index[k]]);
      if (term === -Infinity) {
        infiniteTerms++;
      } else {
        sum += term;
        size += Math.abs(term);
      }
    }
    this.finiteSum = sum;
    this.infiniteTerms = infiniteTerms;
    this.error = SUMMING_ERROR * size;
    this.index = index;
    this.value = value;
    this.from = from;
    this.to = to;
    this.sign = sign;
    return this;
  }

  /** Calls `deduce` for each column of the measured row that `limit` keeps from its far bound. */
  propagate(limit: number, deduce: Deduction): void {
    const { index, value, to, sign, lower, upper, infiniteTerms } = this;
    if (infiniteTerms > 1 || limit === Infinity) return;
    const slack = limit - this.finiteSum;
    for (let k = this.from; k < to; k++) {
      const j = index[k];
      const size = Math.abs(value[k]);
      if (size * (upper[j] - lower[j]) <= slack || upper[j] === lower[j] || size === 0) continue;
      const rising = sign * value[k] > 0;
      const near = rising ? lower[j] : -upper[j];
      // With one infinite term, only that term's own column is bounded.
      if (infiniteTerms === 1 && near > -Infinity) continue;
      const room = infiniteTerms === 1 ? slack : slack + size * near;
      deduce(j, rising ? 1 : -1, size, room, near, rising ? upper[j] : -lower[j]);
    }
  }
}
