import { groupBy, type Spot } from '../../facts';
import type { OrderRow } from '../../model';
import { BLANK } from '../../grid';
import { type Scope, Trade, type TradeRow } from './trade';
import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';

export function tradeTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const trade = new Trade(grid, change.keys.material ?? '', [...(rows as readonly TradeRow[]), ...limitsToCome(reach)]);
  const party = change.keys.market ?? change.keys.supplier;
  if (party !== undefined && !trade.facts.namedParties().includes(party)) return [];
  switch (change.field) {
    case 'min':
    case 'max':
    case 'demand':
      return limitTargets(reach, trade, party);
    case 'shortfallCost':
    case 'lateCost':
    case 'priority':
      return reliefTargets(reach, trade, party, change.field);
    default:
      return termTargets(reach, trade, party, change.field as keyof TradeRow);
  }
}

const ORDERS_BY_MATERIAL = new WeakMap<readonly OrderRow[], Map<string, OrderRow[]>>();

/** Orders will bring markets and limits of their own, which a change to prices or costs must reach too. */
function limitsToCome({ change, model: { orders }, rows }: Reach): TradeRow[] {
  if (change.table !== 'sales' || !orders) return [];
  const byMaterial = ORDERS_BY_MATERIAL.get(orders) ?? groupBy(orders, (sum) => sum.material);
  ORDERS_BY_MATERIAL.set(orders, byMaterial);
  const isOfLimits = /^(min|max|demand)$/.test(change.field);
  const sums = byMaterial.get(change.keys.material ?? (rows[0] as TradeRow).material) ?? [];
  return sums.flatMap(({ cell, material, market, location, period, quantity, overdue }) => {
    const min = [quantity, overdue].find((given) => given?.value);
    return min ? { cell, changed: true, material, market, location, period, ...(!isOfLimits && { min }) } : [];
  });
}

/** A price, lead time or other term, wherever a pair trades. A price may open a place, as it does in the table. */
function termTargets(reach: Reach, trade: Trade, party: string | undefined, field: keyof TradeRow): ChangeTarget[] {
  const mayOpen = field === 'price' && reach.change.operation === 'set';
  return trade.pairs
    .filter((pair) => party === undefined || pair.party === party)
    .flatMap((pair) => {
      const locations = trade.locationsOf(pair);
      return spotsOf(reach, locations.length > 0 ? locations : reach.grid.allLocations, pair.party).flatMap((spot) => {
        const opens = !trade.isOffered(pair, spot);
        return opens && !mayOpen
          ? []
          : targetOf(spot, field, trade.facts.winner(field, spot), reach.field.missing, opens);
      });
    });
}

/** The limits, each in each period, that lie within the change's keys. */
function limitsMatched(reach: Reach, trade: Trade, party: string | undefined): Spot[] {
  const location = reach.grid.location(reach.change.keys.location);
  const within = (scope: Scope): boolean =>
    (party === undefined || scope.party === party) && (location === BLANK || scope.location === location);
  return trade.scopes.filter(within).flatMap((scope) => spotsOf(reach, [scope.location], scope.party));
}

/** `Set` sets the limit with just the change's keys; the others alter each limit that they match. */
function limitTargets(reach: Reach, trade: Trade, party: string | undefined): ChangeTarget[] {
  const { field, operation } = reach.change;
  const spots = operation === 'set' ? spotsOf(reach, [BLANK], party) : limitsMatched(reach, trade, party);
  return spots.flatMap((spot): ChangeTarget | ChangeTarget[] => {
    const scope = { party: spot.party, location: spot.location };
    const [min, max] = (['min', 'max'] as const).map((side) => ({
      spot,
      field: side,
      row: trade.limitRow(side, scope, spot.period),
      value: trade.limit(side, scope, spot.period)?.given.value,
    }));
    if (field === 'max') return max;
    if (field === 'min') return operation === 'set' || min.row ? min : { ...min, value: max.row && 0, opens: true };
    if (min.row?.demand && min.row === max.row) return { ...min, field };
    if (operation === 'set') return { spot, field };
    // An earlier change has moved one side of this Demand.
    return min.row?.demand || max.row?.demand ? [min, max] : [];
  });
}

/** A limit takes these costs, and its Priority, from its own keys or blanker ones, so each limit matched gets its own. */
function reliefTargets(
  reach: Reach,
  trade: Trade,
  party: string | undefined,
  field: 'shortfallCost' | 'lateCost' | 'priority',
): ChangeTarget[] {
  const matched = limitsMatched(reach, trade, party);
  // The change's own keys serve the limits that later changes set.
  const own = reach.change.operation === 'set' && trade.facts.rows.length > 0 ? spotsOf(reach, [BLANK], party) : [];
  return [...own, ...matched].map((spot) => targetOf(spot, field, trade.facts.winner(field, spot)));
}
