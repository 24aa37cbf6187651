import { NO_STORED_VALUE } from '../../../src/workbook/cells';
import { sheetsFromTables } from '../../../src/workbook/plain-tables';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { book, cleanModel, expectErrors, expectWarnings, read, SMALL, values, FORMAT_1 } from './book';

const prices = (desk, chair = '20') => ({ Materials: `Material | Sell price; Desk | ${desk}; Chair | ${chair}` });
const deskPrice = (...texts) => cleanModel(prices(...texts)).sales[0].price.value;

describe('numbers', () => {
  test.each([
    ['12', 12],
    ['0,5', 0.5],
    ['0,500', 0.5],
    ['.5', 0.5],
    ['1234,567', 1234.567],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567', 1234567],
    ['1.234.567', 1234567],
    ['1\u202f234,5', 1234.5],
    ['1 500', 1500],
    ["1'234.5", 1234.5],
    ['12,34,567', 1234567],
    ['€ 12,50', 12.5],
    ['12.50 EUR', 12.5],
    ['-$3', -3],
    ['$-3', -3],
    ['($1,200.50)', -1200.5],
    ['12-', -12],
    ['12,-', 12],
    ['−4', -4],
    ['+4', 4],
    ['1.1%', 0.011],
    ['2,5 %', 0.025],
    ['1.5E+3', 1500],
    ['１２', 12],
  ])('the text %s is %d', (text, number) => {
    expect(deskPrice(`'${text}`)).toBe(number);
  });

  test.each([
    'ten',
    '1,2,3',
    '1.2.3',
    '1,23.4',
    '12 34',
    '10-20',
    '5 kg',
    '1/2',
    '0x10',
    '1e',
    '--1',
    '$',
    '%',
    '1k',
    '<5',
    '-',
    'n/a',
  ])('the text %s is an error', (text) => {
    expectErrors(prices(`'${text}`), ['Materials!B2', 'needs a number']);
  });

  test('1,500 is decided by the other text numbers, above or below it', () => {
    expect(deskPrice("'1,500", "'0,5")).toBe(1.5);
    expect(deskPrice("'1,500", "'0.5")).toBe(1500);
    expect(deskPrice("'1.500", "'2.000.000")).toBe(1500);
  });

  test('1,500 is an error where nothing decides it, or the workbook uses both marks', () => {
    expectErrors(prices("'1,500", '0.5'), ['Materials!B2', 'could mean 1500 or 1.5']);
    expectErrors({ ...FORMAT_1, ...prices("'1,500", "'0.5"), Resources: "Resource | Capacity; Lathe | '0,5" }, [
      'Materials!B2',
      'both marks',
    ]);
  });

  test('names and notes do not decide it', () => {
    expectErrors({ Materials: "Material | Sell price | Notes; Desk | '1,500 | '2.5; Chair; '3.5" }, [
      'Materials!B2',
      'could mean',
    ]);
  });

  test('two currencies get a warning', () => {
    expectWarnings(prices('$60', '20 €'), ['Materials!B3', 'Nothing is converted']);
    expect(deskPrice('€60', '20 EUR')).toBe(60);
  });

  test('an error value, a formula without a result, a date or a truth value is never a number', () => {
    expectErrors(prices('#DIV/0!', '@2027-05-01'), ['Materials!B2', '#DIV/0!'], ['Materials!B3', 'is a date']);
    const sheets = book({ ...SMALL, ...prices('1', '1') });
    sheets.sheets[1].rows[1][1] = { error: NO_STORED_VALUE };
    sheets.sheets[1].rows[2][1] = true;
    expect(readWorkbook(sheets).messages.map(({ text }) => text)).toEqual([
      expect.stringContaining('saved without its result'),
      expect.stringContaining('not "TRUE"'),
    ]);
  });

  test('0 means zero, blank is not given, and unlimited lifts a maximum', () => {
    const model = cleanModel({
      Resources: 'Resource | Capacity | Cost | Overtime max; Lathe | ∞ | 0; Saw | INF | | Unlimited',
    });
    expect(values(model.resources)).toEqual([
      { resource: 'Lathe', capacity: Infinity, cost: 0 },
      { resource: 'Saw', capacity: Infinity, overtimeMax: Infinity },
    ]);
  });

  test('each field takes only the numbers that make sense for it', () => {
    expectErrors(
      {
        ...FORMAT_1,
        Materials: 'Material | Stock loss | Holding cost; Desk | 5 | -1; Chair',
        Activities: 'Activity | Min | Max | Lead time | Batch size; Make | unlimited | -1 | 1.5 | 0',
      },
      ['Materials!B2', 'write 5% or 0.05'],
      ['Activities!B2', 'cannot be unlimited'],
      ['Activities!C2', 'cannot be negative'],
      ['Activities!D2', 'Write 1 or 2'],
      ['Activities!E2', 'more than 0'],
    );
  });

  test("a formula's rounding noise is not an error", () => {
    const model = cleanModel({
      Activities: 'Activity | Min | Lead time; Make | -0.00000000000003 | 2.0000000000000004',
    });
    expect(values(model.activities)).toEqual([{ activity: 'Make', min: 0, leadTime: 2 }]);
  });
});

