import { AS_RECORDS, soldBy, works } from './bike-works';

const { earns, refuses, read } = works(AS_RECORDS);
const orders = (...dates) => `Material | Date | Quantity; ${dates.map((date) => `Bike | ${date} | 1`).join(';')}`;

describe('a date falls in its period', () => {
  test.each([
    ['Start', 'Period | Start; A | @2027-02-01; B | @2027-02-08', '2027-02-07', '2027-02-14'],
    ['End', 'Period | End; A | @2027-02-07; B | @2027-02-14', '2027-02-01', '2027-02-08'],
    [
      'both',
      'Period | Start | End; A | @2027-02-01 | @2027-02-05; B | @2027-02-08 | @2027-02-12',
      '2027-02-06',
      '2027-02-12',
    ],
    ['dates', 'Period; @2027-02-01; @2027-02-08', '2027-02-07', '2027-02-14'],
    ['starts of months', 'Period; @2027-02-01; @2027-03-01', '2027-02-28', '2027-03-31'],
    ['ends of months', 'Period; @2027-01-31; @2027-02-28', '2027-01-01', '2027-02-01'],
    ['ISO weeks over New Year', 'Period; 2026-W53; 2027-W01', '2027-01-03', '2027-01-10'],
    ['German weeks', 'Period; KW 5/2027; KW 6/2027', '2027-02-01', '2027-02-14'],
    ['months', 'Period; Mar 2027; Apr 2027', '2027-03-31', '2027-04-30'],
    ['months in French', 'Period; févr. 2027; mars 2027', '2027-02-28', '2027-03-31'],
    ['months as numbers', "Period; '2027-02; '2027-03", '2027-02-28', '2027-03-31'],
    ['quarters', 'Period; Q1 2027; Q2 2027', '2027-03-31', '2027-06-30'],
    ['years', 'Period; 2027; 2028', '2027-12-31', '2028-12-31'],
  ])('by %s', async (_, Periods, first, second) => {
    const plan = await earns(210, { Periods, Orders: orders(`@${first}`, `@${second}`, `@${second}T23:59:00Z`) });
    expect(Object.values(soldBy(plan))).toEqual([1, 2]);
  });

  test.each([
    "'2027-02-09",
    "'2027-02-09 14:30:00",
    "'2027-02-09T14:30:00.000Z",
    "'2027-02-09 00:00:00.000",
    "'20270209",
    '20270209',
    "'09.02.2027",
    "'9 Feb 2027",
    "'09-FEB-27",
    "'Feb 9, 2027",
    "'2027/02/09",
    "'2027-W06",
    '46427',
    'W2',
  ])('written as %s', async (date) => {
    expect(soldBy(await earns(70, { Orders: orders(date) }))).toEqual({ W2: 1 });
  });

  test('one date that shows the order of day and month decides the others, wherever it stands', async () => {
    expect(soldBy(await earns(140, { Orders: orders("'02/09/2027", "'02/16/2027") }))).toEqual({ W2: 1, W3: 1 });
    expect(soldBy(await earns(140, { Orders: orders("'09/02/2027", "'16/02/2027") }))).toEqual({ W2: 1, W3: 1 });
  });

  test('a date that could be two is an error', () =>
    refuses({ Orders: orders("'02/09/2027") }, ['Orders!B2', 'could mean more than one date']));

  test('a month does not fall in a week', () =>
    refuses({ Orders: orders('Feb 2027') }, ['Orders!B2', 'does not lie within one period']));

  test('overdue lines fall in the first period and later ones are left out, with one warning each', async () => {
    const plan = await earns(
      140,
      { Orders: orders('@2027-01-31', '@2026-05-01', '@2027-02-22', '@2028-01-01') },
      ['Orders!C2', '2 lines with a quantity of 2 are overdue'],
      ['Orders!C4', '2 lines with a quantity of 2 are after the last period'],
    );
    expect(soldBy(plan)).toEqual({ W1: 2 });
  });
});

describe('a calendar that cannot be right is an error', () => {
  test.each([
    ['Period | Start; W1 | @2027-02-08; W2 | @2027-02-01', 'Periods!B3', 'not after that of the period above'],
    ['Period | Start; W1 | @2027-02-01; W2', 'Periods!B3', 'has no Start'],
    ['Period | Start; W1 | @2027-02-01; W2 | soon', 'Periods!B3', 'Start needs a date'],
    ['Period | Start | End; W1 | @2027-02-08 | @2027-02-01', 'Periods!C2', 'before its Start'],
    ['Period; 2027-W06; 2027-W05', 'Periods!A3', 'time order'],
    ['Period; W1; W2', 'Orders!C2', 'Start'],
  ])('%s', (Periods, cell, text) => refuses({ Periods }, [cell, text]));
});

describe('days and weeks become periods', () => {
  const leadTime = (header, value) =>
    read({ Purchases: `Material | Supplier | Price | ${header}; Tube | Mill | 1 | ${value}` });

  test.each([
    ['Lead time (days)', 7, 1, false],
    ['Lead time (days)', 8, 1, false],
    ['Lead time (days)', 10, 1, true],
    ['Lead time in days', 11, 2, true],
    ['Lead time (weeks)', 2, 2, false],
    ['Lead time (working days)', 10, 2, false],
    ['Lieferzeit (Tage)', 14, 2, false],
  ])('%s of %d is %d', (header, value, periods, isWarned) => {
    const { scenarios, messages } = leadTime(header, value);
    expect(scenarios[0].model.purchases.at(-1).leadTime.value).toBe(periods);
    expect(messages.map(({ cell }) => cell)).toEqual(isWarned ? ['Purchases!D2'] : []);
  });

  test('a shelf life is rounded down, and cover not at all', () => {
    const Materials =
      'Material | Sell price | Shelf life (days) | Cover min (days); Bike | 100 | 20 | 3.5; Tube; Wheel';
    const [bike] = read({ Materials }).scenarios[0].model.materials;
    expect([bike.shelfLife.value, bike.coverMin.value]).toEqual([2, 0.5]);
  });

  test('a lead time that lets nothing arrive gets a warning', () => {
    expect(leadTime('Lead time', 14).messages).toMatchObject([
      { cell: 'Purchases!D2', text: expect.stringContaining('Lead time (days)') },
    ]);
  });
});
