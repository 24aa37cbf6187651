import { PRESOLVE_DISTANT, PRESOLVE_PIVOT } from '../../tolerances';
import { NONE } from '../linked-matrix';
import type { WorkingProblem } from '../working-problem';
import { bindRow } from './binding-row';
import { isImplied } from './implied-free';
import { substitute } from './substitution';

/**
 * A column that stands in one equation alone is that row's slack: the row takes over its bounds, and the row's other
 * columns its cost. So is one that would push an inequality to its bound.
 */
export function removeSlackColumns(work: WorkingProblem): void {
  for (let row = 0; row < work.rows.count; row++) {
    const pivot = findSlack(work, row);
    if (pivot === NONE || Math.abs(work.value[pivot]) < PRESOLVE_PIVOT * work.matrix.largest(work.rows, row)) continue;
    const column = work.columns.of[pivot];
    let lower = work.lower[column];
    let upper = work.upper[column];
    if (!work.isEquation(row)) {
      const direction = pushDirection(work, pivot);
      if (direction > 0) upper = Infinity;
      else lower = -Infinity;
      bindRow(work, row, direction * work.value[pivot]);
    }
    substitute(work, pivot, lower, upper);
  }
}

/** The one with the widest range, which is the likeliest to be basic. */
function findSlack(work: WorkingProblem, row: number): number {
  const { rows, columns } = work;
  const isEquation = work.isEquation(row);
  let slack = NONE;
  let widest = 0;
  for (let e = rows.first[row]; e !== NONE; e = rows.next[e]) {
    const column = columns.of[e];
    if (columns.length[column] !== 1) continue;
    const width = Math.abs(work.value[e]) * (work.upper[column] - work.lower[column]);
    if (width <= widest || (!isEquation && pushDirection(work, e) === 0)) continue;
    slack = e;
    widest = width;
  }
  return slack;
}

/** The way in which a column's cost drives it until its one row stops it, or 0. */
function pushDirection(work: WorkingProblem, entry: number): number {
  const column = work.columns.of[entry];
  const direction = work.cost[column] > 0 ? -1 : 1;
  return Math.abs(work.blockingSide(entry, direction)) < PRESOLVE_DISTANT && isImplied(work, column, direction)
    ? direction
    : 0;
}
