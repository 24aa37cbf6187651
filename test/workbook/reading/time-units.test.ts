import { expectWarnings } from './book';

const buying = (header, periods) => ({
  Periods: `Period; ${periods}`,
  Sales: undefined,
  Purchases: `Material | Price | ${header}; Desk | 3 | 1; Chair | 2 | 0`,
});

describe('a unit of time in a header', () => {
  test.each([
    ['Lead time (days)', 'Jan; Feb; Mar', 'days'],
    ['Lead time [wk]', '1; 2; 3', 'weeks'],
    ['Lead time in hours', 'Mon; Tue', 'hours'],
    ['Lead time (years)', 'Year 1 Q1; Year 1 Q2', 'years'],
    ['Lead time (days)', '01/01/2027; 01/02/2027; 01/03/2027', 'days'],
  ])('%s gets one warning where the periods are %s', (header, periods, unit) => {
    const model = expectWarnings(buying(header, periods), ['Purchases!C1', `periods, not of ${unit}`]);
    expect(model.purchases.map(({ leadTime }) => leadTime.value)).toEqual([1, 0]);
  });

  test.each([
    ['Lead time (periods)', 'Jan; Feb'],
    ['Lead time (months)', 'Nov; Dec; Jan'],
    ['Lead time (months)', 'Jan-27; Feb-27'],
    ['Lead time (weeks)', 'W01; W02'],
    ['Lead time (weeks)', '@2027-01-04; @2027-01-11'],
    ['Lead time (days)', 'Monday; Tuesday'],
    ['Lead time (quarters)', '2027 Q4; 2028 Q1'],
    ['Lead time (years)', '2027; 2028'],
  ])('%s gets none where the periods are %s', (header, periods) => {
    expectWarnings(buying(header, periods));
  });

  test('is noticed on a Life, and in a Field column', () => {
    const Investments = 'Investment | Resource | Adds | Life (years); Second lathe | Lathe | 40 | 2';
    expectWarnings({ Investments }, ['Investments!D1', 'Life is read as a number of periods']);
    const Purchases = 'Material | Field | Jan | Feb; Desk | Lead time (days) | 1 | 1';
    expectWarnings({ Purchases }, ['Purchases!B2', 'not of days']);
  });
});
