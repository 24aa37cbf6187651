import type { TransferResult } from '../../plan';
import { name, amount, period, type ResultSheet } from '../../result-sheet';

export const PLAN_TRANSFERS: ResultSheet<TransferResult> = {
  sheet: 'Plan Transfers',
  title: 'Transfers',
  note: 'What to send between locations, by period of sending.',
  rows: (scenario) => scenario.transfers,
  keys: [
    name('From', (row) => row.from),
    name('To', (row) => row.to),
    name('Material', (row) => row.material),
    period('Period', (row) => row.period),
  ],
  fields: [
    amount('Sent', (row) => row.sent),
    amount('Cost', (row) => row.cost, 'Of all that is sent, before any discounting.'),
    period('Arrives', (row) => row.arrives),
  ],
};
