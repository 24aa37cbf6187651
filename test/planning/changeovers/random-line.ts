import { type Book, Chance, type TableRow, withoutRepeats } from '../chance';

/** Rows of Changeovers for these setups, in one of the ways in which planners give them. */
export function randomChangeovers(chance: Chance, Resource: string, setups: string[], locations: string[] = []) {
  const terms = (odds: number): TableRow => ({
    Time: chance.happens(0.12) ? 'never' : chance.maybe(odds, chance.whole(0, 9)),
    Cost: chance.maybe(odds, chance.happens(0.05) ? -chance.whole(1, 9) : chance.pick([0, 2, 5, 20, 60])),
  });
  const some = (odds: number, keys: TableRow[]): TableRow[] =>
    keys.filter(() => chance.happens(odds)).map((own) => ({ Resource, ...own, ...terms(0.8) }));
  const pairs = setups.flatMap((From) => setups.filter((To) => To !== From).map((To) => ({ From, To })));
  const bySequence = chance.happens(0.65) ? 1 : 0;
  return [
    { Resource, Time: chance.whole(0, 9), Cost: chance.whole(0, 40) },
    ...setups.map((To) => ({ Resource, To, Cost: chance.maybe(0.5, chance.whole(0, 50)) })),
    ...some(
      0.3,
      setups.map((To) => ({ To })),
    ),
    ...some(
      0.3 * bySequence,
      setups.map((From) => ({ From })),
    ),
    ...some(0.7 * bySequence, pairs),
    ...some(
      0.4,
      locations.map((Location) => ({ Location })),
    ),
  ];
}

/** A resource's Opening setup and Keeps setup. */
export function randomSetupFields(chance: Chance, Resource: string, setups: string[], periods: string[]): TableRow[] {
  if (chance.happens(0.15)) return [{ Resource, 'Keeps setup': 'no' }];
  return [
    { Resource, 'Opening setup': chance.maybe(0.7, chance.pick([...setups, 'none'])) },
    ...(periods.length > 1 && chance.happens(0.15) ? [{ Resource, Period: periods[1], 'Keeps setup': 'no' }] : []),
  ];
}

/** One line with so few setups and periods that every sequence can be tried. Each activity has a Max. */
export function randomLine(seed: number): Book {
  const chance = new Chance(seed);
  const [count, length] = chance.pick([
    [2, 3],
    [3, 2],
    [3, 2],
    [4, 1],
  ]);
  const periods = ['W1', 'W2', 'W3'].slice(0, length);
  const setups = ['A', 'B', 'C', 'D'].slice(0, count).map((letter) => `Make ${letter}`);
  const products = ['A', 'B', 'C', 'D'].slice(0, count);
  const hasFamily = chance.happens(0.3);
  if (hasFamily) [setups[0], products[count]] = ['Family', 'E'];
  const hasLeastRuns = chance.pick([0, 0.5, 1]);
  return withoutRepeats({
    Periods: periods.map((Period) => ({ Period })),
    Materials: products.map((Material) => ({
      Material,
      'Holding cost': chance.amount(0.2, 3),
      'Stock loss': chance.maybe(0.2, 0.1),
      'Disposal cost': chance.maybe(0.5, 0.5),
      'Shelf life': chance.maybe(0.15, 1),
    })),
    Resources: [
      { Resource: 'Line', Capacity: chance.whole(12, 60), Cost: chance.maybe(0.3, 1) },
      ...randomSetupFields(chance, 'Line', setups, periods),
    ],
    Activities: products.map((product) => ({
      Activity: `Make ${product}`,
      Group: hasFamily && 'AE'.includes(product) ? 'Family' : undefined,
      Max: 40,
      'Lead time': chance.maybe(length > 1 ? 0.15 : 0, 1),
      'Setup cost': chance.maybe(0.15, 7),
      [chance.pick(['Min run', 'Batch size'])]: chance.maybe(hasLeastRuns, chance.whole(3, 12)),
    })),
    Recipes: products.flatMap((product) => [
      { Activity: `Make ${product}`, Item: product, Makes: 1 },
      { Activity: `Make ${product}`, Item: 'Line', Uses: chance.pick([0.5, 1]), Setup: chance.maybe(0.15, 2) },
    ]),
    Sales: products.flatMap((Material) => [
      { Material, Price: chance.whole(4, 20), 'Shortfall cost': chance.whole(1, 9), 'Late cost': chance.maybe(0.3, 2) },
      ...periods.map((Period) => ({ Material, Period, Demand: chance.pick([0, 5, 9, 14]) })),
    ]),
    Changeovers: randomChangeovers(chance, 'Line', setups),
    Settings: [{ Setting: 'Discount rate', Value: chance.pick([0, 0.1]) }],
  });
}
