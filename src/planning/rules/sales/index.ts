import type { Rule } from '../../rule';
import { materials } from '../materials';
import { checkSales } from '../trade/checks';
import { OWED, readDemands, SALES_LIMIT, shareLateOrders, SHORT } from './demands';
import { addSales, readSales, SALE, type Sales } from './matrix';
import { PLAN_DEMANDS, PLAN_SALES } from './sheet';
import { CORE_SALES } from './table';
import { verifySales } from './verify';

export const sales: Rule<Sales> = {
  name: 'Sales',
  tables: [CORE_SALES],
  fields: {},
  settings: [],
  kinds: [SALE, SALES_LIMIT, SHORT, OWED],
  money: [
    { line: 'Sales revenue', rank: 10, table: 'sales', field: 'price' },
    { line: 'Shortfalls', rank: 120, table: 'sales', field: 'shortfallCost' },
    { line: 'Late orders', rank: 130, table: 'sales', field: 'lateCost' },
  ],
  wording: {
    clauses: {
      'sales lower': (name, amount) => `${amount} ${name} must be delivered`,
      'sales upper': (name, amount) => `at most ${amount} ${name} can be sold`,
    },
    titles: {
      'sales demand': (name) => `the demand for ${name}`,
      sales: (name, header) => `the ${header} on sales of ${name}`,
    },
  },
  sheets: [PLAN_SALES, PLAN_DEMANDS],
  sheetColumns: {},
  build: (draft) => addSales(draft, draft.part(materials).balances),
  finish: (draft, { trades }) => checkSales(draft, trades),
  tightenBigM: (lowering, { demands }) => shareLateOrders(lowering, demands),
  read: (solved, part) => ({ sales: readSales(solved, part), demands: readDemands(solved, part.demands) }),
  addRanges: (validities, { offers }, plan) =>
    offers.forEach(({ column, price }, k) => validities.ofMoney(plan.sales[k], column, price, -1)),
  verify: verifySales,
};
