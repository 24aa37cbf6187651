import { formatAddress, parseAddress } from '../../../src/workbook/address';
import { isWantedSheet } from '../../../src/workbook/finding/tabs';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import {
  book,
  cleanModel,
  excelTable,
  expectErrors,
  expectSame,
  expectWarnings,
  read,
  SMALL,
  values,
  FORMAT_1,
} from './book';

const SALES_ROWS = 'Desk | Jan | 5; Desk | Feb | 6; Chair | Jan | 7';

describe('addresses', () => {
  test.each([
    ['Sales', 'Sales!AB10'],
    ['Käse_1.x', 'Käse_1.x!AB10'],
    ['Sales Max', "'Sales Max'!AB10"],
    ["Bob's!", "'Bob''s!'!AB10"],
    ['2027', "'2027'!AB10"],
    ['Q1', "'Q1'!AB10"],
    ['RC', "'RC'!AB10"],
  ])('the sheet %s is quoted as Excel would, and parsed back', (sheet, cell) => {
    expect(formatAddress(sheet, 9, 27)).toBe(cell);
    expect(parseAddress(cell)).toEqual({ sheet, row: 9, column: 27 });
  });
});

describe('which sheets are tables', () => {
  test('a host need read only the sheets that could be input', () => {
    const wanted = ['SALES ', 'BOM', 'Demand', 'Purchases Price', 'Resources (Strike)', 'Scenario High'];
    expect(wanted.filter((name) => !isWantedSheet(name, []))).toEqual([]);
    expect(
      ['Notes', 'Plan Sales', 'Scenarios', 'Sales 2026'].filter((name) => isWantedSheet(name, ['Table1'])),
    ).toEqual([]);
    expect(isWantedSheet('Inputs', ['Sales_Max'])).toBe(true);
    expect(isWantedSheet('Inputs (High)', ['Sales3'])).toBe(true);
  });

  test("the planner's own sheets and result sheets are left alone", () => {
    expectSame({ Notes: 'Material | Max; Desk | #REF!', Purchases: { cells: 'x; #N/A', isResult: true } });
  });

  test('without Materials there is one error, not one for every name', () => {
    expectErrors({ Materials: undefined }, [null, 'no Materials table']);
    expectErrors({ Materials: 'Material | Sell price' }, ['Materials!A1', 'lists no materials']);
    expectErrors({ Materials: 'Desk | 60; Chair | 20' }, ['Materials!A1', 'no header row with the column Material']);
    expect(readWorkbook(book({ Sheet1: '' })).tables).toEqual([]);
  });

  test('an empty sheet is an empty table', () => {
    expectSame({ Routes: '', Limits: 'Limit | Kind | Max' });
  });

  test('the usual synonyms name tables and columns', () => {
    const model = cleanModel({
      Materials: undefined,
      Products: 'SKU | Plant | On hand | Safety stock | Maximum inventory; Desk | North | 3 | 1 | 9; Chair',
      Plants: 'Plant; North; South',
      'Bill of materials': 'Process | Component | Usage; Make desks | Chair | 2',
    });
    expect(model.locations).toEqual(['North', 'South']);
    expect(values(model.materials)[0]).toEqual({
      material: 'Desk',
      location: 'North',
      openingStock: 3,
      stockMin: 1,
      stockMax: 9,
    });
    expect(values(model.recipes)).toContainEqual({ activity: 'Make desks', item: 'Chair', uses: 2 });
  });

  test('a sheet with a synonym for its name may be something else', () => {
    expectSame({ Items: 'Action | Owner; Call the bank | Sales', Calendar: 'Holiday | When; Easter | April' });
    expectSame({ Sites: 'Site | Address; Shop | shop.example; Blog | blog.example' }, [
      'Sites!A1',
      'no other table uses its names',
    ]);
    expectSame({ Products: 'Product | Sell price; Desk | 99' }, ['Products!A1', '"Materials" is the Materials table']);
    expectSame({ 'Scenario Summary': 'Changing cells | Current; B2 | 4' }, [
      "'Scenario Summary'!A1",
      'not read as a scenario',
    ]);
  });

  test('a bill of materials that cannot be read is not passed over in silence', () => {
    expectSame({ BOM: 'Whole | Piece | Qty; Desk | Chair | 1' }, ['BOM!A1', 'no header with the columns Parent and']);
  });

  test.each([
    ['Purchses', 'Purchases'],
    ['Sales Mxa', 'Sales Max'],
    ['Resorces (Strike)', 'Resources (Strike)'],
    ['Senario High', 'Scenario High'],
    ['Purchases 2027', 'Purchases'],
  ])('the sheet %s gets a warning that it is not read', (name, meant) => {
    expectSame({ [name]: 'Material' }, [formatAddress(name, 0, 0), `call it "${meant}"`]);
  });

  test('two tables of one name are an error', () => {
    const Inputs = { cells: 'Material | Min; Desk | 1', tables: [excelTable('Sales', 'A1:B2')] };
    expectErrors({ Inputs }, ['Inputs!A1', 'both hold Sales']);
  });

  test('hidden rows count, and are mentioned once', () => {
    const hidden = (cells) => ({ cells, hasHiddenRows: true });
    expectSame({ Materials: hidden(SMALL.Materials), Sales: hidden(SMALL.Sales) }, [
      'Materials!A1',
      'Likewise: Sales!A1',
    ]);
  });
});

