import { type Book, Chance, type TableRow, withoutRepeats } from './chance';

/**
 * A small network with setups on three levels, in which batching pays. Each workbook has some of what could make a cut of
 * lot sizing wrong: backlog, lost sales, losses, lead times, by-products, rework, shelf life, stocks, transfers and batches.
 */
export function randomNetwork(seed: number): Book {
  const chance = new Chance(seed);
  const locations = chance.happens(0.35) ? ['North', 'South'] : [];
  const periods = Array.from({ length: locations.length > 0 ? 3 : chance.whole(4, 6) }, (_, at) => `W${at + 1}`);
  const odds = chance.pick([0.1, 0.2, 0.35]);
  const quirk = (low: number, high: number): number | undefined => chance.maybe(odds, chance.amount(low, high));
  const material = (Material: string): TableRow[] => [
    {
      Material,
      'Holding cost': chance.amount(0.2, 3),
      'Stock loss': quirk(0.05, 0.3),
      'Shelf life': chance.maybe(odds, chance.whole(1, 2)),
      'Disposal cost': Material === 'Offcut' ? 1 : quirk(0, 3),
    },
    { Material, Location: chance.pick(locations), 'Opening stock': quirk(5, 90), 'Final stock': quirk(5, 30) },
    { Material, Period: chance.pick(periods.slice(2)), 'Stock min': quirk(5, 30) },
  ];
  const recipes: Record<string, [inputs: string[], output: string]> = {
    Cast: [['Raw'], 'Blank'],
    Cut: [['Blank'], 'Part'],
    Fit: [chance.pick([['Part'], ['Part', 'Blank']]), 'Basic'],
    Finish: [[chance.pick(['Part', 'Basic'])], 'Deluxe'],
    ...chance.maybe(odds, { Rework: [[chance.pick(['Offcut', 'Basic'])], 'Blank'] as [string[], string] }),
  };
  const sales = (Material: string): TableRow[] => {
    const isOptional = chance.happens(0.3);
    return [
      isOptional
        ? { Material, Price: chance.whole(20, 60) }
        : { Material, 'Shortfall cost': chance.maybe(0.7, chance.whole(40, 150)), 'Late cost': quirk(0.5, 6) },
      ...periods.slice(chance.whole(0, 1)).map((Period) => ({
        Material,
        Period,
        [isOptional ? 'Max' : 'Demand']: chance.whole(0, 40),
      })),
    ];
  };
  return withoutRepeats({
    Periods: periods.map((Period) => ({ Period })),
    Locations: locations.map((Location) => ({ Location })),
    Materials: [{ Material: 'Raw' }, ...['Blank', 'Part', 'Basic', 'Deluxe', 'Offcut'].flatMap(material)],
    Resources: [{ Resource: 'Line', Capacity: chance.whole(120, 400), 'Overtime cost': quirk(2, 9) }],
    Activities: Object.keys(recipes).map((Activity) => ({
      Activity,
      Cost: chance.amount(0, 2),
      'Setup cost': chance.maybe(0.9, chance.whole(30, 300)),
      'Min run': quirk(10, 70),
      'Batch size': chance.maybe(odds / 3, 25),
      'Lead time': chance.maybe(odds / 2, 1),
    })),
    Recipes: Object.entries(recipes).flatMap(([Activity, [inputs, output]]) => [
      ...inputs.map((Item) => ({ Activity, Item, Uses: chance.pick([1, 1, 0.6, 1.5]), Setup: quirk(1, 6) })),
      { Activity, Item: output, Makes: chance.pick([1, 1, 0.9, 2]) },
      ...(Activity === 'Cut' ? [{ Activity, Item: chance.pick(['Offcut', 'Deluxe']), Makes: quirk(0.1, 0.6) }] : []),
      { Activity, Item: 'Line', Uses: chance.amount(0.3, 1), Setup: quirk(5, 30) },
    ]),
    Purchases: [{ Material: 'Raw', Price: chance.amount(1, 4), 'Order cost': quirk(20, 90) }],
    Sales: ['Basic', 'Deluxe', ...['Part'].filter(() => chance.happens(0.3))].flatMap(sales),
    Routes: locations.map((From, k) => ({
      From,
      To: locations[1 - k],
      Cost: chance.amount(0, 1),
      'Lead time': chance.maybe(0.4, 1),
    })),
  });
}
