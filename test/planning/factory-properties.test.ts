import { withBigMs } from '../../src/planning/big-m/with-big-ms';
import { boundTrials } from './bound-trials';
import { type Book, Chance } from './chance';
import { EXACT, planWith } from './planner';
import { randomFactory } from './random-factory';
import { randomLots } from './random-lots';
import { highs } from './solving';

/** FACTORY_SEEDS=20 tries twenty times as many. */
const seeds = (count: number): number[] =>
  Array.from({ length: count * Number(process.env.FACTORY_SEEDS ?? 1) }, (_, seed) => seed);

// `planWith` verifies each plan, and throws if it fails.

test('plans that mix the continuous rules with the older ones pass verification', () => {
  const plans = seeds(24).flatMap((seed) => planWith(highs(), randomFactory(seed)).plan ?? []);
  expect(plans.length).toBeGreaterThan(seeds(12).length);
  const lines = new Set(
    plans.flatMap(({ breakdown }) => breakdown.flatMap(({ line, amount }) => (amount ? line : []))),
  );
  expect([...lines]).toEqual(expect.arrayContaining(['Ramping up', 'Ramping down', 'Stock penalties']));
  expect(plans.some(({ materials }) => materials.some((row) => row.expired))).toBe(true);
  expect(plans.some(({ transfers }) => transfers.some((row) => row.lots?.length))).toBe(true);
});

test('with order terms, breaks and loads too, plans pass verification and derived big-Ms keep the optimum', () => {
  // Larger ones take the oracle many seconds.
  const isSmall = ({ Periods = [], Locations = [] }: Book) => Periods.length * Locations.length <= 4;
  const compared = seeds(14).filter((seed) => {
    const book = randomFactory(seed, { whole: true });
    if (!isSmall(book)) return false;
    const { matrix, plan, status } = planWith(highs(), book);
    const { bigMs } = matrix.draft;
    const loose = highs().solve(
      withBigMs(
        matrix.problem,
        bigMs,
        bigMs.map(({ unit }) => Math.ceil(5e3 / unit)),
      ),
      EXACT,
    );
    expect({ seed, status, profit: plan?.profit }).toEqual({
      seed,
      status: loose.status,
      profit: plan && expect.closeTo(-loose.objective, 2),
    });
    return plan;
  });
  expect(compared.length).toBeGreaterThanOrEqual(seeds(2).length);
});

test('whichever setups are made, the bounds from flows hold beside shelf life, cover and ramps', () => {
  const trials = seeds(20).flatMap((seed) => {
    const [book, chance] = [randomLots(seed), new Chance(seed + 500)];
    const listed = [...new Set(book.Materials.map((row) => row.Material))];
    const isFirst = (row, k, rows) =>
      rows.findIndex((other) => other.Material === row.Material && other.Activity === row.Activity) === k;
    book.Materials = book.Materials.map((row, k, rows) =>
      isFirst(row, k, rows) && chance.happens(2 / listed.length)
        ? {
            ...row,
            'Shelf life': chance.maybe(0.7, chance.whole(0, 2)),
            'Cover min': chance.maybe(0.3, 0.5),
            'Cover max': chance.maybe(0.15, 2),
            'Stock penalty': chance.maybe(0.6, 4),
          }
        : row,
    );
    book.Activities = book.Activities.map((row, k, rows) =>
      isFirst(row, k, rows) ? { ...row, 'Ramp down cost': chance.maybe(0.15, 6) } : row,
    );
    return boundTrials(highs(), book, seed).map(([free, bounded]) => ({ seed, free, bounded }));
  });
  for (const { seed, free, bounded } of trials) {
    expect({ seed, status: bounded.status }).toEqual({ seed, status: free.status });
    if (free.vertex)
      expect({ seed, cost: bounded.objective }).toEqual({ seed, cost: expect.closeTo(free.objective, 3) });
  }
  expect(trials.filter(({ free }) => free.vertex).length).toBeGreaterThan(trials.length / 3);
});

