// What is short or late, in the planner's count. The matrix has each limit of Sales count what it lacks, and a late
// unit once for each period; here a unit is counted once, in the period for which it was wanted.
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { groupBy, joinNames } from '../facts';
import type { DemandResult, Shortage } from '../plan';

export interface Miss {
  /** The position of its limit among the plan's demands. */
  readonly at: number;
  readonly demand: DemandResult;
  /** Not delivered in its period. */
  missed: number;
  /** Of that, what is never delivered. */
  short: number;
}

/** For sorting: 1 first, and a blank last. */
export function byPriority(a: Pick<Shortage, 'priority'>, b: Pick<Shortage, 'priority'>): number {
  return (a.priority ?? Number.MAX_VALUE) - (b.priority ?? Number.MAX_VALUE);
}

export function listMisses(demands: readonly DemandResult[]): Miss[] {
  const all = demands.flatMap((demand, at): Miss | [] =>
    demand.short > 0 || demand.owed > 0 ? { at, demand, missed: 0, short: demand.short } : [],
  );
  for (const series of groupBy(all, ({ demand }) => joinNames(...namesOf(demand))).values())
    dateMisses(series, demands);
  for (const nested of groupBy(all, ({ demand }) => joinNames(demand.material, demand.period ?? '')).values()) {
    if (nested.length > 1) for (const amount of ['missed', 'short'] as const) countOnce(nested, amount);
  }
  return all.filter(({ missed, short }) => Math.max(missed, short) > CHECK_TOLERANCE);
}

function namesOf({ material, market, location }: DemandResult): (string | undefined)[] {
  return [material, market ?? undefined, location ?? undefined];
}

/** The oldest demand is served first, so what is owed at any close is the newest. */
function dateMisses(series: readonly Miss[], demands: readonly DemandResult[]): void {
  const last = series[series.length - 1];
  const next = demands.at(last.at + 1);
  // What is owed before the last period has a row after it.
  let owedAtEnd = next && joinNames(...namesOf(next)) === joinNames(...namesOf(last.demand)) ? 0 : last.demand.owed;
  for (const miss of [...series].reverse()) {
    const { min, short, owed } = miss.demand;
    const waits = Math.min(owed, min - short);
    const never = Math.min(waits, owedAtEnd);
    owedAtEnd -= never;
    miss.missed = short + waits;
    miss.short = short + never;
  }
}

/** The narrowest limit keeps what it lacks, and a wider one only what it lacks besides. */
function countOnce(misses: readonly Miss[], amount: 'missed' | 'short'): void {
  const breadth = ({ demand }: Miss): number => 2 * Number(demand.market === null) + Number(demand.location === null);
  const byBreadth = [...groupBy(misses, breadth)].sort(([a], [b]) => a - b);
  const counted: { readonly demand: DemandResult; readonly all: number; unshared: number }[] = [];
  for (const [, alike] of byBreadth) {
    for (const miss of alike) {
      const { market, location } = miss.demand;
      for (const other of counted) {
        if ((market ?? other.demand.market) !== other.demand.market) continue;
        if (location === null || location === other.demand.location) miss[amount] -= Math.min(miss[amount], other.all);
        else if (other.demand.location === null) {
          // A market's total and a location's may lack the same units, but only one location's each.
          const shared = Math.min(miss[amount], other.unshared);
          miss[amount] -= shared;
          other.unshared -= shared;
        }
      }
    }
    for (const miss of alike) counted.push({ demand: miss.demand, all: miss[amount], unshared: miss[amount] });
  }
}
