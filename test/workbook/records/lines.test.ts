import { AS_RECORDS, soldBy, works } from './bike-works';

const { earns, refuses, read, run } = works(AS_RECORDS);
const TWO_PLANTS = { Locations: 'Location; North; South' };

test('records give a plan, with no message', async () => {
  const plan = await earns(1050, {});
  expect(soldBy(plan)).toEqual({ W1: 10, W3: 5 });
  expect(plan.activities[0].activity).toBe('Make Bike');
});

describe('Orders', () => {
  test('lines add up, even alike ones and returns, and unknown columns are passed over', async () => {
    const Orders = `Material | Date | Quantity | Net value | Created by
      ; Bike | @2027-02-03 | 6 | 600 | AB; Bike | @2027-02-03 | 6 | 600 | AB; Bike | @2027-02-05 | '2- | -200 | AB`;
    expect(soldBy(await earns(700, { Orders }))).toEqual({ W1: 10 });
  });

  test('a sum below 0 is 0', () =>
    earns(70, { Orders: 'Material | Period | Quantity; Bike | W1 | 2; Bike | W1 | -5; Bike | W2 | 1' }, [
      'Orders!C2',
      'comes to -3',
    ]));

  test('a material with nothing left to deliver is one without orders, so its price gets a warning', () =>
    earns(4200, { Orders: 'Material | Period | Quantity; Bike | W1 | 0' }, ['Materials!C2', 'sold without limit']));

  test('lines of unlisted materials get one warning that counts and names them', () =>
    earns(1050, { Orders: `${AS_RECORDS.Orders}; A3 | Freight | @2027-02-03 | 1; A4 | Bell | @2027-02-03 | 4` }, [
      'Orders!B4',
      '2 lines with a quantity of 5 are left out, since Materials does not list "Freight" and "Bell"',
    ]));

  test('the open quantity counts, not what was ordered', () =>
    earns(280, { Orders: 'Item | Due date | Order qty | Open qty; Bike | @2027-02-03 | 10 | 4' }, [
      'Orders!C1',
      'taken from "Open qty"',
    ]));

  test.each([
    ['Status; Bike | W1 | 10 | Cancelled', 'Keep in Mapping'],
    ['Delivered; Bike | W1 | 10 | 3', 'is not taken off'],
  ])('a sign of finished lines gets a warning: %s', (rest, text) =>
    earns(700, { Orders: `Material | Period | Quantity | ${rest}` }, ['Orders!D1', text]),
  );

  test('the head of an order is filled down to its lines', async () => {
    const Orders =
      'Order | Date | Material | Quantity; A1 | @2027-02-10 | Bike | 3; | | Bike | 4; A2 | @2027-02-17 | Bike | 1';
    expect(soldBy(await earns(560, { Orders }, ['Orders!B3', 'filled down']))).toEqual({ W2: 7, W3: 1 });
  });

  test.each([
    ['Total | | | 15'],
    ['| Bike Total | | 15'],
    ['| Gesamtergebnis | | 15'],
    ['| Bike | Total | 15'],
    ['| | | 15'],
  ])('a total is no line: %s', async (total) => {
    expect((await run({ Orders: `${AS_RECORDS.Orders}; ${total}` })).scenarios[0].profit).toBeCloseTo(1050, 6);
  });

  test.each([
    ['Material | Date | Quantity; Bike | @2027-02-03 | 10; Bike | | 4', 'Orders!B3', 'has no Date'],
    ['Material | Date | Pieces wanted; Bike | @2027-02-03 | 10', 'Orders!C1', 'no column Quantity'],
    ['Material | Date | Quantity; Bike | tbc | 1; Bike | tbc | 2; Bike | tbc | 3', 'Orders!B2', 'needs a date'],
    ['Material | Date | Quantity; Bike | @2027-02-03 | many', 'Orders!C2', 'number'],
    ['Material | Date | Quantity; #N/A | @2027-02-03 | 1', 'Orders!A2', '#N/A'],
  ])('one cause gives one error: %s', (Orders, cell, text) => refuses({ Orders }, [cell, text]));

  test('a conflict points at the line', async () => {
    const { scenarios } = await run({ Orders: 'Material | Period | Quantity; Bike | W1 | 15; Bike | W1 | 15' });
    expect(scenarios[0].causes.map(({ cell }) => cell)).toContain('Orders!C2');
  });

  test('a copied tab stands in for them in a scenario', async () => {
    const { scenarios } = await run({ 'Orders (Slump)': 'Material | Period | Quantity; Bike | W2 | 2' });
    expect(scenarios.map(({ profit }) => profit)).toEqual([1050, 140]);
  });
});