describe('Excel tables', () => {
  test('they may stand side by side, and a totals row is skipped', () => {
    const Inputs = {
      cells:
        'Spring; Period | Material | Period | Max; Jan | Desk | Jan | 5; Feb | Desk | Feb | 6; Mar | Chair | Jan | 7; | All | | 18',
      tables: [excelTable('Periods', 'A2:A5'), excelTable('tblSales', 'B2:D6', true)],
    };
    expectSame({ Periods: undefined, Sales: undefined, Inputs });
  });

  test('a sheet may hold another table beside its own', () => {
    const cells =
      'Material | Period | Max | | Period; Desk | Jan | 5 | | Jan; Desk | Feb | 6 | | Feb; Chair | Jan | 7 | | Mar';
    expectSame({ Periods: undefined, Sales: { cells, tables: [excelTable('Periods', 'E1:E4')] } });
  });

  test("on the table's own sheet, rows and columns typed against it count", () => {
    expectSame({ Sales: { cells: SMALL.Sales, tables: [excelTable('Sales', 'A1:B3')] } });
  });

  test('rows that are left outside it get a warning', () => {
    const below = { cells: `${SMALL.Sales};; Chair | Feb | 9`, tables: [excelTable('Table1', 'A1:C4')] };
    expectSame({ Sales: below }, ['Sales!A6', 'below the Excel table']);
    const Inputs = { cells: `${SMALL.Sales}; Chair | Feb | 9`, tables: [excelTable('Sales', 'A1:C4')] };
    expectSame({ Sales: undefined, Inputs }, ['Inputs!A5', 'below the Excel table']);
  });

  test('a renamed sheet is what its name says, whatever its table is still called', () => {
    const renamed = { cells: 'Material | Jan; Desk | 3', tables: [excelTable('Sales_Max', 'A1:B2')] };
    expect(values(cleanModel({ Sales: undefined, Demand: renamed }).sales)).toContainEqual({
      material: 'Desk',
      period: 'Jan',
      demand: 3,
    });
  });
});

