import { FORMAT_1 } from '../reading/book';
import { AS_RECORDS, AS_TABLES, soldBy, works } from './bike-works';

const { earns, refuses, read } = works(AS_RECORDS);
const tables = works(AS_TABLES);
const said = ({ messages }) => messages.map(({ severity, cell, text }) => `${severity} ${cell} ${text}`);
const dated = (...dates) => ({
  Orders: `Material | Date | Quantity; ${dates.map((date) => `Bike | '${date} | 1`).join(';')}`,
});

describe('customers', () => {
  const ordered = (market, ...customers) => ({
    Sales: `Material | Market | Price | Max; Bike | ${market} | 120 | 0`,
    Orders: `Customer | Material | Period | Quantity; ${customers.map((name, k) => `${name} | Bike | W${k + 1} | 1`).join(';')}`,
  });

  test.each([
    ['Acme', 'Acme Ltd'],
    ['Acme Limited', 'ACME Ltd.'],
    ['Acme', '10023 Acme'],
    ['Acme', 'Acmee'],
    ['Müller GmbH', 'Muller'],
  ])('the market %s is nearly the customer %s', (market, customer) =>
    earns(70, ordered(market, customer), ['Orders!D2', `is not the Market "${market}"`]),
  );

  test.each([
    ['Shop 1', 'Shop 12'],
    ['Acme North', 'Acme South'],
    ['Acme Ltd', 'Bolt Ltd'],
  ])('the market %s and the customer %s leave no doubt', (market, name) => earns(70, ordered(market, name)));

  test('one that is written once gets a warning', () =>
    earns(230, ordered('Acme', 'Acme', '', 'Bolt'), ['Orders!A3', 'is not filled down']));

  test('a blank among repeated ones is meant', () => earns(250, ordered('Acme', 'Acme', 'Acme', '')));
});

describe('amounts in money', () => {
  test.each([
    ['Forecast!C1', { Forecast: 'Material | Period | Forecast (EUR); Bike | W1 | 10' }],
    ['Forecast!B1', { Forecast: 'Material | W1 (EUR); Bike | 10' }],
    ['Sales!C1', { Sales: 'Material | Period | Demand in €; Bike | W1 | 10' }],
    ['Sales!C1', { Sales: 'Material | Period | Max (EUR); Bike | W1 | 10' }],
    ['Sales!B2', { Sales: 'Material | Field | W1; Bike | Demand (USD) | 10' }],
    ['Orders!C1', { Orders: 'Material | Period | Quantity (EUR); Bike | W1 | 10' }],
  ])('are an error at %s, or a warning without a Unit', async (cell, sheets) => {
    const changes = { Sales: undefined, ...sheets };
    await tables.refuses(changes, [cell, 'not in money']);
    const Materials = 'Material | Sell price | Buy price; Bike | 100; Tube | | 2; Wheel | | 10';
    await tables.earns(700, { ...changes, Materials }, [cell, 'not in money']);
  });

  test('only get a warning under format 1', () =>
    tables.earns(700, { ...FORMAT_1, Periods: 'Period; W1', Sales: 'Material | Max (EUR); Bike | 10' }, [
      'Sales!B1',
      'not in money',
    ]));

  test('suit a resource', () => tables.earns(1050, { Resources: 'Resource | Capacity (EUR); Welding | 10' }));
});

describe('columns that say when or where', () => {
  const breaks = (header, value) => ({
    'Price breaks': `Material | Quantity | Price | ${header}; Tube | 1 | 1 | ${value}`,
  });

  test.each([
    ['Period', 'W2'],
    ['Season', 'W2'],
    ['W2', '0.5'],
    ['Valid until', '@2027-02-08'],
  ])('%s in Price breaks is an error', (header, value) =>
    refuses(breaks(header, value), ["'Price breaks'!D1", 'every period']),
  );

  test('so is a Plant', () =>
    refuses({ ...breaks('Plant', 'North'), Locations: 'Location; North; South' }, [
      "'Price breaks'!D1",
      'every location',
    ]));

  test('an empty one changes nothing', () => earns(1125, breaks('Period', ''), ["'Price breaks'!D1", 'is not read']));

  test.each([
    'Resource | Period | To | Time; Welding | W2 | Make Bike | 1',
    'Resource | Period | Field | Make Bike; Welding | W2 | Time | 1',
  ])('Period in Changeovers is an error', (Changeovers) =>
    refuses({ Changeovers }, ['Changeovers!B1', 'every period']),
  );
});

test('two breaks at one Quantity are not to be added up', () =>
  refuses({ 'Price breaks': 'Material | Quantity | Price; Tube | 10 | 1.5; Tube | 10 | 1' }, [
    "'Price breaks'!B3",
    'give each its own Quantity',
  ]));

describe('a year in two figures', () => {
  test('is an error where it may come first', async () => {
    await refuses(dated('27-02-03'), ['Orders!B2', 'in 2003, but may mean 2027-02-03']);
    const Periods = "Period | Start; W1 | '27-02-01; W2 | '27-02-08";
    await refuses({ Periods }, ['Periods!B2', '2027-02-01'], ['Periods!B3', '2027-02-08']);
  });

  test('comes last where that suits the plan', async () => {
    expect(soldBy(await earns(140, dated('15-02-27', '10/02/27')))).toEqual({ W2: 1, W3: 1 });
  });

  test('gets a warning where other dates have it last', () =>
    earns(140, dated('15-02-27', '27-02-03'), ['Orders!C3', 'overdue'], ['Orders!B3', 'may mean 2027-02-03']));
});

describe('a Due date beside a Date', () => {
  const lines = (due, quantity = 'Quantity') =>
    `Material | Date | Due date | ${quantity}; Bike | @2027-02-02 | ${due} | 1`;

  test('counts in Orders and in Sales', async () => {
    const ordered = await earns(70, { Orders: lines('@2027-02-16') }, ['Orders!B1', 'taken from "Due date"']);
    const sold = await tables.earns(70, { Sales: lines('@2027-02-16', 'Demand') }, ['Sales!B1', '"Date" is not read']);
    expect([ordered, sold].map(soldBy)).toEqual([{ W3: 1 }, { W3: 1 }]);
  });

  test('unless it is empty', async () => {
    expect(soldBy(await earns(70, { Orders: lines('') }, ['Orders!C1', 'taken from "Date"']))).toEqual({ W1: 1 });
  });
});

test.each(['Open POs', 'Receipts 2', 'Receipts North'])('a second sheet of receipts, %s, gets a warning', (name) => {
  const lines = 'Material | Period | Quantity; Wheel | W1 | 2';
  expect(said(read({ Receipts: lines, [name]: lines }))).toEqual([
    expect.stringMatching(`"${name}" is not read.*(Mapping|move its rows)`),
  ]);
});

describe('a week with a short year', () => {
  test.each(['KW 06/27', 'KW6.27', "Wk 6 '27"])('%s falls in its period', async (week) => {
    expect(soldBy(await earns(70, dated(week)))).toEqual({ W2: 1 });
  });

  test('gives the periods their dates', async () => {
    const plan = await earns(1050, { Periods: 'Period; KW 05/27; KW 06/27; KW 07/27' });
    expect(soldBy(plan)).toEqual({ 'KW 05/27': 10, 'KW 07/27': 5 });
  });

  test('is not a pair of weeks', () =>
    refuses({ ...dated('2027-02-03'), Periods: 'Period; KW 21/22; KW 23/24' }, ['Orders!B2', 'column Start']));
});
