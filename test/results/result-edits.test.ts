import type { ScenarioResult } from '../../src/planning/plan';
import type { Sheet } from '../../src/workbook/cells';
import type { InPlaceCell, Reading } from '../../src/workbook/reading';
import { resultEdits } from '../../src/workbook/results/result-edits';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { handmade, partsOf, sheetData, zipped } from '../xlsx/handmade';
import { packageFaults } from '../xlsx/package-faults';
import { READING, activity, planless, planned, resource, withResults } from './sample-run';

const BOOK = handmade({ sheets: { Materials: sheetData(['Material']) } });
const BASE = planned('Base', 50);

async function sheetsOf(bytes: Uint8Array): Promise<Map<string, Sheet>> {
  expect(await packageFaults(bytes)).toEqual([]);
  return new Map((await XlsxWorkbook.open(bytes).read()).sheets.map((sheet) => [sheet.name, sheet]));
}

function layoutOf(name: string, scenarios: ScenarioResult[], reading: Partial<Reading> = {}) {
  const edits = resultEdits({ sheets: [], date1904: false }, { ...READING, ...reading }, { messages: [], scenarios });
  return edits.resultSheets.find((sheet) => sheet.name === name)!;
}

function summaryRows(table: string, scenarios: ScenarioResult[]) {
  const { tables, hiddenRows } = layoutOf('Plan Summary', scenarios);
  const found = tables.find((each) => each.name === table);
  return found?.rows.filter((_, row) => !hiddenRows?.has(found.top + 1 + row));
}

const headersOf = (sheet?: Sheet) => sheet?.tables.map(({ name, headers }) => [name, headers]);
const numbersOn = (sheet: Sheet) => sheet.rows.flat().filter((value) => typeof value === 'number');

test('a sheet with nothing to say is not made, and the profit is in B7', async () => {
  const sheets = await sheetsOf(await withResults(BOOK, [BASE]));
  expect([...sheets.keys()].join()).toBe(
    'Materials,Plan Summary,Plan Production,Plan Activities,Plan Resources,Plan Reasons',
  );
  expect(sheets.get('Plan Summary')?.rows[6]).toEqual(['Base', 50, 'Optimal']);
});

test('the summary sets the scenarios side by side, with their differences from Base', () => {
  const run = [BASE, planned('Boom', 80), planless('Strike')];
  expect(summaryRows('PlanScenarios', run)).toEqual([
    ['Base', 50, 'Optimal', 0],
    ['Boom', 80, 'Optimal', 30],
    ['Strike', null, 'No plan: infeasible', null],
  ]);
  expect(summaryRows('PlanBreakdown', run)).toEqual([
    ['Sales revenue', 150, 180, null],
    ['Purchases', -100, -100, null],
    ['Profit', 50, 80, null],
  ]);
  expect(summaryRows('PlanDifferences', run)?.map((row) => row[1])).toEqual([30, 0, 30]);
});

test('a plan that is not proved best gives its bound and gap, and prices with decisions fixed say so', () => {
  const run = [planned('Base', 200, { status: 'feasible', bound: 210, decisionsFixed: true })];
  expect(summaryRows('PlanScenarios', run)).toEqual([['Base', 200, 'Feasible, not proved best', 210, 0.05]]);
  const notes = (scenarios: ScenarioResult[]) =>
    layoutOf('Plan Resources', scenarios)
      .labels.map((each) => each.text)
      .join();
  expect(notes(run)).toMatch(/decisions held fixed.*Not proved best/);
  expect(notes([BASE])).not.toMatch(/fixed|proved/);
});

test('without a plan the summary gives the explanation, causes and repairs', () => {
  const change = { table: 'resources', keys: {}, field: 'capacity' };
  const repairs = [4, 9].map((option) => ({
    option,
    cell: 'R!B2',
    period: null,
    from: 1,
    to: 2,
    text: 'Raise it.',
    change,
  }));
  const run = [planless('Base', { explanation: 'Too few hours.', causes: [{ cell: 'S!C2', text: 'Due.' }], repairs })];
  expect(summaryRows('PlanObstacles', run)?.map((row) => row.slice(0, 3).join())).toEqual([
    ...['Too few hours.,No plan,', 'Due.,Cause,S!C2', 'Raise it.,Repair 1,R!B2', 'Raise it.,Repair 2,R!B2'],
  ]);
});

