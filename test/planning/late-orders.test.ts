import type { PlainTables } from '../../src/workbook/plain-tables';
import { FRESH_FOOD } from '../../src/workbook/starters/fresh-food';
import { baseOf, outcomeOf } from '../insight/runs';

/** Each is what keeps 10 Milk from being delivered in W3: its tables, the words that must name it, and its cell. */
const OBSTACLES: Record<string, [tables: string, words: RegExp, cell: string]> = {
  'Shelf life': [
    'Materials: \n Material | Shelf life | Opening stock \n Milk | 1 | 50',
    /Milk has a Shelf life of only 1 period/,
    'Materials!B2',
  ],
  "An ingredient's Shelf life": [
    'Materials: \n Material | Shelf life | Opening stock \n Raw | 1 | 50 \n Milk \n Activities: \n Activity | Milk | Raw \n Fill | 1 | -1',
    /Raw has a Shelf life of only 1 period/,
    'Materials!B2',
  ],
  'A lot that expires': [
    'Materials: \n Material \n Milk \n Stock: \n Material | Expires | Quantity \n Milk | W2 | 50',
    /lot of 50 Milk expires/,
    'Stock!C2',
  ],
  'Cover min': [
    'Materials: \n Material | Cover min | Stock max | Buy price \n Milk | 1 | 4 | 1',
    /stock of Milk must cover 1 period/,
    'Materials!B2',
  ],
  'Cover max': [
    'Materials: \n Material | Cover max \n Milk | 1 \n Purchases: \n Material | Period | Price \n Milk | W1 | 1',
    /stock of Milk may cover at most 1 period/,
    'Materials!B2',
  ],
  'Ramp up max': [
    'Materials: \n Material | Disposal cost \n Milk | 0 \n Activities: \n Activity | Milk | Ramp up max | Opening level \n Fill | 1 | 2 | 0',
    /rise by no more than|room to ramp up/,
    'Activities!C2',
  ],
  'Ramp up max beside a cost': [
    'Materials: \n Material | Disposal cost \n Milk | 0 \n Activities: \n Activity | Milk | Ramp up max | Opening level | Ramp up cost \n Fill | 1 | 2 | 0 | 0.1',
    /rise by no more than|room to ramp up/,
    'Activities!C2',
  ],
  'Ramp down max': [
    'Materials: \n Material \n Milk \n Activities: \n Activity | Milk | Ramp down max \n Fill | 1 | 2',
    /fall by no more than|room to ramp down/,
    'Activities!C2',
  ],
  'Min order': [
    'Materials: \n Material | Stock max \n Milk | 5 \n Purchases: \n Material | Price | Min order \n Milk | 1 | 50',
    /Min order of 50|order of Milk is at least 50/,
    'Purchases!C2',
  ],
  'Order multiple': [
    'Materials: \n Material | Stock max \n Milk | 1 \n Purchases: \n Material | Price | Order multiple \n Milk | 1 | 7',
    /Order multiple of 7|whole multiples of 7/,
    'Purchases!C2',
  ],
};

/** These forbid nothing, but cost more than a shortfall. */
const EXPENSES: typeof OBSTACLES = {
  'Order cost': [
    'Materials: \n Material \n Milk \n Purchases: \n Material | Price | Order cost \n Milk | 1 | 700',
    /Order cost of 700/,
    'Purchases!C2',
  ],
  Loads: [
    'Materials: \n Material | Location | Buy price \n Milk | Farm | 1 \n Routes: \n From | To | Load size | Load cost \n Farm | Shop | 20 | 500',
    /must go in loads of 20 from Farm to Shop/,
    'Routes!C2',
  ],
};

function withOrder(tables: string, more = ''): ReturnType<typeof baseOf> {
  const locations = tables.includes('Farm') ? 'Farm Shop' : 'Shop';
  const order = 'Orders: \n Material | Location | Period | Quantity \n Milk | Shop | W3 | 10';
  return baseOf(`Periods: W1 W2 W3 W4 \n Locations: ${locations} \n ${tables} \n ${order} \n ${more}`);
}

test.each(Object.entries(OBSTACLES))('%s is named where it leaves no plan', async (_, [tables, words, cell]) => {
  const { explanation, causes } = await withOrder(tables);
  expect(explanation).toMatch(words);
  expect(causes.map((cause) => cause.cell)).toContain(cell);
});

test.each(Object.entries(OBSTACLES))('%s is named where it leaves an order late', async (_, [tables, words, cell]) => {
  const { shortages, orders } = await withOrder(tables, 'Settings: \n Setting | Value \n Unmet demand | late');
  expect([orders?.[0].reason, shortages?.[0].cell]).toEqual([expect.stringMatching(words), cell]);
});

test.each(Object.entries({ ...OBSTACLES, ...EXPENSES }))(
  '%s is named where a Shortfall cost is paid',
  async (_, [tables, words, cell]) => {
    const { reasons, orders } = await withOrder(tables, 'Sales: \n Material | Shortfall cost \n Milk | 9');
    expect([reasons[0].text, orders?.[0].reason]).toEqual([expect.stringMatching(words), expect.stringMatching(words)]);
    expect(reasons[0].text).toContain(cell);
  },
);

test('a Cover min that a Stock penalty can stretch is not said to forbid anything', async () => {
  const tables = 'Materials: \n Material | Cover min | Stock max | Buy price | Stock penalty \n Milk | 1 | 4 | 1 | 50';
  const { orders } = await withOrder(tables, 'Sales: \n Material | Shortfall cost \n Milk | 9');
  expect(orders).toMatchObject([{ short: 6, reason: expect.stringContaining('would cost more than it earns') }]);
});

test("the fresh-food starter's experiments come out as it says, and a penalty does not hide the Shelf life", async () => {
  const setting = (...row: (string | number | null)[]) => [['Table', 'Name', 'Field', 'Set'], row];
  const { scenarios } = await outcomeOf({
    ...(FRESH_FOOD.sheets as PlainTables),
    'Scenario Short life': setting('Materials', 'Yoghurt', 'Shelf life', 1),
    'Scenario Big lorries': setting('Routes', null, 'Load size', 6000),
  });
  const [base, , big] = scenarios.map(({ loads = [] }) => loads.reduce((sum, row) => sum + row.loads, 0));
  expect(big).toBeLessThan(base);
  expect(scenarios[1].reasons[0].text).toMatch(/short at Depot in Sun.*but Yoghurt has a Shelf life of only 1 period/);
});
