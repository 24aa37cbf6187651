import type { Draft } from '../../matrix/draft';
import type { Given } from '../../model';
import { OTHER_CUSTOMERS } from '../orders/order-book';
import type { Trade, TradePair } from './trade';
import { listed, phrase } from '../../wording';

export function checkPurchases(draft: Draft, trades: readonly Trade[]): void {
  const somePriced = trades.some((trade) => trade.pairs.some((pair) => pair.priced));
  for (const trade of trades) {
    for (const pair of trade.pairs) {
      const what = trade.material + phrase(' from ', pair.party);
      warnOfGaps(draft, what, pair, 'price');
      warnOfGaps(draft, what, pair, 'max');
      if (pair.rows.some((row) => row.price) || (pair.wanted && !somePriced)) continue;
      const text = pair.wanted
        ? `${what} has no Price, though other purchases have one, so it is free. Give a Price, 0 if that is meant.`
        : `${what} has no Price and no Min or Max above 0, so it cannot be bought. Give a Price.`;
      draft.findings.warn('purchases with no Price', pair.rows[pair.rows.length - 1].cell, text);
    }
  }
}

function warnOfGaps(draft: Draft, what: string, pair: TradePair, field: 'price' | 'max'): void {
  const own = pair.rows.filter((row) => row[field] && !row.changed);
  if (own.length === 0 || own.some((row) => row.period === undefined)) return;
  const covered = new Set(pair.rows.filter((row) => row[field]).map((row) => row.period));
  const gaps = draft.model.periods.filter((period) => !covered.has(period));
  if (gaps.length === 0) return;
  const cells = own.flatMap((row) => row[field]?.cell ?? []);
  const [header, cure] = field === 'max' ? ['Max', 'a Max of "unlimited"'] : ['Price', 'the usual Price'];
  const text =
    `${what} has a ${header} for only some periods (${listed(cells)}), so it cannot be bought in ${listed(gaps)}. ` +
    `If it can, add a row with a blank Period and ${cure}.`;
  draft.findings.warn('purchases that cover only some periods', cells[0], text);
}

export function checkSales(draft: Draft, trades: readonly Trade[]): void {
  for (const trade of trades) {
    warnOfNoOpenMarket(draft, trade);
    warnOfIdleCost(draft, trade, 'shortfallCost', 'Shortfall cost');
    warnOfIdleCost(draft, trade, 'lateCost', 'Late cost');
  }
}

function warnOfNoOpenMarket(draft: Draft, { material, facts, pairs }: Trade): void {
  const price = facts.rows.find((row) => row.shorthand && row.price)?.price;
  const markets = facts.namedParties();
  const limitsOf = (pair: TradePair): Given[] =>
    pair.rows.flatMap((row) => (row.market !== undefined && !row.changed ? (row.max ?? row.demand ?? []) : []));
  const isLimited = (pair: TradePair): boolean =>
    limitsOf(pair).length > 0 && limitsOf(pair).every(({ value }) => value < Infinity);
  if (price === undefined || markets.length === 0 || markets.includes(OTHER_CUSTOMERS) || !pairs.every(isLimited))
    return;
  const text =
    `${material} has a Sell price, but sells only to ${listed(markets)}, within the limits in ` +
    `${listed(pairs.flatMap(limitsOf).map(({ cell }) => cell))}. For an open market besides, add a row to Sales that names one.`;
  draft.findings.warn('Sell prices with no open market', price.cell, text);
}

/** A cost on narrower keys than the limit that it was meant for does nothing. */
function warnOfIdleCost(draft: Draft, trade: Trade, field: 'shortfallCost' | 'lateCost', header: string): void {
  const { grid } = draft;
  const idle = trade.facts.rows.find(
    (row) =>
      row[field] &&
      !row.changed &&
      !trade.scopes.some(
        ({ party, location }) =>
          (row.market === undefined || row.market === party) &&
          (row.location === undefined || grid.location(row.location) === location),
      ),
  )?.[field];
  if (idle === undefined || trade.scopes.length === 0) return;
  const text = `This ${header} of ${trade.material} applies to no Min, Max or Demand. Give it the same Market and Location as the limit, or leave them blank.`;
  draft.findings.warn('costs that apply to no limit', idle.cell, text);
}
