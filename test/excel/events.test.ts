import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { findExcel, officeTheme, onOptimiseCommand } from '../../src/excel/office-host';
import { startExcel, withoutOfficeJs } from '../host/in-node';
import { bookOf, layoutOf, levels, sheetOf } from './layouts';
import { until } from './waiting';

const book = () => bookOf(sheetOf('Activities', [['Activity', 'Level'], ['Desk']]), sheetOf("Bob's sales", []));

describe.each(['1.7', '1.17'])('changes on ExcelApi %s', (apiVersion) => {
  async function watched() {
    const excel = await startExcel(book(), { apiVersion });
    const workbook = new ExcelWorkbook();
    const heard: (string | null)[] = [];
    const stop = await workbook.onChanged((name) => heard.push(name));
    await workbook.read();
    return { excel, workbook, heard, stop };
  }

  test("the planner's edits are reported, but not our own writes or edits to results", async () => {
    const { excel, workbook, heard } = await watched();
    const cells = [{ sheet: 'Activities', row: 1, column: 1, value: 2 }];
    await workbook.write({ ...levels([['Level'], [1]]), cells, newSheets: [layoutOf('Routes', [])] });
    excel.type("'Plan Activities'!A4", 5);
    excel.type('Routes!A2', 'Leeds');
    excel.type('Activities!A2', 'Chair');
    await until(() => heard.includes('Activities'));
    expect(heard).toEqual(['Routes', 'Activities']);
  });

  test('added, renamed and deleted sheets are reported', async () => {
    const { excel, workbook, heard } = await watched();
    const next = async () => {
      await until(() => heard.length > 0);
      await workbook.readQuietly();
      return [...new Set(heard.splice(0))];
    };
    excel.addSheet('Sheet2');
    expect(await next()).toEqual(['Sheet2']);
    excel.renameSheet('Sheet2', 'Scenario Strike');
    await workbook.activate('Activities');
    expect(await next()).toEqual(['Scenario Strike']);
    excel.deleteSheet('Scenario Strike');
    expect(await next()).toEqual(['Scenario Strike']);
  });

  test('stopping ends every subscription', async () => {
    const { excel, stop } = await watched();
    expect(excel.subscriptions.size).toBe(apiVersion === '1.7' ? 5 : 4);
    await stop();
    expect([...excel.subscriptions]).toEqual([]);
  });
});

describe('the host', () => {
  test('a cell is selected on its sheet, or the planner is told why not', async () => {
    const excel = await startExcel(book());
    const workbook = new ExcelWorkbook();
    await workbook.select("'Bob''s sales'!D7");
    expect(excel.selection).toBe("'Bob''s sales'!D7");
    await expect(workbook.select('Gone!A1')).rejects.toThrow(/renamed or deleted/);
    excel.sheet('Activities').isHidden = true;
    await expect(workbook.select('Activities!A1')).rejects.toThrow(/Unhide/);
  });

  test("the ribbon's button shows the pane, runs, and completes its event", async () => {
    const excel = await startExcel();
    const run = jest.fn();
    onOptimiseCommand(run);
    excel.clickRibbon();
    await until(() => excel.commandsCompleted === 1);
    expect([run.mock.calls.length, excel.paneShown, excel.faults]).toEqual([1, true, []]);
  });

  test.each(['light', 'dark'] as const)('Excel is found, with its %s theme', async (theme) => {
    await startExcel(undefined, { theme });
    expect([await findExcel(), officeTheme()]).toEqual([true, theme]);
  });

  test('without office.js there is no Excel, and no failure', async () => {
    withoutOfficeJs();
    onOptimiseCommand(() => undefined);
    expect([await findExcel(), officeTheme()]).toEqual([false, null]);
  });
});

describe('the stand-in', () => {
  const onFirstCell = (act: (cell: Excel.Range) => unknown) =>
    Excel.run(async (context) => void act(context.workbook.worksheets.getItem('Sheet1').getCell(0, 0)));

  test('refuses what is newer than its version, unknown to it, or too large', async () => {
    await startExcel(undefined, { apiVersion: '1.7' });
    await expect(onFirstCell((cell) => cell.getMergedAreasOrNullObject())).rejects.toMatchObject({
      code: 'ApiNotFound',
    });
    await expect(onFirstCell((cell) => cell.unmerge())).rejects.toMatchObject({ code: 'StandInFault' });
    await expect(onFirstCell((cell) => (cell.values = [['x'.repeat(5e6)]]))).rejects.toMatchObject({
      code: 'RequestPayloadSizeLimitExceeded',
    });
  });

  test('reads unguarded text as Excel would', async () => {
    const excel = await startExcel();
    for (const text of ['007', '=1+1', '1-2', '2026-01-31']) {
      await onFirstCell((cell) => (cell.values = [[text]]));
      expect(excel.value('Sheet1!A1')).not.toBe(text);
    }
  });
});
