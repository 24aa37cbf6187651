import type { MaterialResult } from '../../plan';
import { name, amount, optional, PLACE, type ResultSheet } from '../../result-sheet';

export const PLAN_MATERIALS: ResultSheet<MaterialResult> = {
  sheet: 'Plan Materials',
  title: 'Material balances',
  note: 'What comes in equals what goes out or is kept. The shadow price is what one more unit, free, would earn.',
  hasPrices: true,
  rows: (scenario) => scenario.materials,
  keys: [name('Material', (row) => row.material), ...PLACE],
  fields: [
    optional('Carried in', (row) => row.carriedIn, 'Opening stock, or the last closing stock less any loss.'),
    optional('Made', (row) => row.made),
    optional('Bought', (row) => row.bought, 'Arriving in this period.'),
    optional('Received', (row) => row.received, 'From other locations.'),
    optional('Used', (row) => row.used),
    optional('Sold', (row) => row.sold),
    optional('Sent', (row) => row.sent, 'To other locations.'),
    optional('Disposed', (row) => row.disposed),
    optional('Stock', (row) => row.stock, 'At the close of the period.'),
    amount(
      'Shadow price',
      (row) => row.shadowPrice,
      'The change in profit if one more unit arrived here and now, free.',
    ),
  ],
};
