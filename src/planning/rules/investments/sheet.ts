import type { InvestmentResult } from '../../plan';
import { name, amount, PLACE, type ResultSheet } from '../../result-sheet';

export const PLAN_INVESTMENTS: ResultSheet<InvestmentResult> = {
  sheet: 'Plan Investments',
  title: 'Investments',
  note: 'What to invest in, by period of the decision.',
  rows: (scenario) => scenario.investments,
  keys: [name('Investment', (row) => row.investment), ...PLACE],
  fields: [
    name('Resource', (row) => row.resource),
    amount('Units', (row) => row.units),
    amount('Adds', (row) => row.adds, 'Capacity in each period of its life.'),
    amount('Cost', (row) => row.cost, 'Before any discounting.'),
  ],
};
