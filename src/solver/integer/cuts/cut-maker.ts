import { CLEARLY_FRACTIONAL, CUT_DEPTH, LEAST_COEFFICIENT_SHARE, SUMMING_ERROR } from '../../tolerances';
import { LARGEST_WHOLE_COEFFICIENT, WORK_PER_TERM } from '../../tuning/cuts';
import type { WorkMeter } from '../work-meter';
import { commonStep } from '../model/common-step';
import { Row } from '../model/row';
import { SparseSum } from '../model/sparse-sum';
import { separateCover } from './covers';
import { Knapsack } from './knapsack';
import { separateMir } from './mir';
import type { Point } from './point';
import { shorten } from './shorten';

/** Turns what the separators find into safe cuts over the columns. */
export class CutMaker {
  readonly cuts: Row[] = [];
  /** A separator writes the left side of a cut here, over variables, and then calls `finish`. */
  readonly terms: SparseSum;
  private readonly knapsack: Knapsack;

  constructor(
    readonly point: Point,
    readonly meter: WorkMeter,
    /** Longer cuts slow the simplex more than they help. */
    readonly longest: number,
    /** Shortening repays its time only where equations chain stocks. */
    private readonly hasBalances = true,
  ) {
    this.terms = new SparseSum(point.value.length);
    this.knapsack = new Knapsack(point);
  }

  /** Looks for cuts from `sign * equation <= limit`. */
  fromEquation(equation: SparseSum, sign: number, limit = 0): boolean {
    const { knapsack, terms } = this;
    this.meter.work += WORK_PER_TERM * equation.count + 300;
    if (!knapsack.load(equation, sign, limit)) return false;
    const rounded = separateMir(knapsack) && this.finish(knapsack.writeCut(terms));
    const covered = separateCover(knapsack) && this.finish(knapsack.writeCut(terms));
    return rounded || covered;
  }

  /** Keeps `terms <= limit` if it is deep and short enough. */
  finish(limit: number): boolean {
    this.replaceActivities();
    this.meter.work += WORK_PER_TERM * this.terms.count;
    if (this.hasBalances) limit = shorten(this.point.model, this.terms, limit);
    const cut = this.toRow(this.tightenCoefficients(this.removeSmallTerms(limit)));
    this.terms.clear();
    if (cut) this.cuts.push(cut);
    return cut !== null;
  }

  /** Writes `terms` over the columns alone. */
  replaceActivities(): void {
    const { terms } = this;
    const { columns, rows } = this.point;
    for (let k = terms.count - 1; k >= 0; k--) {
      const v = terms.index[k];
      if (v < columns || terms.value[v] === 0) continue;
      terms.addMultiple(rows[v - columns].index, rows[v - columns].value, terms.value[v]);
      this.meter.work += 2 * rows[v - columns].index.length;
      terms.value[v] = 0;
    }
  }

  private removeSmallTerms(limit: number): number {
    const { index, value, count } = this.terms;
    const { lower, upper } = this.point;
    let largest = 0;
    for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(value[index[k]]));
    for (let k = 0; k < count; k++) {
      const j = index[k];
      const size = Math.abs(value[j]);
      if (size === 0 || (size >= LEAST_COEFFICIENT_SHARE * largest && lower[j] < upper[j])) continue;
      const least = value[j] * (value[j] > 0 ? lower[j] : upper[j]);
      if (least > -Infinity || size > 100 * SUMMING_ERROR * Math.min(1, largest)) limit -= least;
      value[j] = 0;
    }
    return limit;
  }

  private tightenCoefficients(limit: number): number {
    const { index, value, count } = this.terms;
    const { lower, upper, integer } = this.point;
    let excess = -limit;
    for (let k = 0; k < count; k++) {
      const j = index[k];
      if (value[j] !== 0) excess += value[j] * (value[j] > 0 ? upper[j] : lower[j]);
    }
    if (!(excess > CUT_DEPTH && excess < Infinity)) return limit;
    for (let k = 0; k < count; k++) {
      const j = index[k];
      if (!integer[j] || Math.abs(value[j]) <= excess) continue;
      const tightened = Math.sign(value[j]) * excess;
      limit -= (value[j] - tightened) * (value[j] > 0 ? upper[j] : lower[j]);
      value[j] = tightened;
    }
    return limit;
  }

  private toRow(limit: number): Row | null {
    const { terms, point } = this;
    let violation = -limit;
    let squares = 0;
    let largest = 0;
    let length = 0;
    let allInteger = true;
    for (let k = 0; k < terms.count; k++) {
      const j = terms.index[k];
      const coefficient = terms.value[j];
      if (coefficient === 0) continue;
      violation += coefficient * point.value[j];
      squares += coefficient * coefficient;
      largest = Math.max(largest, Math.abs(coefficient));
      allInteger &&= point.integer[j] === 1;
      length++;
    }
    if (length === 0 || length > this.longest || !(violation > CUT_DEPTH * Math.sqrt(squares))) return null;
    const { index, value } = terms.packed();
    const step = allInteger ? commonStep(value) : 0;
    const whole = step * LARGEST_WHOLE_COEFFICIENT >= largest;
    for (let k = 0; k < length; k++) value[k] = whole ? Math.round(value[k] / step) : value[k] / largest;
    const upper = whole ? Math.floor(limit / step + CLEARLY_FRACTIONAL) : limit / largest;
    return new Row(index, value, -Infinity, upper, point.model.integer);
  }
}
