import { AS_RECORDS, AS_TABLES, soldBy, works } from './bike-works';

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

describe('units', () => {
  const routing = (columns, cells) => ({ Routings: `Material | Resource | ${columns}; Bike | Welding | ${cells}` });
  const bought = (columns, cells) => ({
    Materials: 'Material | Unit | Sell price | Buy price; Bike | pcs | 100; Tube | kg; Wheel | pcs | | 10',
    Purchases: `Material | ${columns}; Tube | ${cells}`,
  });

  test.each([
    ['Run time | Unit', '50 | h/100 pcs'],
    ['Rate | Unit', '0.0333333333 | pcs/min'],
    ['Rate | Unit', '0.16666666667 | dozen'],
    ['Run time (ms)', '1800000'],
  ])('%s of %s is half an hour a bike', async (columns, cells) => {
    expect((await earns(1050, routing(columns, cells))).resources[0].used).toBeCloseTo(5, 6);
  });

  test.each([
    ['Price | Unit', '2000 | EUR/t'],
    ['Price | Price unit', '200 | EUR/100 kg'],
    ['Price | Price unit | Unit', '200 | 100 | EUR/100 kg'],
    ['Price per hundred', '200'],
    ['Precio (por mil)', '2000'],
    ['Preis (EUR pro 1.000 kg)', '2000'],
    ['Price | Lead time | Lead time unit', '2 | 1 | days'],
    ['Preis | Lieferzeit (Kalendertage)', '2 | 1'],
  ])('%s of %s is 2 a kg, at once', (columns, cells) => earns(1050, bought(columns, cells)));

  test('a Unit of Recipes may be for 100 pieces', () =>
    works(AS_TABLES).earns(1050, {
      Recipes:
        'Activity | Item | Uses | Makes | Unit; Make | Bike | | 1; Make | Tube | 500 | | kg/100 pcs; Make | Wheel | 2',
    }));

  test.each(['Délai (jours ouvrés)', 'Plazo (días hábiles)'])('%s has five to a week', (header) => {
    expect(read(bought(`Price | ${header}`, '2 | 8')).messages).toMatchObject([
      { text: expect.stringContaining('1.6 periods, and counts as 2') },
    ]);
  });

  test.each([
    ['Orders!C1', 'one scale', { Orders: 'Material | Period | Quantity (000); Bike | W1 | 1' }],
    ['Purchases!B1', 'one scale', bought('Price (TEUR)', '2')],
    ['Purchases!B1', 'amount of money', bought('Price (%)', '2')],
    ['Purchases!C1', 'working days', bought('Price | Lieferzeit (AT)', '2 | 1')],
    ['Purchases!D2', 'working days', bought('Price | Lead time | Lead time unit', '2 | 1 | AT')],
    ['Routings!C1', 's, min or h', routing('Run time (cmin)', '3')],
    ['BOM!D3', 'scrap of 100%', wheels('Scrap', '1')],
    ['BOM!C2', 'Base quantity', { BOM: 'Parent | Component | Quantity (%); Bike | Tube | 60; Bike | Wheel | 40' }],
  ])('a unit that is not converted gets a warning at %s: %s', (cell, text, changes) => {
    expect(read(changes).messages).toMatchObject([{ severity: 'warning', cell, text: expect.stringContaining(text) }]);
  });

  test('a Run time in pieces an hour, and a Scrap in kg, are errors', async () => {
    await refuses(routing('Run time | Unit', '2 | pcs/h'), ['Routings!C2', 'head the column Rate']);
    await refuses(wheels('Scrap (kg)', '0.5'), ['BOM!D1', 'a share']);
  });

  test('per cent is known in other languages', () => earns(1047, wheels('Merma (porcentaje)', '1')));

  test("an open order's value is not its quantity", () =>
    earns(70, { Orders: 'Material | Period | Quantity | Outstanding (EUR); Bike | W1 | 1 | 100' }));
});

