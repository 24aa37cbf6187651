import { optimise } from '../../src/optimise/optimise';
import { saveRepairs } from '../../src/workbook/extend/new-scenario';
import { tables } from '../planning/planner';
import { baseOf, DAKOTA, outcomeOf, sheetsOf, texts } from '../insight/runs';
import { columns, settings, soldOf, workshop } from './books';

/** The weeks start on 4, 11 and 18 January. Valves are not sold. */
function ordering(lines: string, sales = '', more = '', capacity = 100): string {
  const book = `
    Orders:
    Order | Material | Customer | Date | Quantity
    ${lines.replace(/Jan (\d\d)/g, '2027-01-$1')}
    Sales:
    Material | Market | Period | Min | Max | Price | Shortfall cost | Late cost
    Valve    |        |        |     | 0
    ${sales}
    ${more}`;
  const periods = 'Periods:\n Period | Start\n W1 | 2027-01-04\n W2 | 2027-01-11\n W3 | 2027-01-18';
  return workshop(book, capacity).replace('Periods: W1 W2 W3', periods);
}

const change = (row: string) => `Scenario Test:\n Table | Name | Period | Field | Set | Add | Multiply\n ${row}`;
const changed = async (book: string) => (await outcomeOf(book)).scenarios[1];

describe('orders consume the forecast', () => {
  test('without one, just what is ordered is sold', async () => {
    expect(soldOf(await baseOf(ordering('A | Pump | | Jan 12 | 4\n B | Pump | | Jan 13 | 3')), 'Pump')).toEqual([
      0, 7, 0,
    ]);
  });

  test('a Max rises to the orders, and overdue lines come on top', async () => {
    const lines = 'A | Pump | | Jan 01 | 2\n B | Pump | | Jan 05 | 3\n C | Pump | | Jan 12 | 9';
    expect(soldOf(await baseOf(ordering(lines, 'Pump | | | | 5')), 'Pump')).toEqual([7, 9, 5]);
  });

  test("other customers' orders neither use nor close a named market", async () => {
    const base = await baseOf(
      ordering('A | Pump | Acme | Jan 05 | 8\n B | Pump | Zeta | Jan 12 | 3', 'Pump | Acme | | | 5 | 80'),
    );
    expect(soldOf(base, 'Pump', 'Acme')).toEqual([8, 5, 5]);
    expect(soldOf(base, 'Pump', 'Other customers')).toEqual([0, 3, 0]);
    expect(base.profit).toBeCloseTo(18 * 70 + 3 * 90);
  });

  test('orders with no price are delivered, with a warning', async () => {
    const { messages, scenarios } = await outcomeOf(
      ordering('A | Pump | | Jan 12 | 4').replace('Pump     | 100', 'Pump |'),
    );
    expect(scenarios[0].profit).toBe(-40);
    expect(texts(messages)).toContainEqual(expect.stringContaining('Orders of Pump have no price'));
  });
});

describe('a scenario', () => {
  const LINES = 'A | Pump | | Jan 12 | 4\n B | Pump | | Jan 13 | 2';

  test('that cuts a Max still honours the orders', async () => {
    const book = ordering(LINES, 'Pump | | | | 10', change('Sales | Pump | | Max | | | 0.1'));
    expect(soldOf(await changed(book), 'Pump')).toEqual([1, 6, 1]);
  });

  test('that sets a Max for one period, or cancels the orders, opens no other', async () => {
    expect(soldOf(await changed(ordering(LINES, '', change('Sales | Pump | W2 | Max | 9'))), 'Pump')).toEqual([
      0, 9, 0,
    ]);
    expect(soldOf(await changed(ordering(LINES, '', change('Orders | Pump | | Quantity | 0'))), 'Pump')).toEqual([
      0, 0, 0,
    ]);
  });

  test.each([
    ['Orders | | | Quantity | | | 1.5', [6, 3]],
    ['Orders | Pump | W2 | Quantity | 5', [4, 1]],
    ['Orders | Pump | W3 | Quantity | | 7', [4, 2, 7]],
  ])('changes the lines with %s', async (row, delivered) => {
    expect((await changed(ordering(LINES, '', change(row)))).orders.map((line) => line.onTime)).toEqual(delivered);
  });

  test("reaches other customers' prices", async () => {
    const book = ordering(LINES, 'Pump | Acme | | | 0', change('Sales | Pump | | Price | | | 2'));
    expect((await changed(book)).profit).toBeCloseTo(6 * 190);
  });
});

