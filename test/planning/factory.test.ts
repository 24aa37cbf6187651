import { optimise } from '../../src/optimise/optimise';
import { sweep } from '../../src/optimise/sweep';
import type { Model } from '../../src/planning/model';
import { verifyPlan } from '../../src/planning/verify-plan';
import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { build, planOf, tables } from './planner';
import { column, highs, profit, solve } from './solving';

const sheetsOf = (text: string) => sheetsFromTables(tables(text));
const resultOf = async (text: string) => (await optimise(sheetsOf(text))).outcome.scenarios.at(-1)!;
const changing = (row: string): string => `Scenario S: \n Table | Name | Item | Field | Set | Add \n ${row}`;
const errorAt = (cell: string, text: string) => [{ severity: 'error', cell, text: expect.stringContaining(text) }];

/** The explanation of a workbook with no plan names the cell, and each repair that it offers gives a plan. */
async function expectBlamed(text: string, cell: string, words: string) {
  const { status, explanation, causes, repairs } = await resultOf(text);
  expect([status, explanation]).toEqual(['infeasible', expect.stringContaining(words)]);
  expect(causes.map((cause) => cause.cell)).toContain(cell);
  return repairs.map((repair) => repair.text);
}

test('a workbook that uses none of the rules has nothing of them in its matrix or its results', () => {
  const { matrix, plan } = solve(
    'Periods: Jan Feb \n Materials: \n Material | Buy price | Sell price | Sell max | Holding cost \n Oak | 1 | 2 | 3 | 1',
  );
  expect([matrix.problem.matrix.rows, matrix.problem.matrix.columns]).toEqual([2, 6]);
  expect(JSON.stringify(plan)).not.toMatch(/receipts|expired|cover|ramp|loads|stockAges|pricePaid|orderCost/i);
});

describe('receipts', () => {
  const oak = (more = '') => `
    Periods: Jan Feb
    Materials:
    Material | Buy price
    Oak | 5
    Demand:
    Material | Jan | Feb
    Oak | 2 | 10
    Receipts:
    Material | Period | Quantity
    Oak | Jan | 6
    ${more}`;

  test('arrive free, can be stocked, and stand apart from transfers', () => {
    const { plan, messages } = solve(oak());
    expect(plan.materials[0]).toMatchObject({ receipts: 6, received: 0, stock: 4 });
    expect([plan.profit, messages]).toEqual([-30, []]);
  });

  test('a change alters those that there are, and reaches the stock that they allow', () => {
    expect(profit(oak(changing('Receipts | Oak | | Quantity | | 2')))).toBe(-20);
    expect(profit(oak(changing('Materials | | | Holding cost | | 1')))).toBe(-34);
  });
});

