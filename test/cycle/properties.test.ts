import { buildAndSettle } from '../../src/optimise/build-scenario';
import { goalsOf } from '../../src/optimise/find-plan';
import { optimise } from '../../src/optimise/optimise';
import { aimingAt, holding } from '../../src/optimise/priorities/goals';
import { keepPlanEdits } from '../../src/workbook/extend/keep-plan';
import { networkTables } from '../../bench/network-tables';
import { baseOf, modelOf, outcomeOf, seeds, sheetsOf } from '../insight/runs';
import { type Book, Chance } from '../planning/chance';
import { EXACT } from '../planning/planner';
import { randomFactory } from '../planning/random-factory';
import { randomWorkbook } from '../planning/random-workbook';
import { loadOracle, type Oracle } from '../solver/highs';
import { extensiveForm } from './extensive-form';

let oracle: Oracle;
beforeAll(async () => void (oracle = await loadOracle()));

function withSettings(book: Book, values: Record<string, string | number>): Book {
  const added = Object.entries(values).map(([Setting, Value]) => ({ Setting, Value }));
  return { ...book, Settings: [...(book.Settings ?? []), ...added] };
}

function bookOf(seed: number): Book {
  return randomWorkbook(seed, { whole: seed % 3 === 0 });
}

/** With thrice the demand, few penalties, priorities, and perhaps a horizon. */
function overloaded(seed: number): Book {
  const chance = new Chance(seed);
  const book = bookOf(seed);
  const Sales = book.Sales.map(({ Min, Max, Demand, ...row }) => {
    const wanted = [Demand, Max, Min].find((amount) => typeof amount === 'number');
    const ranked =
      wanted === undefined ? { Max } : { Demand: 3 * wanted, Priority: chance.maybe(0.8, chance.whole(1, 3)) };
    return { ...row, ...ranked, 'Shortfall cost': chance.maybe(0.2, row['Shortfall cost']) };
  });
  const keyOf = (row) => JSON.stringify([row.Material, row.Market, row.Location, row.Period]);
  const distinct = [...new Map(Sales.map((row) => [keyOf(row), row])).values()];
  const Materials = book.Materials.map((row) => ({ ...row, 'Sell min': undefined, 'Sell max': undefined }));
  const horizon = book.Periods && chance.happens(0.4) ? { 'First period': 'Feb' } : {};
  return withSettings(
    { ...book, Materials, Sales: distinct },
    { 'Unmet demand': chance.pick(['short', 'late']), ...horizon },
  );
}

function expectNear(seed: number, actual: number, expected: number) {
  const isNear = Math.abs(actual - expected) <= 1e-5 * (100 + Math.abs(expected));
  expect({ seed, amount: isNear && actual !== null ? expected : actual }).toEqual({ seed, amount: expected });
}

/** By HiGHS: each priority's least with a bound on those before, and then the profit. */
function inTurn(book: Book, options: Parameters<Oracle['solve']>[1] = EXACT): { unmet: number; profit: number } | null {
  const { matrix } = buildAndSettle({ name: 'Base', model: modelOf(book), changes: [] }).built;
  const goals = goalsOf(matrix);
  const sums: number[] = [];
  for (const goal of goals) {
    const least = oracle.solve(aimingAt(holding(matrix.problem, goals, sums), goal), options);
    if (least.status !== 'optimal') return null;
    sums.push(least.objective * (1 + 1e-9) + 1e-6);
  }
  const best = oracle.solve(holding(matrix.problem, goals, sums), options);
  return best.status === 'optimal'
    ? { unmet: sums.reduce((sum, each) => sum + each, 0), profit: -best.objective }
    : null;
}

/** The book with its own best plan kept, or nothing if it has none. */
async function withPlanKept(book: Book) {
  const sheets = sheetsOf(book);
  const { outcome, reading } = await optimise(sheets);
  const [base] = outcome.scenarios;
  expect(base.status).not.toBe('stopped');
  if (base.status !== 'optimal') return undefined;
  const [{ columns, rows }] = keepPlanEdits(sheets, reading, base).newSheets[0].tables;
  const kept = rows.map((row) => Object.fromEntries(columns.map(({ header }, at) => [header, row[at]])));
  return { base, book: { ...book, 'Current plan': kept } as Book };
}

test('what is unmet, and then the profit, are what HiGHS finds priority by priority', async () => {
  let overloads = 0;
  for (const seed of seeds(14)) {
    const base = await baseOf(overloaded(seed));
    const expected = base.status === 'invalid' ? null : inTurn(overloaded(seed));
    expect({ seed, hasPlan: base.verified, isStopped: base.status === 'stopped' }).toEqual({
      seed,
      hasPlan: expected !== null,
      isStopped: false,
    });
    if (!expected) continue;
    expectNear(seed, base.unmet, expected.unmet);
    expectNear(seed, base.profit, expected.profit);
    overloads += Number(base.unmet > 0);
  }
  expect(overloads).toBeGreaterThan(5);
});