describe('Stock and Receipts', () => {
  const KEPT = 'Material | Sell price | Buy price | Holding cost; Bike | 100; Tube | | 2 | 0; Wheel | | 10 | 0';

  test('bins add up to the opening stock', () =>
    earns(1050 + 120, { Stock: 'Material | Bin | On hand; Wheel | A | 5; Wheel | B | 9; Wheel | C | -2' }));

  test('what is on its way costs nothing more, and can be kept', () =>
    earns(1050 + 100, { 'Open POs': 'PO | Item | ETA | Open quantity; 45 | Wheel | @2027-02-09 | 30' }));

  test('stock in two places is an error', () =>
    refuses(
      {
        Materials: KEPT.replace('Holding cost', 'Opening stock'),
        Stock: 'Material | Quantity; Wheel | 5',
      },
      ['Materials!D4', 'Keep one of them'],
    ));

  test('they need a Location where there are several', () =>
    refuses({ ...TWO_PLANTS, Stock: 'Material | Quantity; Wheel | 5; Tube | 1' }, [
      'Stock!A1',
      'needs a column Location',
    ]));

  test('a lot that has expired is left out', () =>
    earns(1050 + 30, { Stock: 'Material | Quantity | Best before; Wheel | 5 | @2027-01-31; Wheel | 3 | @9999-12-31' }, [
      'Stock!B2',
      'expired before the first period',
    ]));
});

describe('BOM and Routings', () => {
  const bom = (columns, lines) => ({ BOM: `Parent | Component | Quantity | ${columns}; ${lines}` });
  const welded = async (Routings, more = {}) =>
    (await earns(1050, { Routings, ...more })).resources.find(({ period }) => period === 'W1').used;

  test('the use is Quantity x (1 + Scrap) / Base quantity', () =>
    earns(1500 - 15 * 11, bom('Scrap | Base quantity', 'Bike | Tube | 500 | 0.1 | 100')));

  test('under a header in per cent, a scrap of 10 is 10%', () =>
    earns(1500 - 15 * 11, bom('Scrap (%)', 'Bike | Tube | 5 | 10')));

  test('a component on two lines adds up, and a negative one is a by-product', () =>
    earns(1500 - 15 * 20 + 15 * 3, {
      Materials: 'Material | Sell price | Buy price | Sell max; Bike | 100; Tube | 3 | | unlimited; Wheel | | 10',
      ...bom('Pos', 'Bike | Wheel | 1 | 10; Bike | Wheel | 1 | 20; Bike | Tube | -1 | 30'),
    }));

  test('each alternative is an activity, and a line without one belongs to each', async () => {
    const plan = await earns(
      1500 - 15 * 28,
      bom('Alternative', 'Bike | Wheel | 2; Bike | Tube | 5 | 1; Bike | Tube | 4 | 2'),
    );
    expect(new Set(plan.activities.map(({ activity }) => activity))).toEqual(
      new Set(['Make Bike (1)', 'Make Bike (2)']),
    );
  });

  test('a line counts in the periods that start within its dates', () =>
    earns(
      1500 - 10 * 10 - 5 * 8,
      bom('Valid from | Valid to', "Bike | Tube | 5 | | @2027-02-08; Bike | Tube | 4 | @2027-02-09 | '31.12.9999"),
    ));

  test('nothing is made while no line is valid', async () => {
    const { messages, scenarios } = await run(bom('Valid to', 'Bike | Tube | 5 | @2027-02-10'));
    expect(messages).toMatchObject([{ cell: 'BOM!A2', text: expect.stringContaining('cannot run in some periods') }]);
    expect(scenarios[0].status).toBe('infeasible');
  });

  test('the activity exists where its lines say, whatever its row in Activities says', async () => {
    const plan = await earns(1500 - 15 * 11, {
      ...TWO_PLANTS,
      ...bom('Location', 'Bike | Tube | 5 | South'),
      Activities: 'Activity | Cost; Make Bike | 1',
    });
    expect(new Set(plan.activities.map(({ location }) => location))).toEqual(new Set(['South']));
  });

  test.each([
    ['North', 'North South', 'Routings!A3', 'none at South, so there it makes "Bike" out of nothing'],
    ['North South', 'North', 'BOM!A3', 'none at South, so there it takes no capacity'],
  ])('components at %s and steps at %s get a warning', (components, steps, cell, text) => {
    const at = (places, line) => places.replace(/\w+/g, `; Bike | ${line} | $&`);
    const { messages } = read({
      ...TWO_PLANTS,
      BOM: `Parent | Component | Quantity | Location${at(components, 'Tube | 5')}`,
      Routings: `Material | Resource | Run time (min) | Location${at(steps, 'Welding | 30')}`,
    });
    expect(messages).toMatchObject([{ severity: 'warning', cell, text: expect.stringContaining(text) }]);
  });

  test.each(['@9999-12-31', "'31.12.9999"])('a line with a Valid from of %s counts in no period', (date) =>
    earns(1350, bom('Valid from', `Bike | Tube | 5 | '00.00.0000; Bike | Wheel | 2 | ${date}`)),
  );

  test('a parent that is written once is filled down', () =>
    earns(1050, { BOM: 'Parent | Component | Quantity; Bike | Tube | 5; | Wheel | 2' }, ['BOM!A3', 'filled down']));

  test('where parents are repeated, a line without one only marks an end product', () =>
    earns(1050, { BOM: `${AS_RECORDS.BOM}; | Bike | 1` }, ['BOM!C4', 'only marks an end product']));

  test('a parent that needs itself gets a warning', () => {
    const { messages } = read({ BOM: `${AS_RECORDS.BOM}; Wheel | Tube | 1; Tube | Bike | 0.01` });
    expect(messages).toMatchObject([{ text: expect.stringContaining('"Bike" needs itself, through "Tube"') }]);
  });

  test('an unlisted component is an error, since leaving it out would make the parent too cheap', () =>
    refuses({ BOM: `${AS_RECORDS.BOM}; Bike | Bell | 1` }, ['BOM!B4', 'Bell']));

  test.each([
    ['Run time; Bike | Welding | 0.5', 5],
    ['Run time (s); Bike | Welding | 1800', 5],
    ['Run minutes; Bike | Welding | 30', 5],
    ['Run time (min) | Base quantity; Bike | Welding | 3000 | 100', 5],
    ['Run time (h per 100); Bike | Welding | 50', 5],
    ['Run time | Unit; Bike | Welding | 30 | MIN', 5],
    ['Rate; Bike | Welding | 2', 5],
    ['Rate (pcs/min); Bike | Welding | 0.05', 10 / 3],
    ['Run time (min) | Step; Bike | Welding | 10 | 10; Bike | Welding | 20 | 20', 5],
    ['Run time (min) | Setup time (min); Bike | Welding | 30 | 90', 6.5],
  ])('ten bikes by %s take %d hours', async (rest, hours) => {
    expect(await welded(`Material | Resource | ${rest}`)).toBeCloseTo(hours, 6);
  });

  test("times are turned into the unit in Capacity's header", async () => {
    const Routings = 'Material | Resource | Run time (h); Bike | Welding | 0.5';
    expect(await welded(Routings, { Resources: 'Resource | Capacity (min); Welding | 600' })).toBeCloseTo(300, 6);
  });

  test('with an Activity column they are parts of Recipes', () =>
    earns(1050, {
      Activities: 'Activity | Bike; Build | 1',
      BOM: 'Activity | Item | Uses; Build | Tube | 5; Build | Wheel | 2',
      Routings: 'Activity | Resource | Run time (min); Build | Welding | 30',
    }));
});

