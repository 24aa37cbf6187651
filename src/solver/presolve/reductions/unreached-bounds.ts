import { BOX_ROOM, PRESOLVE_DISTANT, PRESOLVE_MARGIN } from '../../tolerances';
import { BOXING_SWEEPS, PRIMAL_BOUND_SWEEPS } from '../../tuning/presolve';
import { ActivityRanges } from '../activity-ranges';
import { TermBounds } from '../term-bounds';
import type { WorkingProblem } from '../working-problem';

/** Tighter bounds for the columns, passed from row to row. */
function propagate(work: WorkingProblem, sweeps: number): { lower: Float64Array; upper: Float64Array } {
  const { rows, firstRow } = work;
  const lower = work.lower.slice(0, firstRow);
  const upper = work.upper.slice(0, firstRow);
  const bounds = new TermBounds(work.matrix.rowReader, lower, upper);
  // Forwards and backwards, since a chain of periods may run either way.
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let step = 0; step < rows.count; step++) {
      const row = sweep % 2 === 0 ? step : rows.count - 1 - step;
      if (rows.length[row] > 0) bounds.tighten(row, work.lower[firstRow + row], work.upper[firstRow + row]);
    }
  }
  return { lower, upper };
}

/**
 * Gives columns the bounds that they lack, a little beyond what the rows allow. The dual simplex can flip a boxed
 * column instead of pivoting on it, and needs no first phase for it. No solution rests there, so nothing is undone.
 */
export function boxColumns(work: WorkingProblem): void {
  const { lower, upper } = propagate(work, BOXING_SWEEPS);
  for (let column = 0; column < work.firstRow; column++) {
    const least = lower[column];
    const most = upper[column];
    const boxesLower = work.lower[column] === -Infinity && Math.abs(least) < PRESOLVE_DISTANT;
    const boxesUpper = work.upper[column] === Infinity && Math.abs(most) < PRESOLVE_DISTANT;
    if (boxesLower) work.lower[column] = least - BOX_ROOM * (1 + Math.abs(least));
    if (boxesUpper) work.upper[column] = most + BOX_ROOM * (1 + Math.abs(most));
  }
}

/**
 * Learns which bounds of rows and columns no solution comes near. Such a bound can go whatever else goes, so there is
 * no need to record which row proved what. The tighter bounds themselves are not kept: a column that rested on one
 * would not be at a vertex of the original problem.
 */
export function findUnreachedBounds(work: WorkingProblem): void {
  const { rows, firstRow } = work;
  const { lower, upper } = propagate(work, PRIMAL_BOUND_SWEEPS);
  const activity = new ActivityRanges(rows, work.columns.of, work.value, lower, upper);
  for (let column = 0; column < firstRow; column++) {
    if (staysBelow(work.lower[column], lower[column])) work.lowerUnreached[column] = 1;
    if (staysBelow(upper[column], work.upper[column])) work.upperUnreached[column] = 1;
  }
  for (let row = 0; row < rows.count; row++) {
    if (rows.length[row] === 0 || work.isEquation(row)) continue;
    const own = firstRow + row;
    activity.addUp(row);
    if (staysBelow(work.lower[own], activity.least(row))) work.setBounds(own, -Infinity, work.upper[own]);
    if (staysBelow(activity.most(row), work.upper[own])) work.setBounds(own, work.lower[own], Infinity);
  }
}

/** Never true where either is infinite. */
function staysBelow(low: number, high: number): boolean {
  return high - low > PRESOLVE_MARGIN * (1 + Math.abs(low) + Math.abs(high));
}
