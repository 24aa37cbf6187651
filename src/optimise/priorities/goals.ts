import type { Problem } from '../../solver/problem';
import { multiplyTransposed } from '../../solver/sparse/matrix';

/**
 * Rows without bounds whose sums, never below 0, are each made as small as they can be, in turn. The problem's own
 * objective comes after them all.
 */
export type Goals = readonly number[];

/** The costs under which the objective is the weighted sum of the goals. */
export function costsOf({ matrix }: Problem, goals: Goals, weights: readonly number[]): Float64Array {
  const byRow = new Float64Array(matrix.rows);
  goals.forEach((row, at) => (byRow[row] = weights[at]));
  return multiplyTransposed(matrix, byRow);
}

export function aimingAt(problem: Problem, goal: number): Problem {
  return { ...problem, cost: costsOf(problem, [goal], [1]), offset: 0 };
}

/** The problem in which the first goals may not pass these sums. */
export function holding(problem: Problem, goals: Goals, sums: readonly number[]): Problem {
  const rowUpper = problem.rowUpper.slice();
  sums.forEach((sum, at) => (rowUpper[goals[at]] = sum));
  return { ...problem, rowUpper };
}
