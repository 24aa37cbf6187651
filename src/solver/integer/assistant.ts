import type { MipOptions, OptimalLp } from '../problem';
import { DEFAULT_GAP } from '../tuning/search';
import { PASS_DRAWS } from '../tuning/sequences';
import { reduceHints } from './branch-and-cut';
import { solveRootRoughly } from './first-order-root';
import { Heuristics } from './heuristics/heuristics';
import type { Incumbent } from './incumbent';
import type { IntegerProblem } from './model/mip-model';
import { presolveMip } from './presolve/presolve-mip';
import { Random } from './random';
import { solveRoot } from './root';
import { type Hints, Search, type Task } from './search';
import { startSequences } from './sequences/search-sequences';
import { firstHints, incumbentFor, wholeTask } from './whole-task';
import { WorkMeter } from './work-meter';

export type AssistantOptions = Pick<MipOptions, 'gap' | 'stage' | 'sequences'>;

/**
 * Looks for better solutions beside a `solveMip` of the same problem on another thread. It has no tree, and so can work in
 * steps, between which its thread is free to hear what the others have found.
 */
export class Assistant {
  /** Its `onImprovement` is the caller's to set. */
  readonly incumbent: Incumbent<OptimalLp>;
  private readonly task: Task;
  private improve: (() => boolean) | undefined;

  /** `seed` sets it apart from other assistants, and from the main search, whose seed is 0. */
  constructor(
    private readonly problem: IntegerProblem,
    private readonly options: AssistantOptions,
    seed: number,
  ) {
    const meter = new WorkMeter(Infinity);
    this.incumbent = incumbentFor(problem, options.gap ?? DEFAULT_GAP, meter);
    this.task = wholeTask({ meter, incumbent: this.incumbent, random: new Random(seed) });
  }

  /** False if there is nothing to do until it hears of a solution, or at all. */
  step(): boolean {
    this.improve ??= this.start(firstHints(this.problem, this.options.stage));
    return !this.incumbent.proved && this.improve();
  }

  private start(hints: Hints): () => boolean {
    const { problem, task, incumbent } = this;
    const { sequences } = this.options;
    const improver = sequences && startSequences(problem, sequences, hints, task)?.improver;
    // The main search makes the shorter passes, so after the first the assistant goes on to the long ones.
    const passes = [1, PASS_DRAWS.length - 2];
    if (improver) return () => (improver.pass(passes.shift() ?? PASS_DRAWS.length - 1), true);
    const presolved = presolveMip(problem, task.meter, true);
    const search = presolved && new Search(task, [presolved], reduceHints(hints, presolved));
    if (!search?.domain.propagate()) return () => false;
    search.domain.commit();
    const heuristics = new Heuristics(search);
    if (!solveRootRoughly(search)) solveRoot(search, heuristics);
    return () => !search.domain.empty && incumbent.best !== null && (heuristics.improveOnce(), true);
  }
}
