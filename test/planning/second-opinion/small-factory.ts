import { type Book, Chance, type TableRow } from '../chance';

/** A row's fields, by their headers. */
export type Fields = Record<string, number | undefined>;

/** Each value is spelt out for its location and period, so that a formulation needs no rule of which row wins. */
export interface SmallFactory {
  readonly periods: readonly number[];
  readonly locations: readonly string[];
  readonly discountRate: number;
  readonly materials: readonly Material[];
  readonly activities: readonly Activity[];
  readonly purchases: readonly (Trade & { readonly breaks: readonly Fields[] })[];
  readonly sales: readonly Trade[];
  readonly routes: readonly Route[];
  /** Of A into C. */
  readonly blendsAt: string | undefined;
  readonly line: Line | undefined;
}

/** A resource of which each unit of each activity takes one. */
export interface Line {
  readonly capacity: number;
  /** Without it the plan starts in any setup. */
  readonly startsEmpty: boolean;
  /** By From, which may be `none`, and then by To. Without them there are no setups. */
  readonly changes: Readonly<Record<string, Readonly<Record<string, Change>>>> | undefined;
}

export interface Change {
  readonly Time: number | 'never';
  readonly Cost: number;
}

export interface Material {
  readonly name: string;
  readonly life: number | undefined;
  readonly weight: number | undefined;
  /** For each location at which it is stocked. */
  readonly stocks: Readonly<Record<string, Fields>>;
  readonly lots: readonly { readonly location: string; readonly expires?: number; readonly quantity: number }[];
  readonly receipts: readonly { readonly location: string; readonly period: number; readonly quantity: number }[];
}

export interface Activity {
  readonly name: string;
  readonly location: string;
  readonly periods: readonly number[];
  readonly fields: Fields;
  readonly recipe: Readonly<Record<string, Fields>>;
}

export interface Trade {
  readonly material: string;
  readonly location: string;
  readonly byPeriod: readonly Fields[];
}

export interface Route {
  readonly from: string;
  readonly to: string;
  readonly fields: Fields;
  readonly ownLoads?: { readonly material: string; readonly fields: Fields };
}

const NAMES = ['A', 'B', 'C'];

