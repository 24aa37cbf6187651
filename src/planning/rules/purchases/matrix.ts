import type { Draft } from '../../matrix/draft';
import type { Ledger } from '../../matrix/ledger';
import type { Solved } from '../../matrix/solved';
import { addSumLimit } from '../../matrix/sum-limit';
import type { PurchaseResult } from '../../plan';
import { phrase } from '../../wording';
import { minHoldsTooLate } from '../../matrix/lead-times';
import { type Pair, type Scope, ScopeColumns, type Trade } from '../trade/trade';

export interface Order {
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

export function addPurchases(draft: Draft, balances: Ledger, trades: readonly Trade[]): Order[] {
  const orders: Order[] = [];
  for (const trade of trades) {
    const buying = { trade, bought: new ScopeColumns(), tooLate: new ScopeColumns() };
    for (const pair of trade.pairs) addSupplier(draft, balances, buying, pair, orders);
    for (const scope of trade.scopes) addLimits(draft, buying, scope);
  }
  return orders;
}

function addSupplier(draft: Draft, balances: Ledger, buying: Buying, pair: Pair, orders: Order[]): void {
  const { trade } = buying;
  const { material, facts } = trade;
  const { party } = pair;
  for (const location of trade.locationsOf(pair)) {
    const subject = draft.subject('purchase', 'purchases', material, location, { material, supplier: party });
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
      draft.enter(balances.row(material, location, arrives), column, 1);
      draft.charge(column, 'price', price);
      buying.bought.add(scopes, period, column);
      orders.push({ column, price: price?.value ?? 0, arrives });
    }
  }
}

function addLimits(draft: Draft, { trade, bought, tooLate }: Buying, scope: Scope): void {
  const { material } = trade;
  const subject = draft.subject('purchaseLimit', 'purchases', material, scope.location, {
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

export function readPurchases(solved: Solved, orders: readonly Order[]): PurchaseResult[] {
  const { grid, draft } = solved;
  return orders.map(({ column, price, arrives }) => {
    const { name, keys, location } = draft.columns.subject[column];
    const bought = solved.amount(column);
    return {
      material: name,
      supplier: keys.supplier ?? null,
      ...grid.placed(location, draft.columns.period[column]),
      bought,
      price,
      cost: bought * price + 0,
      arrives: grid.periodName(arrives) ?? null,
      ...solved.moneyValidity(column, price, 1),
    };
  });
}
