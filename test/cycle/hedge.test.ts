import { scenarioByScenario, withScenarioCuts } from '../../src/optimise/hedge/scenario-cuts';
import { optimise } from '../../src/optimise/optimise';
import { solveMip } from '../../src/solver/integer/solve-mip';
import { solveLp } from '../../src/solver/solve-lp';
import { committedLevels, keepPlanEdits } from '../../src/workbook/extend/keep-plan';
import { hedgeFindings, hedgeHeadline } from '../../src/workbook/results/hedge-wording';
import { withEdits } from '../../src/workbook/with-edits';
import { outcomeOf, sheetsOf } from '../insight/runs';
import { columns, settings, workshop } from './books';
import { extensiveForm } from './extensive-form';

/** A loaf costs 4 on Monday, or 9 as a rush job on Tuesday, when it sells for 10. Rain sells 20, and sun 100. */
function bakery({ more = '', limit = 'Max', batch = '', rush = 30, hedge = 'Rain | 0.6\nSun | 0.4' } = {}): string {
  const demand = (amount) => `Table | Name | Period | Field | Set\nSales | Loaf | Tue | ${limit} | ${amount}`;
  return `
    Periods: Mon Tue
    Materials:
    Material | Holding cost
    Loaf     | 0
    Activities:
    Activity | Period | Cost | Max     | Batch size | Loaf
    Bake     | Mon    | 4    | 200     | ${batch}   | 1
    Bake     | Tue    | 9    | ${rush} | ${batch}   | 1
    Sales:
    Material | Period | Price | ${limit}
    Loaf     | Tue    | 10    | 50
    Scenario Rain:
    ${demand(20)}
    Scenario Sun:
    ${demand(100)}
    Hedge:
    Scenario | Probability
    ${hedge}
    ${more}`;
}

const baked = (hedge) => columns(hedge.committed, 'name', 'period', 'amount', 'base');
const profits = (hedge) => columns(hedge.outcomes, 'name', 'profit', 'basePlan', 'perfectForesight');

test('the hedge bakes for the rain, and says what that gains and what foresight would', async () => {
  const { hedge, messages } = await outcomeOf(bakery({ hedge: 'Rain | 0.75\nSun | 0.25' }));
  expect(messages).toEqual([]);
  expect(baked(hedge)).toEqual([['Bake', 'Mon', 20, 50]]);
  expect(profits(hedge)).toEqual([
    ['Rain', 120, 0, 120],
    ['Sun', 150, 330, 600],
  ]);
  expect([hedgeHeadline(hedge), ...hedgeFindings(hedge)]).toEqual([
    'The hedge can expect to earn 127.50. At worst, in Rain, it would earn 120.00.',
    "Committing to Base's plan would earn 82.50 on average, so the hedge gains 45.00.",
    'If you knew which scenario will come, you would earn 240.00 on average. So even a perfect forecast is worth no more than 112.50.',
  ]);
});

test('Caution gives up expected profit for the worst case', async () => {
  const hedge = 'Rain | 0.2\nSun | 0.8';
  expect((await outcomeOf(bakery({ hedge }))).hedge).toMatchObject({ profit: 440, worst: -200 });
  const careful = await outcomeOf(bakery({ hedge, more: settings({ Caution: 1 }) }));
  expect(careful.hedge).toMatchObject({ objective: 120, profit: 144, worst: 120 });
});

test('where the scenarios have different batches, it is the amount that is committed', async () => {
  const book = bakery({ batch: '10' }).replace(
    'Scenario Sun:',
    'Activities | Bake | Mon | Batch size | 15\nScenario Sun:',
  );
  expect(baked((await outcomeOf(book)).hedge)).toEqual([['Bake', 'Mon', 30, 50]]);
});

test('full Caution balances two scenarios that pull opposite ways', async () => {
  const slump = (name) => `Scenario No ${name}s:\nTable | Name | Field | Set\nMaterials | ${name} | Sell price | 10\n`;
  const hedge = 'Hedge:\nScenario | Probability\nNo Pumps | 0.5\nNo Valves | 0.5';
  const book = workshop(slump('Pump') + slump('Valve') + hedge + settings({ 'Last period': 'W1', Caution: 1 }));
  const { outcomes, committed } = (await outcomeOf(book)).hedge;
  expect(columns(outcomes, 'profit')).toEqual([[360], [360]]);
  expect(columns(committed, 'amount')).toEqual([[4], [12]]);
});

