import { sweep } from '../../src/optimise/sweep';
import { applyChanges } from '../../src/planning/apply-changes';
import type { Change, Model } from '../../src/planning/model';
import { Chance, type Book } from '../planning/chance';
import { auditPlan } from '../planning/audit-plan';
import { EXACT, settledMatrix } from '../planning/planner';
import { randomLots } from '../planning/random-lots';
import { randomWorkbook } from '../planning/random-workbook';
import { loadOracle, type Oracle } from '../solver/highs';
import { baseOf, modelOf, outcomeOf, seeds, sheetsOf } from './runs';

let oracle: Oracle;
beforeAll(async () => void (oracle = await loadOracle()));

/** By HiGHS, on a matrix built afresh. Null where there is no plan. */
function profitOf(model: Model, anyPlan = false): number | null {
  const { matrix, messages } = settledMatrix(model);
  if (!matrix) throw new Error(JSON.stringify(messages));
  if (matrix.contradictions.length > 0) return null;
  const { problem } = matrix;
  const answer = oracle.solve(anyPlan ? { ...problem, cost: problem.cost.map(() => 0) } : problem, EXACT);
  return answer.status === 'optimal' ? -answer.objective : null;
}

function withValues(model: Model, values: { table: string; keys: object; field: string; value: number }[]): Model {
  const changes = values.map(({ table, keys, field, value }) => ({
    table,
    keys: Object.fromEntries(Object.entries(keys).filter(([, name]) => name !== null)),
    field,
    operation: 'set',
    amount: { value, cell: 'Test!A1' },
  }));
  const changed = applyChanges(model, changes as Change[]);
  if (!changed.model) throw new Error(JSON.stringify(changed.messages));
  return changed.model;
}

function expectNear(seed: number, actual: number | null, expected: number) {
  const isNear = actual !== null && Math.abs(actual - expected) <= 1e-6 * (100 + Math.abs(expected));
  expect({ seed, profit: isNear ? expected : actual }).toEqual({ seed, profit: expected });
}

const solved = [];
beforeAll(async () => {
  for (const seed of seeds(7)) {
    const book = randomWorkbook(seed);
    const result = await baseOf(book);
    if (result.status === 'optimal')
      solved.push({ seed, book, result, model: modelOf(book), chance: new Chance(seed) });
  }
});

describe('ranges', () => {
  test('a shadow price holds at both ends of its range, and not beyond', () => {
    let binding = 0;
    for (const { seed, book, model, result, chance } of solved) {
      expect(auditPlan(book, result)).toEqual([]);
      const priced = result.resources.filter((row) => row.shadowPrice > 0);
      binding += priced.length;
      for (const row of [...priced.slice(0, 3), chance.pick(result.resources)]) {
        const { resource, location, period, capacity, shadowPrice, validFrom, validTo } = row;
        if (capacity === null) continue;
        const at = (value: number) =>
          profitOf(
            withValues(model, [{ table: 'resources', keys: { resource, location, period }, field: 'capacity', value }]),
          );
        const line = (value: number) => result.profit + shadowPrice * (value - capacity);
        for (const end of [validFrom + 1e-9, validTo ?? capacity + 1000]) expectNear(seed, at(end), line(end));
        if (validTo !== null && shadowPrice > 0) expect(at(validTo + 1)).toBeLessThan(line(validTo + 1) - 1e-9);
      }
    }
    expect(binding).toBeGreaterThan(10);
  });

  test("the plan stays the best at both ends of an activity's cost range", () => {
    for (const { seed, model, result, chance } of solved) {
      for (let trial = 0; trial < 3; trial++) {
        const { activity, location, period, cost, level, validFrom, validTo } = chance.pick(result.activities);
        const weight = (1 + model.settings.discountRate) ** -Math.max(0, model.periods.indexOf(period));
        for (const value of [validFrom === null ? cost - 500 : validFrom + 1e-9, validTo ?? cost + 500]) {
          const keys = { activity, location, period };
          const profit = profitOf(withValues(model, [{ table: 'activities', keys, field: 'cost', value }]));
          expectNear(seed, profit, result.profit - (value - cost) * level * weight);
        }
      }
    }
  });

  test('a bottleneck earns what solving again with one more unit earns, as far as it says', () => {
    for (const { seed, model, result } of solved) {
      for (const { resource, location, period, capacity, earns, upTo } of result.bottlenecks.slice(0, 4)) {
        for (const value of [capacity + 1, upTo ?? capacity + 1000]) {
          const keys = { resource, location, period };
          const profit = profitOf(withValues(model, [{ table: 'resources', keys, field: 'capacity', value }]));
          expectNear(seed, profit, result.profit + earns * (value - capacity));
        }
      }
    }
  });
});

