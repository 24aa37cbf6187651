import type { PurchaseResult } from '../../plan';
import { name, amount, period, PLACE, type ResultSheet, validity } from '../../result-sheet';

export const PLAN_PURCHASES: ResultSheet<PurchaseResult> = {
  sheet: 'Plan Purchases',
  title: 'Purchases',
  note: 'What to order, by period of ordering. The plan stays the same for prices between Valid from and Valid to.',
  rows: (scenario) => scenario.purchases,
  keys: [name('Material', (row) => row.material), name('Supplier', (row) => row.supplier), ...PLACE],
  fields: [
    amount('Bought', (row) => row.bought),
    amount('Price', (row) => row.price),
    amount('Cost', (row) => row.cost, 'Bought times Price, before any discounting.'),
    ...validity('the Price leaves the plan the same'),
    period('Arrives', (row) => row.arrives),
  ],
};
