import { PRESOLVE_MARGIN, PRESOLVE_ROUNDING } from '../../tolerances';
import { DUAL_BOUND_SWEEPS } from '../../tuning/presolve';
import { ActivityRanges } from '../activity-ranges';
import { TermBounds } from '../term-bounds';
import type { WorkingProblem } from '../working-problem';
import { bindRow } from './binding-row';
import { fixTowards } from './fixed-column';

/**
 * Bounds the duals, and from them the reduced costs (Andersen and Andersen 1995). A column whose reduced cost has a
 * known sign rests on a bound, and a row whose dual has one binds.
 */
export function removeDominatedColumns(work: WorkingProblem): void {
  const duals = new DualBounds(work);
  const { length } = work.columns;
  for (let column = 0; column < work.firstRow; column++) if (length[column] === 1) duals.tighten(column);
  // A sign that may be zero is enough while the bounds come from other columns alone: those can do this one's work.
  for (let column = 0; column < work.firstRow; column++)
    if (length[column] > 1) duals.fixIfDominated(column, -PRESOLVE_ROUNDING);
  for (let sweep = 0; sweep < DUAL_BOUND_SWEEPS; sweep++) {
    for (let column = 0; column < work.firstRow; column++) if (length[column] > 1) duals.tighten(column);
  }
  for (let column = 0; column < work.firstRow; column++)
    if (length[column] > 0) duals.fixIfDominated(column, PRESOLVE_MARGIN);
  duals.bindRows();
}

class DualBounds {
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly charge: ActivityRanges;
  private readonly bounds: TermBounds;

  constructor(private readonly work: WorkingProblem) {
    const { count } = work.rows;
    this.lower = new Float64Array(count);
    this.upper = new Float64Array(count);
    for (let row = 0; row < count; row++) {
      if (work.upper[work.firstRow + row] !== Infinity) this.lower[row] = -Infinity;
      if (work.lower[work.firstRow + row] !== -Infinity) this.upper[row] = Infinity;
    }
    this.charge = new ActivityRanges(work.columns, work.rows.of, work.value, this.lower, this.upper);
    this.bounds = new TermBounds(work.matrix.columnReader, this.lower, this.upper);
  }

  /** A column that never reaches its upper bound is charged at most its cost, and likewise downwards. */
  tighten(column: number): void {
    const { work } = this;
    const atMost = work.upper[column] === Infinity || work.upperUnreached[column] === 1;
    const atLeast = work.lower[column] === -Infinity || work.lowerUnreached[column] === 1;
    const cost = work.cost[column];
    if (atMost || atLeast) this.bounds.tighten(column, atLeast ? cost : -Infinity, atMost ? cost : Infinity);
  }

  fixIfDominated(column: number, margin: number): void {
    const { work, charge } = this;
    const cost = work.cost[column];
    const needed = margin * (Math.abs(cost) + (margin > 0 ? 1 : 0));
    charge.addUp(column);
    if (cost - charge.most(column) >= needed) fixTowards(work, column, -1);
    else if (charge.least(column) - cost >= needed) fixTowards(work, column, 1);
  }

  bindRows(): void {
    const { work } = this;
    for (let row = 0; row < work.rows.count; row++) {
      if (this.lower[row] > PRESOLVE_MARGIN) bindRow(work, row, -1);
      else if (this.upper[row] < -PRESOLVE_MARGIN) bindRow(work, row, 1);
    }
  }
}