describe('a column of units is read under its usual headers', () => {
  test.each([
    { BOM: 'Parent | Component | Quantity | Unit of Measure Code; Bike | Tube | 5000 | G; Bike | Wheel | 2 | Unit(s)' },
    { BOM: 'Parent | Component | Quantity unit | Quantity; Bike | Tube | g | 5000; Bike | Wheel | ST | 2' },
    {
      BOM: 'Parent | Base unit | Component | Quantity | Component unit; Bike | PC | Tube | 5000 | G; Bike | PC | Wheel | 2 | PC',
    },
    {
      BOM: 'Parent | Base quantity | Unit | Component | Quantity | Unit; Bike | 1 | doz | Tube | 60 | kg; Bike | 1 | pcs | Wheel | 2 | pcs',
    },
    { Routings: 'Material | Resource | Run time | Time unit; Bike | Welding | 30 | MIN' },
    {
      Routings:
        'Material | Resource | Setup time | Setup time unit | Run time | Run time unit; Bike | Welding | 5 | H | 30 | MIN',
    },
  ])('%j', (changes) => earns(1050, changes));
});

describe('a sign that lines should not simply add up gets a warning', () => {
  const lines = (columns, ...tails) =>
    `Parent | Component | Quantity | ${columns}; ${tails.map((tail) => `Bike | Tube | 5 | ${tail}`).join(';')}`;

  test.each([
    [{ Stock: 'Item | Quantity | Status; Wheel | 5 | Free; Wheel | 5 | Blocked' }, 'Stock!C1', 'even "Blocked"'],
    [{ Stock: 'Item | Week | Quantity; Wheel | W1 | 5; Wheel | W2 | 5' }, 'Stock!B1', 'every Week add up'],
    [{ BOM: lines('Revision', 'A', 'B') }, 'BOM!D1', 'more than one Revision'],
    [{ BOM: lines('Yield (%)', '90') }, 'BOM!D1', 'work it into them'],
    [{ BOM: lines('Lot size', '100') }, 'BOM!D1', 'Base quantity'],
    [{ BOM: lines('MEINS', 'G') }, 'BOM!D1', 'counts in kg, not in g'],
    [{ Orders: `${AS_RECORDS.Orders}; ${AS_RECORDS.Orders}` }, 'Orders!A5', 'repeat those from Orders!A2'],
  ])('%j', (changes, cell, text) => {
    expect(read(changes).messages).toMatchObject([{ cell, text: expect.stringContaining(text) }]);
  });

  test('but not where its values are harmless', () => {
    const BOM = lines('Revision | Yield | Lot size | Size | Weight unit', 'A | 1 | 1 | M | G');
    expect(read({ BOM }).messages).toEqual([]);
  });
});

