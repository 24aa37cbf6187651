import { type Book, Chance, withoutRepeats } from '../chance';
import { randomWorkbook } from '../random-workbook';
import { randomChangeovers, randomSetupFields } from './random-line';

/** A `randomWorkbook` with changeovers on one resource or both, and some of the other rules of a factory. */
export function randomFactory(seed: number): Book {
  const book = randomWorkbook(seed, { whole: seed % 2 === 0 });
  const chance = new Chance(seed + 0x10000);
  const names = (table, key) => (book[table] ?? []).map((row) => row[key] as string);
  const hasFamily = chance.happens(0.5);
  const users = (resource) => book.Recipes.filter((row) => row.Item === resource).map((row) => row.Activity as string);
  const setupsOf = (resource) => [
    ...new Set(users(resource).map((name) => (hasFamily && /Frame|Panel/.test(name) ? 'Parts' : name))),
  ];
  const sequenced = ['Press', 'Crew'].filter(
    (resource, k) => users(resource).length > 0 && (k === 0 || chance.happens(0.3)),
  );
  const locations = names('Locations', 'Location');
  const change = (rows, key, name, fields) => {
    const first = rows.findIndex((row) => row[key] === name);
    return rows.map((row, k) => (k === first ? { ...row, ...fields } : row));
  };
  let { Activities } = book;
  for (const part of ['Frame', 'Panel'])
    Activities = change(Activities, 'Activity', `Make ${part}`, { Group: 'Parts' });
  return withoutRepeats({
    ...book,
    Activities: change(Activities, 'Activity', 'Make Basic', { 'Ramp up cost': chance.maybe(0.3, 1) }),
    Materials: [...book.Materials, ...(chance.happens(0.4) ? [{ Material: 'Basic', 'Shelf life': 1 }] : [])],
    Purchases: change(book.Purchases, 'Material', 'Ore', { 'Order cost': chance.maybe(0.3, 25) }),
    Resources: [
      ...book.Resources,
      ...sequenced.flatMap((name) => randomSetupFields(chance, name, setupsOf(name), names('Periods', 'Period'))),
    ],
    Changeovers: sequenced.flatMap((name) => randomChangeovers(chance, name, setupsOf(name), locations)),
  });
}
