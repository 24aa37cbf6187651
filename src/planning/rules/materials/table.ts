import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';
import { Facts } from '../../facts';
import type { MaterialRow } from '../../model';
import type { RuleTable } from '../../rule';
import {
  described,
  inUnits,
  listKey,
  LOCATION,
  type Measure,
  number,
  type NumberColumn,
  PERIOD,
  perUnit,
  stockField,
} from '../../schema';
import { stockingRows } from './matrix';

function shorthand(header: string, measure: Measure, help: string, ...synonyms: string[]): NumberColumn {
  const [verb, field] = header.split(' ');
  const table = verb === 'Buy' ? 'purchases' : 'sales';
  return {
    ...number(header, measure, help, ...synonyms),
    unit: measure === 'money' ? 'per unit' : 'amount',
    shortFor: { table, field },
  };
}

export const CORE_MATERIALS: RuleTable = {
  id: 'materials',
  name: 'Materials',
  help: 'Everything that is bought, made, stocked or sold.',
  synonyms: ['Material', 'Products', 'Items', 'SKUs', 'Parts', 'Articles'],
  lists: 'material',
  columns: [
    listKey('Material', 'material', 'A raw material, a part, a product or a by-product.'),
    LOCATION,
    PERIOD,
    shorthand('Buy price', 'money', 'What one unit costs to buy.', 'Purchase price', 'Buying price', 'Purchase cost'),
    shorthand('Buy min', 'quantity', 'The least that must be bought in a period.', 'Purchase min'),
    shorthand('Buy max', 'maximum', 'The most that can be bought in a period.', 'Purchase max'),
    shorthand('Sell price', 'money', 'What one unit sells for.', 'Selling price', 'Sales price', 'Sale price'),
    shorthand('Sell min', 'quantity', 'The least that must be sold in a period.', 'Sales min'),
    shorthand('Sell max', 'maximum', 'The most that can be sold in a period.', 'Sales max', 'Max demand'),
    stockField({
      ...inUnits(
        number(
          'Opening stock',
          'quantity',
          'In stock before the first period. Needs its Location where there are several.',
          'On hand',
          'Stock on hand',
          'Initial stock',
          'Starting stock',
          'Beginning stock',
          'Current stock',
        ),
      ),
      onlyIn: 'first',
    }),
    stockField(
      perUnit(
        'Holding cost',
        'Per unit in stock at the close of each period, the last included.',
        'Storage cost',
        'Carrying cost',
      ),
    ),
    stockField(
      inUnits(number('Stock min', 'quantity', 'The least stock at the close of each period.', 'Safety stock')),
    ),
    stockField(
      inUnits(
        number(
          'Stock max',
          'maximum',
          'The most stock at the close of each period.',
          'Storage capacity',
          'Storage limit',
        ),
      ),
    ),
    stockField(
      number('Stock loss', 'share', 'The share of closing stock that does not reach the next period.', 'Spoilage'),
    ),
    stockField({
      ...inUnits(
        number(
          'Final stock',
          'quantity',
          'The least stock at the close of the last period.',
          'Ending stock',
          'End stock',
        ),
      ),
      onlyIn: 'last',
    }),
    stockField({
      ...perUnit('Final value', 'What a unit left at the close of the last period is worth.', 'Salvage value'),
      onlyIn: 'last',
    }),
    {
      ...perUnit('Disposal cost', 'Per unit thrown away. If blank, nothing can be thrown away.'),
      missing: null,
    },
    {
      ...described('Shadow price', 'Filled by Etaplan: what one more unit, arriving free, would earn.'),
      role: 'result',
    },
  ],
  usual: ['buyPrice', 'sellPrice', 'sellMax', 'openingStock', 'holdingCost'],
  vague: { headers: ['Demand', 'Forecast'], fields: ['sellMax', 'sellMin'] },
  targets: materialTargets,
};

/** Materials exist everywhere, but an amount is added only to stock that there is. */
function materialTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  const stocked = new Set(
    grid.locationsOf(
      stockingRows({ ...reach.model, materials: rows as readonly MaterialRow[] }, reach.tables).filter(
        (row) => row.material === rows[0].material,
      ),
    ),
  );
  const needsLocation = field === 'openingStock' && grid.locations > 1 && change.keys.location === undefined;
  return spotsOf(reach, grid.allLocations).flatMap((spot) => {
    const row = facts.winner(field, spot);
    if (needsLocation && row?.location === undefined) return [];
    const opens = reach.field.stocks && change.operation !== 'set' && row === undefined && !stocked.has(spot.location);
    return targetOf(spot, field, row, reach.field.missing, opens);
  });
}
