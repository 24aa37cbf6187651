import {
  EXPLORATION_SHARE,
  FIRST_NEIGHBOURHOOD_SIZE,
  LEAST_COLUMNS_FOR_LOCAL,
  RECORD_DECAY,
  SURROUNDINGS,
  WORK_GROWTH_PER_FAILURE,
} from '../../tuning/heuristics';
import type { Search } from '../search';
import { rins, items, itemsInPeriods, type Neighbourhood, periods } from './neighbourhoods';
import { fixAndOptimise } from './subproblems';
import { surroundings } from './surroundings';

interface Kind {
  readonly choose: Neighbourhood;
  /** Whether distant continuous columns keep their values too. */
  readonly local: boolean;
  size: number;
  tries: number;
  gain: number;
  work: number;
}

/**
 * Improves the incumbent a part at a time. A kind of neighbourhood is drawn by what it has lately gained for its work,
 * and its size follows what can just be solved within the work of one try.
 */
export class NeighbourhoodSearch {
  /** Since the last better solution. */
  failures = 0;
  private readonly kinds: Kind[] = [];

  constructor(
    private readonly search: Search,
    staged: boolean,
    private readonly workPerTry: number,
  ) {
    const { decisions, columns } = search.model;
    const size = Math.min(FIRST_NEIGHBOURHOOD_SIZE, decisions.length / 3);
    const hasLocal = columns >= LEAST_COLUMNS_FOR_LOCAL && columns > 2 * decisions.length;
    for (const local of hasLocal ? [true, false] : [false]) {
      for (const choose of staged ? [rins, itemsInPeriods, items, periods] : [rins, items]) {
        if (local && choose === rins) continue;

        this.kinds.push({ choose, local, size, tries: 0, gain: 0, work: 0 });
      }
    }
  }

  tryOne(guide: Float64Array): void {
    const { search } = this;
    const { meter, incumbent, model } = search;
    const { work } = meter;
    const { objective } = incumbent;
    const open = search.openColumns();
    meter.work += 100 * model.columns + 10_000;
    if (open.length === 0) return;
    const kind = this.draw();
    const free = new Set(kind.choose(search, open, guide, kind.size));
    const near = kind.local
      ? surroundings(model, free, (SURROUNDINGS * free.size * model.columns) / model.decisions.length)
      : null;
    const proved = fixAndOptimise(
      search,
      guide,
      free,
      near,
      this.workPerTry * (1 + WORK_GROWTH_PER_FAILURE * this.failures),
    );
    const gain = objective - incumbent.objective;
    this.failures = gain > 0 ? 0 : this.failures + 1;
    kind.tries++;
    kind.gain = RECORD_DECAY * kind.gain + gain;
    kind.work = RECORD_DECAY * kind.work + meter.work - work;
    if (!proved) kind.size = Math.max(5, 0.85 * kind.size);
    else if (meter.work - work < this.workPerTry / 8) kind.size = 1.5 * kind.size + 1;
    else if (gain === 0) kind.size = 1.15 * kind.size + 1;
    kind.size = Math.min(kind.size, 0.7 * open.length);
  }

  private draw(): Kind {
    const { kinds } = this;
    const untried = kinds.find(({ tries }) => tries === 0);
    if (untried) return untried;
    const { objective, bound } = this.search.incumbent;
    const hope = EXPLORATION_SHARE * (objective - bound);
    const weights = kinds.map(({ gain, work }) => (gain + hope) / work);
    let left = this.search.task.random.next() * weights.reduce((sum, weight) => sum + weight);
    return kinds.find((_, at) => (left -= weights[at]) <= 0) ?? kinds[0];
  }
}