test('a failed run leaves no old figure, chart or in-place value, but keeps each table and column', async () => {
  const inPlace: InPlaceCell[] = [{ sheet: 'Materials', row: 1, column: 1, table: 'activities', name: 'Turn' }];
  const good = await withResults(BOOK, [BASE, planned('Boom', 80)], { inPlace });
  const messages = [{ severity: 'error', cell: 'Materials!A2', text: 'Wrong.' } as const];
  const failed = await withResults(good, [planless('Base', { status: 'invalid' })], { inPlace, messages, periods: [] });
  const [before, after] = [await sheetsOf(good), await sheetsOf(failed)];
  expect(numbersOn(before.get('Materials')!)).toEqual([30.5]);
  expect([...after.values()].flatMap(numbersOn)).toEqual([]);
  for (const [name, sheet] of before)
    expect(headersOf(after.get(name))).toEqual(expect.arrayContaining(headersOf(sheet)!));
  expect(after.get('Plan Activities')?.rows[1]).toEqual(['The last run gave no plan. See Plan Summary.']);
  expect(after.get('Plan Messages')?.rows[4]).toEqual(['Error', undefined, 'Materials!A2', 'Wrong.']);
  expect(Object.keys(partsOf(failed)).join()).not.toContain('chart');
  expect((await sheetsOf(await withResults(failed, [BASE]))).get('Plan Messages')?.rows.flat()).not.toContain('Wrong.');
});

test('a scenario that is left out of a run keeps its column, empty', async () => {
  const scenarios = ['Base', 'Boom'].map((name) => ({ name, model: null, changes: [] }));
  const all = await withResults(BOOK, [BASE, planned('Boom', 80)], { scenarios });
  const [before, after] = [all, await withResults(all, [BASE], { scenarios })];
  const summary = (await sheetsOf(after)).get('Plan Summary')!;
  expect(headersOf(summary)).toEqual(headersOf((await sheetsOf(before)).get('Plan Summary')));
  expect(summary.rows).toContainEqual(['Profit', 50]);
});

test("a planner's own sheet and table of our names are left alone, run after run", async () => {
  const table =
    'displayName="PlanActivities" ref="A1:A2"><tableColumns><tableColumn id="1" name="Mine"/></tableColumns>';
  const book = handmade({ sheets: { 'PLAN SUMMARY': sheetData(['Mine']) }, table });
  const sheets = await sheetsOf(await withResults(await withResults(book, [BASE]), [BASE]));
  expect(sheets.get('PLAN SUMMARY')).toMatchObject({ rows: [['Mine']], isResult: false });
  expect([...sheets.keys()].filter((name) => /summary/i.test(name))).toEqual(['PLAN SUMMARY', 'Plan Summary 2']);
  expect(sheets.get('Plan Activities')?.tables[0].name).toBe('PlanActivities_2');
});

test("a result sheet that the planner renames is the planner's from then on", async () => {
  const parts = partsOf(await withResults(BOOK, [BASE]));
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('"Plan Summary"', '"Agreed"');
  const sheets = await sheetsOf(await withResults(zipped(parts), [planned('Base', 60)]));
  expect(['Agreed', 'Plan Summary'].map((name) => sheets.get(name)?.rows[6]?.[1])).toEqual([50, 60]);
});

test('results longer than a sheet continue on another, which is emptied when they shrink', async () => {
  const long = await withResults(BOOK, [BASE], { rowsPerSheet: 2 });
  const levels = async (bytes: Uint8Array) => {
    const sheets = await sheetsOf(bytes);
    return ['Plan Activities', 'Plan Activities 2'].map((name) =>
      sheets
        .get(name)
        ?.rows.slice(4)
        .map((row) => row?.[4]),
    );
  };
  expect(await levels(long)).toEqual([[10, 20.5], [0]]);
  expect((await sheetsOf(long)).get('Plan Activities')?.rows[2]).toEqual(['Continued on Plan Activities 2.']);
  expect(await levels(await withResults(long, [BASE]))).toEqual([[10, 20.5, 0], []]);
});

