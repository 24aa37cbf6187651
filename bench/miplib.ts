import { solveMip } from '../src/solver/integer/solve-mip';
import { type Race, raceMpsSet } from './mps-race';
import { allRight, atMost, type Suite } from './suite';

const GAP = 1e-4;
const TIME_LIMIT = 60;

export const integerRace: Race = {
  set: 'miplib3',
  solve: (problem) => {
    const { status, best, iterations } = solveMip(problem, { gap: GAP, timeLimit: TIME_LIMIT });
    return { objective: status === 'optimal' && best ? best.objective : NaN, iterations };
  },
  highs: { mip_rel_gap: GAP, time_limit: 2 * TIME_LIMIT },
  // The gap is relative to the solution found, and this to the optimum.
  tolerance: GAP * 1.001,
};

export const run: Suite = async (wanted) => {
  const { longest, wrong } = await raceMpsSet(integerRace, wanted);
  return [allRight(wrong), atMost('Longest time to prove an optimum, in seconds', longest, TIME_LIMIT)];
};