test('a sweep is exact at its breakpoints and straight between them', async () => {
  let breakpoints = 0;
  for (const { seed, book, model, result, chance } of solved) {
    const { kind, table, field, rows, key } = [
      { kind: 'resource', table: 'resources', field: 'capacity', rows: result.resources, key: 'resource' },
      { kind: 'sell', table: 'sales', field: 'price', rows: result.sales, key: 'material' },
      { kind: 'buy', table: 'purchases', field: 'price', rows: result.purchases, key: 'material' },
    ][seed % 3];
    const name = chance.pick(rows)[key];
    const period = chance.maybe(0.5, chance.pick(rows.filter((row) => row[key] === name)).period ?? undefined);
    const swept = rows.filter((row) => row[key] === name && (period === undefined || row.period === period));
    const at = (value: number) => {
      const values = swept.map(({ location, period, market, supplier }) => {
        return { table, field, value, keys: { [key]: name, location, period, market, supplier } };
      });
      return profitOf(withValues(model, values));
    };
    const { points } = await sweep(sheetsOf(book), { kind, name, period, from: 0, to: 150 });
    breakpoints += Math.max(0, points.length - 2);
    points.slice(1, 6).forEach((point, before) => {
      const last = points[before];
      expect(point.value).toBeGreaterThan(last.value);
      expectNear(seed, at(point.value - 1e-9), point.profit);
      expectNear(seed, at((point.value + last.value) / 2), (point.profit + last.profit) / 2);
    });
  }
  expect(breakpoints).toBeGreaterThan(20);
});

test('a scenario solved warm equals the same data solved cold', async () => {
  for (const seed of seeds(6)) {
    const chance = new Chance(seed);
    const [capacity, price] = [chance.amount(0.3, 2), chance.amount(0.5, 1.5)];
    const book = randomWorkbook(seed);
    const times = (rows: Book[string], field: string, factor: number) =>
      rows.map((row) => (typeof row[field] === 'number' ? { ...row, [field]: row[field] * factor } : row));
    const changed = {
      Resources: times(book.Resources, 'Capacity', capacity),
      Sales: times(book.Sales, 'Price', price),
      // Without routes the scenario has other columns and rows than Base.
      ...(book.Routes && chance.happens(0.5) && { Routes: book.Routes.slice(0, 1) }),
    };
    const copies = Object.fromEntries(Object.entries(changed).map(([name, rows]) => [`${name} (Other)`, rows]));
    const warm = (await outcomeOf({ ...book, ...copies })).scenarios[1];
    const cold = await baseOf({ ...book, ...changed });
    expect([seed, warm.status]).toEqual([seed, cold.status]);
    if (cold.profit !== null) expectNear(seed, warm.profit, cold.profit);
  }
});

