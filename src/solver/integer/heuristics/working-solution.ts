import { WORK_BETWEEN_CHECKS } from '../../tuning/heuristics';
import type { IntegerSolution } from '../incumbent';
import type { Search } from '../search';

/** What the neighbourhoods start from. Checking a solution can cost more than finding it, so gains are gathered first. */
export class WorkingSolution {
  private unchecked: IntegerSolution | null = null;
  private nextCheck = 0;

  constructor(private readonly search: Search) {}

  /** In the searched model's columns. Needs an incumbent. */
  get current(): IntegerSolution {
    const { unchecked, search } = this;
    const { objective } = search.incumbent;
    return unchecked && unchecked.objective < objective ? unchecked : { x: search.guide as Float64Array, objective };
  }

  improve(solution: IntegerSolution): void {
    this.unchecked = solution;
    this.offerIfDue();
  }

  offerIfDue(): void {
    if (this.search.meter.work >= this.nextCheck) this.offer();
  }

  /** The check also sets the continuous columns at their best. */
  offer(): void {
    const { search, unchecked } = this;
    const before = search.meter.work;
    this.unchecked = null;
    if (!unchecked || unchecked.objective >= search.incumbent.objective) return;
    search.offer(unchecked.x);
    this.nextCheck = search.meter.work + WORK_BETWEEN_CHECKS * (search.meter.work - before);
  }
}
