import type { MipOptions, MipSolution, OptimalLp, Problem } from '../problem';
import { DEFAULT_GAP } from '../tuning/search';
import { branchAndCut } from './branch-and-cut';
import { completeGuess } from './heuristics/guess';
import type { Incumbent } from './incumbent';
import type { IntegerProblem } from './model/mip-model';
import { isExhausted, type Task } from './search';
import { searchSequences } from './sequences/search-sequences';
import { firstHints, incumbentFor, wholeTask } from './whole-task';
import { WorkMeter } from './work-meter';

/** For tests, which bring the ways of large searches about on small problems. */
type Overrides = Partial<Pick<Task, 'mostBytes' | 'countsAsLarge'>>;

/**
 * Branch and cut. Every solution that leaves here is the optimum of the given problem with its integer columns fixed
 * at whole numbers, and `bound` holds whatever the status.
 */
export function solveMip(given: Problem, options: MipOptions = {}, overrides: Overrides = {}): MipSolution {
  const problem: IntegerProblem = { ...given, integer: given.integer ?? new Uint8Array(given.matrix.columns) };
  const { nodeLimit = Infinity } = options;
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
  const taskOf = (into: Incumbent): Task => wholeTask({ meter, incumbent: into, nodeLimit, ...overrides });
  const task = taskOf(incumbent);
  const result = (status: MipSolution['status'], bound: number): MipSolution => {
    return { status, bound, iterations: meter.iterations, nodes: meter.nodes };
  };
  const undecided = (): 'stopped' | 'failed' => (isExhausted(task) ? 'stopped' : 'failed');

  if (options.start) incumbent.offer(options.start);
  if (searchTwice(problem, options, task) === 'unbounded') {
    // With an unbounded relaxation, any one solution can be improved for ever.
    const costless = { ...problem, cost: new Float64Array(problem.cost.length) };
    const any = incumbentFor(costless, 0, meter);
    searchTwice(costless, options, taskOf(any));
    if (any.best) return result('unbounded', -Infinity);
    return any.proved ? result('infeasible', Infinity) : result(undecided(), -Infinity);
  }
  const { best, bound, proved } = incumbent;
  if (!best) return result(proved ? 'infeasible' : undecided(), bound);
  return { ...result(proved ? 'optimal' : 'feasible', Math.min(bound, best.objective)), best };
}

/** A search that ends in time without a proof has met numerical trouble, and is run again in its plain form. */
function searchTwice(
  problem: IntegerProblem,
  { stage, branchingOrder, sequences, guess }: MipOptions,
  task: Task,
): 'ended' | 'unbounded' {
  const hints = { ...firstHints(problem, stage), branchingOrder };
  if (guess) completeGuess(problem, guess, hints, task);
  const cuts = sequences ? searchSequences(problem, sequences, hints, task) : [];
  if (sequences && (task.incumbent.proved || task.meter.outOfTime())) return 'ended';
  const end = branchAndCut(problem, { ...hints, cuts }, task);
  if (end === 'unbounded' || task.incumbent.proved || isExhausted(task)) return end;
  return branchAndCut(problem, hints, { ...task, plain: true });
}
