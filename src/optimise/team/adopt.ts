import type { ModelMatrix } from '../../planning/build-matrix';
import { objectiveTolerance } from '../../solver/integer/incumbent';
import { type Found, withDecisionsOf } from '../find-plan';
import type { News } from './news';

/** What the main search found, with the team's plan and bound where they are better. A search that came to an end stands as it is. */
export function adopt(matrix: ModelMatrix, found: Found, news: News, gap: number): Found {
  if (!news.best || (found.status !== 'feasible' && found.status !== 'stopped')) return found;
  const bound = Math.min(found.bound ?? Infinity, news.bound ?? Infinity);
  const isBetter = (news.profit ?? -Infinity) > profitOf(found) + objectiveTolerance(news.profit ?? 0);
  const theirs = isBetter ? withDecisionsOf(matrix, news.best, news.basis) : found;
  const { best } = profitOf(theirs) > profitOf(found) ? theirs : found;
  if (!best) return found;
  const { objective } = best.solution;
  const isProved =
    !found.mayMeetMore && bound + objective <= Math.max(gap * Math.abs(objective), objectiveTolerance(objective));
  return { ...found, best, status: isProved ? 'optimal' : 'feasible', bound: bound < Infinity ? bound : undefined };
}

function profitOf({ best }: Found): number {
  return best ? -best.solution.objective : -Infinity;
}
