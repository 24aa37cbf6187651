import fc from 'fast-check';
import { parseAddress } from '../../../src/workbook/address';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { MAX_CELLS, MAX_MESSAGES } from '../../../src/workbook/size-limits';
import { area, book, cleanModel, excelTable, expectErrors, expectWarnings, read, SMALL, values } from './book';

const Locations = 'Location; North; South';

describe('names that are not listed', () => {
  test('each is an error with a suggestion, and the rest of its row is checked too', () => {
    expectErrors(
      { Sales: 'Material | Period | Max; Dsek | Jna | many; Lathe | All | 1' },
      ['Sales!A2', 'Did you mean "Desk"?'],
      ['Sales!B2', 'Did you mean "Jan"?'],
      ['Sales!C2', 'needs a number'],
      ['Sales!A3', 'listed in Resources, but a material belongs here'],
      ['Sales!B3', 'To mean each period, clear the cell'],
    );
  });

  test('a missing table is named', () => {
    expectErrors({ Sales: 'Material | Location | Max; Desk | North | 1' }, ['Sales!B2', 'there is no Locations table']);
  });

  test('a name that could not be read does not make errors of the rows that use it', () => {
    expectErrors({ Materials: 'Material | Sell price; #REF! | 60; Chair | 20' }, ['Materials!A2', '#REF!']);
    expectErrors({ Periods: 'Jan; Feb' }, ['Periods!A1', 'no header row']);
  });

  test('All or Total is not a market', () => {
    expectErrors({ Sales: 'Material | Market | Max; Desk | Home | 5; Desk | Total | 5' }, [
      'Sales!B3',
      'one more market',
    ]);
  });

  test('a slip that makes a new name gets a warning', () => {
    expectWarnings({ Resources: 'Resource | Period | Capacity; Lathe | | 40; Lahte | Feb | 20' }, [
      'Resources!A3',
      'Did you mean "Lathe"?',
    ]);
    const Sales = 'Material | Market | Period; Desk | Export | Jan; Desk | Export | Feb; Desk | Exprot | Mar';
    expectWarnings({ Sales }, ['Sales!A4', 'Did you mean "Export"?']);
  });

  test('a series of names does not', () => {
    const Sales =
      'Material | Market; Desk | Zone A; Chair | Zone A; Desk | Zone B; Desk | Area 1; Chair | Area 1; Desk | Area 2';
    expect(cleanModel({ Sales }).sales).toHaveLength(8);
  });
});

describe('rows that contradict each other', () => {
  test('the same quantity twice is an error that names both cells', () => {
    expectErrors({ Sales: `${SMALL.Sales}; desk | JAN | 5` }, ['Sales!C5', 'Sales!C2 and Sales!C5']);
    expectErrors({ 'Sales Max': 'Material | Jan; Desk | 5' }, ["'Sales Max'!B2", 'Sales!C2']);
    expectErrors({ Recipes: 'Activity | Item | Uses; Make desks | Lathe | 4' }, ['Recipes!C2', 'Activities!D2']);
  });

  test('a price may be repeated but not changed, and other fields may share the keys', () => {
    expect(cleanModel({ Sales: 'Material | Price | Max; Desk | 60; Desk | | 5' }).sales).toHaveLength(4);
    expectErrors({ Sales: 'Material | Price; Desk | 61' }, ['Sales!B2', 'Materials!B2']);
  });

  test('Demand leaves no room for another Min or Max with the same keys', () => {
    expectErrors({ Sales: 'Material | Demand | Max; Desk | 5 | 8' }, ['Sales!C2', 'sets both Min and Max']);
    expectErrors({ Demand: 'Material | Jan; Desk | 5' }, ['Demand!B2', 'Sales!C2']);
    expect(cleanModel({ Sales: 'Material | Period | Demand | Max; Desk | Jan | 5; Desk | | | 8' }).sales).toHaveLength(
      4,
    );
  });

  test('a period is listed once, and a resource does not share a name with a material', () => {
    expectErrors({ Periods: `${SMALL.Periods}; jan` }, ['Periods!A5', 'Periods!A2']);
    expectErrors({ Resources: `${SMALL.Resources}; desk | 1` }, ['Resources!A3', 'Materials!A2']);
  });
});

