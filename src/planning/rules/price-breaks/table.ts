import type { Reach } from '../../changes/target';
import type { Given, Model, ModelRow } from '../../model';
import type { RuleTable } from '../../rule';
import { inUnits, MATERIAL, number, optionalKey, perUnit } from '../../schema';

export type BreakRow = ModelRow<'material', 'supplier', 'quantity' | 'price' | 'discount'>;

export function breaksIn(model: Model & { readonly priceBreaks?: readonly BreakRow[] }): readonly BreakRow[] {
  return model.priceBreaks ?? [];
}

export const PRICE_BREAKS: RuleTable = {
  id: 'priceBreaks',
  name: 'Price breaks',
  help: 'Prices that depend on the size of an order. They hold for every unit of it, wherever Purchases lets it be bought.',
  synonyms: ['Price break', 'Quantity discounts', 'Volume discounts', 'Price scales'],
  since: 2,
  columns: [
    MATERIAL,
    optionalKey('Supplier', 'supplier', 'Blank means each supplier that has no breaks of its own.'),
    {
      ...inUnits(
        number(
          'Quantity',
          'quantity',
          'The break holds for an order of at least this, up to the next break.',
          'From quantity',
          'Break quantity',
          'Scale quantity',
        ),
      ),
      identifies: true,
    },
    {
      ...perUnit('Price', 'What each unit of such an order costs. Give this or a Discount.', 'Unit price'),
      missing: null,
    },
    { ...number('Discount', 'share', 'The share that is taken off the Price in Purchases.'), missing: null },
  ],
  usual: ['quantity', 'price', 'discount'],
  targets: () => [],
  inRows: { fields: ['quantity', 'price', 'discount'], rewrite: alterBreaks },
};

/** A change's Item is the Quantity of one break. Setting a Price replaces a Discount, and the other way round. */
function alterBreaks(
  { change, rows }: Reach,
  alter: (value: number | undefined) => Given | undefined,
): BreakRow[] | undefined {
  const { supplier, item } = change.keys;
  const field = change.field as 'quantity' | 'price' | 'discount';
  const altered = (rows as readonly BreakRow[]).map((row) => {
    const isMeant =
      (supplier ?? row.supplier) === row.supplier && (item === undefined || Number(item) === row.quantity?.value);
    const given = isMeant ? alter(row[field]?.value) : undefined;
    if (given === undefined) return row;
    return { ...row, ...(field !== 'quantity' && { price: undefined, discount: undefined }), [field]: given };
  });
  return altered.some((row, k) => row !== rows[k]) ? altered : undefined;
}
