import { solveMip } from '../solver/integer/solve-mip';
import type { MipOptions, MipSolution, Problem } from '../solver/problem';
import { solveLp } from '../solver/solve-lp';

export function hasIntegers(problem: Problem): boolean {
  return problem.integer?.includes(1) ?? false;
}

/** Solves a problem with or without whole numbers, and gives both answers one shape. */
export function solveProblem(problem: Problem, options: MipOptions): MipSolution {
  if (hasIntegers(problem)) return solveMip(problem, options);
  const solution = solveLp(problem, options);
  const { status, iterations } = solution;
  return solution.status === 'optimal'
    ? { status, best: solution, bound: solution.objective, iterations, nodes: 0 }
    : { status, bound: -Infinity, iterations, nodes: 0 };
}

/** A figure of the solver's minimisation as its owner sees it. */
export function inOwnSense(value: number, maximise: boolean): number {
  // Adding 0 turns -0 into 0.
  return (maximise ? -value : value) + 0;
}

/** The objective and its bound in the owner's sense; null where there is none. */
export function objectiveAndBound(
  { best, bound }: MipSolution,
  maximise: boolean,
): { objective: number | null; bound: number | null } {
  return {
    objective: best ? inOwnSense(best.objective, maximise) : null,
    bound: Number.isFinite(bound) ? inOwnSense(bound, maximise) : null,
  };
}
