import { hasIntegers } from '../src/library/solve-problem';
import type { Problem } from '../src/solver/problem';
import { solveLp } from '../src/solver/solve-lp';
import { type HighsOptions, loadOracle } from '../test/solver/highs';
import { isClose, listMpsSet } from './mps-set';
import { allRight, atMost, type CaseFilter, type Goal, startTable, timed } from './suite';

/** How a set is raced. A solver gives its proved optimum, or NaN. */
export interface Race {
  readonly set: string;
  readonly solve: (problem: Problem) => { objective: number; iterations: number };
  readonly highs: HighsOptions;
  /** For the optimum of a problem with whole numbers. */
  readonly tolerance?: number;
}

export interface RaceResult {
  /** Ours over HiGHS's, of the shifted geometric mean times. */
  readonly ratio: number;
  readonly longest: number;
  readonly wrong: string[];
}

const SHIFT_SECONDS = 0.01;

function shiftedGeometricMean(times: readonly number[]): number {
  const logarithms = times.reduce((sum, time) => sum + Math.log(time + SHIFT_SECONDS), 0);
  return Math.exp(logarithms / times.length) - SHIFT_SECONDS;
}

/** Each solver gets each problem once, from the matrix in memory to the answer, with no run to warm up. */
export async function raceMpsSet(race: Race, wanted: CaseFilter): Promise<RaceResult> {
  const oracle = await loadOracle();
  const print = startTable('Problem', 'Rows', 'Ours ms', 'HiGHS ms', 'Ratio', 'Our steps', 'HiGHS steps');
  const ourTimes: number[] = [];
  const theirTimes: number[] = [];
  const wrong: string[] = [];
  const times = (ours: number, theirs: number): string[] => [
    (1000 * ours).toFixed(1),
    (1000 * theirs).toFixed(1),
    (ours / theirs).toFixed(2),
  ];
  for (const { name, objective, read } of listMpsSet(race.set).filter((known) => wanted(known.name))) {
    const problem = read();
    const tolerance = hasIntegers(problem) ? race.tolerance : undefined;
    const ours = timed(() => race.solve(problem));
    const theirs = oracle.solve(problem, race.highs);
    if (!isClose(ours.result.objective, objective, tolerance)) wrong.push(name);
    if (theirs.status !== 'optimal' || !isClose(theirs.objective, objective, tolerance)) wrong.push(`${name} (HiGHS)`);
    ourTimes.push(ours.seconds);
    theirTimes.push(theirs.seconds);
    print(name, problem.matrix.rows, ...times(ours.seconds, theirs.seconds), ours.result.iterations, theirs.iterations);
  }
  const [ourMean, theirMean] = [ourTimes, theirTimes].map(shiftedGeometricMean);
  print('Shifted mean', '', ...times(ourMean, theirMean));
  return { ratio: ourMean / theirMean, longest: Math.max(...ourTimes), wrong };
}

export function solveLinear(problem: Problem): { objective: number; iterations: number } {
  const solution = solveLp(problem);
  return { objective: solution.status === 'optimal' ? solution.objective : NaN, iterations: solution.iterations };
}

export async function raceSimplex(set: string, wanted: CaseFilter): Promise<Goal[]> {
  const race = { set, solve: solveLinear, highs: { solver: 'simplex' } };
  const { ratio, wrong } = await raceMpsSet(race, wanted);
  return [allRight(wrong), atMost("Shifted geometric mean time over that of HiGHS's simplex", ratio, 1)];
}