describe('headers and rows', () => {
  test.each([
    [
      'titles above it',
      `Sales plan; Updated | @2026-03-02;; | Material | Period | Max; | Desk | Jan | 5; | Desk | Feb | 6; | Chair | Jan | 7`,
    ],
    ['details that name a key', `Material: | all; Exported | today;; ${SMALL.Sales}`],
    ['details with a number', `Product | all; Rows | 3;; ${SMALL.Sales}`],
    ['a line of units', `Material | Period | Max; | | pieces; ${SALES_ROWS}`],
    [
      'blank rows and blank text',
      "Material | Period | Max; Desk | Jan | 5;; '\u00a0 | ' | '; Desk | Feb | 6; Chair | Jan | 7",
    ],
    [
      'a repeated header',
      'Material | Period | Max; Desk | Jan | 5; Material | Period | Max; Desk | Feb | 6; Chair | Jan | 7',
    ],
    [
      'a second block in another order',
      'Material | Period | Max; Desk | Jan | 5; Desk | Feb | 6;; Material | Max | Period; Chair | 7 | Jan',
    ],
    ['a Total row', `${SMALL.Sales}; TOTAL: | | 18`],
    ['a Total in another key', `${SMALL.Sales}; | Grand total | 18; Desk | Total | 11; Total | Jan | 12`],
    [
      'subtotals',
      'Material | Period | Max; Desk | Jan | 5; Desk | Feb | 6; Desk Total | | 11; Chair | Jan | 7; Sum | | 18',
    ],
    ['an unlabelled sum', `${SMALL.Sales}; | | =18`],
    [
      'names of groups above their rows',
      'Material | Period | Max; | Jan; Desk | Jan | 5; Chair | Jan | 7; | Feb; Desk | Feb | 6',
    ],
    ['headers in other dress', `product_code | MONTH | Maximum qty (pcs); ${SALES_ROWS}`],
    [
      'free text',
      'Notes | Material | Period | Max | Unit | Comments; #N/A | Desk | Jan | 5 | pcs; | Desk | Feb | 6; x | Chair | Jan | 7; y',
    ],
  ])('a table reads the same with %s', (_, Sales) => {
    expectSame({ Sales });
  });

  test('a title that is a synonym of the key is not the header of a list', () => {
    expectSame({ Periods: `Date | @2026-03-02; Month;; ${SMALL.Periods}` });
    expectSame({ Periods: `Period; ${SMALL.Periods}` });
  });

  test('a heading among investments or limits is not one of them', () => {
    const model = expectWarnings({ Limits: 'Limit | Kind | Max; Space; Cap | Stock | 9' }, [
      'Limits!A2',
      'heading or a note',
    ]);
    expect(values(model.limits)).toEqual([{ limit: 'Cap', kind: 'Stock', max: 9 }]);
  });

  test('a title is not taken for the header where the real one is faulty', () => {
    expectErrors({ Materials: 'Materials; Materal | Sell price; Desk | 60; Chair' }, [
      'Materials!A2',
      'Did you mean "Material"?',
    ]);
    expectErrors({ Materials: 'Products; Thing | Sell price; Desk | 60; Chair' }, [
      'Materials!A2',
      'seems to be the header',
    ]);
    expectSame({
      Materials: SMALL.Materials.replace('Material', 'Materials'),
      Periods: `Period | 2027;; Spring; ${SMALL.Periods}`,
    });
  });

  test("a pivot table's subtotal is not one more market", () => {
    const Sales =
      'Material | Market | Period | Max; Desk | Home | Jan | 5; Desk | Home | Feb | 6; Desk | Home Total | | 11';
    expect(cleanModel({ Sales }).sales.map(({ market }) => market)).toEqual([undefined, undefined, 'Home', 'Home']);
  });

  test('locations that no table names get a warning', () => {
    expectWarnings({ Locations: 'Location; North; South' }, ['Locations!A2', 'repeated at each']);
  });

  test('a name that is a synonym of the header is still a name', () => {
    expect(read({ Locations: 'Location; Plant; Depot; Warehouse' }).locations).toEqual(['Plant', 'Depot', 'Warehouse']);
    expect(read({ Locations: 'Site; Plant; Depot' }).locations).toEqual(['Plant', 'Depot']);
  });

  test('headings and footnotes inside a table are skipped, with one warning', () => {
    const Sales = 'Material | Period | Max; Office range; Desk | Jan | 5; Desk | Feb | 6; Seating; Chair | Jan | 7';
    expectSame({ Sales }, ['Sales!A2', 'Likewise: Sales!A5']);
    expectSame({ Periods: `${SMALL.Periods};; Source: finance` }, ['Periods!A6', 'heading or a note']);
    const Materials = { cells: 'Material | Sell price; Furniture; Desk | 60; Chair | 20', merged: ['A2:B2'] };
    expectSame({ Materials }, ['Materials!A2', 'heading or a note']);
  });

  test('a lone name that is a slip for a listed one is an error, not a heading', () => {
    expectErrors({ Sales: `${SMALL.Sales}; Chiar` }, ['Sales!A5', 'Did you mean "Chair"?']);
  });

  test('a heading that cannot be told from a period or location gets a warning', () => {
    expectWarnings({ Periods: 'Period; Winter; Jan; Feb; Mar' }, ['Periods!A2', 'is planned as a period']);
    const changes = { Locations: 'Location; Plants; North; South', Routes: 'From | To; North | South' };
    expectWarnings(changes, ['Locations!A2', 'is planned as a location']);
  });

  test('totals in a table that lists names are not names', () => {
    expectSame({ Materials: `${SMALL.Materials}; Total value | 80` });
    expectSame({ Resources: `${SMALL.Resources}; Lathe Total | =40; Grand Total | =40` });
    expect(cleanModel({ Materials: `${SMALL.Materials}; Chair Total | 25` }).materials).toHaveLength(3);
  });

  test('a row without its key is an error, even at the end and equal to the sum', () => {
    expectErrors({ Sales: `${SMALL.Sales}; | | 18` }, ['Sales!A5', 'has no Material']);
    expectErrors({ ...FORMAT_1, Sales: 'Material | Period | Max; Desk | Jan | 5; | Feb | 6' }, [
      'Sales!A3',
      'same as in the row above',
    ]);
  });

  test('a merged key counts in each row that it covers', () => {
    expectSame({
      Sales: { cells: 'Material | Period | Max; Desk | Jan | 5; | Feb | 6; Chair | Jan | 7', merged: ['A2:A3'] },
    });
    const cells = 'Material | Period | Max; Desk | Jan | 5; Chair | | 7; Desk | Feb | 6';
    expectSame({ Sales: { cells, merged: ['B2:B3'] } });
    expectWarnings({ Sales: { cells, mergesUnknown: true } }, ['Sales!B3', 'does not show merged cells']);
  });

  test('a merged value counts in each row, with a warning where it could be a total', () => {
    const Sales = {
      cells: 'Material | Period | Price | Max; Desk | Jan | 9 | 5; Desk | Feb',
      merged: ['C2:C3', 'D2:D3'],
    };
    const model = expectWarnings({ Sales }, ['Sales!D2', 'not as their total']);
    expect(values(model.sales)).toContainEqual({ material: 'Desk', period: 'Feb', price: 9, max: 5 });
  });

  test('a header may take two rows', () => {
    const cells = 'Material | Stock | | Sell price; | min | max; Desk | 1 | 9 | 60; Chair';
    const model = cleanModel({ Materials: { cells, merged: ['A1:A2', 'B1:C1', 'D1:D2'] } });
    expect(values(model.materials)[0]).toEqual({ material: 'Desk', stockMin: 1, stockMax: 9 });
  });

  test('a summary beside the table is left out, with a warning', () => {
    const Sales =
      'Material | Period | Max | | Material | Max; Desk | Jan | 5 | | Desk | 11; Desk | Feb | 6; Chair | Jan | 7';
    expectSame({ Sales }, ['Sales!E1', 'second table']);
  });

  test('the overview says where each table is, and where a column could be added', () => {
    const { tables } = read({ Sales: 'Title;; | Product | Max; | Desk | 5' });
    expect(tables.at(-1)).toEqual({
      table: 'sales',
      name: 'Sales',
      scenario: null,
      onlyField: null,
      cell: 'Sales!B3',
      rowCount: 1,
      format: 2,
      columns: [
        { header: 'Material', column: 1 },
        { header: 'Max', column: 2 },
      ],
      freeHeader: { sheet: 'Sales', row: 2, column: 3 },
    });
  });
});
