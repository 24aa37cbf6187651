import fc from 'fast-check';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { TABLES } from '../../../src/workbook/schema/tables';
import { STARTERS } from '../../../src/workbook/starters/catalogue';
import { starterEdits } from '../../../src/workbook/starters/starter-edits';
import { book, meaning } from './book';

// Each habit is a way of keeping a table, header first, that must not change what it says.

const isNumber = (value) => typeof value === 'number';
const inBody = (change) => (rows) => rows.map((row, index) => (index === 0 ? row : row.map(change)));
const inHeader = (change) => (rows) => [
  rows[0].map((header, column) =>
    change(
      header,
      rows.some((row) => isNumber(row[column])),
    ),
  ),
  ...rows.slice(1),
];

const COLUMN_HABITS = {
  'columns reversed': (rows) => rows.map((row) => [...row].reverse()),
  'a column of its own': (rows) => rows.map((row, index) => [index === 0 ? 'Checked by' : 'AB', ...row]),
  'row numbers': (rows) => rows.map((row, index) => [index === 0 ? '#' : index, ...row]),
  'an empty column': (rows) => rows.map(([first, ...rest]) => [first, null, ...rest]),
  'units in headers': inHeader((header, holdsNumbers) => (header && holdsNumbers ? `${header} [units]` : header)),
  'capitals and spaces': (rows) =>
    rows.map((row) =>
      row.map((value) => (typeof value === 'string' ? ` ${value.toUpperCase().replace(' ', '\u00a0 ')}` : value)),
    ),
  'blanks as empty text': inBody((value) => value ?? ''),
};

const ROW_HABITS = {
  'blank rows': (rows) => rows.flatMap((row) => [row, []]),
  'a repeated header': (rows) => [...rows.slice(0, 2), rows[0], ...rows.slice(2)],
  'a title': (rows) => [['Spring plan, version 3'], ...rows],
  'export details': (rows) => [
    ['Report', 'Master data'],
    ['Plant:', 1000],
    ['Date', { date: 46388 }],
    ['Period', 2027],
    [],
    ...rows,
  ],
  'a margin': (rows) => [[], ...rows.map((row) => [null, null, ...row])],
};

function withTotal(rows) {
  const sums = rows[0].map((_, column) =>
    rows.slice(1).reduce((sum, row) => (isNumber(row[column]) ? (sum ?? 0) + row[column] : sum), null),
  );
  return [...rows, ['Total', ...sums.slice(1)]];
}

const habits = fc.record({
  total: fc.boolean(),
  synonym: fc.nat(8),
  columns: fc.subarray(Object.keys(COLUMN_HABITS)),
  rows: fc.subarray(Object.keys(ROW_HABITS)),
});

function untidy({ name, tables: [{ columns, rows }] }, { total, synonym, ...chosen }, locale) {
  const table = TABLES.find((known) => known.name === name);
  let cells = [columns.map(({ header }) => header), ...rows];
  if (total && table && name !== 'Settings') cells = withTotal(cells);
  // In a matrix of changeovers every other header is a setup's name.
  for (const habit of name === 'Changeovers' ? [] : chosen.columns) cells = COLUMN_HABITS[habit](cells);
  if (locale)
    cells = inBody((value) =>
      isNumber(value) ? value.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 9 }) : value,
    )(cells);
  for (const habit of chosen.rows) cells = ROW_HABITS[habit](cells);
  return { ...book({ [table?.synonyms[synonym] ?? name]: '' }).sheets[0], rows: cells };
}

function said(sheets) {
  const { messages, scenarios } = readWorkbook({ sheets, date1904: false });
  const parts = scenarios.map(({ name, model, changes }) => [
    name,
    model && meaning(model),
    changes.map(({ amount, ...change }) => [change, amount.value]),
  ]);
  return {
    errors: messages.filter(({ severity }) => severity === 'error'),
    parts: JSON.stringify(parts).toUpperCase(),
  };
}

// Mapping names the headers of exports, which therefore cannot vary. `records/properties.test.ts` varies their lines.
const OF_OWN_TABLES = STARTERS.map(({ name }) => name).filter((name) => name !== 'from-erp');

test.each(OF_OWN_TABLES)('%s says the same however untidily it is kept', async (name) => {
  const layouts = starterEdits(name).newSheets.filter(({ tables }) => tables.length > 0);
  const tidy = said(layouts.map((layout) => untidy(layout, { synonym: -1, columns: [], rows: [] })));
  expect(tidy.errors).toEqual([]);
  const forEachSheet = fc.array(habits, { minLength: layouts.length, maxLength: layouts.length });
  const property = fc.property(
    forEachSheet,
    fc.constantFrom(undefined, 'en', 'de', 'fr', 'de-CH'),
    (chosen, locale) => {
      expect(said(layouts.map((layout, index) => untidy(layout, chosen[index], locale)))).toEqual(tidy);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 8 });
});
