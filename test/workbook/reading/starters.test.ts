import { readFileSync } from 'node:fs';
import { optimise } from '../../../src/optimise/optimise';
import { addColumn, missingColumns } from '../../../src/workbook/extend/add-column';
import { addTable, missingTables } from '../../../src/workbook/extend/add-table';
import { firstCellOf } from '../../../src/workbook/extend/first-cell';
import { freeScenarioName, newScenario, saveRepairs } from '../../../src/workbook/extend/new-scenario';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { CHANGES } from '../../../src/workbook/schema/policy-tables';
import { TABLES } from '../../../src/workbook/schema/tables';
import { STARTERS } from '../../../src/workbook/starters/catalogue';
import { starterEdits } from '../../../src/workbook/starters/starter-edits';
import { XlsxWorkbook } from '../../../src/xlsx/xlsx-workbook';
import { book, excelTable, meaning, read, SMALL } from './book';
import { starterWorkbook } from './starter-workbook';

async function stateOf(workbook) {
  const sheets = await workbook.read();
  return { sheets, reading: readWorkbook(sheets) };
}

describe.each(STARTERS.map(({ name }) => name))('the starter %s', (name) => {
  test('solves with no warning, and every header has help', async () => {
    const { outcome } = await optimise(await (await starterWorkbook(name)).read());
    expect(outcome.messages).toEqual([]);
    expect(outcome.scenarios.filter(({ status, profit }) => status !== 'optimal' || profit <= 0)).toEqual([]);
    const columns = starterEdits(name).newSheets.flatMap(({ tables }) => tables.flatMap((table) => table.columns));
    expect(columns.filter(({ help }) => !help)).toEqual([]);
  });

  test('is current in examples/ (npm run generate rewrites it)', async () => {
    const saved = XlsxWorkbook.open(new Uint8Array(readFileSync(`examples/${name}.xlsx`)));
    expect(await saved.read()).toEqual(await (await starterWorkbook(name)).read());
  });
});

test('an unknown starter is refused with the names of the others', async () => {
  expect(() => starterEdits('constructor')).toThrow('product-mix, multi-period');
});

test("each header's help fits in Excel's input message", () => {
  expect([...TABLES, CHANGES].flatMap(({ columns }) => columns.filter(({ help }) => help.length > 255))).toEqual([]);
});

describe('extending a workbook', () => {
  test('every table and column can be added, and leaves the model as it was', async () => {
    const workbook = await starterWorkbook('product-mix');
    let { sheets, reading } = await stateOf(workbook);
    const before = meaning(reading.scenarios[0].model);
    const writeAll = async (edits) => {
      const all = (part) => edits.flatMap((edit) => edit[part]);
      await workbook.write({ ...edits[0], newSheets: all('newSheets'), newColumns: all('newColumns') });
      ({ sheets, reading } = await stateOf(workbook));
    };
    await writeAll(missingTables(reading).map(({ id }) => addTable(sheets, reading, id)));
    const lacking = () => reading.tables.filter((found) => missingColumns(found).length > 0);
    for (let round = 0; round < 20 && lacking().length > 0; round++) {
      await writeAll(lacking().map((found) => addColumn(reading, found, missingColumns(found)[0].header)));
    }
    expect(lacking()).toEqual([]);
    expect(reading.tables).toHaveLength(TABLES.length);
    expect(reading.messages).toEqual([]);
    expect(meaning(reading.scenarios[0].model)).toEqual(before);
  });

  test('an added table has drop-downs from the lists that exist, and keys only for those', () => {
    const edits = addTable(book(SMALL), read(), 'purchases');
    expect(edits.newSheets[0].tables[0].columns.slice(0, 3).map(({ header, choices }) => [header, choices])).toEqual([
      ['Material', { sheet: 'Materials', column: 0 }],
      ['Supplier', undefined],
      ['Period', { sheet: 'Periods', column: 0 }],
    ]);
    expect(firstCellOf(edits)).toBe('Purchases!A2');
  });

  test('a table is not added twice, nor a column over something else', () => {
    expect(() => addTable(book(SMALL), read(), 'sales')).toThrow('already has');
    const tables = [excelTable('Resources', 'A1:B2'), excelTable('Table1', 'C1:C2')];
    const reading = read({
      Resources: undefined,
      Inputs: { cells: 'Resource | Capacity | Mine; Lathe | 40 | 1', tables },
    });
    expect(() => addColumn(reading, reading.tables.at(-1), 'Cost')).toThrow('no empty column');
  });

  test('a new scenario is read back under its name', async () => {
    const workbook = await starterWorkbook('scenarios');
    const { sheets, reading } = await stateOf(workbook);
    expect(freeScenarioName(sheets, reading, 'Breakdown')).toBe('Breakdown 2');
    await workbook.write(newScenario(sheets, reading, ' Bob’s  idea '));
    expect((await stateOf(workbook)).reading.scenarios.at(-1).name).toBe('Bob’s idea');
  });

  test.each([
    ['', 'a name'],
    ['base', 'already a scenario'],
    ['High/low', 'cannot hold'],
    ['A name that is far too long', 'at most 22'],
    ['(x)', 'a letter or a figure'],
  ])('%j is refused as the name of a scenario', (name, text) => {
    expect(() => newScenario(book(SMALL), read(), name)).toThrow(text);
  });

  test('each repair, once saved, is a scenario with a plan that builds on the one without', async () => {
    const workbook = await starterWorkbook('multi-plant');
    let { sheets, reading } = await stateOf(workbook);
    const change = {
      table: 'sales',
      keys: { material: 'Varnish', location: 'London', period: 'Mar' },
      field: 'demand',
    };
    await workbook.write(saveRepairs(sheets, reading, 'Base', [{ change, to: 900 }], 'Order'));
    const [failed] = (await optimise(await workbook.read(), { scenarios: ['Order'] })).outcome.scenarios.slice(-1);
    expect(failed.status).toBe('infeasible');
    const options = [...new Set(failed.repairs.map(({ option }) => option))];
    expect(options.length).toBeGreaterThan(0);
    for (const option of options) {
      ({ sheets, reading } = await stateOf(workbook));
      await workbook.write(
        saveRepairs(
          sheets,
          reading,
          'Order',
          failed.repairs.filter((repair) => repair.option === option),
        ),
      );
    }
    const { outcome } = await optimise(await workbook.read());
    expect(outcome.scenarios[2].name).toBe('Repaired Order');
    expect(outcome.scenarios.map(({ status }) => status)).toEqual([
      'optimal',
      'infeasible',
      ...options.map(() => 'optimal'),
    ]);
  });
});
