import type { ModelMatrix } from '../planning/build-matrix';
import { carryBasis } from '../planning/carry-basis';
import { fixDecisions } from '../planning/decisions';
import { sequenceHints } from '../planning/rules/changeovers/hints';
import { unmetDemand } from '../planning/rules/unmet-demand';
import { solveMip } from '../solver/integer/solve-mip';
import type { Basis, LpStatus, OptimalLp, Problem, SolverProgress } from '../solver/problem';
import type { Reporter, WarmStart } from './jobs';
import type { Goals } from './priorities/goals';
import { type InTurn, solveByPriority } from './priorities/solve-by-priority';

/** Seconds allowed past the time limit for the prices of a plan that is already found. */
export const GRACE = 30;

export interface Found {
  readonly status: LpStatus | 'feasible';
  /** With `optimal` and `feasible`: a checked optimum of a linear problem, any whole-number decisions and unmet demand held fixed. */
  readonly best?: InTurn & { readonly solution: OptimalLp };
  /** The most that any plan could make, where the search for whole numbers knows it. */
  readonly bound?: number;
  readonly iterations: number;
}

export interface Search {
  readonly timeLimit: number;
  readonly gap: number;
  readonly start?: WarmStart;
  /** The columns of a plan with whole numbers that is known already. */
  readonly known?: Float64Array;
  readonly report?: Reporter;
}

export function goalsOf({ draft }: ModelMatrix): Goals {
  return draft.part(unmetDemand).rows;
}

function asProfit(objective: number | undefined): number | undefined {
  return objective !== undefined && Number.isFinite(objective) ? 0 - objective : undefined;
}

/** The best plan that has the whole-number decisions of `x`. */
export function withDecisionsOf(matrix: ModelMatrix, x: Float64Array, basis?: Basis): Found {
  const { solution, ...held } = solveByPriority(fixDecisions(matrix, x), goalsOf(matrix), { basis, timeLimit: GRACE });
  const { status, iterations } = solution;
  if (solution.status === 'optimal') return { status: 'feasible', best: { ...held, solution }, iterations };
  return { status: status === 'infeasible' ? 'failed' : status, iterations };
}

function searchWholeNumbers(matrix: ModelMatrix, { timeLimit, gap, known, report }: Search): Found {
  const { status, best, bound, iterations } = solveMip(matrix.problem, {
    timeLimit,
    gap,
    stage: matrix.stage,
    sequences: sequenceHints(matrix.draft),
    start: known,
    onProgress: (progress) =>
      report?.({ stage: 'solving', iterations: progress.iterations, bound: asProfit(progress.bound) }),
    onSolution: (found) =>
      report?.({ stage: 'solving', best: found.x, profit: asProfit(found.objective), bound: asProfit(found.bound) }),
  });
  if (!best && known && status !== 'unbounded') return { ...withDecisionsOf(matrix, known), iterations };
  if (!best || (status !== 'optimal' && status !== 'feasible')) {
    return { status, iterations, bound: status === 'stopped' ? asProfit(bound) : undefined };
  }
  const fixed = withDecisionsOf(matrix, best.x, best.basis);
  return fixed.best ? { ...fixed, status, bound: asProfit(bound), iterations } : fixed;
}

/** With whole numbers, `matrix` must hold what is unmet already: see `planScenario`. */
export function findPlan(matrix: ModelMatrix, search: Search): Found {
  if (matrix.contradictions.length > 0) return { status: 'infeasible', iterations: 0 };
  const { problem } = matrix;
  if (problem.integer) return searchWholeNumbers(matrix, search);
  const { start } = search;
  const basis = start && carryBasis(start.identities, start.basis, matrix);
  return solveLinear(problem, goalsOf(matrix), { ...search, basis });
}

export function solveLinear(
  problem: Problem,
  goals: Goals,
  { timeLimit, basis, report }: Pick<Search, 'timeLimit' | 'report'> & { readonly basis?: Basis },
): Found {
  const { solution, ...held } = solveByPriority(problem, goals, {
    timeLimit,
    basis,
    onProgress: ({ iterations }: SolverProgress) => report?.({ stage: 'solving', iterations }),
  });
  const { status, iterations } = solution;
  return { status, iterations, best: solution.status === 'optimal' ? { ...held, solution } : undefined };
}
