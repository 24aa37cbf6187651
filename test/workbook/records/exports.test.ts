import { AS_RECORDS, soldBy, works } from './bike-works';

const { earns, refuses, read } = works(AS_RECORDS);
const wheels = (columns, cells) => ({
  BOM: `Parent | Component | Quantity | ${columns}; Bike | Tube | 5; Bike | Wheel | 2 | ${cells}`,
});

describe('dates', () => {
  test.each([
    'Mi, 10.02.2027',
    'mar. 9 février 2027',
    'miércoles, 10 de febrero de 2027',
    '10.02.2027, 10:00 Uhr',
    '10.02.2027.',
    '13/02/2027 10:00:00 a. m.',
    '13/02/2027 10h30',
    '10FEB2027:00:00:00',
    '20270210100000',
    '46428,5',
  ])('%s falls in its week', async (date) => {
    const plan = await earns(70, { Orders: `Material | Date | Quantity; Bike | '${date} | 1` });
    expect(soldBy(plan)).toEqual({ W2: 1 });
  });

  test('a line valid from 01.01.98 counts, and one valid to then does not', async () => {
    await earns(1050, wheels('Valid from', "'01.01.98"));
    await earns(1350, wheels('Valid to', "'01.01.98"));
  });

  test.each(['31.12.99', '31-DEC-4712', '31-Dec-9999', '2500-01-01', '99999999'])('%s is no end', (date) =>
    earns(1050, wheels('Valid to', `'${date}`)),
  );

  test('an order for 31.12.9999 is after the last period', () =>
    earns(1050, { Orders: `${AS_RECORDS.Orders}; A3 | Bike | '31.12.9999 | 4` }, ['Orders!D4', 'after the last']));

  test('a Valid to before its Valid from gets a warning', () =>
    earns(1350, wheels('Valid from | Valid to', '@2027-12-31 | @2020-01-01'), ['BOM!E3', 'before its Valid from']));

  test('2027-05 under Week is not taken for May', async () => {
    const Orders = "Material | Week | Quantity; Bike | '2027-05 | 1";
    await refuses({ Orders }, ['Orders!B2', 'a week or a month']);
    const Periods = "Week; '2027-05; '2027-06";
    await earns(70, { Orders, Periods });
    const Purchases = 'Material | Supplier | Price | Lead time (days); Bike | Rival | 200 | 1';
    expect(read({ Orders, Periods, Purchases }).messages).toMatchObject([{ cell: 'Purchases!D1' }]);
  });
});
