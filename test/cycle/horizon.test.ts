import { baseOf, outcomeOf } from '../insight/runs';
import { columns, settings, soldOf, workshop } from './books';

const FORECAST = `
  Sales:
  Material | Period | Max
  Pump     | W1     | 1
  Pump     | W2     | 2
  Pump     | W3     | 3
  Valve    | W1     | 5`;

test('only the horizon is planned, discounting starts in it, and a Max outside it still closes it', async () => {
  const base = await baseOf(workshop(FORECAST + settings({ 'First period': 'W2', 'Discount rate': 0.25 })));
  expect([soldOf(base, 'Pump'), soldOf(base, 'Valve')]).toEqual([
    [2, 3],
    [0, 0],
  ]);
  expect(base.profit).toBeCloseTo(180 + 270 / 1.25);
});

test('a price outside the horizon still closes it', async () => {
  const more = `${FORECAST}\n Purchases:\n Material | Period | Price | Max\n Pump | W3 | 1\n Pump | | | 50`;
  const base = await baseOf(workshop(more + settings({ 'Last period': 'W2' })));
  expect(base.purchases).toEqual([]);
});

test("a scenario's opening and final stock are those of the horizon, and its changes outside it are no error", async () => {
  const tab = `
    Scenario Stocked:
    Table     | Name  | Period | Field         | Set
    Materials | Pump  |        | Opening stock | 2
    Materials | Valve |        | Final stock   | 4
    Resources | Lathe | W1     | Capacity      | 0`;
  const { scenarios } = await outcomeOf(
    workshop(FORECAST + tab + settings({ 'First period': 'W2', 'Last period': 'W2' })),
  );
  expect(columns(scenarios[1].materials, 'material', 'carriedIn', 'stock')).toEqual([
    ['Pump', 2, 0],
    ['Valve', 0, 4],
  ]);
});

test.each([
  [{ 'First period': 'W3', 'Last period': 'W2' }, 'comes after the Last period, W2 (Settings!B3)'],
  [{ 'First period': 'W9' }, 'W9'],
  [{ 'Unmet demand': 'sometimes' }, 'Write stop, short or late'],
])('%j is an error at its cell', async (values, words) => {
  const { messages } = await outcomeOf(workshop(FORECAST + settings(values)));
  expect(messages).toEqual([{ severity: 'error', cell: 'Settings!B2', text: expect.stringContaining(words) }]);
});

const line = (resources: string, changeovers: string, grouped = '') => `
  Periods: W1 W2
  Materials:
  Material | Sell price | Holding cost
  Jam      | 10         | 1
  Activities:
  Activity | Period | Jam | Line | Group
  New      |        | 1   | 1    | Jams
  Old      | W1     | 1   | 1    | ${grouped}
  Resources:
  Resource | Period | Capacity | Opening setup
  ${resources}
  Changeovers:
  Resource | From | To | Cost
  ${changeovers}
  ${settings({ 'First period': 'W2' })}`;

test('a line may start in the setup of an activity that has ended', async () => {
  const base = await baseOf(line('Line | | 5 | Old', 'Line | Old | Jams | 7'));
  expect(base.profit).toBeCloseTo(50 - 7);
});

test('a Group in a row for a period that is not planned gets a warning', async () => {
  const { messages } = await outcomeOf(line('Line | | 5 | none', 'Line | | | 7', 'Jams'));
  expect(messages).toMatchObject([{ cell: 'Activities!E3', text: expect.stringContaining('not planned') }]);
});

test('an opening value in a row for a period that is not planned gets a warning, unless another stands in', async () => {
  const cellsOf = async (opening: string) =>
    (
      await outcomeOf(line(`Line | | 5 | ${opening}\n Line | W1 | | none`, 'Line | | | 7\n Line | Old | | 9'))
    ).messages.map(({ cell }) => cell);
  expect([await cellsOf(''), await cellsOf('New')]).toEqual([['Resources!D3'], []]);
});

test("a scenario's change for a period that is not planned gets a warning", async () => {
  const strike = 'Scenario Strike:\n Table | Name | Period | Field | Set\n Resources | Lathe | W1 | Capacity | 0';
  const { messages } = await outcomeOf(workshop(strike + settings({ 'First period': 'W2' })));
  expect(messages).toMatchObject([{ cell: "'Scenario Strike'!E2", text: expect.stringContaining('is not planned') }]);
});