test('whole batches are committed alike in each scenario', async () => {
  const { hedge } = await outcomeOf(bakery({ batch: '15', hedge: 'Rain | 0.9\nSun | 0.1' }));
  expect(baked(hedge)).toEqual([['Bake', 'Mon', 15, 45]]);
  expect(hedge).toMatchObject({ status: 'optimal', verified: true, profit: 93 });
});

test.each([0, 0.5])(
  'cuts from the scenarios alone tighten a hedge and keep its optimum, at Caution %d',
  async (Caution) => {
    const sheets = sheetsOf(bakery({ batch: '15', hedge: 'Rain | 0.9\nSun | 0.1', more: settings({ Caution }) }));
    const { hedge } = (await optimise(sheets)).outcome;
    const stack = extensiveForm(sheets, hedge);
    const problem = stack.join();
    const cut = withScenarioCuts(stack, problem, solveMip(problem).best, Infinity);
    const relaxed = (each) => (solveLp(each) as { objective: number }).objective;
    expect(relaxed(cut)).toBeGreaterThan(relaxed(problem) + 1);
    expect(
      -solveMip(cut, { stage: stack.stage(), branchingOrder: scenarioByScenario(stack) }).best.objective,
    ).toBeCloseTo(hedge.objective, 4);
  },
);

test("demand that must be met is met in every scenario, where Base's plan would fail", async () => {
  const { hedge } = await outcomeOf(bakery({ limit: 'Demand' }));
  expect(baked(hedge)).toEqual([['Bake', 'Mon', 70, 50]]);
  expect(hedge).toMatchObject({ basePlan: null, basePlanFault: expect.stringContaining('carried out in Sun') });
});

test('with Unmet demand the expected shortage comes before the profit', async () => {
  const more = settings({ 'Unmet demand': 'short' });
  const { hedge } = await outcomeOf(bakery({ limit: 'Demand', more }));
  expect(hedge).toMatchObject({ unmet: 0, basePlanUnmet: 8, committed: [{ amount: 70 }] });
});

test('a frozen level holds in the hedge', async () => {
  const more = `Current plan:\nActivity | Period | Level\nBake | Mon | 33${settings({ 'Frozen periods': 1 })}`;
  expect(baked((await outcomeOf(bakery({ more }))).hedge)).toEqual([['Bake', 'Mon', 33, 33]]);
});

test('the committed periods are the first of the horizon', async () => {
  const { hedge } = await outcomeOf(bakery({ more: settings({ 'First period': 'Tue' }) }));
  expect(hedge).toMatchObject({ committedPeriods: ['Tue'], committed: [{ amount: 20, base: 30 }] });
});

test('a hedge is kept for its committed periods alone', async () => {
  const sheets = sheetsOf(bakery({ hedge: 'Rain | 0.75\nSun | 0.25' }));
  const { outcome, reading } = await optimise(sheets);
  const kept = withEdits(sheets, keepPlanEdits(sheets, reading, committedLevels(outcome.hedge)));
  const [base] = (await optimise(kept)).outcome.scenarios;
  expect(columns(base.changes, 'period', 'current', 'level')).toEqual([['Mon', 20, 50]]);
});

test.each([
  ['Rain | 0.5\nSnow | 0.5', 'error', 'Hedge!A3', /Snow/],
  ['Rain | 0.5\nSun | -1', 'error', 'Hedge!B3', /Probability/],
  ['Rain | 0.3\nSun | 0.3', 'warning', 'Hedge!B2', /add up/],
])('the table %j gets a message at its cell', async (hedge, severity, cell, text) => {
  const { messages } = await outcomeOf(bakery({ hedge }));
  expect(messages).toEqual([{ severity, cell, text: expect.stringMatching(text) }]);
});

test('a hedge that the time limit cuts short says so', async () => {
  const { hedge } = await outcomeOf(bakery({ batch: '15' }), { timeLimit: 1e-9 });
  expect(hedge.status).not.toBe('optimal');
  expect(hedge.cutShort).not.toEqual([]);
});
