import { RECENT_SHARE } from '../../tuning/heuristics';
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
   * The incumbent's part of what both have gained; a half if that is not known. Each gains about as much from every
   * doubling of its work, so the gap closes fastest when the work is shared out in this proportion.
   */
  incumbentsPart(): number {
    const { moments } = this;
    const { work } = this.search.meter;
    const { objective, bound } = this.search.incumbent;
    if (work > 1.1 * (moments.at(-1)?.work ?? 0)) moments.push({ work, objective, bound });
    while (moments.length > 1 && moments[1].work <= (1 - RECENT_SHARE) * work) moments.shift();
    const fall = moments[0].objective - objective;
    const part = fall / (fall + bound - moments[0].bound);
    return Number.isNaN(part) ? 0.5 : part;
  }
}
