import type { DemandResult, SaleResult } from '../../plan';
import { name, amount, PLACE, type ResultSheet, UNLIMITED, validity } from '../../result-sheet';

export const PLAN_SALES: ResultSheet<SaleResult> = {
  sheet: 'Plan Sales',
  title: 'Sales',
  note: 'What to sell. The plan stays the same for prices between Valid from and Valid to.',
  rows: (scenario) => scenario.sales,
  keys: [name('Material', (row) => row.material), name('Market', (row) => row.market), ...PLACE],
  fields: [
    amount('Sold', (row) => row.sold),
    amount('Price', (row) => row.price),
    amount('Revenue', (row) => row.revenue, 'Sold times Price, before any discounting.'),
    ...validity('the Price leaves the plan the same'),
  ],
};

export const PLAN_DEMANDS: ResultSheet<DemandResult> = {
  sheet: 'Plan Demands',
  title: 'Demands',
  note: 'Each limit on sales, with what was short or is still owed. A blank market or location is the total over them.',
  hasPrices: true,
  rows: (scenario) => scenario.demands,
  keys: [name('Material', (row) => row.material), name('Market', (row) => row.market), ...PLACE],
  fields: [
    amount('Min', (row) => row.min),
    amount('Max', (row) => row.max ?? UNLIMITED),
    amount('Sold', (row) => row.sold),
    amount('Short', (row) => row.short, 'Demand of this period that is never delivered.'),
    amount('Owed', (row) => row.owed, 'Late orders still to deliver at the close of the period.'),
    amount('Shadow price', (row) => row.shadowPrice, 'The change in profit for one more unit of the limit that binds.'),
  ],
};
