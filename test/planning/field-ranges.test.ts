import { applyChanges } from '../../src/planning/apply-changes';
import { hasKey, keysOf, type NumberColumn, type TableSchema } from '../../src/planning/schema';
import { MODEL_SETTINGS, RULE_TABLES } from '../../src/planning/tables';
import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';

const VALUES = [-1, 0, 0.5, 2, 'unlimited'];

const NAMES = {
  material: 'Oak',
  item: 'Oak',
  resource: 'Saw',
  activity: 'Cut',
  investment: 'Shed',
  limit: 'Cap',
  property: 'Mass',
  location: 'Mill',
  period: 'Jan',
};

/** What a row needs beside its keys and the field that is tried. */
const NEEDS = { limits: { Kind: 'Stock' }, sales: { Max: 1 }, purchases: { Price: 1 } };

const BOOK = {
  Periods: [{ Period: 'Jan' }],
  Locations: [{ Location: 'Mill' }, { Location: 'Shop' }],
  Materials: [{ Material: 'Oak', 'Holding cost': 1 }, { Material: 'Ash' }],
  Resources: [{ Resource: 'Saw' }],
  Activities: [{ Activity: 'Cut' }],
};

function tableWith(table: TableSchema, { header }: NumberColumn, value: number | string) {
  const keys = keysOf(table).filter(({ id, required }) => required || id === 'location' || id === 'period');
  const second = { to: 'Shop', component: 'Ash' };
  const row = Object.fromEntries(keys.map((key) => [key.header, second[key.id] ?? NAMES[key.names]]));
  const needs = header === 'Demand' ? {} : NEEDS[table.id];
  return [
    { ...row, ...needs, [header]: value },
    ...(table.id === 'materials' ? [{ Material: 'Ash', 'Holding cost': 1 }] : []),
  ];
}

/** Each value in a cell of a copied tab, set by a change, and reached by adding to 1. */
function verdicts(format: number, sheet: string, rowsWith: (value: number | string) => object[], change: object) {
  const book = { ...BOOK, Settings: [{ Setting: 'Format', Value: format }], [sheet]: rowsWith(1) };
  VALUES.forEach((value, k) => {
    book[`${sheet} (cell ${k})`] = rowsWith(value);
    book[`Scenario set ${k}`] = [{ Table: sheet, ...change, Set: value }];
    book[`Scenario add ${k}`] = [
      { Table: sheet, ...change, ...(typeof value === 'number' ? { Add: value - 1 } : { Set: value }) },
    ];
  });
  const { scenarios, messages } = readWorkbook(sheetsFromTables(book));
  // A line of an export may be negative. Where the sum is, the cell is not taken as it stands: it is 0, with a warning.
  const isZeroed = (way: string) =>
    messages.some(({ cell, text }) => cell?.includes(`(${way})`) && /\b0\b/.test(text) && /below|negative/.test(text));
  const takes = (way: string): boolean => {
    const { model, changes } = scenarios.find(({ name }) => name === way)!;
    return model !== null && applyChanges(model, changes).model !== null && !isZeroed(way);
  };
  return Object.fromEntries(['cell', 'set', 'add'].map((way) => [way, VALUES.filter((_, k) => takes(`${way} ${k}`))]));
}

function expectAlike(field: string, { cell, set, add }: Record<string, unknown[]>): void {
  expect({ field, set, add }).toEqual({ field, set: cell, add: cell });
  expect({ field, cell }).not.toEqual({ field, cell: [] });
}

const numbersAmong = (columns) => columns.filter(({ role }) => role === 'number') as NumberColumn[];
/** Format 1 differs only in the fields that format 2 reads more freely. */
const formatsOf = (...declared: { since?: number; whole?: string }[]) =>
  declared.every(({ since }) => !since) && declared.some(({ whole }) => whole === 'multiple') ? [1, 2] : [2];

describe('a scenario refuses just the values that a cell refuses', () => {
  test.each(RULE_TABLES.map((table) => [table.name, table]))('in each field of %s', (_, table) => {
    for (const field of numbersAmong(table.columns)) {
      for (const format of formatsOf(table, field)) {
        const rowsWith = (value) => tableWith(table, field, value);
        const name = {
          ...(table.id === 'materials' && { Name: 'Oak' }),
          ...(hasKey(table, 'location') && { Location: 'Mill' }),
        };
        expectAlike(field.header, verdicts(format, table.name, rowsWith, { ...name, Field: field.header }));
      }
    }
  });

  test('in each setting', () => {
    for (const { header } of numbersAmong(MODEL_SETTINGS)) {
      expectAlike(
        header,
        verdicts(2, 'Settings', (Value) => [{ Setting: header, Value }], { Name: header }),
      );
    }
  });
});
