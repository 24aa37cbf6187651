import { checkOptimum } from '../check-answer';
import type { OptimalLp, Problem } from '../problem';
import { Simplex } from '../simplex/simplex';
import { CHECK_TOLERANCE } from '../tolerances';
import { IDLE_PRICING_WORK } from '../tuning/analysis';
import { priceIdleColumns } from './idle-prices';
import { bestUnitsMore, type OneMore } from './one-more';
import { findRanges, noRanges, type Ranges, type RangesWanted } from './ranging';

/** What is asked of an optimum. It is known before the solve, and is plain data, as the answers are. */
export interface Questions extends RangesWanted {
  /** Columns whose reduced costs should say what they would really lose, if they are at 0. */
  readonly mayIdle: Int32Array;
  /** Rows, as variables, of which to find those that gain most by one unit more. */
  readonly capacities: Int32Array;
}

export interface Answers {
  readonly ranges: Ranges;
  /** The best first. */
  readonly gains: readonly OneMore[];
}

/** An optimum with the means to ask what would change it. */
export interface Sensitivity {
  /** Checked against the problem. Among tied optima it may not be the one given. */
  readonly optimum: OptimalLp;
  /** To be called once. There are no answers where the optimum could not be taken up again. */
  answer(): Answers;
}

export function resume(problem: Problem, optimum: OptimalLp, deadline: number): Simplex | undefined {
  const simplex = new Simplex(problem);
  simplex.setBasis(optimum.basis);
  if (simplex.solve({ deadline }) === 'optimal') return simplex;
  simplex.release();
  return undefined;
}

export function noAnswers(problem: Problem): Answers {
  return { ranges: noRanges(problem), gains: [] };
}

/** A `simplex` that stands at the optimum already is taken over. */
export function analyse(
  problem: Problem,
  given: OptimalLp,
  questions: Questions,
  deadline: number,
  simplex = resume(problem, given, deadline),
): Sensitivity {
  const unanswered = { optimum: given, answer: () => noAnswers(problem) };
  if (!simplex) return unanswered;
  const idle = questions.mayIdle.filter((j) => problem.columnLower[j] === 0 && given.x[j] <= CHECK_TOLERANCE);
  priceIdleColumns(problem, simplex, [...idle], IDLE_PRICING_WORK, deadline);
  const optimum =
    simplex.solve({ deadline }) === 'optimal' ? checkOptimum(problem, simplex.vertex(), given.iterations) : undefined;
  if (!optimum) {
    simplex.release();
    if (idle.length === 0) return unanswered;
    return analyse(problem, given, { ...questions, mayIdle: new Int32Array(0) }, deadline);
  }
  const answer = (): Answers => {
    const ranges = findRanges(problem, simplex, optimum, questions, deadline);
    const gains = bestUnitsMore(simplex, optimum, questions.capacities, deadline);
    simplex.release();
    return { ranges, gains };
  };
  return { optimum, answer };
}
