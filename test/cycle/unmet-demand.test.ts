import { exportMps } from '../../src/optimise/export-mps';
import { sweep } from '../../src/optimise/sweep';
import { optimise } from '../../src/optimise/optimise';
import { allowUnmetDemand } from '../../src/workbook/extend/set-settings';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { withEdits } from '../../src/workbook/with-edits';
import { baseOf, outcomeOf, sheetsOf, texts } from '../insight/runs';
import { loadOracle } from '../solver/highs';
import { columns, settings, soldOf, workshop } from './books';

/** 30 hours' work in W1, and 20 hours a week to do it in. */
const RUSH = (priorities = ['', '']) => `
  Sales:
  Material | Period | Demand | Priority
  Pump     | W1     | 10
  Valve    | W1     | 10
  Pump     |        |        | ${priorities[0]}
  Valve    |        |        | ${priorities[1]}`;
const SHORT = settings({ 'Unmet demand': 'short' });
const LATE = settings({ 'Unmet demand': 'late' });

test('without the setting an overload has no plan, and the result says that demand is to blame', async () => {
  expect(await baseOf(workshop(RUSH()))).toMatchObject({ status: 'infeasible', blamesDemand: true });
});

test('short drops the fewest units, though pumps earn more, and names the bottleneck', async () => {
  const base = await baseOf(workshop(RUSH() + SHORT));
  expect(base).toMatchObject({ status: 'optimal', verified: true, unmet: 5, profit: 750 });
  expect(columns(base.shortages, 'material', 'period', 'short', 'late', 'resource', 'cell', 'reason')).toEqual([
    ['Pump', 'W1', 5, 0, 'Lathe', 'Resources!B2', 'Lathe is full in W1.'],
  ]);
});

test('a priority comes before the count of units, and a blank one comes last', async () => {
  const base = await baseOf(workshop(RUSH(['7', '']) + SHORT));
  expect([soldOf(base, 'Pump')[0], soldOf(base, 'Valve')[0], base.unmet]).toEqual([10, 0, 10]);
});

test('demand is met even at a loss', async () => {
  const base = await baseOf(workshop(RUSH() + SHORT, 30).replace('Valve    | 40', 'Valve    | 1'));
  expect(base).toMatchObject({ unmet: 0, profit: 900 - 90 });
});

test('late counts a unit at each close, while the summary counts it once', async () => {
  const base = await baseOf(workshop(RUSH(['1', '2']) + LATE, 8));
  // Pumps take all of W1 and W2 and half of W3, which leaves time for 4 valves.
  expect(soldOf(base, 'Pump')).toEqual([4, 4, 2]);
  expect(base.unmet).toBeCloseTo(6 + 2 + (10 + 10 + 6));
  expect(columns(base.shortages, 'material', 'late', 'short')).toEqual([
    ['Pump', 6, 0],
    ['Valve', 4, 6],
  ]);
});

test('under its own Late cost only the last close is unmet, and is not charged', async () => {
  const sales = 'Sales:\n Material | Period | Demand | Late cost\n Pump | W1 | 20\n Pump | | | 3\n Valve | | 0';
  const base = await baseOf(workshop(sales + LATE, 10));
  expect(base.unmet).toBeCloseTo(5);
  expect(base.profit).toBeCloseTo(15 * 90 - 3 * (15 + 10));
});

test('a Shortfall cost keeps its limit out of the setting, and a Priority beside it gets a warning', async () => {
  const sales = `Sales:
    Material | Demand | Priority | Shortfall cost
    Pump     | 10     | 1        | 2
    Valve    | 10`;
  const { messages, scenarios } = await outcomeOf(workshop(sales + SHORT));
  expect(scenarios[0]).toMatchObject({ unmet: 0, profit: 3 * (750 - 10) });
  expect(messages).toMatchObject([{ cell: 'Sales!C2', text: expect.stringContaining('Shortfall cost (Sales!D2)') }]);
});

test('a Priority without the setting gets a warning', async () => {
  const { messages } = await outcomeOf(workshop(RUSH(['1', '2']), 30));
  expect(texts(messages)).toEqual([expect.stringContaining('Set Unmet demand')]);
});

test('limits within one another each count what they lack, but the summary counts a unit once', async () => {
  const sales = `Sales:
    Material | Market | Period | Demand
    Pump     | Home   | W1     | 12
    Pump     |        | W1     | 15
    Pump     | Export | W1     | 3
    Valve    |        |        | 0`;
  const base = await baseOf(workshop(sales + SHORT));
  expect(base.unmet).toBeCloseTo(10);
  expect(base.shortages.reduce((sum, { short }) => sum + short, 0)).toBeCloseTo(5);
});

test.each([
  ['Max', 'Steel | 1 | 4', 'At most 4 Steel can be bought in W1.'],
  ['Lead time', 'Steel | 1 | 1', 'No more Steel can be made or bought by W1.'],
])("the reason goes back through the recipe to a purchase's %s", async (field, row, reason) => {
  const more = `Recipes:\n Activity | Item | Uses\n Turn pump | Steel | 1\n Purchases:\n Material | Price | ${field}\n ${row}`;
  const book = workshop(`${RUSH()}\n${more}${SHORT}`, 100).replace('Resources:', 'Steel\nResources:');
  expect((await baseOf(book)).shortages.map((each) => each.reason)).toEqual([reason]);
});

test('a setup that nothing but money bounds is still made to meet demand', async () => {
  const base = await baseOf(`
    Materials:
    Material | Sell price | Sell min
    Pump     | 1          | 250000
    Activities:
    Activity  | Cost | Setup cost | Pump
    Turn pump | 2    | 500        | 1
    ${SHORT}`);
  expect(base).toMatchObject({ status: 'optimal', unmet: 0, profit: -250_500 });
});

test('the exported matrix and a sweep hold what is unmet', async () => {
  const sheets = sheetsOf(workshop(RUSH() + SHORT));
  expect((await loadOracle()).solveMps(exportMps(sheets).mps).objective).toBeCloseTo(-750);
  const curve = await sweep(sheets, { kind: 'resource', name: 'Lathe', from: 20, to: 25 });
  expect(curve.points[0].profit).toBeCloseTo(750);
  expect(texts(curve.messages).join()).toContain('no more demand go unmet');
});

test('a scenario can change the setting and a priority', async () => {
  const tab = `
    Scenario Rank:
    Table    | Name         | Field    | Set
    Settings | Unmet demand |          | short
    Sales    | Pump         | Priority | 1`;
  const { scenarios } = await outcomeOf(workshop(RUSH() + tab));
  expect(columns(scenarios, 'status', 'unmet')).toEqual([
    ['infeasible', undefined],
    ['optimal', 10],
  ]);
});

test.each([
  ['no Settings', ''],
  ['the setting at stop', settings({ 'Unmet demand': 'stop' })],
  ['format 1', settings({ Format: 1 })],
  ['a copy of Settings', settings({ Gap: 0 }) + settings({ Gap: 0 }).replace('Settings', 'Settings (Other)')],
])("the pane's offer gives each scenario a plan in a workbook with %s", async (_, more) => {
  const sheets = sheetsOf(workshop(RUSH() + more));
  const allowed = withEdits(sheets, allowUnmetDemand(sheets, readWorkbook(sheets), 'short'));
  const { scenarios, messages } = (await optimise(allowed)).outcome;
  expect(messages).toEqual([]);
  expect(scenarios.map(({ unmet }) => unmet > 0)).toEqual(more.includes('Other') ? [true, true] : [true]);
});
