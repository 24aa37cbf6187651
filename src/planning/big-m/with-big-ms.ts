import type { Problem } from '../../solver/problem';
import type { BigM } from '../matrix/big-m';

/** The problem with `most[k]` as the most of level k, in batches where it has them. An infinite one leaves it untied. */
export function withBigMs(problem: Problem, bigMs: readonly BigM[], most: readonly number[]): Problem {
  if (bigMs.length === 0) return problem;
  const { start, index } = problem.matrix;
  const value = problem.matrix.value.slice();
  const rowUpper = problem.rowUpper.slice();
  bigMs.forEach(({ indicator, row, unit }, k) => {
    rowUpper[row] = most[k] === Infinity ? Infinity : 0;
    // A level that need never be above 0 keeps the M that it has, so that the row keeps its form.
    if (most[k] > 0 && most[k] < Infinity) value[index.indexOf(row, start[indicator])] = -most[k] * unit;
  });
  return { ...problem, matrix: { ...problem.matrix, value }, rowUpper };
}
