import { type Deduction, Propagator } from '../../propagation';
import { SEARCH_FEASIBILITY, SUMMING_ERROR } from '../../tolerances';
import { LEAST_SHARE_OF_RANGE, VISITS_PER_ROW } from '../../tuning/search';
import type { WorkMeter } from '../work-meter';
import { impliedUpper } from './implied-bound';
import type { MipModel } from './mip-model';
import { Nogoods } from './nogoods';
import { type Reason, Trail } from './trail';

/** A *bound* is `2 * column` for the lower one and `2 * column + 1` for the upper. */
export function lowerBound(column: number): number {
  return 2 * column;
}

export function upperBound(column: number): number {
  return 2 * column + 1;
}

/**
 * The columns' bounds at a node of the search, with what the rows imply from them. Changes are kept on a trail, so
 * that they can be undone.
 *
 * A *side* is `2 * row` for `activity <= upper` and `2 * row + 1` for `-activity <= -lower`. Each side's slack is kept
 * up to date only to choose what to look at: conclusions are drawn from fresh sums, so drift cannot make them wrong.
 */
export class Domain {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The bounds that hold in the whole tree. */
  readonly globalLower: Float64Array;
  readonly globalUpper: Float64Array;
  /** Since the last `commit`. */
  readonly trail: Trail;
  readonly nogoods: Nogoods;
  /** The columns whose bounds have moved since `forgetMoves`. */
  readonly moved: number[] = [];
  empty = false;
  /** What made it empty. */
  failure: Reason = null;

  /** How much of the trail the nogoods have seen. */
  private watched = 0;
  private readonly hasMoved: Uint8Array;
  /** For each side: its limit less the finite terms of its least activity, and the number of infinite terms. */
  private readonly slack: Float64Array;
  private readonly infiniteTerms: Int32Array;
  /** For each row, the most that one column can change it. With more slack than this, it implies nothing. */
  private readonly reach: Float64Array;
  private readonly queue: number[] = [];
  private readonly queued: Uint8Array;
  private readonly propagator: Propagator;
  /** The side being propagated, and what summing may have left in its slack. */
  private side = 0;
  private error = 0;

  constructor(
    private readonly model: MipModel,
    private readonly meter: WorkMeter,
  ) {
    const { columnLower, columnUpper } = model.problem;
    this.lower = columnLower.slice();
    this.upper = columnUpper.slice();
    this.globalLower = columnLower.slice();
    this.globalUpper = columnUpper.slice();
    this.propagator = new Propagator(this.lower, this.upper);
    this.trail = new Trail(model.columns);
    this.nogoods = new Nogoods(model.columns);
    this.hasMoved = new Uint8Array(model.columns);
    const sides = 2 * model.rows.length;
    this.slack = new Float64Array(sides).fill(Infinity);
    this.infiniteTerms = new Int32Array(sides);
    this.queued = new Uint8Array(sides);
    this.reach = new Float64Array(model.rows.length);
    model.rows.forEach((row, i) => {
      for (let k = 0; k < row.index.length; k++) {
        const j = row.index[k];
        this.reach[i] = Math.max(this.reach[i], Math.abs(row.value[k]) * (columnUpper[j] - columnLower[j]));
      }
      if (row.upper < Infinity) this.startSide(2 * i);
      if (row.lower > -Infinity) this.startSide(2 * i + 1);
    });
  }

  isFixed(column: number): boolean {
    return this.lower[column] === this.upper[column];
  }

  valueOf(bound: number): number {
    return bound & 1 ? this.upper[bound >> 1] : this.lower[bound >> 1];
  }

  isAsTight(bound: number, value: number): boolean {
    return bound & 1 ? this.upper[bound >> 1] <= value : this.lower[bound >> 1] >= value;
  }

  /** Does nothing where the bound is already as tight. */
  tighten(bound: number, value: number, reason: Reason = null): void {
    const column = bound >> 1;
    const earlier = this.valueOf(bound);
    if (bound & 1 ? value >= earlier : value <= earlier) return;
    if (bound & 1 ? value < this.lower[column] : value > this.upper[column]) return this.fail(null);
    this.trail.push(bound, earlier, value, reason);
    this.move(bound, earlier, value, true);
  }

  fail(reason: Reason): void {
    this.empty = true;
    this.failure = reason;
  }

  fix(column: number, value: number): void {
    this.tighten(lowerBound(column), value);
    this.tighten(upperBound(column), value);
  }