/** A workbook that probably has no plan: firm orders, scarce capacity, and no stock to start with. */
function overbooked(seed: number, whole: boolean): Book {
  const chance = new Chance(seed + 1000);
  const book = whole && seed % 3 > 0 ? randomLots(seed) : randomWorkbook(seed, { whole });
  const without = (rows: Book[string], ...fields: string[]) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).filter(([field]) => !fields.includes(field))));
  const scarce = (row) =>
    typeof row.Capacity === 'number' ? { ...row, Capacity: Math.round(row.Capacity * chance.amount(0.1, 1)) } : row;
  return {
    ...book,
    Materials: without(book.Materials, 'Opening stock'),
    Resources: book.Resources.map(scarce),
    Sales: without(book.Sales, 'Shortfall cost', ...(chance.happens(0.5) ? ['Late cost'] : [])),
  };
}

const PLENTY = 20_000;
const LIFTED = { capacity: PLENTY, overtimeMax: PLENTY, stockMax: PLENTY, max: PLENTY, maxShare: 1 };
const DROPPED = ['min', 'stockMin', 'finalStock', 'minShare', 'minRun', 'batchSize', 'setup'];

/** The model with every limit lifted but those in these cells, worked out from its tables alone. */
function keepingOnly(model: Model, cells: string[]): Model {
  const lift = (table: string, row: object) =>
    Object.entries(row).flatMap(([field, given]) => {
      if (typeof given !== 'object' || cells.includes(given.cell)) return [[field, given]];
      if (field === 'demand')
        return [
          ['max', { ...given, value: PLENTY }],
          ['min', { ...given, value: 0 }],
        ];
      if (field === 'min' && (table === 'limits' || table === 'qualities'))
        return [[field, { ...given, value: -PLENTY }]];
      return [[field, { ...given, value: DROPPED.includes(field) ? 0 : (LIFTED[field] ?? given.value) }]];
    });
  const tables = Object.entries(model).map(([table, rows]) => [
    table,
    Array.isArray(rows)
      ? rows.map((row) => (typeof row === 'object' ? Object.fromEntries(lift(table, row)) : row))
      : rows,
  ]);
  const lifted = Object.fromEntries(tables);
  // With its capacities lifted, a setup needs some Max to stand on.
  const needsMax = (row) =>
    !row.location &&
    !row.period &&
    !lifted.activities.some(
      (other) => other.activity === row.activity && other.max && !other.period && !other.location,
    );
  const max = { value: PLENTY, cell: 'Test!A1' };
  return { ...lifted, activities: lifted.activities.map((row) => (needsMax(row) ? { ...row, max } : row)) };
}

describe.each([
  ['linear', false, 20],
  ['whole-number', true, 6],
])('a %s model with no plan', (_, whole, count) => {
  const cases = [];
  beforeAll(async () => {
    for (const seed of seeds(count)) {
      const book = { ...overbooked(seed, whole), Settings: [{ Setting: 'Gap', Value: 0.5 }] };
      const result = await baseOf(book);
      if (result.status === 'infeasible') cases.push({ seed, model: modelOf(book), result });
    }
    expect(cases.length).toBeGreaterThan(count / 4);
  });

  test('has causes that conflict by themselves, and lifting any one resolves that', () => {
    for (const { seed, model, result } of cases) {
      const cells = result.causes.map(({ cell }) => cell);
      expect([seed, profitOf(keepingOnly(model, cells), true)]).toEqual([seed, null]);
      for (const cell of cells) {
        const rest = cells.filter((other) => other !== cell);
        expect([seed, cell, profitOf(keepingOnly(model, rest), true) !== null]).toEqual([seed, cell, true]);
      }
    }
  });

  test('has a plan once any option of its repairs is applied', () => {
    for (const { seed, model, result } of cases) {
      const options = new Set(result.repairs.map(({ option }) => option));
      expect([seed, options.size > 0]).toEqual([seed, true]);
      for (const option of options) {
        const repairs = result.repairs.filter((repair) => repair.option === option);
        const repaired = withValues(
          model,
          repairs.map(({ change, to }) => ({ ...change, value: to })),
        );
        expect([seed, option, profitOf(repaired, true) !== null]).toEqual([seed, option, true]);
      }
    }
  });
});
