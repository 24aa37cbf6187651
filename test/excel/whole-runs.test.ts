import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { optimise } from '../../src/optimise/optimise';
import type { Sheets } from '../../src/workbook/cells';
import { readInputs } from '../../src/workbook/read-inputs';
import { starterEdits } from '../../src/workbook/starters/starter-edits';
import type { Workbook } from '../../src/workbook/workbook';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { ROOT } from '../host/build';
import { startExcel } from '../host/in-node';
import { editsOf } from './layouts';

const example = (name: string) => XlsxWorkbook.open(readFileSync(join(ROOT, 'examples', `${name}.xlsx`)));

/** Every value with its place, by sheet. */
function contents({ sheets }: Sheets) {
  const values = (sheet: Sheets['sheets'][number]) =>
    sheet.rows.flatMap(
      (cells, row) =>
        cells?.flatMap((value, column) => (value === undefined || value === null ? [] : [[row, column, value]])) ?? [],
    );
  return Object.fromEntries(
    sheets.map((sheet) => [sheet.name, values(sheet)] as const).filter(([, cells]) => cells.length > 0),
  );
}

test.each(['paint-line', 'fresh-food', 'from-erp', 'hedge'])(
  'the result sheets of %s have the same cells in Excel as in a file',
  async (name) => {
    const file = example(name);
    await startExcel(await file.read());
    const workbook = new ExcelWorkbook();
    const { edits } = await optimise(await readInputs(workbook), { timeLimit: 5 });
    for (const each of [workbook, file]) await each.write(edits);
    expect(contents(await workbook.read())).toEqual(contents(await file.read()));
  },
);

describe.each(['1.7', '1.17'])('whole runs on ExcelApi %s', (apiVersion) => {
  test('a starter has the same cells in Excel as in its file', async () => {
    await startExcel(undefined, { apiVersion });
    const workbook = new ExcelWorkbook();
    await workbook.write(starterEdits('multi-plant'));
    expect(contents(await workbook.read())).toEqual(contents(await example('multi-plant').read()));
  });

  test('Excel and a file hold the same results after each run, and references outlast a run with errors', async () => {
    const file = example('scenarios');
    const excel = await startExcel(await file.read(), { apiVersion });
    const both: Workbook[] = [new ExcelWorkbook(), file];
    const run = async (scenarios?: string[]) => {
      const { edits } = await optimise(await readInputs(both[0]), { scenarios });
      for (const workbook of both) await workbook.write(edits);
      expect(contents(await both[0].read())).toEqual(contents(await file.read()));
    };
    const rename = async (value: string) => {
      for (const workbook of both)
        await workbook.write(editsOf({ cells: [{ sheet: 'Recipes', row: 1, column: 0, value }] }));
    };

    await run(['Base']);
    const { area } = excel.findTable('PlanBreakdown')!.table;
    const references = [
      excel.referToColumn('PlanActivities', 'Level'),
      excel.referToColumn('PlanBreakdown', 'Base'),
      excel.referToCell(`'Plan Summary'!B${area.bottom + 1}`),
      excel.referToCell("'Plan Summary'!B7"),
    ];
    const [first, activity] = [references.map((shown) => shown()), String(excel.value('Recipes!A2'))];
    await rename('No such activity');
    await run();
    expect(references[3]()).toBeNull();
    await rename(activity);
    await run(['Base']);
    expect(references.map((shown) => shown())).toEqual(first);
    await run(['Base', 'Breakdown', 'Dear butter']);
    await run(['Base']);
    expect(references.map((shown) => shown())).toEqual(first);
  });
});
