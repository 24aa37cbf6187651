import type { MipOptions, MipSolution, OptimalLp, Problem } from '../problem';
import {
  CHECK_GRACE_SECONDS,
  DEFAULT_GAP,
  EXACT_WORK,
  OPEN_NODE_BYTES,
  WARM_CHECK_CHANGES,
  WARM_CHECK_ROWS,
} from '../tuning/search';
import { branchAndCut, solveSubproblem } from './branch-and-cut';
import { WorkMeter } from './work-meter';
import { type Check, Incumbent } from './incumbent';
import { type IntegerProblem, withIntegersFixed } from './model/mip-model';
import { Random } from './random';
import type { Task } from './search';
import { searchSequences } from './sequences/search-sequences';
import { Pseudocosts } from './tree/pseudocosts';

/** For tests, which bring the ways of large searches about on small problems. */
type Overrides = Partial<Pick<Task, 'mostBytes' | 'countsAsLarge'>>;

/**
 * Branch and cut. Every solution that leaves here is the optimum of the given problem with its integer columns fixed
 * at whole numbers, and `bound` holds whatever the status.
 */
export function solveMip(given: Problem, options: MipOptions = {}, overrides: Overrides = {}): MipSolution {
  const { mostBytes = OPEN_NODE_BYTES, countsAsLarge = false } = overrides;
  const problem: IntegerProblem = { ...given, integer: given.integer ?? new Uint8Array(given.matrix.columns) };
  const meter: WorkMeter = new WorkMeter(options.timeLimit ?? Infinity, () => {
    const { best, bound } = incumbent;
    const { iterations, nodes } = meter;
    const known = { ...(best && { objective: best.objective }), ...(Number.isFinite(bound) && { bound }) };
    options.onProgress?.({ stage: 'search', iterations, nodes, ...known });
  });
  const incumbent = incumbentFor(problem, options.gap ?? DEFAULT_GAP, meter);
  incumbent.onImprovement = () => {
    const { x, objective } = incumbent.best as OptimalLp;
    options.onSolution?.({ x: x.slice(), objective, bound: Math.min(incumbent.bound, objective) });
  };
  const search = (searched: IntegerProblem, into: Incumbent): 'ended' | 'unbounded' =>
    searchTwice(searched, options, { meter, incumbent: into, mostBytes, countsAsLarge });
  const result = (status: MipSolution['status'], bound: number): MipSolution => {
    return { status, bound, iterations: meter.iterations, nodes: meter.nodes };
  };
  const undecided = (): 'stopped' | 'failed' => (meter.outOfTime() ? 'stopped' : 'failed');

  if (options.start) incumbent.offer(options.start);
  if (search(problem, incumbent) === 'unbounded') {
    // With an unbounded relaxation, any one solution can be improved for ever.
    const costless = { ...problem, cost: new Float64Array(problem.cost.length) };
    const any = incumbentFor(costless, 0, meter);
    search(costless, any);
    if (any.best) return result('unbounded', -Infinity);
    return any.proved ? result('infeasible', Infinity) : result(undecided(), -Infinity);
  }
  const { best, bound, proved } = incumbent;
  if (!best) return result(proved ? 'infeasible' : undecided(), bound);
  return { ...result(proved ? 'optimal' : 'feasible', Math.min(bound, best.objective)), best };
}

function incumbentFor(problem: IntegerProblem, gap: number, meter: WorkMeter): Incumbent<OptimalLp> {
  const check: Check<OptimalLp> = (x) => {
    const { best } = incumbent;
    const { rows } = problem.matrix;
    const changes = x.reduce(
      (count, level, j) => count + problem.integer[j] * +(Math.abs(level - (best?.x[j] ?? level)) > 0.5),
      0,
    );
    const basis = rows >= WARM_CHECK_ROWS && changes <= WARM_CHECK_CHANGES ? best?.basis : undefined;
    const fixed = meter.solveLp(withIntegersFixed(problem, x), basis, CHECK_GRACE_SECONDS);
    return fixed.status === 'optimal' ? fixed : fixed.status === 'infeasible' ? 'infeasible' : 'unknown';
  };
  const incumbent: Incumbent<OptimalLp> = new Incumbent(check, () =>
    meter.work < EXACT_WORK && gap <= DEFAULT_GAP ? 0 : gap,
  );
  return incumbent;
}

/** A search that ends in time without a proof has met numerical trouble, and is run again in its plain form. */
function searchTwice(
  problem: IntegerProblem,
  { stage, sequences }: MipOptions,
  shared: Pick<Task, 'meter' | 'incumbent' | keyof Overrides>,
): 'ended' | 'unbounded' {
  const hints = { stage, cuts: [], pseudocosts: new Pseudocosts(problem.matrix.columns) };
  const task: Task = {
    ...shared,
    random: new Random(),
    nodeLimit: Infinity,
    workLimit: Infinity,
    plain: false,
    solveSubproblem: (subproblem) => solveSubproblem(subproblem, task),
  };
  const cuts = sequences ? searchSequences(problem, sequences, hints, task) : [];
  if (sequences && (task.incumbent.proved || task.meter.outOfTime())) return 'ended';
  const end = branchAndCut(problem, { ...hints, cuts }, task);
  if (end === 'unbounded' || task.incumbent.proved || task.meter.outOfTime()) return end;
  return branchAndCut(problem, hints, { ...task, plain: true });
}