describe('names', () => {
  const sold = (listed, named) =>
    read({ Activities: undefined, Materials: `Material; ${listed}`, Sales: `Material | Max; ${named} | 1` });

  test.each([
    ['Oak  top', "'\u00a0OAK\u200b top", 'Oak top'],
    ['4700', "'4700", '4700'],
    ['Oak 1', 'Ｏａｋ　１', 'Oak 1'],
    ["'4700", '4700', '4700'],
    ['Ka\u0308se', 'KÄSE', 'Ka\u0308se'],
    ['__proto__', '__PROTO__', '__proto__'],
    ["'=1+1", "'=1+1", '=1+1'],
  ])('%j matches %j and is spelt %j', (listed, named, spelt) => {
    expect(sold(listed, named).scenarios[0].model.sales[0].material).toBe(spelt);
  });

  test('007 is not 7, but is suggested for it', () => {
    expect(sold("'007", '7').messages[0].text).toContain('Did you mean "007"?');
  });

  test('a market is spelt as it is first met', () => {
    const model = cleanModel({ Sales: 'Material | Market; Desk | Export; Chair | EXPORT' });
    expect(model.sales.slice(2).map(({ market }) => market)).toEqual(['Export', 'Export']);
  });
});

describe('dates', () => {
  const MONTHS = 'Period; @2027-01-01; @2027-02-01; @2027-03-01';
  const periodOf = (Periods, named, options = {}) =>
    cleanModel({ Periods, Sales: `Material | Period | Max; Desk | ${named} | 1` }, options).sales.at(-1).period;

  test.each([
    '@2027-02-01',
    "'2027-02-01",
    "'2027/2/1",
    "'2027-02-01T00:00:00",
    "'01/02/2027",
    "'2/1/27",
    "'01.02.2027",
    "'1 Feb 2027",
    "'01-Feb-27",
    'February 1st, 2027',
    'Monday, 1 February 2027',
    'Feb-27',
    'Feb 2027',
    "'2027-02",
    "'1-Feb",
    'Feb',
    '46419',
    '20270201',
  ])('%s names the period 2027-02-01', (named) => {
    expect(periodOf(MONTHS, named)).toBe('2027-02-01');
    expect(periodOf(MONTHS, named === '46419' ? '44957' : named, { date1904: true })).toBe('2027-02-01');
  });

  test('a date names a period that is listed as text or as a serial number', () => {
    expect(periodOf("Period; '01/01/2027; '01/02/2027", '@2027-02-01')).toBe('01/02/2027');
    expect(periodOf('Period; Jan 2027; Feb 2027', '@2027-02-28')).toBe('Feb 2027');
    expect(periodOf('Period; 46388; 46419', '@2027-02-01')).toBe('46419');
  });

  test('where the host does not know the date system, date text shows it', () => {
    expect(periodOf(MONTHS, "'2027-02-01", { date1904: true, stated: null })).toBe('2027-02-01');
    expect(periodOf(MONTHS, "'2027-02-01", { stated: null })).toBe('2027-02-01');
  });

  test('01/02/2027 is an error where both readings are periods, unless another date shows the order', () => {
    const Periods = 'Period; @2027-01-02; @2027-01-13; @2027-02-01';
    const Sales = "Material | Period | Max; Desk | '01/02/2027 | 1";
    expectErrors({ Periods, Sales }, ['Sales!B2', 'more than one date']);
    expect(cleanModel({ Periods, Sales: `${Sales}; Desk | '13/01/2027 | 2` }).sales[2].period).toBe('2027-02-01');
    expect(cleanModel({ Periods, Sales: `${Sales}; Desk | '01/13/2027 | 2` }).sales[2].period).toBe('2027-01-02');
  });

  test('a month does not name a week, nor under format 1 another day a month', () => {
    const Sales = (period) => `Material | Period | Max; Desk | ${period} | 1`;
    expectErrors({ Periods: 'Period; @2027-01-25; @2027-02-01; @2027-02-08', Sales: Sales('Jan') }, [
      'Sales!B2',
      'not listed',
    ]);
    expectErrors({ ...FORMAT_1, Periods: MONTHS, Sales: Sales('@2027-02-15') }, ['Sales!B2', 'not listed']);
  });

  test('periods keep their cells, to be written back as dates and numbers', () => {
    const { periods, periodValues } = read({
      Sales: undefined,
      Periods: 'Period; @2027-01-01T06:00Z; @2027-01-01T18:00Z',
    });
    expect(periods).toEqual(['2027-01-01 06:00', '2027-01-01 18:00']);
    expect(periodValues.get(periods[0])).toEqual({ date: 46388.25 });
  });

  test('dates out of order are an error, and names sorted by the alphabet get a warning', () => {
    expectErrors({ Sales: undefined, Periods: 'Period; @2027-02-01; @2027-01-01' }, ['Periods!A3', 'time order']);
    expectWarnings({ Periods: 'Period; Apr; Feb; Jan; Mar' }, ['Periods!A3', 'sorted by the alphabet']);
    expectWarnings({ Sales: undefined, Periods: 'Period; W1; W10; W11; W2' }, ['Periods!A5', 'sorted by the alphabet']);
    expect(cleanModel({ Periods: 'Period; Nov; Dec; Jan; Feb' }).periods).toHaveLength(4);
  });
});

describe('plain tables', () => {
  test('rows may be arrays or objects, and messages name their cells', () => {
    const { scenarios, messages } = readWorkbook(
      sheetsFromTables({
        Periods: [['Period'], [new Date('2027-03-01')]],
        Materials: [{ Material: 'Desk' }, { Material: 'Chair', 'Sell price': 20 }],
        'Scenario Odd': [{ Table: 'Sales', Field: 'Price', Set: NaN }],
      }),
    );
    expect(scenarios[0].model.periods).toEqual(['2027-03-01']);
    expect(scenarios[0].model.sales[0].price).toEqual({ value: 20, cell: 'Materials!B3' });
    expect(messages).toEqual([{ severity: 'error', cell: "'Scenario Odd'!C2", text: 'This is not a number.' }]);
  });

  test('anything else is refused by name', () => {
    expect(() => sheetsFromTables({ Materials: ['Desk'] })).toThrow('"Materials" must be an array of rows');
  });
});
