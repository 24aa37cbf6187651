import type { OrderResult } from '../../plan';
import { amount, date, name, period, type ResultSheet } from '../../result-sheet';

const STATUSES: Readonly<Record<OrderResult['status'], string>> = {
  'on time': 'On time',
  late: 'Late',
  short: 'Short',
  offset: 'Offset',
};

export const PLAN_ORDERS: ResultSheet<OrderResult> = {
  sheet: 'Plan Orders',
  title: 'Orders',
  note: 'What becomes of each order line. Deliveries go to the oldest line first, and to the forecast last.',
  rows: (scenario) => scenario.orders ?? [],
  keys: [name('Order', (row) => row.order), name('Material', (row) => row.material)],
  fields: [
    name('Customer', (row) => row.customer),
    name('Location', (row) => row.location),
    date('Date', (row) => row.date),
    period('Period', (row) => row.period),
    amount('Quantity', (row) => row.quantity),
    name('Status', (row) => STATUSES[row.status]),
    period('Complete', (row) => row.complete),
    amount('Periods late', (row) => row.periodsLate, 'From Period to Complete.'),
    amount('Days late', (row) => row.daysLate, 'From the Date to the first day of the period in which it is complete.'),
    amount('On time', (row) => row.onTime),
    amount('Late', (row) => row.late, 'Delivered after its period, or overdue from the start.'),
    amount('Short', (row) => row.short, 'Not delivered within the plan.'),
    { header: 'Why', kind: 'name', value: (row) => row.reason },
    name('Cell', (row) => row.cell),
  ],
};
