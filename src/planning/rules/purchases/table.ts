import { leadTime, MATERIAL, number, optionalKey, PERIOD, total } from '../../schema';
import type { TableSchema } from '../../schema';
import { TRADE_LOCATION } from '../trade/keys';

export const PURCHASES: TableSchema = {
  id: 'purchases',
  name: 'Purchases',
  help: 'Prices and supply, by supplier and period.',
  synonyms: ['Purchase', 'Purchasing', 'Procurement'],
  columns: [
    MATERIAL,
    optionalKey('Supplier', 'supplier', 'Any name. Blank means each supplier, with Min and Max as totals over them.'),
    TRADE_LOCATION,
    PERIOD,
    number('Price', 'money', 'What one unit costs.', 'Buy price', 'Purchase price', 'Cost', 'Purchase cost'),
    total(number('Min', 'quantity', 'The least that must be ordered in a period.', 'Buy min')),
    total(
      number(
        'Max',
        'maximum',
        'The most that can be ordered in a period. Once one is given, a period without any buys nothing.',
        'Buy max',
        'Available',
      ),
    ),
    leadTime('Whole periods from ordering, when it is paid for, to arrival.'),
  ],
  usual: ['price', 'max', 'leadTime'],
  vague: { headers: ['Quantity', 'Volume', 'Amount', 'Supply', 'Capacity'], fields: ['max', 'min'] },
};
