import type { RuleTable } from '../../rule';
import { inUnits, MATERIAL, number, optionalKey, PERIOD, perUnit, total } from '../../schema';
import { TRADE_LOCATION } from '../trade/keys';
import { tradeTargets } from '../trade/targets';

export const CORE_SALES: RuleTable = {
  id: 'sales',
  name: 'Sales',
  help: 'Prices and demand, by market and period.',
  synonyms: ['Sale'],
  columns: [
    MATERIAL,
    optionalKey('Market', 'market', 'Any name. Blank means each market, with Min and Max as totals over them.'),
    TRADE_LOCATION,
    PERIOD,
    perUnit('Price', 'What one unit sells for.', 'Sell price', 'Selling price', 'Sales price', 'Sale price'),
    total(
      inUnits(
        number('Min', 'quantity', 'The least that must be sold in a period.', 'Sell min', 'Sales min', 'Min demand'),
      ),
    ),
    total(
      inUnits(
        number(
          'Max',
          'maximum',
          'The most that can be sold in a period. Once one is given, a period without any sells nothing.',
          'Sell max',
          'Sales max',
          'Max demand',
        ),
      ),
    ),
    total(inUnits(number('Demand', 'demand', 'Exactly this much must be sold: it sets both Min and Max.'))),
    {
      ...perUnit('Shortfall cost', 'Allows selling less than Min, at this cost per unit.', 'Shortage cost'),
      missing: null,
    },
    {
      ...perUnit(
        'Late cost',
        'Allows delivering later, at this cost per unit and period. All is delivered by the last period.',
        'Backorder cost',
        'Backlog cost',
      ),
      missing: null,
    },
  ],
  usual: ['price', 'min', 'max'],
  vague: { headers: ['Quantity', 'Forecast', 'Volume', 'Orders', 'Amount'], fields: ['demand', 'max'] },
  targets: tradeTargets,
  takesNewThings: true,
};
