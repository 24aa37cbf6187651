import { columnKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import type { Ledger } from '../../matrix/ledger';
import type { SolvedMatrix } from '../../matrix/solved';
import type { SaleResult } from '../../plan';
import { ScopeColumns, type Trade, type TradePair, tradesOf } from '../trade/trade';
import { addDemands, carriesLateOrders, type Demand, type Selling } from './demands';

export const SALE = columnKind('sale', {
  outOf: 'sold',
  countedAs: 'Sale',
  ranged: true,
  step: { rank: 80, verb: 'sell', limit: 'a Max on sales of' },
});

export interface Sales {
  readonly trades: readonly Trade[];
  readonly offers: { readonly column: number; readonly price: number }[];
  readonly demands: Demand[];
}

export function addSales(draft: Draft, balances: Ledger): Sales {
  const trades = tradesOf(draft.grid, draft.model.sales);
  const sales: Sales = { trades, offers: [], demands: [] };
  for (const trade of trades) {
    const selling = { trade, sold: new ScopeColumns(), lateOnly: new ScopeColumns() };
    for (const pair of trade.pairs) addMarket(draft, balances, selling, pair, sales);
    for (const scope of trade.scopes) addDemands(draft, scope, selling, sales.demands);
  }
  return sales;
}

function addMarket(draft: Draft, balances: Ledger, selling: Selling, pair: TradePair, sales: Sales): void {
  const { trade, sold, lateOnly } = selling;
  const { material } = trade;
  const { party } = pair;
  for (const location of trade.locationsOf(pair)) {
    const subject = draft.subject(SALE, 'sales', material, location, { material, market: party });
    const scopes = trade.scopesOver(party, location);
    for (const period of draft.grid.allPeriods) {
      const spot = { party, location, period };
      const offered = trade.isOffered(pair, spot);
      const takesOrders = offered && trade.isCovered(pair, scopes, period);
      const deliversLate = (): boolean =>
        (offered || (!pair.priced && pair.wanted)) &&
        scopes.some((scope) => (scope.capped || !pair.capped) && carriesLateOrders(draft, trade, scope, period));
      if (!takesOrders && !deliversLate()) continue;
      const price = trade.facts.get('price', spot);
      const column = draft.addColumn(subject, period);
      draft.enter(balances.row(material, location, period), column, -1);
      draft.charge(column, 'price', price, -1);
      sold.add(scopes, period, column);
      if (!takesOrders) lateOnly.add(scopes, period, column);
      sales.offers.push({ column, price: price?.value ?? 0 });
    }
  }
}

export function readSales(solved: SolvedMatrix, { offers }: Sales): SaleResult[] {
  const { columns } = solved.draft;
  return offers.map(({ column, price }) => {
    const { name, keys, location } = columns.subject[column];
    const sold = solved.amount(column);
    return {
      material: name,
      market: keys.market ?? null,
      location: solved.grid.locationName(location) ?? null,
      period: solved.grid.periodName(columns.period[column]) ?? null,
      sold,
      price,
      revenue: sold * price + 0,
    };
  });
}
