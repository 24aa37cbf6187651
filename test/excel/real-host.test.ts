// What Microsoft's documentation and tracker say of a real Excel, and the stand-in has been taught.
import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { cellKey } from '../../src/workbook/cells';
import { isWantedSheet } from '../../src/workbook/finding/tabs';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { startExcel } from '../host/in-node';
import { bookOf, editsOf, layoutOf, levels, numbered, sheetOf, tableOf } from './layouts';

const write: ExcelWorkbook['write'] = (edits, options) => new ExcelWorkbook().write(edits, options);
const LEVELS = [
  ['Activity', 'Level'],
  ['Desk', 1],
  ['Chair', 2],
];
const actionsCalled = (excel, name: string) =>
  excel.writes.flatMap(({ Actions }) => Actions.filter((action) => action.Name === name));

describe('reading in the background', () => {
  const merged = [{ top: 1, bottom: 2, left: 0, right: 0 }];
  const sales = () =>
    sheetOf(
      'Sales',
      [
        ['Material', 'Period'],
        ['Desk', { date: 45_000 }],
        [undefined, 'Feb'],
      ],
      { merged },
    );

  test.each(['1.7', '1.11', '1.12', '1.17'])(
    'sends no write on ExcelApi %s, even for a new sheet',
    async (apiVersion) => {
      const excel = await startExcel(bookOf(sales()), { apiVersion });
      const workbook = new ExcelWorkbook();
      const heard = new Promise((resolve) => void workbook.onChanged(resolve));
      await workbook.readQuietly();
      expect(excel.writes).toEqual([]);
      await workbook.read();
      excel.writes.length = 0;
      excel.addSheet('Routes');
      await heard;
      await workbook.readQuietly();
      expect(excel.writes).toEqual([]);
    },
  );

  test('knows merged cells from the last full read, for as long as they look merged', async () => {
    const excel = await startExcel(bookOf(sales()));
    const workbook = new ExcelWorkbook();
    const seen = () => workbook.readQuietly().then(({ sheets: [sheet] }) => [sheet.merged, sheet.mergesUnasked]);
    expect(await seen()).toEqual([[], true]);
    await workbook.read();
    expect(await seen()).toEqual([merged, undefined]);
    excel.sheet('Sales').splice('rows', 0, 1);
    expect(await seen()).toEqual([[], true]);
  });

  test.each([true, false])('tells the date system by the year on show (1904: %s)', async (date1904) => {
    await startExcel({ ...bookOf(sales()), date1904 });
    expect((await new ExcelWorkbook().readQuietly()).date1904).toBe(date1904);
  });
});

describe('formulas that are out of date', () => {
  async function withOldPrice(apiVersion = '1.17', formulas = new Set([cellKey(1, 1)])) {
    const rows = [
      ['Material', 'Sell price'],
      ['Desk', 60],
    ];
    const excel = await startExcel(bookOf(sheetOf('Materials', rows, { formulas })), { apiVersion });
    excel.calculation.outstanding = () => excel.sheet('Materials').put(1, 1, { value: 75, formula: '=Prices!A1' });
    return excel;
  }
  const read = () => new ExcelWorkbook().read(isWantedSheet);

  test.each(['1.7', '1.17'])('are calculated first in manual mode, on ExcelApi %s', async (apiVersion) => {
    const excel = await withOldPrice(apiVersion);
    excel.calculation.mode = 'Manual';
    expect([(await read()).sheets[0].rows[1]?.[1], excel.calculation.mode]).toEqual([75, 'Manual']);
  });

  test('are waited for while a calculation is under way', async () => {
    const excel = await withOldPrice();
    excel.calculation.states = ['Calculating', 'Calculating'];
    expect((await read()).sheets[0].rows[1]?.[1]).toBe(75);
  });

  test('get a warning where the calculation never ends', async () => {
    const excel = await withOldPrice();
    excel.calculation.states = numbered(1000, () => 'Pending');
    expect(readWorkbook(await read()).messages).toContainEqual({
      severity: 'warning',
      cell: 'Materials!B2',
      text: expect.stringMatching(/not finished its calculation/),
    });
  });

  test('cost no calculation where the inputs hold none', async () => {
    const excel = await withOldPrice('1.17', new Set());
    excel.calculation.mode = 'Manual';
    await read();
    expect(actionsCalled(excel, 'Calculate')).toEqual([]);
  });
});

describe('with another workbook in front', () => {
  test('sheets that are there are rewritten, but for their looks', async () => {
    const excel = await startExcel();
    await write(levels(LEVELS.slice(0, 2)));
    excel.isInFront = false;
    await write(levels(LEVELS));
    expect(excel.values('Plan Activities')).toEqual([['Plan Activities', null], [null, null], ...LEVELS]);
  });

  test.each([
    ['a new sheet', 'GeneralException'],
    ['a new sheet', 'InactiveWorkbook'],
    ['a filter', 'GeneralException'],
  ])('%s, refused with %s, waits until the workbook is back', async (need, code) => {
    const excel = await startExcel();
    const workbook = new ExcelWorkbook();
    if (need === 'a filter')
      await workbook.write(levels(LEVELS)).then(() => excel.sheet('Plan Activities').hiddenRows.add(3));
    excel.isInFront = false;
    excel.beforeAction = () => (code === 'InactiveWorkbook' && excel.writes.length > 0 ? code : undefined);
    const error = await workbook.write(levels(LEVELS)).catch((failure) => failure);
    expect(error.message).toMatch(/Another workbook is in front/);
    excel.beforeAction = () => undefined;
    excel.writes.length = 0;
    expect(await workbook.isReadyAfter(error)).toBe(false);
    excel.isInFront = true;
    expect([await workbook.isReadyAfter(error), excel.writes]).toEqual([true, []]);
  });
});

