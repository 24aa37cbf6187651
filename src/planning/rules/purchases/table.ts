import type { RuleTable } from '../../rule';
import { inUnits, leadTime, MATERIAL, number, optionalKey, PERIOD, perUnit, total } from '../../schema';
import { TRADE_LOCATION } from '../trade/keys';
import { tradeTargets } from '../trade/targets';

export const CORE_PURCHASES: RuleTable = {
  id: 'purchases',
  name: 'Purchases',
  help: 'Prices and supply, by supplier and period.',
  synonyms: ['Purchase', 'Purchasing', 'Procurement'],
  columns: [
    MATERIAL,
    optionalKey('Supplier', 'supplier', 'Any name. Blank means each supplier, with Min and Max as totals over them.'),
    TRADE_LOCATION,
    PERIOD,
    perUnit('Price', 'What one unit costs.', 'Buy price', 'Purchase price', 'Cost', 'Purchase cost'),
    total(inUnits(number('Min', 'quantity', 'The least that must be ordered in a period.', 'Buy min'))),
    total(
      inUnits(
        number(
          'Max',
          'maximum',
          'The most that can be ordered in a period. Once one is given, a period without any buys nothing.',
          'Buy max',
          'Available',
        ),
      ),
    ),
    leadTime('Whole periods from ordering, when it is paid for, to arrival.'),
    {
      ...inUnits(
        number(
          'Order multiple',
          'positive',
          'An order is a whole multiple of this, such as a pallet.',
          'Rounding value',
          'Order increment',
        ),
      ),
      whole: 'multiple',
      since: 2,
    },
  ],
  usual: ['price', 'max', 'leadTime'],
  vague: { headers: ['Quantity', 'Volume', 'Amount', 'Supply', 'Capacity'], fields: ['max', 'min'] },
  targets: tradeTargets,
  takesNewThings: true,
};
