// A hedge without whole numbers. With Caution, a dense row for each scenario bounds the worst profit, and together
// they make every step slow. Mostly one scenario is the worst, and its row alone is taken out by presolve.
import type { Stack } from '../../planning/hedge/stack';
import { secondsLeft } from '../../solver/clock';
import type { MipSolution, OptimalLp, Problem, SolverOptions } from '../../solver/problem';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { type InTurn, solveByPriority } from '../priorities/solve-by-priority';

export interface Solved {
  readonly status: MipSolution['status'];
  /** With `optimal` and `feasible`: the stack's columns. */
  readonly x?: Float64Array;
  /** The objective is at its best, but a plan that ties with this one may have a higher expected profit. */
  readonly leavesTies?: boolean;
  readonly iterations: number;
}

export function solveLinearStack(stack: Stack, joined: Problem, options: SolverOptions): Solved {
  const problem = { ...joined, cost: stack.expectedCost() };
  const goals = stack.caution > 0 ? [...stack.unmetRows, stack.objectiveRow] : stack.unmetRows;
  const { solution, stages } =
    stack.caution > 0
      ? solveCautiously(stack, problem, goals, options)
      : solveByPriority(problem, goals, { ...options, isUnpriced: true });
  const { status, iterations } = solution;
  if (solution.status === 'optimal') return { status, x: solution.x, iterations };
  const last = status === 'unbounded' ? undefined : stages.at(-1);
  if (!last) return { status, iterations };
  const leavesTies = stages.length === goals.length && stack.caution > 0 && worstIgnored(stack, last) === undefined;
  return { status: leavesTies ? 'optimal' : 'feasible', x: last.x, leavesTies, iterations };
}

/** Adds the scenarios' rows as they prove to be needed. An optimum that keeps to those left out is the true one. */
function solveCautiously(stack: Stack, problem: Problem, goals: readonly number[], options: SolverOptions): InTurn {
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const rowUpper = problem.rowUpper.slice().fill(Infinity, stack.worstRow(0));
  const isLeftOut = (scenario: number): boolean => rowUpper[stack.worstRow(scenario)] > 0;
  let iterations = 0;
  let stages: InTurn['stages'] = [];
  for (let worst: number | undefined = stack.likelyWorst; ;) {
    rowUpper[stack.worstRow(worst)] = 0;
    const { solution, ...turn } = solveByPriority({ ...problem, rowUpper }, goals, {
      basis: stages.at(-1)?.basis,
      isUnpriced: true,
      timeLimit: secondsLeft(deadline),
      onProgress: (news) => options.onProgress?.({ ...news, iterations: iterations + news.iterations }),
    });
    iterations += solution.iterations;
    // Where the time runs out, the plan of the round before is still a hedge.
    if (turn.stages.length >= stages.length) stages = turn.stages;
    // Profit without a limit in one scenario may have one in another.
    if (solution.status === 'unbounded') worst = [...stack.scenarios.keys()].find(isLeftOut);
    else worst = solution.status === 'optimal' ? worstIgnored(stack, solution) : undefined;
    if (worst === undefined || !isLeftOut(worst)) return { ...turn, stages, solution: { ...solution, iterations } };
  }
}

/** The scenario whose profit lies furthest below what the solution takes for the worst. */
function worstIgnored(stack: Stack, { rowActivity }: OptimalLp): number | undefined {
  const excesses = rowActivity.subarray(stack.worstRow(0));
  const most = Math.max(...excesses);
  return most > CHECK_TOLERANCE ? excesses.indexOf(most) : undefined;
}
