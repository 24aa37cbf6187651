import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { cellKey } from '../../src/workbook/cells';
import { numberStyleOf } from '../../src/workbook/number-style';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { startExcel } from '../host/in-node';
import { editsOf, layoutOf, levels, numbered, tableOf } from './layouts';

describe.each([
  ['Excel', () => startExcel(undefined, { apiVersion: '1.7' }).then(() => new ExcelWorkbook())],
  ['a file', async () => XlsxWorkbook.blank()],
])('in %s', (_, open) => {
  test('the mark on a result sheet gives the format of the last run', async () => {
    const workbook = await open();
    for (const resultFormat of [2, 1, 2] as const) {
      await workbook.write({ ...levels([['Level'], [1]]), resultFormat });
      expect((await workbook.read()).sheets.at(-1)).toMatchObject({ isResult: true, resultFormat });
    }
  });

  test('a sheet that is not wanted gives a glimpse of its first rows and columns, unless it holds results', async () => {
    const workbook = await open();
    const rows = numbered(200, (row) => numbered(105, (column) => `${row} ${column}`));
    await workbook.write({
      ...levels([['Level'], [1]]),
      newSheets: [layoutOf('Export', [tableOf('Export', rows)], { labels: [] })],
    });
    const [exported, results] = (await workbook.read(() => false, 3)).sheets.slice(-2);
    expect(exported).toMatchObject({ isGlimpse: true });
    expect(exported.rows).toEqual([undefined, undefined, ...rows.slice(0, 3).map((row) => row.slice(0, 100))]);
    expect([results.rows, results.isGlimpse]).toEqual([[], undefined]);
  });

  test('a number that is shown with leading zeros comes with its text', async () => {
    const workbook = await open();
    const columns = [
      { header: 'Code', format: '00-000' },
      { header: 'Amount', format: '0.00' },
    ];
    const codes = tableOf('Codes', [[], [42, 42], ['42', 7]], { columns });
    await workbook.write(editsOf({ newSheets: [layoutOf('Plain', []), layoutOf('Codes', [codes])] }));
    const { sheets } = await workbook.read();
    expect(sheets.slice(-2).map(({ shownAs }) => shownAs)).toEqual([undefined, new Map([[cellKey(3, 0), '00-042']])]);
  });
});

test.each([
  ['000000', 1234, '001234'],
  ['000000', 123456, undefined],
  ['000000', 1.5, undefined],
  ['000000', -5, undefined],
  ['00\\-000', 1234567, '1234-567'],
  ['"P0-"0000;@', 7, 'P0-0007'],
  ['[$-409]00000', 501, '00501'],
  ['00.00', 5, undefined],
  ['0" kg"', 5, undefined],
  ['0,000', 5, undefined],
  ['00%', 5, undefined],
  ['[<=99999]00000;00000-0000', 5, undefined],
])('the format %s shows %d as the code %s', (format, value, shown) => {
  expect(numberStyleOf(format).padding?.(value)).toBe(shown);
});