describe('shelf life', () => {
  const milk = (life: number | string, more = '') => `
    Periods: W1 W2 W3 W4
    Materials:
    Material | Shelf life | Holding cost
    Milk | ${life} | 1
    Purchases:
    Material | Period | Price
    Milk | W1 | 1
    Sales:
    Material | Period | Demand | Price
    Milk | W2 | 5 | 9
    Milk | W4 | 5 | 9
    ${more}`;

  const withLots = (text: string, lots: object[]) => {
    const model = readWorkbook(sheetsOf(text)).scenarios[0].model as Model;
    const rows = lots.map((lot) => ({
      cell: 'Stock!A2',
      material: 'Serum',
      ...lot,
      quantity: { value: 10, cell: 'Stock!B2' },
    }));
    return planOf(highs(), { ...model, lots: rows }).plan;
  };
  const serum = (life: string, opening: number, more = '') =>
    `Periods: W1 W2 W3 \n Materials: \n Material | Shelf life | Opening stock | Final value \n Serum | ${life} | ${opening} | 1 \n ${more}`;

  test('is named where it leaves no plan, with the life that would give one', async () => {
    const repairs = await expectBlamed(milk(1), 'Materials!B2', 'Milk has a Shelf life of only 1 period');
    expect(repairs).toContain('Raise the Shelf life of Milk from 1 to 3.');
  });

  test('is named where it leaves an order short', async () => {
    const { reasons } = await resultOf(milk(1, changing('Sales | Milk | | Shortfall cost | 2')));
    expect(reasons[0].text).toMatch(/5 Milk are short in W4.*Shelf life of only 1 period \(Materials!B2\)/);
  });

  test('gives the age of each stock, also where nothing can expire within the plan', () => {
    expect(column(solve(milk(3)).plan.stockAges!, 'expires')).toEqual(['W4', 'W4', 'W4']);
    const { plan, matrix } = solve(milk(9));
    expect([column(plan.stockAges!, 'age'), matrix.problem.matrix.rows]).toEqual([[0, 1, 2], 4]);
  });

  test('has one value for a material', () => {
    const text = 'Periods: W1 W2 \n Materials: \n Material | Period | Shelf life \n Milk | W1 | 1 \n Milk | W2 | 2';
    expect(solve(text).messages).toMatchObject(errorAt('Materials!C3', 'only one Shelf life'));
  });

  test('lots keep their own dates, and the rest of the opening stock counts as received in the first period', () => {
    const plan = withLots(serum('1', 35), [{ period: 'W1' }, { period: 'W3' }, {}]);
    expect([column(plan.materials, 'expired'), plan.profit]).toEqual([[10, 5, 10], 10]);
  });

  test('lots expire without a Shelf life, and shrink alike with the opening stock', () => {
    expect(column(withLots(serum('', 10), [{ period: 'W2' }, {}]).materials, 'expired')).toEqual([0, 5, 0]);
  });

  test('a lot that expires after the Last period outlasts the plan', () => {
    expect(
      withLots(serum('0', 10, 'Settings: \n Setting | Value \n Last period | W2'), [{ period: 'W3' }]).profit,
    ).toBe(10);
  });

  test('a free unit is priced as a fresh one', () => {
    const { plan } = solve(
      milk(
        2,
        `Receipts: \n Material | Period | Quantity \n Milk | W3 | 1 \n ${changing('Sales | Milk | | Shortfall cost | 2')}`,
      ),
    );
    expect(plan.materials[2].shadowPrice).toBeCloseTo(9 + 2 - 1);
  });

  test("bounds a setup by the demand within the goods' life", () => {
    const { matrix } = build(
      tables(
        `Periods: W1 W2 W3 W4 \n Materials: \n Material | Shelf life \n Milk | 1 \n Sales: \n Material | Demand \n Milk | 5 \n Activities: \n Activity | Milk | Setup cost \n Fill | 1 | 9`,
      ),
    );
    expect(matrix!.most).toEqual([10, 10, 10, 5]);
  });
});

describe('cover', () => {
  const flour = (fields: string, more = '') => `
    Periods: W1 W2 W3
    Materials:
    Material | Buy price | Holding cost | Cover min | Cover max | Stock min | Stock max | Stock penalty | Opening stock
    Flour | 0 | 1 | ${fields}
    Demand:
    Material | W1 | W2 | W3
    Flour | 10 | 20 | 40
    ${more}`;

  test('a fraction takes its share of the next period, and nothing is asked past the last', () => {
    const { materials } = solve(flour('1.5')).plan;
    expect([column(materials, 'stock'), column(materials, 'cover')]).toEqual([
      [40, 40, 0],
      [1.5, null, null],
    ]);
  });

  test('Cover max holds where it reaches just to the last period, and lapses past it', () => {
    const aboveCover = (most: number) => column(solve(flour(`| ${most} | | | 1 | 100`)).plan.materials, 'aboveCover');
    expect([aboveCover(2), aboveCover(2.5)]).toEqual([
      [30, 0, 0],
      [0, 0, 0],
    ]);
  });

  test('a gap below both minimums is paid once, and one above Cover max apart', () => {
    expect(column(solve(flour('1 | | 30 | | 0.5')).plan.materials, 'belowMin')).toEqual([30, 40, 30]);
    expect(solve(flour('| 1 | | | 0.5 | 70')).plan.breakdown).toContainEqual({ line: 'Stock penalties', amount: -20 });
  });

  test('is named where it leaves no plan', async () => {
    const repairs = await expectBlamed(flour('1 | | | 30'), 'Materials!D2', 'the stock of Flour must cover 1 period');
    expect(repairs).toContain('Lower the Cover min of Flour in W2 from 1 to 0.75.');
  });

  test('a Stock penalty cannot be negative', () => {
    expect(solve(flour('1 | | | | -1')).messages).toMatchObject(errorAt('Materials!H2', 'cannot be negative'));
  });
});

