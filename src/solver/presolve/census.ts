import type { Problem } from '../problem';
import { countNonzeros } from '../sparse/matrix';
import { ALWAYS_PRESOLVED_ABOVE, ALWAYS_PRESOLVED_BELOW, LEAST_PLAIN_REDUCTION } from '../tuning/presolve';

/**
 * Whether presolve is likely to save more time than it takes. On a problem of middling size most of that time is the
 * compiling of its code, which only one with plain reductions repays.
 */
export function isWorthPresolving(problem: Problem): boolean {
  const entries = countNonzeros(problem.matrix);
  if (entries < ALWAYS_PRESOLVED_BELOW || entries > ALWAYS_PRESOLVED_ABOVE) return true;
  return plainlyReducibleShare(problem) >= LEAST_PLAIN_REDUCTION;
}

/** The share of the columns that are fixed, plus that of the rows that are bounds or equations in two columns. */
function plainlyReducibleShare({ matrix, columnLower, columnUpper, rowLower, rowUpper }: Problem): number {
  const { rows, columns, start, index } = matrix;
  const length = new Int32Array(rows);
  let fixedColumns = 0;
  for (let j = 0; j < columns; j++) {
    if (columnLower[j] === columnUpper[j]) fixedColumns++;
    else for (let e = start[j]; e < start[j + 1]; e++) length[index[e]]++;
  }
  let shortRows = 0;
  for (let i = 0; i < rows; i++) if (length[i] <= (rowLower[i] === rowUpper[i] ? 2 : 1)) shortRows++;
  return fixedColumns / columns + shortRows / rows;
}