/** Three materials under many rules at once, with the awkward values: 0, a salvage price, a break that is dearer. */
export function smallFactory(seed: number): SmallFactory {
  const chance = new Chance(seed);
  const periods = [0, 1, 2, 3].slice(0, chance.whole(2, 4));
  const locations = ['N', 'S'].slice(0, chance.pick([1, 2, 2]));
  const wholeOdds = chance.pick([0, 0.25, 0.4]);
  const pick = (odds: number, ...values: number[]) => chance.maybe(odds, chance.pick(values));
  const some = <Item>(odds: number, item: () => Item): Item[] => (chance.happens(odds) ? [item()] : []);

  const stock = (): Fields => {
    const penalty = pick(0.4, 0, 0.5, 3, 9);
    return {
      'Holding cost': chance.pick([0, 0.3, 1]),
      'Stock min': pick(penalty === undefined ? 0.07 : 0.4, 2, 6),
      'Stock max': pick(0.2, 8, 25),
      'Stock loss': pick(0.2, 0.1, 0.5),
      'Final stock': pick(0.08, 3),
      'Final value': pick(0.2, 0.4),
      'Disposal cost': pick(0.5, -0.3, 0, 1, 4),
      'Cover min': pick(penalty === undefined ? 0.2 : 0.5, 0.5, 1, 1.5, 5),
      'Cover max': pick(penalty === undefined ? 0.1 : 0.5, 0, 0.5, 1, 1.5, 2),
      'Stock penalty': penalty,
    };
  };
  const material = (name: string): Material => {
    const stocked = locations.filter(() => chance.happens(0.8));
    const held = <Item>(odds: number, item: () => Item) =>
      stocked.flatMap((location) => some(odds, () => ({ location, quantity: chance.whole(1, 9), ...item() })));
    return {
      name,
      life: pick(stocked.length > 0 ? 0.55 : 0, 0, 1, 1, 2, 5),
      weight: pick(0.3, 0, 0.5, 2),
      stocks: Object.fromEntries(stocked.map((location) => [location, stock()])),
      lots: [0, 1].flatMap(() => held(0.2, () => ({ expires: chance.maybe(0.7, chance.pick(periods)) }))),
      receipts: held(0.15, () => ({ period: chance.pick(periods) })),
    };
  };
  const activity = (name: string, input: string, output: string): Activity => {
    const recipe: Record<string, Fields> = {
      [input]: { Uses: chance.pick([1, 1.5]), Setup: pick(wholeOdds / 2, 2) },
    };
    recipe[output] = { ...recipe[output], Makes: chance.pick([0.8, 1]) };
    const existing = periods.filter(() => chance.happens(0.85));
    return {
      name,
      location: chance.pick(locations),
      periods: existing.length > 0 ? existing : periods,
      recipe,
      fields: {
        Cost: chance.pick([0.2, 1, 2]),
        Max: pick(0.4, 12, 30),
        'Lead time': pick(0.2, 1),
        'Setup cost': pick(1.5 * wholeOdds, 5, 30),
        'Min run': pick(wholeOdds, 6, 11),
        'Batch size': pick(wholeOdds / 2, 2.5, 4),
        'Ramp up max': pick(0.2, 0, 4, 9),
        'Ramp down max': pick(0.15, 0, 4, 9),
        'Ramp up cost': pick(0.2, 0.5, 4),
        'Ramp down cost': pick(0.2, 0.5, 4),
        'Opening level': pick(0.4, 0, 4, 7),
      },
    };
  };
  const purchase = (name: string, low: number) => {
    const terms = {
      Max: pick(0.3, 14, 40),
      'Lead time': pick(0.2, 1),
      'Order cost': pick(wholeOdds, 4, 20),
      'Min order': pick(wholeOdds, 7, 18),
      'Order multiple': pick(wholeOdds / 2, 2.5, 6),
    };
    const step = (Quantity: number): Fields =>
      chance.happens(0.5)
        ? { Quantity, Discount: chance.pick([0, 0.2, 0.5]) }
        : { Quantity, Price: chance.whole(1, low + 5) };
    return {
      material: name,
      location: chance.pick(locations),
      byPeriod: periods.map(() => ({ ...terms, Price: chance.whole(low, low + 4) })),
      breaks: [chance.pick([0, 7, 12]), chance.pick([14, 30])].flatMap((from) => some(wholeOdds, () => step(from))),
    };
  };
  const sale = (name: string, location: string): Trade => {
    const relief = { 'Late cost': pick(0.3, 0.2, 3), 'Shortfall cost': pick(0.3, 1, 12) };
    const oddsOfMin = relief['Shortfall cost'] ? 0.8 : relief['Late cost'] ? 0.3 : 0.05;
    const byPeriod = periods.map(() => {
      const Max = chance.whole(2, 14);
      return { Price: chance.whole(6, 30), Min: pick(oddsOfMin, 2, Max), Max, ...relief };
    });
    return { material: name, location, byPeriod };
  };
  const change = (): Change => ({ Time: chance.pick([0, 0, 3, 3, 9, 9, 'never']), Cost: chance.pick([0, 4, 25]) });
  const line = (names: string[]): Line => {
    const changesFrom = (from: string) =>
      Object.fromEntries(names.flatMap((to) => (to === from ? [] : [[to, change()]])));
    return {
      capacity: chance.pick([15, 30, 60]),
      startsEmpty: chance.happens(0.5),
      changes: chance.maybe(0.7, Object.fromEntries(['none', ...names].map((from) => [from, changesFrom(from)]))),
    };
  };
  const loads = (): Fields => ({ 'Load size': chance.pick([5, 12]), 'Load cost': chance.pick([0, 4, 15]) });
  const route = (from: string, to: string): Route => ({
    from,
    to,
    fields: { Cost: chance.pick([0, 0.5]), 'Lead time': pick(0.4, 1, 1, 2), ...chance.maybe(2 * wholeOdds, loads()) },
    ownLoads: chance.maybe(wholeOdds, { material: chance.pick(NAMES), fields: loads() }),
  });

  const activities = [
    activity('Mix', 'A', 'B'),
    activity('Pack', 'B', 'C'),
    ...some(0.35, () => activity('Rework', chance.pick(['B', 'C']), 'B')),
  ];
  return {
    periods,
    locations,
    discountRate: chance.pick([0, 0, 0.05]),
    materials: NAMES.map(material),
    activities,
    purchases: [purchase('A', 2), ...some(0.3, () => purchase('B', 6))],
    sales: NAMES.flatMap((name, k) =>
      locations.flatMap((location) => some([0.1, 0.35, 0.85][k], () => sale(name, location))),
    ),
    routes: locations.length > 1 ? [route('N', 'S'), ...some(0.6, () => route('S', 'N'))] : [],
    blendsAt: chance.maybe(0.15, chance.pick(locations)),
    line: chance.maybe(0.5, line(activities.map(({ name }) => name))),
  };
}

