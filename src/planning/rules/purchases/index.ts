import type { Rule } from '../../rule';
import { materials } from '../materials';
import { checkPurchases } from '../trade/checks';
import { addPurchases, PURCHASE, PURCHASE_LIMIT, type Purchases, readPurchases } from './matrix';
import { PLAN_PURCHASES } from './sheet';
import { CORE_PURCHASES } from './table';
import { verifyPurchases } from './verify';

export const purchases: Rule<Purchases> = {
  name: 'Purchases',
  tables: [CORE_PURCHASES],
  fields: {},
  settings: [],
  kinds: [PURCHASE, PURCHASE_LIMIT],
  money: [{ line: 'Purchases', rank: 30, table: 'purchases', field: 'price' }],
  wording: {
    clauses: {
      'purchases orderMultiple': (name, amount) => `${name} is ordered in whole multiples of ${amount}`,
      'purchases lower': (name, amount) => `${amount} ${name} must be bought`,
      'purchases upper': (name, amount) => `at most ${amount} ${name} can be bought`,
    },
    titles: { purchases: (name, header) => `the ${header} on purchases of ${name}` },
  },
  sheets: [PLAN_PURCHASES],
  sheetColumns: {},
  build: (draft) => addPurchases(draft, draft.part(materials).balances),
  finish: (draft, { trades }) => checkPurchases(draft, trades),
  read: (solved, { orders }) => ({ purchases: readPurchases(solved, orders) }),
  addRanges: (validities, { orders }, plan) =>
    orders.forEach(({ column, price }, k) => {
      const row = plan.purchases[k];
      // The range is that of the Price, and says nothing of an order that pays another.
      if ((row.pricePaid ?? price) === price) validities.ofMoney(row, column, price, 1);
    }),
  verify: verifyPurchases,
};