describe('rows that make no sense', () => {
  test.each([
    [{ Locations, Materials: 'Material | Opening stock; Desk | 5; Chair' }, 'Materials!B2', 'needs a Location'],
    [{ Recipes: 'Activity | Item | Makes; Make desks | Lathe | 1' }, 'Recipes!C2', 'cannot be made'],
    [{ Locations, Routes: 'From | To; North | north' }, 'Routes!A2', 'to itself'],
    [{ Locations, Routes: 'From | To; North' }, 'Routes!B2', 'has no To'],
    [{ Blends: 'Product | Component; Desk | Desk' }, 'Blends!A2', 'its own component'],
    [{ Investments: 'Investment | Resource | Adds; New | Lath | 1' }, 'Investments!B2', '"Lathe"'],
    [{ Limits: 'Limit | Kind | Name | Max; Cap | | Desk | 1' }, 'Limits!C2', 'needs a Kind'],
    [{ Limits: 'Limit | Kind | Name | Weight; Cap | Stok | Desk | 2' }, 'Limits!B2', 'Did you mean "Stock"?'],
    [{ Limits: 'Limit | Kind | Name; Cap | Activity | Desk' }, 'Limits!C2', 'not listed in Activities'],
    [{ Limits: 'Limit | Kind | Per; Cap | Stock | Year' }, 'Limits!C2', 'Period, Location or Horizon'],
  ])('%j is an error at %s', (changes, cell, text) => {
    expectErrors(changes, [cell, text]);
  });

  test('an opening stock in a later period gets a warning', () => {
    expectWarnings({ Materials: 'Material | Period | Opening stock; Desk | Feb | 5; Chair | Jan | 5' }, [
      'Materials!C2',
      'has no effect',
    ]);
  });

  test("a limit's terms add up, with any sign", () => {
    const model = cleanModel({
      Limits: 'Limit | Kind | Name | Weight | Min | Per; Mix | sales | desk | | -1 | horizon; mix | Sale | Chair | -2',
    });
    expect(values(model.limits)).toEqual([
      { limit: 'Mix', kind: 'Sale', name: 'Desk', min: -1, per: 'Horizon' },
      { limit: 'Mix', kind: 'Sale', name: 'Chair', weight: -2 },
    ]);
  });
});

describe('settings', () => {
  test('they have defaults, and are read like any other number', () => {
    expect(cleanModel().settings).toEqual({ discountRate: 0, timeLimit: 60, gap: 1e-4 });
    const Settings = "Setting | Value; discount rate | '8%; Time limit (s) | 5; Gap; Format | 1";
    expect(cleanModel({ Settings }).settings).toEqual({ discountRate: 0.08, timeLimit: 5, gap: 1e-4 });
  });

  test('a higher format is refused', () => {
    expectErrors({ Settings: 'Setting | Value; Format | 3' }, ['Settings!B2', 'made by a newer version']);
  });

  test('an unknown, repeated or impossible setting is an error', () => {
    expectErrors(
      { Settings: 'Setting | Value; Discont rate | 0.1; Gap | 5; Time limit | 1; Time limit | 2' },
      ['Settings!A2', '"Discount rate"'],
      ['Settings!B3', 'write 5%'],
      ['Settings!B5', 'Settings!B4'],
    );
  });

  test("a figure of the planner's own gets a warning", () => {
    expectWarnings({ Settings: 'Setting | Value; Currency | EUR; Hours in a shift | 8' }, [
      'Settings!A2',
      'Likewise: Settings!A3',
    ]);
  });

  test('a gap that looks like a percentage gets a warning', () => {
    expectWarnings({ Settings: 'Setting | Value; Gap (%) | 1' }, ['Settings!B2', 'read as 100%']);
  });
});