  /** Draws the rows' conclusions. False if no point is left. */
  propagate(): boolean {
    const { queue, queued, trail, nogoods } = this;
    const visits = VISITS_PER_ROW * (this.reach.length + 50);
    const { work } = nogoods;
    nogoods.propagateFresh(this);
    for (let next = 0; ; next++) {
      while (this.watched < trail.length && !this.empty) nogoods.propagateBound(this, trail.bound[this.watched++]);
      if (next === queue.length) break;
      queued[queue[next]] = 0;
      if (!this.empty && next < visits) this.propagateSide(queue[next]);
    }
    while (queue.length > 0) queue.pop();
    this.meter.work += nogoods.work - work;
    return !this.empty;
  }

  /** Goes back to when the trail had this length. */
  undo(mark: number): void {
    const { trail } = this;
    for (let at = trail.length - 1; at >= mark; at--) {
      this.move(trail.bound[at], trail.value[at], trail.earlierValue[at], false);
    }
    trail.shorten(mark);
    this.watched = Math.min(this.watched, mark);
    this.empty = false;
  }

  /** Makes the present bounds hold for the whole tree. */
  commit(): void {
    for (const bound of this.trail.bound.slice(0, this.trail.length)) {
      this.globalLower[bound >> 1] = this.lower[bound >> 1];
      this.globalUpper[bound >> 1] = this.upper[bound >> 1];
    }
    this.trail.shorten(0);
    this.watched = 0;
  }

  forgetMoves(): void {
    for (const column of this.moved) this.hasMoved[column] = 0;
    this.moved.length = 0;
  }

  private move(bound: number, from: number, to: number, tighter: boolean): void {
    const column = bound >> 1;
    const isUpper = bound & 1;
    (isUpper ? this.upper : this.lower)[column] = to;
    if (this.hasMoved[column] === 0) {
      this.hasMoved[column] = 1;
      this.moved.push(column);
    }
    const fromInfinite = Math.abs(from) === Infinity;
    const toInfinite = Math.abs(to) === Infinity;
    const shift = ((toInfinite ? 0 : to) - (fromInfinite ? 0 : from)) * (isUpper ? -1 : 1);
    const moreInfinite = (toInfinite ? 1 : 0) - (fromInfinite ? 1 : 0);
    const { start, index, value } = this.model.problem.matrix;
    const { slack, infiniteTerms, reach } = this;
    for (let k = start[column]; k < start[column + 1]; k++) {
      const side = 2 * index[k] + (value[k] > 0 ? isUpper : 1 - isUpper);
      slack[side] -= Math.abs(value[k]) * shift;
      infiniteTerms[side] += moreInfinite;
      if (tighter && slack[side] < reach[index[k]] && infiniteTerms[side] <= 1) this.enqueue(side);
    }
    this.meter.work += 20 + 3 * (start[column + 1] - start[column]);
  }

  private enqueue(side: number): void {
    if (this.queued[side] === 1) return;
    this.queued[side] = 1;
    this.queue.push(side);
  }

  private startSide(side: number): void {
    this.measure(side);
    this.enqueue(side);
  }

  /** Sums a side's slack afresh, and returns its limit. */
  private measure(side: number): number {
    const { index, value, lower, upper } = this.model.rows[side >> 1];
    const limit = side & 1 ? -lower : upper;
    const { finiteSum, infiniteTerms } = this.propagator.measure(index, value, 0, index.length, side & 1 ? -1 : 1);
    this.slack[side] = limit - finiteSum;
    this.infiniteTerms[side] = infiniteTerms;
    this.meter.work += 20 + 6 * index.length;
    return limit;
  }

  private propagateSide(side: number): void {
    const { propagator } = this;
    const limit = this.measure(side);
    this.side = side;
    this.error = propagator.error + SUMMING_ERROR * Math.abs(limit);
    if (propagator.leastActivity > limit + SEARCH_FEASIBILITY + this.error) this.fail(side);
    else propagator.propagate(limit, this.deduce);
  }

  private readonly deduce: Deduction = (j, direction, size, room, near, far) => {
    const leastMove = far === Infinity ? 0 : LEAST_SHARE_OF_RANGE * (near > -Infinity ? far - near : 1 + Math.abs(far));
    const limit = impliedUpper(room, size, this.error, near, far, this.model.integer[j] === 1, leastMove);
    if (limit >= far) return;
    if (direction > 0) this.tighten(upperBound(j), limit, this.side);
    else this.tighten(lowerBound(j), 0 - limit, this.side);
  };
}
