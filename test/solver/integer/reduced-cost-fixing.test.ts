import { lowerBound, upperBound } from '../../../src/solver/integer/model/domain';
import type { Search } from '../../../src/solver/integer/search';
import { fixByReducedCosts } from '../../../src/solver/integer/tree/reduced-cost-fixing';
import { AT_LOWER, AT_UPPER } from '../../../src/solver/problem';

// A bound that is one too tight seldom shows in a whole search, whose heuristics have found the optimum by then.
test('a column keeps just the values that the room under the cutoff pays for', () => {
  const prices = [3, -5, 1];
  const simplex = {
    reducedCost: (j: number) => prices[j],
    state: (j: number) => (prices[j] > 0 ? AT_LOWER : AT_UPPER),
  };
  const search = {
    cutoff: 110,
    relaxation: { objective: 100, x: [1, 9, 0], simplex },
    domain: { lower: [1, 0, 0], upper: [9, 9, 9] },
    model: { integerColumns: [0, 1, 2] },
    meter: { work: 0 },
  };
  const tighten = jest.fn();
  fixByReducedCosts(search as unknown as Search, tighten);
  expect(tighten.mock.calls).toEqual([
    [upperBound(0), 4],
    [lowerBound(1), 7],
  ]);
});