test('periods go back as the dates and numbers that they were, and unused columns are hidden in place', () => {
  const periodValues = new Map<string, number | { date: number }>([
    ['Jan', { date: 45658 }],
    ['Feb', 2],
  ]);
  const { tables, widths } = layoutOf('Plan Activities', [BASE], { periodValues });
  expect(tables[0].rows.slice(0, 2).map((row) => row[3])).toEqual([{ date: 45658 }, 2]);
  expect(tables[0].columns.filter((_, at) => widths[at] === 0).map((column) => column.header)).toEqual([
    'Location',
    'Setup',
  ]);
});

test("a rule's columns come with its first use, and then stay for the formulas that name them", async () => {
  const lastHeaders = async (bytes: Uint8Array) =>
    (await sheetsOf(bytes)).get('Plan Activities')?.tables[0].headers.slice(-2);
  const plain = await withResults(BOOK, [BASE]);
  const ramped = await withResults(plain, [
    { ...BASE, activities: [{ ...activity('Turn', 'Jan', 5), rampUp: 5, rampDown: 0 }] },
  ]);
  expect(await lastHeaders(plain)).toEqual(['Valid from', 'Valid to']);
  expect(await lastHeaders(ramped)).toEqual(['Ramp up', 'Ramp down']);
  expect(await lastHeaders(await withResults(ramped, [BASE]))).toEqual(['Ramp up', 'Ramp down']);
});

test('an unlimited end of a range says so, and one that was not worked out is blank', () => {
  const resources = [
    resource('Lathe', 'Jan', 7),
    { ...resource('Lathe', 'Feb', 7), validFrom: undefined, validTo: undefined },
  ];
  const { rows } = layoutOf('Plan Resources', [planned('Base', 1, { resources })]).tables[0];
  expect(rows.map((row) => row.slice(-2))).toEqual([
    [30, 'no limit'],
    [null, null],
  ]);
});

test('production has the periods across, even one called Total, and only the activities that run', () => {
  const activities = [activity('Turn', 'Jan', 10), activity('Turn', 'total', 5), activity('Idle', 'Jan', 1e-13)];
  const [table] = layoutOf('Plan Production', [planned('Base', 1, { activities })], {
    periods: ['Jan', 'Feb', 'total'],
  }).tables;
  expect(table.columns.map((column) => column.header).slice(3)).toEqual(['Total', 'Jan', 'Feb', 'total 2']);
  expect(table.rows).toEqual([['Base', 'Turn', null, 15, 10, 0, 5]]);
});

test('in place go total levels, and shadow prices where a row matches one place, but nothing over a formula', async () => {
  const base = planned('Base', 1, {
    activities: [
      activity('Turn', 'Jan', 1, 'North'),
      activity('Turn', 'Feb', 2, 'North'),
      activity('Turn', 'Jan', 4, 'South'),
    ],
    resources: [resource('Lathe', 'Jan', 7, 'North')],
  });
  const rows: [InPlaceCell['table'], string, string?, string?][] = [
    ['activities', 'Turn'],
    ['activities', 'Turn', 'North'],
    ['activities', 'Turn', undefined, 'Jan'],
    ['resources', 'Lathe', 'North', 'Jan'],
    ['resources', 'Lathe', undefined, 'Jan'],
    ['activities', 'Turn'],
  ];
  const inPlace = rows.map(([table, name, location, period], column) => ({
    sheet: 'Mine',
    row: 0,
    column,
    table,
    name,
    location,
    period,
  }));
  const book = handmade({ sheets: { Mine: sheetData([9, 9, 9, 9, 9, '<f>4+5</f><v>9</v>']) } });
  const sheets = await sheetsOf(
    await withResults(book, [planned('Boom', 9), base], { inPlace, locations: ['North', 'South'] }),
  );
  expect(sheets.get('Mine')?.rows[0]).toEqual([7, 3, 5, 7, undefined, 9]);
  expect(sheets.get('Plan Messages')?.rows[4]?.slice(0, 3)).toEqual(['Warning', undefined, 'Mine!F1']);
  // The writers leave a formula alone too, which would hide a slip here.
  const read = await XlsxWorkbook.open(book).read();
  const { cells } = resultEdits(read, { ...READING, inPlace }, { messages: [], scenarios: [base] });
  expect(cells.map(({ column }) => column)).toEqual([0, 1, 2, 3, 4]);
});
