import { described, listKey, LOCATION, number, PERIOD, stockField } from '../../schema';
import type { Measure, NumberColumn, TableSchema } from '../../schema';

function shorthand(header: string, measure: Measure, help: string, ...synonyms: string[]): NumberColumn {
  const [verb, field] = header.split(' ');
  const table = verb === 'Buy' ? 'purchases' : 'sales';
  return { ...number(header, measure, help, ...synonyms), shortFor: { table, field } };
}

export const MATERIALS: TableSchema = {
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
    stockField(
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
    stockField(
      number(
        'Holding cost',
        'money',
        'Per unit in stock at the close of each period, the last included.',
        'Storage cost',
        'Carrying cost',
      ),
    ),
    stockField(number('Stock min', 'quantity', 'The least stock at the close of each period.', 'Safety stock')),
    stockField(
      number(
        'Stock max',
        'maximum',
        'The most stock at the close of each period.',
        'Storage capacity',
        'Storage limit',
      ),
    ),
    stockField(
      number('Stock loss', 'share', 'The share of closing stock that does not reach the next period.', 'Spoilage'),
    ),
    stockField(
      number(
        'Final stock',
        'quantity',
        'The least stock at the close of the last period.',
        'Ending stock',
        'End stock',
      ),
    ),
    stockField(
      number('Final value', 'money', 'What a unit left at the close of the last period is worth.', 'Salvage value'),
    ),
    {
      ...number('Disposal cost', 'money', 'Per unit thrown away. If blank, nothing can be thrown away.'),
      missing: null,
    },
    {
      ...described('Shadow price', 'Filled by Etaplan: what one more unit, arriving free, would earn.'),
      role: 'result',
    },
  ],
  usual: ['buyPrice', 'sellPrice', 'sellMax', 'openingStock', 'holdingCost'],
  vague: { headers: ['Demand', 'Forecast'], fields: ['sellMax', 'sellMin'] },
};