describe('on a tiny model of buying', () => {
  const PERIODS = ['W1', 'W2', 'W3'];
  const LARGEST_ORDER = 12;

  function randomTerms(seed: number) {
    const chance = new Chance(seed);
    const first = chance.whole(0, 5);
    return {
      demand: PERIODS.map(() => chance.whole(0, 3)),
      prices: PERIODS.map(() => chance.whole(6, 12)),
      orderCost: chance.pick([0, 4, 15]),
      minOrder: chance.pick([0, 0, 4]),
      multiple: chance.pick([undefined, undefined, 2, 3]),
      breaks: [
        { Quantity: first, Discount: chance.pick([0.1, 0.3]) },
        { Quantity: first + chance.whole(1, 4), Price: chance.whole(2, 9) },
      ],
      load: { size: chance.pick([2.5, 4, 7]), cost: chance.pick([0, 3, 11]), weight: chance.pick([1, 1.5]) },
      life: chance.whole(1, 3),
      holding: chance.pick([0.2, 2]),
      disposal: chance.pick([0, 1, 5]),
    };
  }
  type Terms = ReturnType<typeof randomTerms>;

  /** Milk is bought at the port, and must go on to the shop at once. */
  function bookOf({
    demand,
    prices,
    orderCost,
    minOrder,
    multiple,
    breaks,
    load,
    life,
    holding,
    disposal,
  }: Terms): Book {
    const Material = 'Milk';
    return {
      Periods: PERIODS.map((Period) => ({ Period })),
      Locations: [{ Location: 'Port' }, { Location: 'Shop' }],
      Materials: [
        { Material, 'Shipping weight': load.weight },
        { Material, Location: 'Shop', 'Shelf life': life, 'Holding cost': holding, 'Disposal cost': disposal },
      ],
      Purchases: PERIODS.map((Period, t) => ({
        Material,
        Location: 'Port',
        Period,
        Price: prices[t],
        'Order cost': orderCost,
        'Min order': minOrder,
        'Order multiple': multiple,
      })),
      'Price breaks': breaks.map((row) => ({ Material, ...row })),
      Routes: [{ From: 'Port', To: 'Shop', 'Load size': load.size, 'Load cost': load.cost }],
      Sales: PERIODS.map((Period, t) => ({ Material, Location: 'Shop', Period, Demand: demand[t] })),
    };
  }

  function costOfOrder(
    { prices, orderCost, minOrder, multiple = 1, breaks: [low, high], load }: Terms,
    t: number,
    size: number,
  ): number {
    if (size === 0) return 0;
    if (size < minOrder || size % multiple !== 0) return Infinity;
    const price = Math.min(
      size <= low.Quantity ? prices[t] : Infinity,
      size >= low.Quantity && size <= high.Quantity ? prices[t] * (1 - low.Discount!) : Infinity,
      size >= high.Quantity ? high.Price! : Infinity,
    );
    return orderCost + size * price + load.cost * Math.ceil((size * load.weight) / load.size);
  }

  /** Tries each size of each order, and each order from which each unit of demand could come. */
  function leastCost(terms: Terms): number {
    const { demand, life, holding, disposal } = terms;
    const units = demand.flatMap((count, t) => Array<number>(count).fill(t));
    const costOfTaking = (t: number, taken: number): number => {
      const surplus = Math.min(disposal, t + life < PERIODS.length ? Infinity : holding * (PERIODS.length - t));
      return Math.min(
        ...Array.from(
          { length: LARGEST_ORDER + 1 - taken },
          (_, more) => costOfOrder(terms, t, taken + more) + more * surplus,
        ),
      );
    };
    const assign = (unit: number, taken: number[]): number => {
      if (unit === units.length) return taken.reduce((sum, count, t) => sum + costOfTaking(t, count), 0);
      const sources = [0, 1, 2].filter((t) => t <= units[unit] && units[unit] <= t + life);
      return Math.min(
        ...sources.map(
          (t) =>
            holding * (units[unit] - t) +
            assign(
              unit + 1,
              taken.map((count, k) => count + Number(k === t)),
            ),
        ),
      );
    };
    return assign(0, [0, 0, 0]);
  }

  test('the optimum is that of trying every order size', () => {
    for (const seed of seeds(25)) {
      // Without a multiple, a load that holds a fraction of a unit makes fractional orders worth while.
      const random = randomTerms(seed);
      const terms = random.multiple
        ? random
        : {
            ...random,
            multiple: seed % 2 ? 1 : undefined,
            load: seed % 2 ? random.load : { ...random.load, size: 4, weight: 1 },
          };
      const { plan } = planWith(highs(), bookOf(terms));
      expect({ seed, cost: -plan.profit }).toEqual({ seed, cost: expect.closeTo(leastCost(terms), 5) });
    }
  });
});
