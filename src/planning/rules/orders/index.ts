import type { Draft } from '../../matrix/draft';
import type { PurchaseResult } from '../../plan';
import { date } from '../../result-sheet';
import type { Rule, RuleTable } from '../../rule';
import { inUnits, LOCATION, MATERIAL, number, optionalKey, PERIOD } from '../../schema';
import { listed, phrase } from '../../wording';
import { sales } from '../sales';
import { changeOrders } from './changes';
import { consumeForecast } from './consume-forecast';
import { readOrders } from './deliveries';
import { readMrp, withDates } from './mrp';
import { amountOf } from './order-book';
import { PLAN_ORDERS } from './sheet';
import { verifyOrders } from './verify';

/** The sums of the order lines, which is what a scenario changes. */
const TABLE: RuleTable = {
  id: 'orders',
  name: 'Orders',
  help: 'What customers have ordered. Orders consume the forecast in Sales.',
  synonyms: [],
  since: 2,
  columns: [
    MATERIAL,
    optionalKey('Market', 'market', 'A market of Sales, or Other customers.'),
    LOCATION,
    PERIOD,
    inUnits(number('Quantity', 'quantity', 'Still to deliver.')),
  ],
  usual: ['quantity'],
  targets: () => [],
  takesNewThings: true,
  inRows: { fields: ['quantity'], rewrite: changeOrders },
};

/** Orders become limits of Sales, so the rule adds nothing to the matrix itself. */
export const orders: Rule<void> = {
  name: 'Orders',
  tables: [TABLE],
  fields: {},
  settings: [],
  kinds: [],
  money: [],
  wording: {
    clauses: {
      'orders lower': (material, amount) => `the ${amount} ${material} on order must be delivered`,
      'orders upper': (material, amount) => `only the ${amount} ${material} on order can be sold`,
    },
    titles: { orders: (material) => `the quantity on order of ${material}` },
  },
  sheets: [PLAN_ORDERS],
  sheetColumns: {
    'Plan Purchases': [
      date('Order on', (row: PurchaseResult) => row.orderOn ?? null, 'The first day of the Period.'),
      date('Arrives on', (row: PurchaseResult) => row.arrivesOn ?? null, 'The first day of the period of arrival.'),
    ],
  },
  prepare: consumeForecast,
  build: () => undefined,
  finish: warnOfNoPrice,
  read({ grid, draft: { model } }, _, plan) {
    if (!model.orders) return {};
    return {
      orders: readOrders(grid, model, plan),
      mrp: readMrp(grid, plan),
      purchases: withDates(model, plan.purchases),
    };
  },
  verify: verifyOrders,
};

/** A workbook without any prices means to minimise cost. One with some has most likely left these out. */
function warnOfNoPrice(draft: Draft): void {
  const pairs = draft.part(sales).trades.flatMap(({ material, pairs }) => pairs.map((pair) => ({ material, pair })));
  const nameOf = (material: string, market: string | undefined): string => material + phrase(' to ', market);
  const unpriced = pairs.filter(({ pair }) => !pair.priced && !pair.rows.some((row) => row.price));
  if (unpriced.length === pairs.length) return;
  const names = new Set(unpriced.map(({ material, pair }) => nameOf(material, pair.party)));
  const free = (draft.model.orders ?? []).filter(
    (sum) => amountOf(sum) > 0 && names.has(nameOf(sum.material, sum.market)),
  );
  if (free.length === 0) return;
  const text =
    `Orders of ${listed(free.map((sum) => nameOf(sum.material, sum.market)))} have no price, so they are delivered ` +
    'but earn nothing. Give a Sell price in Materials, or a Price in Sales.';
  draft.findings.warn('orders with no price', free[0].cell, text);
}
