import { secondsLeft } from '../../solver/clock';
import { solveMip } from '../../solver/integer/solve-mip';
import type { MipOptions, MipSolution, OptimalLp, Problem } from '../../solver/problem';
import { CHECK_TOLERANCE, GAP_TOLERANCE } from '../../solver/tolerances';
import { aimingAt, type Goals, holding } from './goals';

/** A planner who has left the Gap as it is gets each goal this near its least. */
const USUAL_GAP = { ofProfit: 1e-4, ofGoal: 1e-6 };

export interface Searched {
  /** `feasible` where the time limit cut a search short, so that some goal may not be at its least. */
  readonly status: MipSolution['status'];
  /** With `optimal` and `feasible`: the most that each goal may now be, for `holding`. */
  readonly sums: readonly number[];
  /** A solution that keeps to these, from which the search for the problem's own objective can start. */
  readonly start?: Float64Array;
  readonly iterations: number;
}

/** With whole numbers, each goal in turn. They leave a like share of the time limit for the problem's own objective. */
export function searchByPriority(problem: Problem, goals: Goals, options: MipOptions = {}): Searched {
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const gap = options.gap !== undefined && options.gap > USUAL_GAP.ofProfit ? options.gap : USUAL_GAP.ofGoal;
  const sums: number[] = [];
  let known: OptimalLp | undefined;
  let iterations = 0;
  let isProved = true;
  const search = (goal: number, share: number): MipSolution => {
    const timeLimit = share * secondsLeft(deadline);
    const start = known?.x ?? options.start;
    const solution = solveMip(aimingAt(holding(problem, goals, sums), goal), { ...options, timeLimit, gap, start });
    iterations += solution.iterations;
    return solution;
  };
  for (const [at, goal] of goals.entries()) {
    if (!known || known.rowActivity[goal] > CHECK_TOLERANCE) {
      const first = search(goal, 1 / (goals.length - at + 1));
      const { status, best } = first.status === 'stopped' && !known ? search(goal, 1) : first;
      known = best ?? known;
      if (!known) return { status, sums, iterations };
      isProved &&= status === 'optimal';
    }
    // Without some room, rounding could shut out solutions that are just as good.
    sums.push(Math.max(0, known.rowActivity[goal]) * (1 + GAP_TOLERANCE) + CHECK_TOLERANCE);
  }
  return { status: isProved ? 'optimal' : 'feasible', sums, start: known?.x, iterations };
}
