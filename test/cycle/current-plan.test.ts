import { keepPlan, optimiseWorkbook } from '../../src/library';
import { optimise } from '../../src/optimise/optimise';
import { withTextSheets } from '../../src/workbook/text/sheet-layouts';
import { cellKey } from '../../src/workbook/cells';
import { sheetToReplace } from '../../src/workbook/extend/keep-plan';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { outcomeOf, sheetsOf, texts } from '../insight/runs';
import { columns, settings, workshop } from './books';

/** At its best, each week makes 6 pumps and 8 valves, and earns 780. */
const SALES = `
  Sales:
  Material | Max
  Pump     | 6
  Valve    | 20`;
const plan = (rows: string) => `${SALES}\n Current plan:\n Activity | Period | Level\n ${rows}`;
const HAND_MADE = plan('Turn pump | W1 | 5\n Turn valve | W1 | 4\n Turn pump | W2 | 6');

test('the current plan is scored with the periods after it at their best, and the changes come largest first', async () => {
  const { scenarios, currentPlan } = await outcomeOf(workshop(HAND_MADE));
  expect(currentPlan).toMatchObject({ name: 'Current plan', status: 'optimal', profit: 570 + 540 + 780, changes: [] });
  expect(columns(scenarios[0].changes, 'activity', 'period', 'current', 'level')).toEqual([
    ['Turn valve', 'W2', 0, 8],
    ['Turn valve', 'W1', 4, 8],
    ['Turn pump', 'W1', 5, 6],
  ]);
});

test('the summary says what optimising gains', async () => {
  const { edits } = await optimise(sheetsOf(workshop(HAND_MADE)));
  expect(texts(edits.resultSheets[0].labels).join()).toContain(
    'Your current plan earns 1,890.00; this one earns 2,340.00, which is 450.00 better.',
  );
  expect(edits.resultSheets.map(({ name }) => name)).toContain('Plan Changes');
});

test.each([
  ['on a line of its own', '', 2],
  ['first, above what is short', '\n Sales:\n Material | Min\n Valve | 30' + settings({ 'Unmet demand': 'short' }), 1],
])('the score is a heading %s, and the first table stays where it is', async (_, more, row) => {
  const book = workshop(more === '' ? HAND_MADE : HAND_MADE.replace(SALES, '') + more);
  const [{ labels, tables }] = (await optimise(sheetsOf(book))).edits.resultSheets;
  expect(labels.find(({ text }) => text.startsWith('Your current plan'))).toMatchObject({ row, style: 'heading' });
  expect(tables[0].top).toBe(5);
});

test('frozen periods reach no further than the current plan', async () => {
  const profitWith = async (frozen) =>
    (await outcomeOf(workshop(HAND_MADE + settings({ 'Frozen periods': frozen })))).scenarios[0].profit;
  expect([await profitWith(1), await profitWith(9)]).toEqual([570 + 2 * 780, 1890]);
});

test('a level moves only where that earns more than its Change cost', async () => {
  const book = workshop(HAND_MADE)
    .replace('Valve | Lathe', 'Valve | Lathe | Change cost')
    .replace('1     | 1', '1 | 1 | 31');
  const [base] = (await outcomeOf(book)).scenarios;
  expect(base.changes.filter(({ activity }) => activity === 'Turn valve')).toEqual([]);
  // Below the 0.50 an hour that it costs to make pumps early and leave W3 to the valves.
  const cheaper = (await outcomeOf(book.replace('| 1 | 31', '| 1 | 0.25'))).scenarios[0];
  expect(cheaper.breakdown).toContainEqual({ line: 'Change costs', amount: -0.25 * 12 });
});

test('a current plan before the horizon covers nothing, and one that reaches past it covers all', async () => {
  const before = await outcomeOf(workshop(HAND_MADE + settings({ 'First period': 'W3', 'Frozen periods': 1 })));
  expect(before.currentPlan).toBeUndefined();
  expect(before.messages).toMatchObject([{ cell: 'Settings!B3', text: expect.stringContaining('nothing is frozen') }]);
  const past = await outcomeOf(workshop(plan('Turn pump | W3 | 5') + settings({ 'Last period': 'W2' })));
  expect(past.currentPlan.profit).toBe(0);
});

