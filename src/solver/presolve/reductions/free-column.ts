import { PRESOLVE_DISTANT } from '../../tolerances';
import { MOST_PIVOT_ROWS_TRIED } from '../../tuning/presolve';
import { NONE } from '../linked-matrix';
import type { WorkingProblem } from '../working-problem';
import { bindRow } from './binding-row';
import { isImplied, rowImplies } from './implied-free';
import { canSubstitute, substitute } from './substitution';
import { findLock } from './unlocked-column';

/**
 * Substitutes the columns whose bounds cannot bind, each by one of its rows, which goes too. That row is an equation,
 * or the only one that holds the column back from where its cost would take it.
 */
export function substituteFreeColumns(work: WorkingProblem, mostGrowth: number): void {
  for (let column = 0; column < work.firstRow; column++) {
    if (work.columns.length[column] === 0) continue;
    const rises = isImplied(work, column, 1);
    const falls = isImplied(work, column, -1);
    if (rises && falls && substituteByEquation(work, column, mostGrowth)) continue;
    if (rises && substituteByLock(work, column, 1, falls, mostGrowth)) continue;
    if (falls) substituteByLock(work, column, -1, rises, mostGrowth);
  }
}

function substituteByEquation(work: WorkingProblem, column: number, mostGrowth: number): boolean {
  const { rows, columns } = work;
  // Ranks by length, then by row.
  let tried = -1;
  for (let attempt = 0; attempt < MOST_PIVOT_ROWS_TRIED; attempt++) {
    let pivot = NONE;
    let best = Infinity;
    for (let e = columns.first[column]; e !== NONE; e = columns.next[e]) {
      const row = rows.of[e];
      const rank = rows.length[row] * rows.count + row;
      if (rank <= tried || rank >= best || !work.isEquation(row)) continue;
      pivot = e;
      best = rank;
    }
    if (pivot === NONE) return false;
    if (canSubstitute(work, pivot, mostGrowth)) {
      substitute(work, pivot, -Infinity, Infinity);
      return true;
    }
    tried = best;
  }
  return false;
}

/** `isFree` says that the column's bound in the other direction is implied too. */
function substituteByLock(
  work: WorkingProblem,
  column: number,
  direction: number,
  isFree: boolean,
  mostGrowth: number,
): boolean {
  if (direction * work.cost[column] > 0) return false;
  const lock = findLock(work, column, direction);
  if (lock < 0 || Math.abs(work.blockingSide(lock, direction)) >= PRESOLVE_DISTANT) return false;
  const row = work.rows.of[lock];
  // Made an equation, the row may imply that bound; or, with one other column, it can pass it on.
  const dropsBoth = isFree || rowImplies(work, lock, -direction, work.blockingSide(lock, direction));
  if (!(dropsBoth || work.rows.length[row] === 2) || !canSubstitute(work, lock, mostGrowth)) return false;
  const lower = dropsBoth || direction < 0 ? -Infinity : work.lower[column];
  const upper = dropsBoth || direction > 0 ? Infinity : work.upper[column];
  bindRow(work, row, direction * work.value[lock]);
  substitute(work, lock, lower, upper);
  return true;
}