export const BLEND_COST = 5;

export function bookOf(factory: SmallFactory): Book {
  const { materials, activities, purchases, sales, routes, blendsAt, line } = factory;
  const named = (period: number | undefined) => (period === undefined ? undefined : `W${period + 1}`);
  const tradeRows = ({ material, location, byPeriod }: Trade): TableRow[] =>
    byPeriod.map((fields, period) => ({ Material: material, Location: location, Period: named(period), ...fields }));
  const book: Book = {
    Settings: [
      { Setting: 'Discount rate', Value: factory.discountRate },
      { Setting: 'Gap', Value: 0 },
    ],
    Periods: factory.periods.map((period) => ({ Period: named(period) })),
    Locations: factory.locations.map((Location) => ({ Location })),
    Materials: materials.flatMap(({ name, life, weight, stocks }) => [
      { Material: name, 'Shipping weight': weight },
      ...Object.entries(stocks).map(([Location, own]) => ({ Material: name, Location, 'Shelf life': life, ...own })),
    ]),
    Stock: materials.flatMap(({ name, lots }) =>
      lots.map(({ location, expires, quantity }, Bin) => ({
        Material: name,
        Location: location,
        Bin,
        Expires: named(expires),
        Quantity: quantity,
      })),
    ),
    Receipts: materials.flatMap(({ name, receipts }) =>
      receipts.map((row) => ({
        Material: name,
        Location: row.location,
        Period: named(row.period),
        Quantity: row.quantity,
      })),
    ),
    Activities: activities.flatMap(({ name, location, periods, fields }) =>
      periods.map((period) => ({ Activity: name, Location: location, Period: named(period), ...fields })),
    ),
    Recipes: activities.flatMap(({ name, recipe }) =>
      Object.entries({ ...recipe, ...(line && { Line: { Uses: 1 } }) }).map(([Item, fields]) => ({
        Activity: name,
        Item,
        ...fields,
      })),
    ),
    Resources: line
      ? [
          {
            Resource: 'Line',
            Capacity: line.capacity,
            'Opening setup': line.changes && line.startsEmpty ? 'none' : undefined,
          },
        ]
      : [],
    Changeovers: Object.entries(line?.changes ?? {}).flatMap(([from, changes]) =>
      Object.entries(changes).map(([To, terms]) => ({
        Resource: 'Line',
        From: from === 'none' ? undefined : from,
        To,
        ...terms,
      })),
    ),
    Purchases: purchases.flatMap(tradeRows),
    'Price breaks': purchases.flatMap(({ material, breaks }) => breaks.map((row) => ({ Material: material, ...row }))),
    Sales: sales.flatMap(tradeRows),
    Routes: routes.flatMap(({ from, to, fields, ownLoads }) => [
      { From: from, To: to, ...fields },
      ...(ownLoads ? [{ From: from, To: to, Material: ownLoads.material, ...ownLoads.fields }] : []),
    ]),
    Blends: blendsAt ? [{ Product: 'C', Component: 'A', Location: blendsAt, Cost: BLEND_COST }] : [],
  };
  return Object.fromEntries(Object.entries(book).filter(([, rows]) => rows.length > 0));
}
