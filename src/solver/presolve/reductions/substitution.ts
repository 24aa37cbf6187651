import { AT_LOWER, AT_UPPER, BASIC } from '../../problem';
import { PRESOLVE_PIVOT } from '../../tolerances';
import { MOST_SAVED_PER_ENTRY } from '../../tuning/presolve';
import { NONE } from '../linked-matrix';
import { cleanSum, type WorkingProblem } from '../working-problem';

/**
 * Solves an equation for the column of `pivot`, and puts that in the column's place in the other rows and the
 * objective. The row stays, to hold the column between `lower` and `upper`: its bounds, less any that are implied. So
 * the row's variable stands for the column from here on, and the undo hands the column its state.
 */
export function substitute(work: WorkingProblem, pivot: number, lower: number, upper: number): void {
  const row = work.rows.of[pivot];
  const column = work.columns.of[pivot];
  const own = work.firstRow + row;
  const a = work.value[pivot];
  const side = work.lower[own];
  const cost = work.cost[column];
  const rowEntries = work.saveRow(row, pivot);
  const columnEntries = work.saveColumn(column, pivot);
  work.removeColumn(column, 0);
  eliminate(work, rowEntries, columnEntries, cost, a, side);
  work.setBounds(own, cleanSum(side, -a * (a > 0 ? upper : lower)), cleanSum(side, -a * (a > 0 ? lower : upper)));
  if (lower === -Infinity && upper === Infinity) work.removeRow(row);
  work.record((point) => {
    if (point.state[own] === BASIC) {
      point.makeBasic(column);
      point.x[column] = (side - point.activity(rowEntries)) / a;
    } else {
      const atUpper = (point.state[own] === AT_LOWER) === a > 0;
      point.state[column] = atUpper ? AT_UPPER : AT_LOWER;
      point.x[column] = atUpper ? upper : lower;
      point.price[column] = -a * point.price[own];
    }
    point.price[own] += (cost - point.charge(columnEntries)) / a;
    point.restByPrice(own);
  });
}

function eliminate(work: WorkingProblem, row: number, column: number, cost: number, a: number, side: number): void {
  const { saved } = work.postsolve;
  const { index, value } = saved;
  const rowEnd = saved.end(row);
  for (let k = column + 1; k < saved.end(column); k++) {
    const factor = -value[k] / a;
    work.shiftRow(index[k], factor * side);
    for (let at = row + 1; at < rowEnd; at++) work.addToEntry(index[k], index[at], factor * value[at]);
  }
  if (cost === 0) return;
  work.offset += (cost / a) * side;
  for (let at = row + 1; at < rowEnd; at++)
    work.cost[index[at]] = cleanSum(work.cost[index[at]], (-cost / a) * value[at]);
}

/** Whether a substitution is stable, and adds no more than `mostGrowth` entries to the matrix. */
export function canSubstitute(work: WorkingProblem, pivot: number, mostGrowth: number): boolean {
  const { matrix, rows, columns } = work;
  const row = rows.of[pivot];
  const column = columns.of[pivot];
  if (work.postsolve.saved.size > MOST_SAVED_PER_ENTRY * matrix.value.length) return false;
  const mostFill = Math.min(mostGrowth + rows.length[row] + columns.length[column] - 1, matrix.room);
  if (!fillIsWithin(work, pivot, mostFill)) return false;
  const reach = Math.abs(work.value[pivot]) / PRESOLVE_PIVOT;
  return reach >= matrix.largest(columns, column) || reach >= matrix.largest(rows, row);
}

function fillIsWithin(work: WorkingProblem, pivot: number, mostFill: number): boolean {
  const { matrix, rows, columns } = work;
  const row = rows.of[pivot];
  const column = columns.of[pivot];
  if ((rows.length[row] - 1) * (columns.length[column] - 1) <= mostFill) return true;
  let fill = 0;
  for (let k = columns.first[column]; k !== NONE; k = columns.next[k]) {
    if (k === pivot) continue;
    for (let e = rows.first[row]; e !== NONE; e = rows.next[e]) {
      if (e !== pivot && matrix.find(rows.of[k], columns.of[e]) === NONE && ++fill > mostFill) return false;
    }
  }
  return true;
}
