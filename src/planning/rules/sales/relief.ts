import type { Draft } from '../../matrix/draft';
import type { Given } from '../../model';
import type { Scope, Trade } from '../trade/trade';

/** How a Min of Sales may go unmet in one period. What is allowed at no cost is left to the rule of Unmet demand. */
export interface Relief {
  readonly mayFallShort: boolean;
  readonly shortfallCost?: Given;
  /** Deliveries may be later than the period, or are at least bound as if they could be. */
  readonly isLenient: boolean;
  /** Something may be owed at the period's close. */
  readonly mayOwe: boolean;
  readonly lateCost?: Given;
}

export function reliefOf({ grid, model }: Draft, { facts }: Trade, scope: Scope, period: number): Relief {
  const spot = { party: scope.party, location: scope.location, period };
  const [shortfallCost, lateCost] = [facts.get('shortfallCost', spot), facts.get('lateCost', spot)];
  const setting = scope.required && shortfallCost === undefined ? model.settings.unmetDemand : undefined;
  const isLenient = lateCost !== undefined || setting === 'late';
  const isLast = period === grid.lastPeriod;
  return {
    mayFallShort: shortfallCost !== undefined || setting === 'short',
    shortfallCost,
    isLenient,
    mayOwe: isLast ? setting === 'late' : isLenient,
    lateCost: isLast ? undefined : lateCost,
  };
}
