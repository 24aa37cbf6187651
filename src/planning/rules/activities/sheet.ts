import type { ActivityResult } from '../../plan';
import { name, amount, PLACE, type ResultSheet, validity } from '../../result-sheet';

export const PLAN_ACTIVITIES: ResultSheet<ActivityResult> = {
  sheet: 'Plan Activities',
  title: 'Activities',
  note: 'How much of each activity to start. Marginal profit is what one more unit would earn or lose.',
  hasPrices: true,
  rows: (scenario) => scenario.activities,
  keys: [name('Activity', (row) => row.activity), ...PLACE],
  fields: [
    amount('Level', (row) => row.level),
    amount('Marginal profit', (row) => row.marginalProfit, 'Negative for an activity that is not worth running.'),
    amount('Setup', (row) => row.setup, '1 where the activity is set up, 0 where it is not.'),
    amount('Cost', (row) => row.cost, 'Per unit of level.'),
    ...validity('the Cost leaves the plan the same'),
  ],
};