test.each([
  'Bold',
  'ColumnWidth',
  'Style',
  'LowerBoundRule',
  'Prompt',
  'SetPosition',
  'FreezeRows',
  'Gridlines',
  'ClearAll',
])('a look that Excel refuses, such as %s, does not fail the write', async (refused) => {
  const columns = [
    { header: 'Activity', help: 'What is done.' },
    { header: 'Level', bars: true },
  ];
  const data = { top: 2, left: 0, bottom: 4, right: 1 };
  const looks = { charts: [{ kind: 'bar' as const, title: 'Level', data, place: data }], widths: [9], frozenRows: 3 };
  const edits = editsOf({ resultSheets: [layoutOf('Plan', [tableOf('Levels', LEVELS, { columns })], looks)] });
  const excel = await startExcel();
  let refusals = 0;
  excel.beforeAction = ({ Name }) => (Name === refused && ++refusals ? 'GeneralException' : undefined);
  for (let run = 0; run < 2; run++) await write(edits);
  expect([excel.value('Plan!A1'), excel.records('Levels').length, refusals > 0]).toEqual(['Plan', 2, true]);
});

describe('an error from Excel', () => {
  const twoSheets = editsOf({
    resultSheets: ['Plan Sales', 'Plan Limits'].map((name) => layoutOf(name, [tableOf(name.replace(' ', ''), LEVELS)])),
  });

  test('names the sheet with the pivot table that is in the way, and the cure', async () => {
    const excel = await startExcel();
    await write(twoSheets);
    excel.sheet('Plan Limits').pivotTables.push({ area: { top: 2, bottom: 9, left: 5, right: 7 } });
    await expect(write(twoSheets)).rejects.toThrow(/^A pivot table on Plan Limits is in the way. Move it/);
  });

  test("names the planner's sheet whose merged cells are in the way", async () => {
    await startExcel(
      bookOf(
        sheetOf('Activities', [LEVELS[0], ['Desk'], ['Chair']], { merged: [{ top: 1, bottom: 2, left: 1, right: 1 }] }),
      ),
    );
    const cells = [1, 2].map((row) => ({ sheet: 'Activities', row, column: 1, value: row }));
    await expect(write({ ...twoSheets, cells })).rejects.toThrow(/^Merged cells on Activities .*Unmerge/);
  });

  test('is put in words for every code that office.js has', async () => {
    const excel = await startExcel();
    const told: Record<string, string> = {};
    for (const code of Object.values(Excel.ErrorCodes)) {
      excel.beforeAction = ({ Name }) => (Name === 'Values' ? code : undefined);
      told[code] = await write(twoSheets).catch((error) => error.message);
    }
    const without = (pattern: RegExp) => Object.keys(told).filter((code) => !pattern.test(told[code]));
    expect(without(/Plan Sales/).sort()).toEqual(['InactiveWorkbook', 'InvalidOperationInCellEditMode']);
    expect(without(/^(?!.*Excel said)/).sort()).toEqual(['GeneralException', 'InvalidArgument']);
    expect(told.FilteredRangeConflict).toMatch(/filter.*Data > Clear/);
  });
});

test('a new input table gives way to a defined name', async () => {
  const excel = await startExcel();
  excel.names.push({ Name: 'sales', Formula: '=Sheet1!$A$1', Visible: true });
  await write(editsOf({ newSheets: [layoutOf('Sales', [tableOf('Sales', LEVELS)])] }));
  expect(excel.records('Sales_2')).toHaveLength(2);
});

describe('a large write', () => {
  test('sets off no more calculations than it has requests', async () => {
    const excel = await startExcel();
    await write(levels([['Activity', 'Level'], ...numbered(20_000, (row) => [`A${row}`, row])]));
    expect(excel.calculation.count).toBeLessThanOrEqual(excel.writes.length);
    const unsuspended = excel.writes.filter(({ Actions }) => {
      const names = Actions.map(({ Name }) => Name);
      return (
        names.includes('Values') &&
        !names.slice(0, names.indexOf('Values')).includes('SuspendApiCalculationUntilNextSync')
      );
    });
    expect([unsuspended.length, excel.calculation.mode]).toEqual([0, 'Automatic']);
  });

  test('fills a column of 6,000 cells with one hidden row in a few blocks', async () => {
    const excel = await startExcel(
      bookOf(sheetOf('Activities', [LEVELS[0], ...numbered(6000, (row) => [`A${row}`, -1])])),
    );
    excel.sheet('Activities').hiddenRows.add(2500);
    const cells = numbered(6000, (row) => ({ sheet: 'Activities', row: row + 1, column: 1, value: row }));
    await write({ ...levels(LEVELS), cells });
    expect(excel.values('Activities').slice(1)).toEqual(numbered(6000, (row) => [`A${row}`, row]));
    expect(actionsCalled(excel, 'Values').length).toBeLessThan(50);
  });
});
