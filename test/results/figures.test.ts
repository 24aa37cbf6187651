import { breakdownLines, movesFromBase } from '../../src/workbook/results/comparison';
import { decimalsFor, shownAmount } from '../../src/workbook/results/numbers';
import { activity, planless, planned, resource } from './sample-run';

test('rounding error is not shown, but small and large amounts are kept', () => {
  expect([-0, -1e-13, 39.99999999999999, 0.1 + 0.2, 2e-7, 123456789012.34].map(shownAmount)).toEqual([
    0, 0, 40, 0.3, 2e-7, 123456789012.34,
  ]);
});

test.each([
  [[0, 5, 1200], 0],
  [[0, 5.123456, 1200], 2],
  [[0.00031, 0.00045], 5],
  [[15, 20.5, -0.003], 3],
])('a column of %j shows %i decimals', (amounts, decimals) => {
  expect(decimalsFor([amounts])).toBe(decimals);
});

test('an activity has moved if it runs more, less, at other times, or in one scenario only', () => {
  const same = activity('Same', 'Jan', 99);
  const base = planned('Base', 1, {
    activities: [same, activity('Shifted', 'Jan', 10), activity('Dropped', 'Jan', 30)],
  });
  const other = planned('Boom', 1, { activities: [same, activity('Shifted', 'Feb', 10), activity('New', 'Jan', 5)] });
  const moves = movesFromBase(base, other).activities.map(({ name, difference }) => `${name} ${difference}`);
  expect(moves).toEqual(['Dropped -30', 'Shifted 0', 'New 5']);
  expect(movesFromBase(base, planless('Strike'))).toEqual({ activities: [], bottlenecks: [] });
});

test("a bottleneck's move is that of the period in which its shadow price moved most", () => {
  const other = planned('Boom', 1, { resources: [resource('Lathe', 'Jan', 8), resource('Lathe', 'Feb', 0)] });
  expect(movesFromBase(planned('Base', 1), other).bottlenecks).toEqual([
    { name: 'Lathe', location: null, period: 'Feb', base: 3, value: 0, difference: -3 },
  ]);
});

test('a line of the breakdown that only one scenario has keeps its place', () => {
  const lines = (...names: string[]) => ({
    breakdown: names.map((line) => ({ line, amount: line === 'None' ? 0 : 1 })),
  });
  const compared = breakdownLines([
    planned('Base', 2, lines('A', 'C', 'None')),
    planned('Boom', 3, lines('A', 'B', 'C')),
  ]);
  expect(compared.map(({ line, amounts }) => `${line} ${amounts}`)).toEqual(['A 1,1', 'B 0,1', 'C 1,1']);
});
