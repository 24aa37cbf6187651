import type { BlendResult } from '../../plan';
import { name, amount, PLACE, type ResultSheet } from '../../result-sheet';

export const PLAN_BLENDS: ResultSheet<BlendResult> = {
  sheet: 'Plan Blends',
  title: 'Blends',
  note: 'The recipe of each blend.',
  rows: (scenario) => scenario.blends,
  keys: [name('Product', (row) => row.product), name('Component', (row) => row.component), ...PLACE],
  fields: [amount('Amount', (row) => row.amount), { header: 'Share', kind: 'load', value: (row) => row.share }],
};
