import { QUICK_SHARE } from '../../tuning/cuts';
import type { Emphasis } from '../../tuning/search';
import { objectiveTolerance } from '../incumbent';

/** How the root's bound has risen over the rounds of cuts. */
export class TailingOff {
  isQuick = true;
  private stalls = 0;
  private last: number;
  private afterPaths: number;

  constructor(
    private readonly first: number,
    private readonly search: { readonly emphasis: Emphasis },
  ) {
    this.last = this.afterPaths = first;
  }

  get hasStalled(): boolean {
    return this.stalls >= this.search.emphasis.mostStalls;
  }

  record(objective: number, onlyPaths: boolean): void {
    const gain = objective - this.last - objectiveTolerance(objective);
    this.last = objective;
    this.isQuick = gain > QUICK_SHARE * (objective - this.first);
    if (onlyPaths) this.afterPaths = objective;
    else this.stalls = gain > this.search.emphasis.stallingShare * (objective - this.afterPaths) ? 0 : this.stalls + 1;
  }
}