test('a change to a converted column gets a warning, since it is not converted', () => {
  const Purchases = 'Material | Supplier | Price | Lead time (days); Tube | Mill | 2 | 7';
  const change = (row) =>
    read({ Purchases, 'Scenario Slow': `Table | Field | Set | Multiply; Purchases | ${row}` }).messages;
  expect(change('Lead time | 14')).toMatchObject([
    { cell: "'Scenario Slow'!C2", text: expect.stringContaining('not in "days"') },
  ]);
  for (const row of ['Lead time (periods) | 2', 'Lead time | | 2', 'Price | 3']) expect(change(row)).toEqual([]);
});

test('what was read counts the lines and quantities that were used and left out', () => {
  const { accounts } = read({
    Orders: `${AS_RECORDS.Orders}; A3 | Bike | @2027-06-01 | 7; A4 | Bell | @2027-02-03 | 4`,
  });
  expect(accounts.find(({ sheet }) => sheet === 'Orders')).toMatchObject({
    used: { lines: 2, quantity: 15 },
    leftOut: [
      { lines: 1, quantity: 7, reason: 'after the last period' },
      { lines: 1, quantity: 4, reason: expect.stringContaining('does not list') },
    ],
  });
  expect(accounts.find(({ sheet }) => sheet === 'Routings').conversions).toEqual([
    { column: 'Run time (min)', from: 'min', to: 'h' },
  ]);
});

describe('what an export says beside its figures', () => {
  const { earns, run } = works(AS_RECORDS);

  test('a bin called Total is a subtotal, but a supplier called Total is not', async () => {
    await earns(1050 + 10 * 10, {
      Stock: 'Material | Hylly | Quantity; Wheel | A | 4; Wheel | B | 6; Wheel | Total | 10',
    });
    await earns(1050 + 20 * 2, {
      Receipts:
        'Material | Supplier | Date | Quantity; Tube | Total | @2027-02-01 | 15; Tube | Shell | @2027-02-01 | 5',
    });
  });

  test('an export of orders that came out empty does not sell without limit in silence', () =>
    earns(4200, { Orders: 'Order | Material | Date | Quantity' }, ['Materials!C2', 'sold without limit']));

  test.each(['Unit price', 'Listenpreis', 'NETPR'])(
    '%s on the lines is not read, which matters where there is no other price',
    (header) =>
      earns(
        -15 * 30,
        {
          Materials: 'Material | Buy price; Bike; Tube | 2; Wheel | 10',
          Orders: `Material | Date | Quantity | ${header}; Bike | @2027-02-03 | 15 | 100`,
        },
        ['Orders!A1', 'shows only costs'],
      ),
  );

  test('prices in two currencies get a warning, also on a sheet that Mapping names', () =>
    earns(
      1050,
      {
        Materials: 'Material | Sell price; Bike | 100; Tube; Wheel',
        Offers: 'Material | Price | Currency; Tube | 2 | EUR; Wheel | 10 | CHF',
        Mapping: 'Sheet | Table; Offers | Purchases',
      },
      ['Offers!C1', '"EUR" and "CHF"'],
    ));

  test.each([
    'Material | @2027-02-01 | @2027-03-01 | @2027-04-01; Bike | 9 | 9 | 9',
    'Material | Month | Quantity; Bike | @2027-02-01 | 9; Bike | @2027-03-01 | 9; Bike | @2027-04-01 | 9',
  ])('a forecast by months in a plan by weeks gets a warning', async (Forecast) => {
    const { messages } = await run({ Orders: undefined, Forecast });
    expect(messages.find(({ text }) => text.includes('firsts of months')).cell).toBe('Forecast!B1');
  });
});