describe('with no plan', () => {
  test('the cause is the order lines', async () => {
    const base = await baseOf(ordering('A | Pump | | Jan 05 | 8\n B | Pump | | Jan 06 | 6', '', '', 20));
    expect(base.causes[0]).toEqual({
      cell: 'Orders!E2',
      text: 'The 14 Pump on order must be delivered in W1. That is the sum of 2 lines: Orders!E2, Orders!E3.',
    });
    expect(texts(base.repairs)).toContain('Lower the quantity on order of Pump in W1 from 14 to 10.');
  });

  test.each([
    ['alone', ''],
    ['under a smaller Min', 'Pump | | W1 | 9 | 30'],
    ['under a larger Min', 'Pump | | W1 | 20 | 30'],
    ['of other customers', 'Pump | Acme | | | 1'],
  ])('each saved repair of overdue and due orders %s gives a plan', async (_, sales) => {
    const book = ordering('A | Pump | | Jan 01 | 3\n B | Pump | | Jan 06 | 12', sales, '', 20);
    const { outcome, reading } = await optimise(sheetsOf(book));
    const { repairs } = outcome.scenarios[0];
    expect(repairs.map((repair) => repair.change.table)).toContain('orders');
    for (const option of new Set(repairs.map((repair) => repair.option))) {
      const own = repairs.filter((repair) => repair.option === option);
      const [
        {
          name,
          tables: [table],
        },
      ] = saveRepairs(sheetsOf(book), reading, 'Base', own).newSheets;
      const tab = [table.columns.map(({ header }) => header), ...table.rows] as string[][];
      const { messages, scenarios } = await outcomeOf({ ...tables(book), [name]: tab });
      expect(messages.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(scenarios[1].status).toBe('optimal');
    }
  });
});

describe('Plan Orders', () => {
  const LINES = 'New | Pump | | Jan 08 | 8\n Old | Pump | | Jan 05 | 7\n Next | Pump | | Jan 12 | 2';
  const FIELDS = ['order', 'status', 'onTime', 'late', 'short', 'complete', 'daysLate', 'reason'];

  test('gives deliveries to the oldest line first', async () => {
    const base = await baseOf(ordering(LINES, '', settings({ 'Unmet demand': 'late' }), 20));
    expect(columns(base.orders, ...FIELDS)).toEqual([
      ['New', 'late', 3, 5, 0, 'W2', 3, 'Lathe is full in W1.'],
      ['Old', 'on time', 7, 0, 0, 'W1', 0, null],
      ['Next', 'on time', 2, 0, 0, 'W2', 0, null],
    ]);
  });

  test('does not make up for a shortfall with the deliveries of a later period', async () => {
    const base = await baseOf(ordering(LINES, 'Pump | | | | | | 5', '', 20));
    expect(columns(base.orders, 'order', 'status', 'short')).toEqual([
      ['New', 'short', 5],
      ['Old', 'on time', 0],
      ['Next', 'on time', 0],
    ]);
  });

  test('says so where an order is not worth delivering', async () => {
    const base = await baseOf(
      ordering('A | Pump | | Jan 05 | 2', 'Pump | | | | | 4 | 1').replace('Pump     | 100', 'Pump |'),
    );
    expect(base.orders[0].reason).toMatch(/would cost more than it earns/);
  });

  test('takes a return off its own order', async () => {
    const base = await baseOf(ordering('A | Pump | | Jan 05 | 4\n B | Pump | | Jan 06 | 3\n A | Pump | | Jan 07 | -4'));
    expect(columns(base.orders, 'status', 'onTime')).toEqual([
      ['offset', 0],
      ['on time', 3],
      ['offset', 0],
    ]);
  });

  test('counts lines before the First period as overdue', async () => {
    const base = await baseOf(ordering(LINES, 'Pump | | | | 5', settings({ 'First period': 'W2' })));
    expect(soldOf(base, 'Pump')).toEqual([20, 5]);
    expect(columns(base.orders, 'status', 'daysLate')[1]).toEqual(['late', 6]);
  });
});

test('the MRP grid shows what is needed, arrives and is bought, and when to order it', async () => {
  const more = `
    BOM:
    Parent | Component | Quantity
    Valve  | Steel     | 2
    Purchases:
    Material | Price | Lead time
    Steel    | 1     | 1
    Receipts:
    Material | Period | Quantity
    Steel    | W3     | 4`;
  const book = ordering('A | Valve | | Jan 19 | 5', '', more).replace('Resources:', 'Steel | | 1\nResources:');
  const { outcome, edits } = await optimise(sheetsOf(book));
  const { rows } = edits.resultSheets.find(({ name }) => name === 'Plan MRP').tables[0];
  expect(rows.filter((row) => row[1] === 'Steel').map((row) => row.slice(3))).toEqual([
    ['Needed', null, 0, 0, 10],
    ['Arrives', null, 0, 0, 4],
    ['Bought', null, 0, 0, 6],
    ['Left', 0, 0, 0, 0],
    ['To order', null, 0, 6, 0],
  ]);
  const bought = outcome.scenarios[0].purchases.find((row) => row.bought > 0);
  expect(bought).toMatchObject({ orderOn: '2027-01-11', arrivesOn: '2027-01-18' });
});

test('three small tables give none of this', async () => {
  const { outcome, edits } = await optimise(sheetsOf(DAKOTA));
  expect(edits.resultSheets.map(({ name }) => name).join()).not.toMatch(/Orders|MRP|Changes/);
  expect(Object.keys(outcome.scenarios[0]).join()).not.toMatch(/orders|mrp|changes|shortages|unmet/);
});
