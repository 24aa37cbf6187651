import { type Book, Chance, type TableRow } from './chance';
import { randomWorkbook } from './random-workbook';

/** A random workbook with the rules of the factory laid over it. `whole` adds those that call for whole numbers. */
export function randomFactory(seed: number, { whole = false } = {}): Book {
  const book = randomWorkbook(seed, { whole: whole && seed % 2 === 0 });
  const chance = new Chance(seed + 1000);
  const number = (odds: number, low: number, high: number) => chance.maybe(odds, chance.amount(low, high));
  const pick = (odds: number, ...values: number[]) => chance.maybe(odds, chance.pick(values));
  /** Adds fields to the first row about each thing. */
  const extend = (table: string, keys: string[], fields: (row: TableRow) => TableRow): void => {
    const seen = new Set<string>();
    book[table] &&= book[table].map((row) => {
      const id = keys.map((key) => row[key]).join();
      return seen.has(id) ? row : (seen.add(id), { ...row, ...fields(row) });
    });
  };
  extend('Materials', ['Material'], () => {
    const penalty = number(0.3, 1, 9);
    return {
      Group: chance.maybe(0.4, chance.pick(['Heavy', 'Heavy; Dry'])),
      'Shelf life': pick(0.35, 0, 1, 1, 2, 6),
      'Cover min': pick(penalty ? 0.6 : 0.1, 0.5, 1, 1.5),
      'Cover max': pick(penalty ? 0.5 : 0.05, 0, 1.5, 2),
      'Stock penalty': penalty,
      'Shipping weight': pick(0.3, 0, 0.5, 2.5),
    };
  });
  extend('Activities', ['Activity'], () => ({
    'Ramp up max': number(0.25, 5, 30),
    'Ramp down max': number(0.1, 15, 30),
    'Ramp up cost': number(0.25, 0, 3),
    'Ramp down cost': number(0.25, 0, 3),
    'Opening level': pick(0.5, 0, 12),
  }));
  if (book.Materials.some((row) => row.Group)) {
    book.Limits = [...(book.Limits ?? []), { Limit: 'Racks', Kind: 'Stock', Name: 'Heavy', Max: 60, Penalty: 1 }];
  }
  const at = (table: string, key: string) => book[table] && chance.pick(book[table])[key];
  const place = (): TableRow => ({ Location: at('Locations', 'Location'), Period: at('Periods', 'Period') });
  book.Receipts = [{ Material: chance.pick(['Oil', 'Panel', 'Basic']), ...place(), Quantity: chance.whole(1, 20) }];
  if (!whole) return book;
  extend('Purchases', ['Material', 'Supplier'], () => ({
    'Order cost': number(0.3, 5, 60),
    'Min order': pick(0.25, 15, 40),
    'Order multiple': pick(0.15, 2.5, 10),
  }));
  extend(
    'Routes',
    ['From', 'To', 'Material'],
    () => chance.maybe(0.4, { 'Load size': 20, 'Load cost': number(0.8, 5, 40) }) ?? {},
  );
  book['Price breaks'] = [
    { Material: 'Resin', Quantity: chance.pick([0, 20, 35]), Discount: chance.amount(0, 0.3) },
    { Material: 'Resin', Quantity: 70, Price: chance.amount(1.8, 5) },
    { Material: 'Ore', Supplier: 'Spot', Quantity: 30, Discount: 0.4 },
  ];
  return book;
}
