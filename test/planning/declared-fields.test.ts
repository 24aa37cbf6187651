// What a rule gets by declaring a field, tried for each field that format 2 adds.
import { resultEdits } from '../../src/workbook/results/result-edits';
import { RULES } from '../../src/planning/rules';
import { hasPeriods, keysOf, type NumberColumn, numbersOf, subjectKeyOf } from '../../src/planning/schema';
import { RULE_TABLES } from '../../src/planning/tables';
import { addColumn } from '../../src/workbook/extend/add-column';
import { addTable } from '../../src/workbook/extend/add-table';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { BOATS, outcomeOf, sheetsOf } from '../insight/runs';
import type { TableRow } from './chance';
import { planWith, tables } from './planner';
import { RULE_EXAMPLES } from './rule-examples';
import { highs } from './solving';

type Cells = ReturnType<typeof tables>;

const rowsIn = ([headers, ...rows]: Cells[string]): TableRow[] =>
  rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at] ?? undefined])));

const EXAMPLES = Object.values(RULE_EXAMPLES)
  .flat()
  .map(({ workbook, inputs }) => ({ cells: tables(workbook), inputs }));

const ADDED = RULE_TABLES.flatMap((table) =>
  numbersOf(table).flatMap((field: NumberColumn) =>
    field.since && !table.since ? { table, field, title: `${field.header} of ${table.name}` } : [],
  ),
);

describe.each(ADDED)('$title', ({ table, field: { id, header, help } }) => {
  const { cells: book } =
    EXAMPLES.find(({ inputs }) => inputs.includes(`${table.id} ${id}`)) ??
    EXAMPLES.find(({ cells }) => cells[table.name]?.[0].includes(header))!;
  const keys = keysOf(table).map((key) => key.header);

  /** The example without the column, and the column's values with their keys. */
  function split() {
    const rows = rowsIn(book[table.name]);
    const keysIn = (row: TableRow): TableRow =>
      Object.fromEntries(keys.flatMap((key) => (key in row ? [[key, row[key]]] : [])));
    return {
      rest: { ...book, [table.name]: rows.map(({ [header]: _, ...others }) => others) },
      facts: rows.flatMap((row) => (row[header] === undefined ? [] : { keys: keysIn(row), value: row[header] })),
    };
  }

  test('means the same on a sheet of its own, with periods across, and set by a scenario', () => {
    const { rest, facts } = split();
    const periods = book.Periods?.slice(1).map(([name]) => String(name)) ?? [];
    const across = facts.map(({ keys: { Period, ...others }, value }) => ({
      ...others,
      ...Object.fromEntries(periods.map((period) => [period, (Period ?? period) === period ? value : undefined])),
    }));
    const subject = subjectKeyOf(table)?.header as string;
    const changes = facts.map(({ keys: { [subject]: Name, ...others }, value }) => ({ Name, ...others, Set: value }));
    const layouts = [
      { [`${table.name} ${header}`]: facts.map((fact) => ({ ...fact.keys, [header]: fact.value })) },
      { [`${table.name} (Copy)`]: book[table.name] },
      { 'Scenario Set': changes.map((change) => ({ Table: table.name, Field: header, ...change })) },
      ...(hasPeriods(table) && periods.length > 0 ? [{ [`${table.name} ${header}`]: across }] : []),
    ];
    const planned = (cells: Cells | object) => {
      const { plan } = planWith(highs(), cells as Cells);
      return plan && [plan.profit.toFixed(6), plan.demands.map(({ priority }) => priority)];
    };
    const expected = planned(book);
    expect(planned(rest)).not.toEqual(expected);
    expect(layouts.map((layout) => planned({ ...rest, ...layout }))).toEqual(layouts.map(() => expected));
  });

  test('can be added from the pane, with its help', () => {
    const reading = readWorkbook(sheetsOf(split().rest));
    const found = reading.tables.find((each) => each.name === table.name)!;
    expect(addColumn(reading, found, header).newColumns[0].layout).toMatchObject({ header, help });
    expect(help).toMatch(/\w.*\.$/);
  });
});

test.each(RULE_TABLES.filter(({ since }) => since))(
  '$name can be added from the pane, and then changes nothing',
  (table) => {
    const sheets = sheetsOf(BOATS);
    const reading = readWorkbook(sheets);
    const [{ columns }] = addTable(sheets, reading, table.id as 'materials').newSheets[0].tables;
    expect(columns.filter((column) => !column.help)).toEqual([]);
    const added = readWorkbook(sheetsOf({ ...tables(BOATS), [table.name]: [columns.map((column) => column.header)] }));
    expect([added.messages, added.tables.length]).toEqual([[], reading.tables.length + 1]);
  },
);

test('a workbook that uses none of them has no column, sheet or line of the profit for them', async () => {
  const book = BOATS.replace('Yard     | 40', 'Yard     | 60');
  const [sheets, outcome] = [sheetsOf(book), await outcomeOf(book)];
  const { resultSheets } = resultEdits(sheets, readWorkbook(sheets), outcome);
  const shown = resultSheets.flatMap((sheet) => [
    sheet.name,
    ...sheet.tables.flatMap(({ columns, rows, top }) => [
      ...columns.map((column) => column.header),
      ...rows.filter((_, row) => !sheet.hiddenRows?.has(top + 1 + row)).flat(),
    ]),
  ]);
  const later = RULES.filter((rule) => rule.tables.every(({ since }) => since));
  const theirs = later.flatMap((rule) => [
    ...rule.sheets.map(({ sheet }) => sheet),
    ...rule.money.map(({ line }) => line),
    ...Object.values(rule.sheetColumns).flatMap((columns) => columns.map((column) => column.header)),
  ]);
  expect([shown.includes('Plan Materials'), theirs.includes('Expired')]).toEqual([true, true]);
  expect(theirs.filter((text) => shown.includes(text))).toEqual([]);
});
