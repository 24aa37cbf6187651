import { type Deduction, Propagator } from '../propagation';
import type { LineReader } from '../sparse/lines';
import { LARGEST_USEFUL_BOUND } from '../tolerances';

/** Bounds that are passed from line to line: the columns' through the rows, or the duals' through the columns. */
export class TermBounds {
  private readonly propagator: Propagator;

  /** It narrows `lower` and `upper` in place. */
  constructor(
    private readonly lines: LineReader,
    private readonly lower: Float64Array,
    private readonly upper: Float64Array,
  ) {
    this.propagator = new Propagator(lower, upper);
  }

  /** Narrows the bounds of a line's terms to what lets its sum lie between `low` and `high`. */
  tighten(line: number, low: number, high: number): void {
    const { count, index, value } = this.lines.read(line);
    if (high < Infinity) this.propagator.measure(index, value, 0, count, 1).propagate(high, this.narrow);
    if (low > -Infinity) this.propagator.measure(index, value, 0, count, -1).propagate(-low, this.narrow);
  }

  /** Bounds that would cross meet instead, which leaves the proof of that to the simplex. */
  private readonly narrow: Deduction = (at, direction, size, room, near, far) => {
    if (Math.abs(room) > LARGEST_USEFUL_BOUND * size) return;
    const bound = Math.max(near, Math.min(far, room / size));
    if (direction > 0) this.upper[at] = bound;
    else this.lower[at] = 0 - bound;
  };
}