describe('many errors', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join(';');

  test('those with one cause are grouped, and do not crowd out the others', () => {
    const { messages } = read({ Sales: `Material | Max; ${rows(500, () => 'Dsek | 1')}; Chair | -1` });
    expect(messages).toHaveLength(2);
    expect(messages.at(-2).text).toMatch(/Likewise: Sales!A3, .* and 469 more\.$/);
    expect(messages.at(-1).cell).toBe('Sales!B502');
  });

  test('their number is capped, and the rest are counted', () => {
    const { messages } = read({ Limits: `Limit | Kind; ${rows(1500, (index) => `Rule | Kind ${index}`)}` });
    expect(messages).toHaveLength(MAX_MESSAGES + 1);
    expect(messages.at(-1).text).toContain('1,400 more errors');
  });

  test('too many cells are refused before any is read', () => {
    const sheets = book(SMALL);
    sheets.sheets[4].rows = Array(MAX_CELLS / 1000).fill(Array(1001));
    expect(readWorkbook(sheets).messages).toEqual([
      { severity: 'error', cell: null, text: expect.stringContaining('10,000,000 cells') },
    ]);
  });
});

test('whatever the cells hold, reading ends in a sound model or in errors on real cells', () => {
  const start = {
    ...SMALL,
    Locations,
    Demand: 'Material | Location | Mar; Desk | North | 1',
    Routes: 'From | To | Cost; North | South | 1',
    Limits: 'Limit | Kind | Name | Max; Cap | Sale | Desk | 9',
    Settings: 'Setting | Value; Gap | 0.01',
    'Scenario A': 'Table | Name | Period | Field | Set | Add; Resources | Lathe | Jan | Capacity | 1; Scenario | B',
    'Resources (B)': SMALL.Resources,
  };
  const words = Object.values(start).flatMap((cells) => cells.split(/\s*[|;]\s*/));
  const odd = [
    null,
    undefined,
    true,
    -1,
    NaN,
    Infinity,
    '',
    ' ',
    'Total',
    '1,500',
    '__proto__',
    'Field',
    { date: 1e9 },
    { date: -5 },
    { error: '#N/A' },
  ];
  const edit = fc.record({
    sheet: fc.nat(11),
    row: fc.nat(4),
    column: fc.nat(5),
    value: fc.constantFrom(...words, ...odd, ...odd),
  });
  const shape = fc.record({
    sheet: fc.nat(11),
    range: fc.constantFrom('A1:B2', 'A2:A1048576', 'B1:XFD1', 'A2:C3'),
    isTable: fc.boolean(),
  });
  const property = fc.property(fc.array(edit, { maxLength: 6 }), fc.array(shape, { maxLength: 2 }), (edits, shapes) => {
    const sheets = book(start);
    for (const { sheet, row, column, value } of edits) (sheets.sheets[sheet].rows[row] ??= [])[column] = value;
    for (const { sheet, range, isTable } of shapes) {
      if (isTable) sheets.sheets[sheet].tables.push(excelTable('Table1', range));
      else sheets.sheets[sheet].merged.push(area(range));
    }
    const { messages, scenarios } = readWorkbook(sheets);
    expect(messages.filter(({ cell }) => cell !== null && !(parseAddress(cell).sheet in start))).toEqual([]);
    expect(messages.some(({ severity }) => severity === 'error')).toBe(scenarios.some(({ model }) => model === null));
    for (const { model } of scenarios.filter((scenario) => scenario.model)) {
      const materials = model.materials.map(({ material }) => material);
      const items = [...materials, ...model.resources.map(({ resource }) => resource)];
      expect(materials).toEqual(expect.arrayContaining(model.sales.map(({ material }) => material)));
      expect(items).toEqual(expect.arrayContaining(model.recipes.map(({ item }) => item)));
      expect(model.periods).toEqual(expect.arrayContaining(model.sales.flatMap(({ period }) => period ?? [])));
      expect(model.sales.filter(({ max }) => max && !(max.value >= 0))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
