import { MOST_INCUMBENT_SHARE, RECENT_SHARE } from '../../tuning/heuristics';
import type { Search } from '../search';

interface Moment {
  readonly work: number;
  readonly objective: number;
  readonly bound: number;
}

/** How far the incumbent and the bound have each moved lately. */
export class RecentGains {
  private readonly moments: Moment[] = [];

  constructor(private readonly search: Search) {}

  /**
   * The incumbent's gain over the bound's; 1 if that is not known. Each gains about as much from every doubling of its
   * work, so the gap closes fastest when the work is shared out in this proportion.
   */
  ratio(): number {
    const { moments } = this;
    const { work } = this.search.meter;
    const { objective, bound } = this.search.incumbent;
    if (work > 1.1 * (moments.at(-1)?.work ?? 0)) moments.push({ work, objective, bound });
    while (moments.length > 1 && moments[1].work <= (1 - RECENT_SHARE) * work) moments.shift();
    // Most of a gap that the bound is closing is the bound's to close, however far the incumbent has come.
    const fall = Math.min(moments[0].objective - objective, MOST_INCUMBENT_SHARE * (objective - bound));
    const ratio = fall / (bound - moments[0].bound);
    return ratio >= 0 ? ratio : 1;
  }
}
