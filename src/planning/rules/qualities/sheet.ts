import type { QualityResult } from '../../plan';
import { name, amount, PLACE, type ResultSheet } from '../../result-sheet';

export const PLAN_QUALITIES: ResultSheet<QualityResult> = {
  sheet: 'Plan Qualities',
  title: 'Qualities',
  note: 'The quality that each blend reaches, against its specification.',
  hasPrices: true,
  rows: (scenario) => scenario.qualities,
  keys: [name('Product', (row) => row.product), name('Property', (row) => row.property), ...PLACE],
  fields: [
    { header: 'Reached', kind: 'compared', value: (row) => row.reached, help: 'Blank where nothing is blended.' },
    { header: 'Min', kind: 'compared', value: (row) => row.min },
    { header: 'Max', kind: 'compared', value: (row) => row.max },
    amount('Shadow price', (row) => row.shadowPrice, 'The change in profit per unit of the Min or Max that binds.'),
  ],
};
