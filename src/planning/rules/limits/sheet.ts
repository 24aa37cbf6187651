import type { LimitResult } from '../../plan';
import { name, amount, optional, PLACE, type ResultSheet, validity } from '../../result-sheet';

export const PLAN_LIMITS: ResultSheet<LimitResult> = {
  sheet: 'Plan Limits',
  title: 'Limits',
  note: 'Your own rules. The shadow price is the profit per unit of the limit, between Valid from and Valid to.',
  hasPrices: true,
  rows: (scenario) => scenario.limits,
  keys: [name('Limit', (row) => row.limit), ...PLACE],
  fields: [
    amount('Amount', (row) => row.amount),
    amount('Min', (row) => row.min),
    amount('Max', (row) => row.max),
    optional('Broken by', (row) => row.broken, 'How far the limit is passed, at its Penalty.'),
    amount('Shadow price', (row) => row.shadowPrice, 'The change in profit per unit of the Min or Max that binds.'),
    ...validity('the limit has this shadow price'),
  ],
};
