import type { Problem } from '../../solver/problem';
import type { Setup } from '../rules/activities/setups';

/** The problem with `most[k]` as the most of setup k's level, in batches where it has them. An infinite one leaves the level untied to its setup. */
export function withSetupBounds(problem: Problem, setups: readonly Setup[], most: readonly number[]): Problem {
  const { start, index } = problem.matrix;
  const value = problem.matrix.value.slice();
  const rowUpper = problem.rowUpper.slice();
  setups.forEach(({ column, boundRow, unit }, k) => {
    rowUpper[boundRow] = most[k] === Infinity ? Infinity : 0;
    // A level that need never be above 0 keeps the M of 1 that it has, so that the row keeps its form.
    if (most[k] > 0 && most[k] < Infinity) value[index.indexOf(boundRow, start[column])] = -most[k] * unit;
  });
  return { ...problem, matrix: { ...problem.matrix, value }, rowUpper };
}
