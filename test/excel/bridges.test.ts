// office.js loads another script for each platform, and reaches Excel by another route.
import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { findExcel, officeTheme, onOptimiseCommand } from '../../src/excel/office-host';
import { startExcel } from '../host/in-node';
import { until } from './waiting';
import { bookOf, levels, sheetOf } from './layouts';

describe.each([
  ['mac', 'Mac'],
  ['web', 'OfficeOnline'],
] as const)('through the %s bridge', (platform, name) => {
  const start = () => startExcel(bookOf(sheetOf('Activities', [['Activity', 'Level'], ['Desk']])), { platform });

  test('Excel is found, and results are written and read back', async () => {
    const excel = await start();
    expect([await findExcel(), Office.context.platform, officeTheme()]).toEqual([true, name, null]);
    const workbook = new ExcelWorkbook();
    await workbook.write({
      ...levels([['Level'], ['007']]),
      cells: [{ sheet: 'Activities', row: 1, column: 1, value: 2 }],
    });
    const { sheets } = await workbook.read();
    expect([sheets.map(({ rows }) => rows.at(-1)), excel.faults]).toEqual([[['Desk', 2], ['007']], []]);
  });

  test('an edit is heard and read without a write, and a cell being edited is explained', async () => {
    const excel = await start();
    const workbook = new ExcelWorkbook();
    const heard: (string | null)[] = [];
    await workbook.onChanged((sheet) => heard.push(sheet));
    excel.type('Activities!A2', 'Chair');
    await until(() => heard.includes('Activities'));
    expect([(await workbook.readQuietly()).sheets[0].rows[1], excel.writes]).toEqual([['Chair'], []]);
    excel.editing = true;
    await expect(workbook.read()).rejects.toThrow(/being edited/);
  });

  test("the ribbon's button shows the pane, runs, and completes its event", async () => {
    const excel = await start();
    const run = jest.fn();
    onOptimiseCommand(run);
    await until(excel.isRibbonReady);
    excel.clickRibbon();
    await until(() => excel.commandsCompleted === 1);
    expect([run.mock.calls.length, excel.paneShown, excel.faults]).toEqual([1, true, []]);
  });
});