describe('ramps', () => {
  const bricks = (activities: string, sales = 'Demand \n Brick | 10') => `
    Periods: W1 W2 W3
    Materials:
    Material | Disposal cost
    Brick | 0
    Sales:
    Material | ${sales}
    Activities:
    Activity | Period | Brick | Ramp up max | Ramp up cost | Ramp down cost | Opening level
    ${activities}`;

  test('the first period is free without an Opening level', () => {
    expect([profit(bricks('Fire | | 1 | | 1')), profit(bricks('Fire | | 1 | | 1 | | 4'))]).toEqual([0, -6]);
  });

  test('the level before is 0 where the activity could not start, and stopping then is free', () => {
    expect(
      profit(
        bricks(
          'Fire | W1 | 1 | | 1 | 5 \n Fire | W3 | 1 | | 1 | 5',
          'Period | Demand \n Brick | W1 | 10 \n Brick | W3 | 10',
        ),
      ),
    ).toBe(-10);
  });

  test('are named where they leave no plan, or an order short', async () => {
    await expectBlamed(bricks('Fire | | 1 | 3 | | | 4'), 'Activities!D2', 'Fire can rise by no more than 3');
    const { reasons } = await resultOf(bricks('Fire | | 1 | 3 | | | 4', 'Demand | Shortfall cost \n Brick | 10 | 7'));
    expect(reasons[0].text).toMatch(/3 Brick are short in W1.*room to ramp up worth \d+ \(Activities!D2/);
  });
});

describe('buying', () => {
  const resin = (purchases: string, more = '', stock = '| 1') => `
    Materials:
    Material | Stock max | Holding cost
    Resin | ${stock}
    Sales:
    Material | Demand
    Resin | 10
    Purchases:
    Material | Supplier | Price | Min order | Order multiple
    ${purchases}
    ${more}`;
  const breaks = (rows: string) => `Price breaks: \n Material | Supplier | Quantity | Price | Discount \n ${rows}`;

  test('a Min order or an Order multiple is named where it leaves no plan', async () => {
    const repairs = await expectBlamed(
      resin('Resin | | 1 | 50', '', '5'),
      'Purchases!D2',
      'an order of Resin is at least 50',
    );
    expect(repairs).toContain('Lower the Min order on purchases of Resin from 50 to 15.');
    await expectBlamed(resin('Resin | | 1 | | 8', '', '5'), 'Purchases!E2', 'whole multiples of 8');
  });

  test('a Min order is named where it leaves an order short', async () => {
    const { reasons } = await resultOf(resin('Resin | | 1 | 500', changing('Sales | Resin | | Shortfall cost | 3')));
    expect(reasons[0].text).toContain('Min order of 500 (Purchases!D2)');
  });

  test("a supplier's own breaks replace the general ones, and the cheaper price holds at a break", () => {
    const both = breaks('Resin | | 5 | 1 \n Resin | Acme | 10 | 7');
    expect(solve(resin('Resin | Acme | 6', both)).plan.purchases[0]).toMatchObject({ pricePaid: 6, cost: 60 });
    expect(solve(resin('Resin | Acme | 8', both)).plan.purchases[0]).toMatchObject({
      price: 8,
      pricePaid: 7,
      cost: 70,
    });
  });

  test('a scenario changes all breaks, or the one that its Item names', () => {
    const scale = breaks('Resin | | 5 | 4 \n Resin | | 12 | 3');
    expect(profit(resin('Resin | | 9', `${scale} \n ${changing('Price breaks | Resin | | Price | | 1')}`))).toBe(-50);
    expect(profit(resin('Resin | | 9', `${scale} \n ${changing('Price breaks | Resin | 12 | Discount | 1')}`))).toBe(
      -2,
    );
  });

  test.each([
    ['Resin | | 5', "'Price breaks'!A2", 'neither a Price nor a Discount'],
    ['Resin | | 5 | 1 | 0.1', "'Price breaks'!E2", 'both a Price and a Discount'],
    ['Resin | | | 1', "'Price breaks'!A2", 'no Quantity'],
  ])('the break %s is an error', (row, cell, text) => {
    expect(solve(resin('Resin | | 9', breaks(row))).messages).toMatchObject(errorAt(cell, text));
  });

  test('breaks open no purchase', () => {
    expect(solve(resin('Resin | Acme | 9', breaks('Resin | Other | 5 | 1')))).toMatchObject({
      plan: { profit: -90 },
      messages: [{ severity: 'warning', cell: "'Price breaks'!A2" }],
    });
  });

  test("a sweep of the Price follows a Discount, and leaves a break's own Price alone", async () => {
    const profits = async (row: string) =>
      (
        await sweep(sheetsOf(resin('Resin | | 9', breaks(row))), { kind: 'buy', name: 'Resin', from: 8, to: 10 })
      ).points.map((point) => point.profit);
    expect([await profits('Resin | | 5 | | 0.5'), await profits('Resin | | 5 | 4')]).toEqual([
      [-40, -50],
      [-40, -40],
    ]);
  });
});

describe('loads', () => {
  const timber = (routes: string, more = '') => `
    Locations: Mill Shop
    Materials:
    Material | Location | Buy price | Shipping weight
    Oak | Mill | 0 | 2
    Ash | Mill | 0
    Elm | Mill | 0
    Sales:
    Material | Location | Demand
    Oak | Shop | 3
    Ash | Shop | 3
    Elm | Shop | 3
    Routes:
    From | To | Material | Load size | Load cost
    ${routes}
    ${more}`;
  const mixed = 'Mill | Shop | | 10 | 100 \n Mill | Shop | Elm | 2 | 7';

  test("a material with loads of its own leaves the route's to the others", () => {
    expect(solve(timber(mixed)).plan.loads).toMatchObject([
      { material: null, weight: 9, loads: 1, cost: 100 },
      { material: 'Elm', weight: 3, loads: 2, cost: 14 },
    ]);
  });

  test('a plan with too few of them fails verification, though its sums agree', () => {
    const [{ matrix }, { plan }] = [10, 12].map((size) => solve(timber(`Mill | Shop | | ${size} | 100`)));
    expect(verifyPlan(matrix.draft.model, plan)).toMatchObject([
      { rule: 'Loads', text: expect.stringContaining('at least 1.2') },
    ]);
  });

  test('a change with a blank Name alters the loads that there are, and keeps them shared', () => {
    expect(profit(timber(mixed, changing('Routes | | | Load cost | | 1')))).toBe(-101 - 16);
    expect(profit(timber(mixed, changing('Materials | | | Shipping weight | | 1')))).toBe(-200 - 21);
  });

  test('without a cost they are only counted, and without a size a cost is an error', () => {
    expect(solve(timber('Mill | Shop | | 5')).plan).toMatchObject({ decisionsFixed: false, loads: [{ loads: 3 }] });
    expect(solve(timber('Mill | Shop | | | 5')).messages).toMatchObject(errorAt('Routes!E2', 'no Load size'));
  });

  test('are named where another is not worth its cost', async () => {
    const { reasons } = await resultOf(timber('Mill | Shop | | 10 | 100', changing('Sales | | | Shortfall cost | 40')));
    expect(reasons[0].text).toContain('must go in loads of 10 from Mill to Shop (Routes!D2)');
  });
});

test('what is left of a lot in its last period counts as expired, not as thrown away', async () => {
  const { materials, breakdown } = await resultOf(`
    Periods: W1 W2
    Materials:
    Material | Buy price | Disposal cost
    Cream | 2 | 3
    Stock:
    Material | Quantity | Expires
    Cream | 15 | W1
    Cream | 4 | W2
    Sales:
    Material | Demand
    Cream | 10`);
  expect(materials[0]).toMatchObject({ expired: 5, disposed: 0 });
  expect(breakdown).toContainEqual({ line: 'Expired stock', amount: -15 });
});