test('a current plan that cannot be carried out lists each rule that it breaks, and by how much', async () => {
  const more = plan('Turn pump | W1 | 5\n Turn valve | W1 | 13\n Turn valve | W2 | 2\n Turn pump | W3 | 1');
  const book = workshop(more)
    .replace('Valve | Lathe', 'Valve | Lathe | Batch size | Min run | Lead time | Max')
    .replace('|       | 2', '| | 2 | 2 | | 1')
    .replace('1     | 1', '1 | 1 | | 6 | | 12');
  const { currentPlan, scenarios } = await outcomeOf(book);
  expect([scenarios[0].status, currentPlan.status]).toEqual(['optimal', 'infeasible']);
  expect(columns(currentPlan.breaches, 'cell', 'period', 'by').sort()).toEqual([
    ["'Current plan'!C5", 'W3', 1],
    ['Activities!F2', 'W1', 1],
    ['Activities!G3', 'W2', 4],
    ['Activities!I3', 'W1', 1],
    ['Resources!B2', 'W1', 3],
  ]);
});

test('a frozen level that breaks a capacity gets a message at its cell, and a repair', async () => {
  const { messages, scenarios } = await outcomeOf(
    workshop(plan('Turn pump | W1 | 11') + settings({ 'Frozen periods': 1 })),
  );
  expect(messages).toMatchObject([
    { cell: "'Current plan'!C2", text: expect.stringContaining('Lathe has a capacity of 20') },
  ]);
  expect(texts(scenarios[0].repairs)).toContain('Lower the level of Turn pump in Current plan in W1 from 11 to 10.');
});

test('a level needs its period', async () => {
  const { messages } = await outcomeOf(workshop(plan('Turn pump | | 5')));
  expect(messages).toMatchObject([{ severity: 'error', cell: "'Current plan'!A2" }]);
});

test('keeping a plan replaces another only when told to, and copies that one first', async () => {
  const sheets = sheetsOf(workshop(HAND_MADE.replace('Level\n', 'Level | Notes\n').replace('| 5', '| 5 | promised')));
  const file = XlsxWorkbook.blank();
  await file.write(withTextSheets(sheets, { resultSheets: [], newSheets: [], newColumns: [], cells: [] }));
  const first = await optimiseWorkbook(file.bytes());
  await expect(keepPlan(first.workbook, first.scenarios[0])).rejects.toThrow('has a Current plan already');

  const once = await keepPlan(first.workbook, first.scenarios[0], { replace: true });
  const twice = await keepPlan(once, first.scenarios[0], { replace: true });
  const rowsOf = async (name) =>
    (await XlsxWorkbook.open(twice).read()).sheets.find((sheet) => sheet.name === name).rows;
  expect((await rowsOf('Earlier plan 1'))[1]).toEqual(['Turn pump', 'W1', 5, 'promised']);
  expect(await rowsOf('Earlier plan 2')).toEqual(await rowsOf('Current plan'));
  const again = await optimiseWorkbook(twice);
  expect(again).toMatchObject({ messages: [], currentPlan: { profit: 2340 }, scenarios: [{ changes: [] }] });
});

test('a current plan with a formula is not replaced, since the copy would lose it', async () => {
  const plain = sheetsOf(workshop(HAND_MADE));
  const formulas = new Set([cellKey(1, 2)]);
  const sheets = { ...plain, sheets: plain.sheets.map((sheet) => ({ ...sheet, formulas })) };
  expect(() => sheetToReplace(sheets, readWorkbook(sheets))).toThrow("'Current plan'!C2 is a formula");
});

test('a level that is frozen at 0 is not put down to a Max', async () => {
  const { scenarios } = await outcomeOf(workshop(plan('Turn pump | W1 | 5') + settings({ 'Frozen periods': 1 })));
  expect(scenarios[0].reasons.map(({ text }) => text)).toContain('Turn valve in W1 cannot run: it is frozen at 0.');
});

test('a current plan that ends before the First period gets a warning', async () => {
  const { messages } = await outcomeOf(workshop(HAND_MADE + settings({ 'First period': 'W3' })));
  expect(messages).toMatchObject([{ cell: "'Current plan'!A4", text: expect.stringContaining('is not scored') }]);
});
