import { Facts, type Spot } from '../../facts';
import { columnKind, rowKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import { minHoldsTooLate } from '../../matrix/lead-times';
import type { Ledger } from '../../matrix/ledger';
import type { SolvedMatrix } from '../../matrix/solved';
import { addSumLimit } from '../../matrix/sum-limit';
import type { PurchaseResult } from '../../plan';
import { phrase } from '../../wording';
import { type Scope, ScopeColumns, type Trade, type TradePair, type TradeRow, tradesOf } from '../trade/trade';

export const PURCHASE = columnKind('purchase', {
  into: 'bought',
  countedAs: 'Purchase',
  ranged: true,
  step: { rank: 30, verb: 'buy', limit: 'a Max on purchases of' },
});
export const PURCHASE_LIMIT = rowKind('purchaseLimit', { limitsSupply: true });

/** What is bought of one material from one supplier for one location in one period. */
export interface Order {
  readonly facts: Facts<TradeRow>;
  readonly spot: Spot;
  readonly column: number;
  readonly price: number;
  readonly arrives: number;
}

/** One material's purchases while they are added. */
interface Buying {
  readonly trade: Trade;
  readonly bought: ScopeColumns;
  /** Has a location for each order that would arrive after the last period. */
  readonly tooLate: ScopeColumns;
}

export interface Purchases {
  readonly trades: readonly Trade[];
  /** In the order of the plan's table. */
  readonly orders: readonly Order[];
}

export function addPurchases(draft: Draft, balances: Ledger): Purchases {
  const trades = tradesOf(draft.grid, draft.model.purchases);
  const orders: Order[] = [];
  for (const trade of trades) {
    const buying = { trade, bought: new ScopeColumns(), tooLate: new ScopeColumns() };
    for (const pair of trade.pairs) addSupplier(draft, balances, buying, pair, orders);
    for (const scope of trade.scopes) addLimits(draft, buying, scope);
  }
  return { trades, orders };
}

function addSupplier(draft: Draft, balances: Ledger, buying: Buying, pair: TradePair, orders: Order[]): void {
  const { trade } = buying;
  const { material, facts } = trade;
  const { party } = pair;
  for (const location of trade.locationsOf(pair)) {
    const subject = draft.subject(PURCHASE, 'purchases', material, location, { material, supplier: party });
    const scopes = trade.scopesOver(party, location);
    for (const period of draft.grid.allPeriods) {
      const spot = { party, location, period };
      if (!trade.isOffered(pair, spot) || !trade.isCovered(pair, scopes, period)) continue;
      const arrives = period + (facts.get('leadTime', spot)?.value ?? 0);
      if (arrives > draft.grid.lastPeriod) {
        buying.tooLate.add(scopes, period, location);
        continue;
      }
      const price = facts.get('price', spot);
      const column = draft.addColumn(subject, period);
      draft.countInMultiples(column, 'orderMultiple', facts.get('orderMultiple', spot));
      draft.enter(balances.row(material, location, arrives), column, 1);
      draft.charge(column, 'price', price);
      buying.bought.add(scopes, period, column);
      orders.push({ facts, spot, column, price: price?.value ?? 0, arrives });
    }
  }
}

function addLimits(draft: Draft, { trade, bought, tooLate }: Buying, scope: Scope): void {
  const { material } = trade;
  const subject = draft.subject(PURCHASE_LIMIT, 'purchases', material, scope.location, {
    material,
    supplier: scope.party,
  });
  for (const period of draft.grid.allPeriods) {
    const columns = bought.of(scope, period);
    const least = trade.limitRow('min', scope, period);
    if (least && columns.length === 0 && tooLate.of(scope, period).length > 0) {
      if (!minHoldsTooLate(draft, `buying ${material}${phrase(' from ', scope.party)}`, least)) continue;
    }
    const [min, max] = [trade.limit('min', scope, period), trade.limit('max', scope, period)];
    addSumLimit(draft, { subject, period, columns, min, max });
  }
}

export function readPurchases(solved: SolvedMatrix, orders: readonly Order[]): PurchaseResult[] {
  const { grid, draft } = solved;
  return orders.map(({ column, price, arrives }) => {
    const { name, keys, location } = draft.columns.subject[column];
    const bought = solved.amount(column);
    return {
      material: name,
      supplier: keys.supplier ?? null,
      location: grid.locationName(location) ?? null,
      period: grid.periodName(draft.columns.period[column]) ?? null,
      bought,
      price,
      cost: bought * price + 0,
      arrives: grid.periodName(arrives) ?? null,
    };
  });
}

export function askForPurchaseMax(material: string): string {
  return (
    `${material} needs a Max in Purchases. Its terms call for a yes-or-no decision, and no use, demand or stock limit ` +
    'limits how much could then be bought. Any amount that an order will never pass will do.'
  );
}
