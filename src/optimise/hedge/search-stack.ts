// The best commitments: what is expected to be unmet, priority by priority, then the objective, then expected profit.
import { withBigMs } from '../../planning/big-m/with-big-ms';
import { fixDecisions, relaxDecisions } from '../../planning/decisions';
import type { Stack } from '../../planning/hedge/stack';
import { boundsFromStackedFlows, boundsFromStackedMoney } from '../../planning/hedge/stacked-big-ms';
import type { Message } from '../../planning/model';
import { figure } from '../../planning/wording';
import { shareOfTime } from '../../solver/analysis/find-point';
import { secondsLeft } from '../../solver/clock';
import { solveMip } from '../../solver/integer/solve-mip';
import type { MipOptions, MipSolution, Problem } from '../../solver/problem';
import { CHECK_TOLERANCE, GAP_TOLERANCE } from '../../solver/tolerances';
import { GRACE } from '../find-plan';
import type { Reporter } from '../jobs';
import { ROOM_TO_RUN } from '../plan-scenario';
import { holding } from '../priorities/goals';
import { searchByPriority } from '../priorities/search-by-priority';
import { scenarioByScenario, withScenarioCuts } from './scenario-cuts';
import { type Solved, solveLinearStack } from './solve-linear';

/** With Caution, the share of the time left that the objective may take before ties are broken. */
const OBJECTIVE_SHARE = 0.8;
/** Where the scenarios are quick to search alone, the shares of the time left for a first search, and then for cuts. */
const SHARE = { first: 0.15, cuts: 0.25 };
/** That first search also ends after this many nodes: a tree that is not done by then seldom is in ten times as many. */
const FIRST_NODES = 3000;

export interface StackSearch {
  readonly deadline: number;
  readonly gap: number;
  /** The columns of a plan that is known already. */
  readonly known?: Float64Array;
  /** The seconds in which the scenarios' own plans were all proved best. */
  readonly ownSeconds: number;
  readonly report: Reporter;
}

export interface SearchedStack extends Solved {
  /** The most that the objective could be, where the search for whole numbers knows it. */
  readonly bound?: number;
  readonly messages?: readonly Message[];
}

export function searchStack(stack: Stack, search: StackSearch): SearchedStack {
  if (stack.matrices.some(({ contradictions }) => contradictions.length > 0))
    return { status: 'infeasible', iterations: 0 };
  const searched = stack.hasWholeNumbers
    ? new WholeNumberSearch(stack, search).run()
    : solveLinearStack(stack, stack.join(), {
        timeLimit: secondsLeft(search.deadline),
        onProgress: ({ iterations }) => search.report({ stage: 'solving', iterations }),
      });
  const fallsBack = !searched.x && search.known && searched.status !== 'unbounded';
  return fallsBack ? { ...searched, status: 'feasible', x: search.known } : searched;
}

/** The best of the plans that have the whole numbers of `x`, or else `x`. */
export function withWholeNumbersOf(stack: Stack, x: Float64Array): Float64Array {
  const fixed = stack.join((matrix, scenario) => fixDecisions(matrix, stack.columnsOf(x, scenario)));
  const { status, x: better } = solveLinearStack(stack, fixed, { timeLimit: GRACE });
  return status === 'optimal' && better ? better : x;
}

class WholeNumberSearch {
  private readonly options: MipOptions;
  private readonly messages: Message[] = [];
  private iterations = 0;
  private ampleLevel: number | undefined;

  constructor(
    private readonly stack: Stack,
    private readonly search: StackSearch,
  ) {
    const { gap, report } = search;
    this.options = {
      gap,
      stage: stack.stage(),
      onProgress: ({ iterations }) => report({ stage: 'solving', iterations: this.iterations + iterations }),
      onSolution: ({ x }) => report({ stage: 'solving', best: x }),
    };
  }

  run(): SearchedStack {
    const { stack, options, messages } = this;
    const { deadline, known } = this.search;
    const joined = stack.join();
    const fromFlows = boundsFromStackedFlows(stack);
    const unmet =
      stack.unmetRows.length === 0
        ? undefined
        : searchByPriority(this.withEveryLevelTied(joined, fromFlows), stack.unmetRows, {
            ...options,
            timeLimit: secondsLeft(deadline),
            start: known,
          });
    this.iterations += unmet?.iterations ?? 0;
    if (unmet && !unmet.start) return { status: unmet.status, iterations: this.iterations };
    // Big-Ms from money hold only among the plans that meet as much demand, so they are settled after it.
    const held = holding(joined, stack.unmetRows, unmet?.sums ?? []);
    const most = boundsFromStackedMoney(stack, held, fromFlows, deadline, options.onProgress);
    const problem = this.withEveryLevelTied(held, most);
    this.warnOfAssumedBounds(most);
    const main = this.searchObjective(problem, unmet?.start ?? known);
    const bound = Number.isFinite(main.bound) ? 0 - main.bound : undefined;
    const first = main.status === 'unbounded' ? undefined : (main.best?.x ?? unmet?.start);
    if (!first) return { status: main.status, bound, iterations: this.iterations, messages };
    const tied = main.best && stack.caution > 0 ? this.breakTies(problem, first, main.best.objective) : undefined;
    if (tied?.status === 'unbounded') return { status: tied.status, iterations: this.iterations, messages };
    const x = tied?.best?.x ?? first;
    const isProved = main.status === 'optimal' && unmet?.status !== 'feasible';
    return {
      status: isProved ? 'optimal' : 'feasible',
      // Sums that were held had some room, which the plan has used.
      x: (unmet ?? tied) ? withWholeNumbersOf(stack, x) : x,
      bound,
      leavesTies: isProved && tied !== undefined && tied.status !== 'optimal',
      iterations: this.iterations,
      messages,
    };
  }