describe('lines that should not simply add up', () => {
  test.each([
    ['Stock!C4', 'Wheel | A | 3; Wheel | B | 2; Wheel | Total Wheel | 5'],
    ['Stock!C2', 'Wheel | (All) | 5; Wheel | A | 3; Wheel | B | 2'],
    ['Stock!C2', 'Wheel | | 5; Wheel | A | 3; Wheel | B | 2'],
  ])('%s is a subtotal in %s', (cell, lines) =>
    earns(1100, { Stock: `Material | Bin | Quantity; ${lines}` }, [cell, 'subtotal']),
  );

  test('stock without a bin counts where it is no such sum', () =>
    earns(1110, { Stock: 'Material | Bin | Quantity; Wheel | | 1; Wheel | A | 3; Wheel | B | 2' }));

  test('stock of several days gets a warning, unless it is by lot', async () => {
    const Stock = 'Material | Date | Quantity; Wheel | @2027-01-01 | 2 | L1; Wheel | @2027-01-31 | 3 | L2';
    await earns(1100, { Stock: Stock.replace(/ \| L\d/g, '') }, ['Stock!B1', 'every Date']);
    await earns(1100, { Stock: Stock.replace('Quantity', 'Quantity | Lot') });
  });

  test('a cancelled order gets a warning however far down it stands', () => {
    const lines = Array.from({ length: 1001 }, (_, k) => `${k} | Bike | W1 | 1 | ${k < 1000 ? 'Open' : 'Cancelled'}`);
    const { messages } = read({ Orders: `Order | Material | Period | Quantity | Status; ${lines.join(';')}` });
    expect(messages).toMatchObject([{ cell: 'Orders!E1' }]);
  });

  test.each([
    ['Status', 'Open', 'Cancelled'],
    ['Version', 'Budget', 'Latest'],
  ])('a mapped forecast gets a warning of its %s', (header, first, second) => {
    const Export = `Material | ${header} | W1; Bike | ${first} | 3; Bike | ${second} | 4`;
    return earns(490, { Orders: undefined, Export, Mapping: 'Sheet | Table; Export | Demand' }, ['Export!B1', second]);
  });

  test.each([
    ['Header base qty', '100', 'Base quantity'],
    ['Comp. scrap %', '2', 'Scrap'],
    ['Line valid to', '@2020-01-01', 'Valid to'],
  ])('an unread %s gets a warning', (header, value, field) =>
    earns(1050, wheels(header, value), ['BOM!D1', `If it is the ${field},`]),
  );
});

describe('lines that rely on others', () => {
  test('a part called Wheel (1) above Wheel is no heading', () =>
    earns(1070, {
      Materials: 'Material | Sell price | Buy price; Bike | 100; Tube | | 2; Wheel (1) | | 10; Wheel | | 12',
      BOM: 'Parent | Component | Quantity; Bike | Tube | 5; Bike | Wheel (1) | 2',
      Stock: 'Material | Quantity; Wheel (1) | 2; Wheel | 7',
    }));

  test('Keep on a status that is written once warns of the lines below it', () =>
    earns(
      420,
      {
        Orders: 'Order | Status | Material | Period | Quantity; A1 | Open | Bike | W1 | 6; | | Bike | W2 | 4',
        Mapping: 'Sheet | Table | Column | Keep; Orders | Orders | Status | Open',
      },
      ['Orders!B3', 'its Status is blank'],
    ));

  test("Keep does not give a line another parent by leaving out the line's own", () =>
    refuses(
      {
        BOM: 'Parent | Component | Quantity | Use; Bike | Tube | 5 | P; Wheel | Tube | 1 | X; | Tube | 3 | P',
        Mapping: 'Sheet | Table | Column | Keep; BOM | BOM | Use | P',
      },
      ['BOM!A4', 'Keep leaves out the line above'],
    ));

  test("a subassembly's lines that come again get a warning", () => {
    const BOM = 'Parent | Component | Quantity; Wheel | Tube | 1; Bike | Wheel | 2; Wheel | Tube | 1; Bike | Tube | 5';
    return earns(1230, { BOM }, ['BOM!A4', 'count 2 times']);
  });
});

test.each([
  ['Run time', ''],
  ['Rate', '0'],
])('a step with a %s of "%s" gets a warning', (header, value) =>
  earns(1050, { Routings: `Material | Resource | ${header}; Bike | Welding | ${value}` }, [
    'Routings!C2',
    'no capacity',
  ]),
);

test("of a customer's number and name, the one that Sales knows is read", () =>
  earns(90, {
    Materials: 'Material | Buy price; Bike; Tube | 2; Wheel | 10',
    Sales: 'Material | Market | Price; Bike | Acme | 120',
    Orders: 'Customer | Customer name | Material | Period | Quantity; 100 | Acme | Bike | W1 | 1',
  }));

test('1. Quartal 2027 has its dates', async () => {
  const plan = await earns(1050, { Periods: "Period; '1. Quartal 2027; '2. Quartal 2027" });
  expect(soldBy(plan)).toEqual({ '1. Quartal 2027': 15 });
});
