import type { ResourceResult } from '../../plan';
import { name, amount, optional, PLACE, type ResultSheet, UNLIMITED, validity } from '../../result-sheet';

/** The share of its capacity, investments included, that a resource uses. Overtime takes it above 1. */
export function utilisationOf({
  capacity,
  invested,
  used,
}: Pick<ResourceResult, 'capacity' | 'invested' | 'used'>): number | null {
  return capacity === null || capacity + invested <= 0 ? null : used / (capacity + invested);
}

export const PLAN_RESOURCES: ResultSheet<ResourceResult> = {
  sheet: 'Plan Resources',
  title: 'Resource loads',
  note: 'The shadow price is the profit per unit of capacity, for capacities between Valid from and Valid to.',
  hasPrices: true,
  rows: (scenario) => scenario.resources,
  keys: [name('Resource', (row) => row.resource), ...PLACE],
  fields: [
    amount('Capacity', (row) => row.capacity ?? UNLIMITED),
    optional('Invested', (row) => row.invested, 'Capacity that investments add.'),
    optional('Overtime', (row) => row.overtime),
    amount('Used', (row) => row.used),
    { header: 'Utilisation', kind: 'load', value: utilisationOf, help: 'Used, as a share of Capacity plus Invested.' },
    amount('Shadow price', (row) => row.shadowPrice, 'The change in profit per unit of capacity.'),
    ...validity('the Capacity has this shadow price'),
  ],
};
