import { hasIntegers } from '../src/library/solve-problem';
import { integerRace } from './miplib';
import { raceMpsSet, solveLinear } from './mps-race';
import { allRight, atMost, type Suite } from './suite';

/** Problems that were picked for being hard on us, with and without whole numbers. */
export const run: Suite = async (wanted) => {
  const { ratio, wrong } = await raceMpsSet(
    {
      ...integerRace,
      set: 'slow',
      solve: (problem) => (hasIntegers(problem) ? integerRace.solve(problem) : solveLinear(problem)),
    },
    wanted,
  );
  return [allRight(wrong), atMost("Shifted geometric mean time over HiGHS's", ratio, 1)];
};