  private searchObjective(problem: Problem, start: Float64Array | undefined): MipSolution {
    const { caution } = this.stack;
    const onSolution: MipOptions['onSolution'] = ({ x, objective, bound }) =>
      this.search.report({
        stage: 'solving',
        best: x,
        profit: 0 - objective,
        bound: Number.isFinite(bound) ? 0 - bound : undefined,
      });
    const { deadline, ownSeconds } = this.search;
    const share = caution > 0 ? OBJECTIVE_SHARE : 1;
    const mayCut = 2 * ownSeconds < SHARE.cuts * secondsLeft(deadline);
    const firstShare = mayCut ? SHARE.first : share;
    const first = this.solve(problem, firstShare, { start, onSolution, nodeLimit: mayCut ? FIRST_NODES : undefined });
    if (first.status === 'stopped' && firstShare < 1) return this.solve(problem, 1, { start, onSolution });
    if (!mayCut || first.status !== 'feasible' || !first.best) return first;
    const cut = withScenarioCuts(this.stack, problem, first.best, shareOfTime(deadline, SHARE.cuts));
    const branchingOrder = scenarioByScenario(this.stack);
    const second = this.solve(cut, share, { start: first.best.x, onSolution, branchingOrder });
    const isAsGood =
      second.best &&
      second.best.objective <= first.best.objective + GAP_TOLERANCE * Math.abs(first.best.objective) + CHECK_TOLERANCE;
    return isAsGood ? { ...second, bound: Math.max(first.bound, second.bound) } : first;
  }

  private breakTies(problem: Problem, start: Float64Array, objective: number): MipSolution {
    const limit = objective + GAP_TOLERANCE * Math.abs(objective) + CHECK_TOLERANCE;
    const held = holding(problem, [this.stack.objectiveRow], [limit]);
    return this.solve({ ...held, cost: this.stack.expectedCost() }, 1, { start });
  }

  private solve(problem: Problem, share: number, options: MipOptions): MipSolution {
    const timeLimit = share * secondsLeft(this.search.deadline);
    const solution = solveMip(problem, { ...this.options, ...options, timeLimit });
    this.iterations += solution.iterations;
    return solution;
  }

  private withEveryLevelTied(problem: Problem, most: readonly number[]): Problem {
    const bigMs = this.stack.bigMs();
    const ample = bigMs.map(({ least, unit }, k) =>
      most[k] === Infinity ? Math.ceil(Math.max(this.ample(), ROOM_TO_RUN * least) / unit) : most[k],
    );
    return withBigMs(problem, bigMs, ample);
  }

  /** Many times the largest amount in the hedge without whole numbers. */
  private ample(): number {
    const { stack, search } = this;
    if (this.ampleLevel !== undefined) return this.ampleLevel;
    const { x } = solveLinearStack(stack, stack.join(relaxDecisions), { timeLimit: secondsLeft(search.deadline) });
    const largest = stack.matrices.map(({ draft, most }, scenario) =>
      Math.max(
        x ? stack.columnsOf(x, scenario).reduce((known, level, at) => Math.max(known, level * draft.unit(at)), 1) : 1,
        // Without that hedge, each scenario's own bounds are all that tells of the size of the business.
        x
          ? 1
          : most.reduce((known, level, k) => Math.max(known, level < Infinity ? level * draft.bigMs[k].unit : 1), 1),
      ),
    );
    return (this.ampleLevel = Math.ceil(ROOM_TO_RUN * Math.max(...largest)));
  }

  private warnOfAssumedBounds(most: readonly number[]): void {
    const unbounded = this.stack.matrices
      .flatMap(({ draft }) => draft.bigMs.map(({ cell, level }) => ({ cell, name: draft.columns.subject[level].name })))
      .find((_, k) => most[k] === Infinity);
    if (!unbounded) return;
    const text =
      `No limit or cost was found to bound ${unbounded.name} in the hedge, so it is taken to be at most ` +
      `${figure(this.ample())} in a period. Give it a Max if it could be more.`;
    this.messages.push({ severity: 'warning', cell: unbounded.cell, text });
  }
}
