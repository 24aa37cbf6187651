import {
  EXPLORATION_SHARE,
  FIRST_NEIGHBOURHOOD_SIZE,
  LEAST_COLUMNS_FOR_LOCAL,
  MOST_CREDITED_GAIN,
  RECORD_DECAY,
  SURROUNDINGS,
  WORK_GROWTH_PER_FAILURE,
} from '../../tuning/heuristics';
import type { Search } from '../search';
import { Annealing, suitsAnnealing } from './annealing';
import { items, itemsInPeriods, type Neighbourhood, periods, rins } from './neighbourhoods';
import { fixAndOptimise, partAround } from './subproblems';
import { surroundings } from './surroundings';
import { WorkingSolution } from './working-solution';

/** One way to look for a better solution, with its record over its last tries. */
interface Kind {
  readonly run: (open: Int32Array, workPerTry: number, workLimit: number) => void;
  tries: number;
  /** In shares of the gap, so that the easy gains of the start do not count for ever. */
  gain: number;
  work: number;
}

/** Large neighbourhood search: improves the incumbent a part at a time, in ways drawn by their recent gain for their work. */
export class NeighbourhoodSearch {
  /** Since the last better solution. */
  failures = 0;
  readonly solution: WorkingSolution;
  private readonly kinds: Kind[] = [];

  constructor(
    private readonly search: Search,
    staged: boolean,
  ) {
    const { decisions, columns } = search.model;
    this.solution = new WorkingSolution(search);
    const add = (run: Kind['run']): unknown => this.kinds.push({ run, tries: 0, gain: 0, work: 0 });
    if (suitsAnnealing(search)) {
      const annealing = new Annealing(search, this.solution);
      add((open, _, workLimit) => annealing.run(open, workLimit));
    }
    const hasLocal = columns >= LEAST_COLUMNS_FOR_LOCAL && columns > 2 * decisions.length;
    for (const local of hasLocal ? [true, false] : [false]) {
      for (const choose of staged ? [rins, itemsInPeriods, items, periods] : [rins, items]) {
        if (!local || choose !== rins) add(this.subproblems(choose, local));
      }
    }
  }

  /** Needs an incumbent. Annealing takes far more than `workPerTry`, but ends when the meter reaches `workLimit`. */
  tryOne(workPerTry: number, workLimit = Infinity): void {
    const { search, solution } = this;
    const { meter, model, incumbent } = search;
    const { work } = meter;
    const { objective } = solution.current;
    const open = search.openColumns();
    meter.work += 100 * model.columns + 10_000;
    if (open.length === 0) return;
    const kind = this.draw();
    kind.run(open, workPerTry, workLimit);
    const gain = Math.max(0, objective - solution.current.objective);
    this.failures = gain > 0 ? 0 : this.failures + 1;
    kind.tries++;
    const gap = Math.min(objective - incumbent.bound, 1 + Math.abs(objective));
    kind.gain = RECORD_DECAY * kind.gain + (gain > 0 ? Math.min(MOST_CREDITED_GAIN, Math.abs(gain / gap)) : 0);
    kind.work = RECORD_DECAY * kind.work + meter.work - work;
  }

  /** Their size follows what can just be solved within the work of one try. `local` holds distant continuous columns too. */
  private subproblems(choose: Neighbourhood, local: boolean): Kind['run'] {
    const { search, solution } = this;
    const { model, meter } = search;
    let size = Math.min(FIRST_NEIGHBOURHOOD_SIZE, model.decisions.length / 3);
    return (open, workPerTry) => {
      const { work } = meter;
      const from = solution.current;
      const free = new Set(choose(search, open, from.x, size));
      const near = local
        ? surroundings(model, free, (SURROUNDINGS * free.size * model.columns) / model.decisions.length)
        : null;
      const mostWork = workPerTry * (1 + WORK_GROWTH_PER_FAILURE * this.failures);
      const { best, proved } = fixAndOptimise(search, partAround(search, from, free, near), from, mostWork);
      if (!proved) size = Math.max(5, 0.85 * size);
      else if (meter.work - work < workPerTry / 8) size = 1.5 * size + 1;
      else if (!best) size = 1.15 * size + 1;
      size = Math.min(size, 0.7 * open.length);
      if (best) solution.improve(best);
    };
  }

  /** Each kind's share of the work, not of the tries, follows its rate of gain. */
  private draw(): Kind {
    const { kinds } = this;
    const untried = kinds.find(({ tries }) => tries === 0);
    if (untried) return untried;
    const best = Math.max(...kinds.map(({ gain, work }) => gain / work)) || 1;
    const weights = kinds.map(
      ({ gain, work, tries }) => ((gain / work + EXPLORATION_SHARE * best) * (1 - RECORD_DECAY ** tries)) / work,
    );
    let left = this.search.task.random.next() * weights.reduce((sum, weight) => sum + weight);
    return kinds.find((_, at) => (left -= weights[at]) <= 0) ?? kinds[0];
  }
}
