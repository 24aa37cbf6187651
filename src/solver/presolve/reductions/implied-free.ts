import { PRESOLVE_ROUNDING } from '../../tolerances';
import { NONE } from '../linked-matrix';
import type { WorkingProblem } from '../working-problem';

/** Whether a column could do without its upper (direction 1) or lower (-1) bound, as the problem stands now. */
export function isImplied(work: WorkingProblem, column: number, direction: number): boolean {
  if ((direction > 0 ? work.upper : work.lower)[column] === direction * Infinity) return true;
  if ((direction > 0 ? work.upperUnreached : work.lowerUnreached)[column]) return true;
  const { first, next } = work.columns;
  for (let e = first[column]; e !== NONE; e = next[e]) {
    const side = work.blockingSide(e, direction);
    if (side !== Infinity && side !== -Infinity && rowImplies(work, e, direction, side)) return true;
  }
  return false;
}

/** Whether an entry's row, if it cannot pass `side`, keeps the column within its bound in this direction. */
export function rowImplies(work: WorkingProblem, entry: number, direction: number, side: number): boolean {
  const { activity } = work;
  const row = work.rows.of[entry];
  const column = work.columns.of[entry];
  const a = work.value[entry];
  const bound = (direction > 0 ? work.upper : work.lower)[column];
  const own = a * (direction > 0 ? work.lower : work.upper)[column];
  activity.prepare(row);
  const others = direction * a > 0 ? activity.leastWithout(row, own) : activity.mostWithout(row, own);
  return (direction * (side - others)) / a <= direction * bound + PRESOLVE_ROUNDING * Math.abs(bound);
}
