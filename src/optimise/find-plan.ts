import type { ModelMatrix } from '../planning/build-matrix';
import { carryBasis, carryPlan } from '../planning/carry-basis';
import { fixDecisions } from '../planning/decisions';
import { sequenceHints } from '../planning/rules/changeovers/hints';
import { guessFromCurrentPlan } from '../planning/rules/current-plan/guess';
import { unmetDemand } from '../planning/rules/unmet-demand';
import { secondsLeft } from '../solver/clock';
import type { IntegerProblem } from '../solver/integer/model/mip-model';
import { solveMip } from '../solver/integer/solve-mip';
import type { Basis, LpStatus, MipSolution, OptimalLp, Problem, SolverProgress } from '../solver/problem';
import type { BasePlan, Reporter, WarmStart } from './jobs';
import type { Goals } from './priorities/goals';
import { type InTurn, type PriorityOptions, solveByPriority } from './priorities/solve-by-priority';
import { asProfit } from './team/news';

/** Seconds allowed past the time limit for the prices of a plan that is already found. */
export const GRACE = 30;
/** A search that ends within this time is not worth starting other threads for. */
const ALONE_MS = 500;
/** They would find the same first plan, and slow this thread meanwhile. So they wait for it, up to this time. */
const FIRST_PLAN_MS = 5000;

export interface Found {
  readonly status: LpStatus | 'feasible';
  /** With `optimal` and `feasible`: a checked optimum of a linear problem, any whole-number decisions and unmet demand held fixed. */
  readonly best?: InTurn & { readonly solution: OptimalLp };
  /** The most that any plan could make, where the search for whole numbers knows it. */
  readonly bound?: number;
  /** The search for the least unmet demand was cut short, so no bound on the profit proves the plan. */
  readonly mayMeetMore?: boolean;
  readonly iterations: number;
}

export interface PlanSearch {
  readonly timeLimit: number;
  readonly gap: number;
  readonly start?: WarmStart;
  readonly basePlan?: BasePlan;
  /** The columns of a plan with whole numbers that is known already. */
  readonly known?: Float64Array;
  readonly report?: Reporter;
}

export function goalsOf({ draft }: ModelMatrix): Goals {
  return draft.part(unmetDemand).rows;
}

/** The best plan that has the whole-number decisions of `x`. */
export function withDecisionsOf(matrix: ModelMatrix, x: Float64Array, basis?: Basis): Found {
  const { solution, ...held } = solveByPriority(fixDecisions(matrix, x), goalsOf(matrix), { basis, timeLimit: GRACE });
  const { status, iterations } = solution;
  if (solution.status === 'optimal') return { status: 'feasible', best: { ...held, solution }, iterations };
  return { status: status === 'infeasible' ? 'failed' : status, iterations };
}

function searchFrom(matrix: ModelMatrix, guess: Float64Array | undefined, search: PlanSearch): MipSolution {
  const { timeLimit, gap, known, report } = search;
  const { problem, stage, draft } = matrix;
  const options = { gap, stage, sequences: sequenceHints(draft) };
  const began = performance.now();
  let isShared = false;
  const onProgress = ({ iterations, objective, bound }: SolverProgress): void => {
    const isLong = !isShared && performance.now() - began >= (objective === undefined ? FIRST_PLAN_MS : ALONE_MS);
    isShared ||= isLong;
    const shared = isLong && { search: { problem: problem as IntegerProblem, options } };
    report?.({ stage: 'solving', iterations, bound: asProfit(bound), ...shared });
  };
  return solveMip(problem, {
    ...options,
    timeLimit,
    start: known,
    guess,
    onProgress,
    onSolution: (found) =>
      report?.({ stage: 'solving', best: found.x, profit: asProfit(found.objective), bound: asProfit(found.bound) }),
  });
}

/** Base's plan may depend on how far its search got. So a proof that started from it is made again without, if there is time. */
function searchRepeatably(matrix: ModelMatrix, search: PlanSearch): MipSolution {
  const { basePlan, timeLimit } = search;
  const deadline = performance.now() + 1000 * timeLimit;
  const warm = basePlan && searchFrom(matrix, carryPlan(basePlan.identities, basePlan.x, matrix), search);
  if (warm && warm.status !== 'optimal') return warm;
  const own = searchFrom(matrix, guessFromCurrentPlan(matrix.draft), { ...search, timeLimit: secondsLeft(deadline) });
  return warm && own.status !== 'optimal' ? warm : own;
}

function searchWholeNumbers(matrix: ModelMatrix, search: PlanSearch): Found {
  const { status, best, bound, iterations } = searchRepeatably(matrix, search);
  const { known } = search;
  if (!best && known && status !== 'unbounded') return { ...withDecisionsOf(matrix, known), iterations };
  if (!best || (status !== 'optimal' && status !== 'feasible')) {
    return { status, iterations, bound: status === 'stopped' ? asProfit(bound) : undefined };
  }
  const fixed = withDecisionsOf(matrix, best.x, best.basis);
  return fixed.best ? { ...fixed, status, bound: asProfit(bound), iterations } : fixed;
}

/** With whole numbers, `matrix` must hold what is unmet already: see `planScenario`. */
export function findPlan(matrix: ModelMatrix, search: PlanSearch): Found {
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
  { timeLimit, basis, coldWork, takeSimplex, report }: Pick<PlanSearch, 'report'> & PriorityOptions,
): Found {
  const { solution, ...held } = solveByPriority(problem, goals, {
    timeLimit,
    basis,
    coldWork,
    takeSimplex,
    onProgress: ({ iterations }: SolverProgress) => report?.({ stage: 'solving', iterations }),
  });
  const { status, iterations } = solution;
  return { status, iterations, best: solution.status === 'optimal' ? { ...held, solution } : undefined };
}
