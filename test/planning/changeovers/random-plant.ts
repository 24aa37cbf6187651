import { type Book, Chance, withoutRepeats } from '../chance';
import { randomChangeovers, randomSetupFields } from './random-line';

const periodsUpTo = (count: number): string[] => Array.from({ length: count }, (_, period) => `W${period + 1}`);

/** Lines that share three products, with all that bears on a stock: floors, losses, dates, lead times and by-products. */
export function randomPlant(seed: number): Book {
  const chance = new Chance(seed + 0x20000);
  const periods = periodsUpTo(4);
  const products = ['A', 'B', 'C'];
  const lines = { One: products, ...(chance.happens(0.5) && { Two: products.slice(1) }) };
  const runs = Object.entries(lines).flatMap(([line, own]) =>
    own.map((product) => ({ line, product, Activity: `${product} on ${line}` })),
  );
  const setupsOf = (line: string): string[] => runs.filter((run) => run.line === line).map(({ Activity }) => Activity);
  return withoutRepeats({
    Periods: periods.map((Period) => ({ Period })),
    Materials: products.flatMap((Material) => [
      {
        Material,
        'Holding cost': chance.amount(0.5, 3),
        'Opening stock': chance.maybe(0.6, chance.whole(3, 12)),
        'Stock loss': chance.maybe(0.2, 0.1),
        'Shelf life': chance.maybe(0.2, 2),
        'Stock min': chance.maybe(0.6, 3),
        'Stock penalty': chance.maybe(0.7, 4),
        'Disposal cost': chance.maybe(0.3, 1),
      },
      { Material, Period: chance.pick(periods), 'Stock min': chance.maybe(0.3, chance.whole(0, 6)) },
    ]),
    Resources: Object.keys(lines).flatMap((Resource) => [
      { Resource, Capacity: chance.whole(25, 70) },
      ...randomSetupFields(chance, Resource, setupsOf(Resource), periods),
    ]),
    Activities: runs.map(({ Activity }) => ({
      Activity,
      'Lead time': chance.maybe(0.15, 1),
      'Min run': chance.maybe(0.3, 4),
    })),
    Recipes: runs.flatMap(({ Activity, line, product }) => [
      { Activity, Item: product, Makes: chance.pick([1, 1, 2]) },
      { Activity, Item: line, Uses: chance.pick([0.5, 1]) },
      ...(product !== 'C' && chance.happens(0.25)
        ? [{ Activity, Item: 'C', [chance.pick(['Makes', 'Uses'])]: 0.5 }]
        : []),
    ]),
    Purchases: chance.happens(0.3) ? [{ Material: 'B', Price: 9, Max: 4 }] : [],
    Sales: products.flatMap((Material) => [
      { Material, 'Shortfall cost': chance.maybe(0.8, chance.whole(8, 30)), 'Late cost': chance.maybe(0.2, 5) },
      ...periods.map((Period) => ({ Material, Period, Demand: chance.pick([0, 5, 9]) })),
    ]),
    Changeovers: Object.keys(lines).flatMap((line) => randomChangeovers(chance, line, setupsOf(line))),
  });
}

/** A machine that makes one batch in a period, for orders of one batch. */
export function randomSlots(seed: number, length: number, count: number): Book {
  const chance = new Chance(seed + 0x30000);
  const periods = periodsUpTo(length);
  const items = ['A', 'B', 'C', 'D', 'E'].slice(0, count);
  const ordered = periods.map((_, period) => chance.maybe(period > 0 ? 0.85 : 0, chance.pick(items)));
  return withoutRepeats({
    Periods: periods.map((Period) => ({ Period })),
    Materials: items.map((Material) => ({ Material, 'Holding cost': chance.whole(5, 15) })),
    Resources: [{ Resource: 'Machine', Capacity: 1, 'Opening setup': chance.maybe(0.5, 'Make A') }],
    Activities: items.map((item) => ({ Activity: `Make ${item}`, 'Batch size': 1 })),
    Recipes: items.flatMap((item) => [
      { Activity: `Make ${item}`, Item: item, Makes: 1 },
      { Activity: `Make ${item}`, Item: 'Machine', Uses: 1 },
    ]),
    Sales: items.flatMap((Material) =>
      periods.map((Period, period) => ({ Material, Period, Demand: +(ordered[period] === Material) })),
    ),
    Changeovers: items.flatMap((from) =>
      items
        .filter((to) => to !== from)
        .map((to) => ({ Resource: 'Machine', From: `Make ${from}`, To: `Make ${to}`, Cost: chance.whole(60, 110) })),
    ),
  });
}