test('so they are on a network large enough to start from a guess', async () => {
  const {
    Sales: [header, ...rows],
    ...tables
  } = networkTables({ products: 20, plants: 3, periods: 11 }, 1) as any;
  const ranked = rows.map((row) => (row[5] ? [...row.slice(0, 5), 1.5 * row[5], Number(row[1].at(-1))] : row));
  const book = withSettings(
    { ...tables, Sales: [[...header.slice(0, 5), 'Demand', 'Priority'], ...ranked] },
    { 'Unmet demand': 'short' },
  );
  const [base, expected] = [await baseOf(book), inTurn(book, { solver: 'ipm', run_crossover: 'on' })];
  expect(base.matrix.rows).toBeGreaterThan(2000);
  expectNear(1, base.unmet, expected.unmet);
  expectNear(1, base.profit, expected.profit);
});

test('a kept plan scores its own profit', async () => {
  let scored = 0;
  for (const seed of seeds(14)) {
    const kept = await withPlanKept(seed % 2 === 0 ? bookOf(seed) : overloaded(seed));
    if (!kept) continue;
    const { currentPlan } = await outcomeOf(kept.book);
    expectNear(seed, currentPlan.profit, kept.base.profit);
    expectNear(seed, currentPlan.unmet ?? 0, kept.base.unmet ?? 0);
    scored++;
  }
  expect(scored).toBeGreaterThan(8);
});

test('freezing more never raises the profit, and freezing all gives the score', async () => {
  let lowered = 0;
  for (const seed of seeds(8)) {
    // The plan that is kept was made for less capacity, so it is possible but seldom best.
    const book = bookOf(seed);
    const halved = (row) => (typeof row.Capacity === 'number' ? { ...row, Capacity: row.Capacity / 2 } : row);
    const kept = await withPlanKept({ ...book, Resources: book.Resources.map(halved) });
    if (!kept) continue;
    const Activities = book.Activities.map((row, at) => ({ ...row, 'Change cost': at === 0 ? seed % 4 : undefined }));
    const profits: number[] = [];
    for (const frozen of [0, 1, 4]) {
      const frozenBook = withSettings(
        { ...kept.book, Activities, Resources: book.Resources },
        { 'Frozen periods': frozen },
      );
      const { scenarios, currentPlan } = await outcomeOf(frozenBook);
      expectNear(seed, scenarios[0].profit, Math.min(scenarios[0].profit, ...profits));
      if (frozen === 4) expectNear(seed, scenarios[0].profit, currentPlan.profit);
      profits.push(scenarios[0].profit);
    }
    lowered += Number(profits[2] < profits[0] - 1);
  }
  expect(lowered).toBeGreaterThan(1);
});

/** With three futures of other demands, prices and capacities. Every other one has the rules of a factory. */
function hedged(seed: number): Book {
  const chance = new Chance(seed + 2000);
  const book = seed % 2 === 0 ? randomFactory(seed) : randomWorkbook(seed, { whole: seed % 6 === 1 });
  const has = (table: string, field: string) => book[table].some((row) => typeof row[field] === 'number');
  const changes = () =>
    [
      { Table: 'Sales', Field: 'Max', Multiply: chance.amount(1, 2) },
      { Table: 'Sales', Field: 'Price', Multiply: chance.amount(0.2, 1.3) },
      { Table: 'Resources', Field: 'Capacity', Multiply: chance.amount(0.95, 1.5) },
    ].filter(({ Table, Field }) => has(Table, Field));
  const names = ['Low', 'Mid', 'High'];
  const tabs = Object.fromEntries(names.map((name) => [`Scenario ${name}`, changes()]));
  const Hedge = names.map((Scenario, at) => ({ Scenario, Probability: [0.2, 0.5, 0.3][at] }));
  return withSettings({ ...book, ...tabs, Hedge }, { 'Committed periods': chance.whole(1, 2) });
}

test("a hedge's expected profit lies between that of Base's plan and that of foresight", async () => {
  const strictly = { above: 0, below: 0 };
  for (const seed of seeds(10)) {
    const { hedge, scenarios } = await outcomeOf(hedged(seed));
    expect({ seed, isStopped: hedge.status === 'stopped' }).toEqual({ seed, isStopped: false });
    if (hedge.status !== 'optimal') continue;
    const { profit, basePlan, perfectForesight } = hedge;
    // From the scenarios' own runs, since the hedge raises its figure for foresight to any outcome that beats one.
    const own = ({ name }) => scenarios.find((scenario) => scenario.name === name).profit;
    const foresight = hedge.outcomes.reduce((sum, outcome) => sum + outcome.probability * own(outcome), 0);
    expectNear(seed, perfectForesight, foresight);
    expectNear(seed, profit, Math.min(profit, foresight));
    expectNear(seed, profit, Math.max(profit, basePlan ?? profit));
    strictly.above += Number(basePlan !== null && profit > basePlan + 0.1);
    strictly.below += Number(profit < foresight - 0.1);
  }
  expect(Math.min(strictly.above, strictly.below)).toBeGreaterThan(2);
});

test('with Caution the objective is what HiGHS finds on the whole matrix', async () => {
  for (const seed of [2, 3, 10]) {
    const sheets = sheetsOf(withSettings(hedged(seed), { Caution: seed % 2 === 0 ? 0.6 : 1 }));
    const { hedge } = (await optimise(sheets)).outcome;
    expectNear(seed, hedge.objective, -oracle.solve(extensiveForm(sheets, hedge).join(), EXACT).objective);
  }
});
