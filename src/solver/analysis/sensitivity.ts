import { checkOptimum } from '../check-answer';
import type { OptimalLp, Problem } from '../problem';
import { Simplex } from '../simplex/simplex';
import { IDLE_PRICING_WORK } from '../tuning/analysis';
import { priceIdleColumns } from './idle-prices';
import { oneMoreUnit, type OneMore } from './one-more';
import { Ranges } from './ranging';

/** An optimum with the means to ask what would change it. Ask all ranges before `oneMore`, which reorders the basis. */
export interface Sensitivity {
  /** Checked against the problem. Among tied optima it may not be the one given. */
  readonly optimum: OptimalLp;
  /** Absent, like `oneMore`, where the optimum could not be taken up again. */
  readonly ranges?: Ranges;
  readonly oneMore?: (variable: number) => OneMore | null;
}

export interface Allowance {
  readonly deadline: number;
  /** For the ranges of all costs together, in the simplex's units of work. */
  readonly costWork: number;
}

export function resume(problem: Problem, optimum: OptimalLp, deadline: number): Simplex | undefined {
  const simplex = new Simplex(problem);
  simplex.setBasis(optimum.basis);
  if (simplex.solve({ deadline }) === 'optimal') return simplex;
  simplex.release();
  return undefined;
}

/** Lends a sensitivity to `read`. `idle` are columns at 0 whose reduced costs should say what they would really lose. */
export function analyse<Result>(
  problem: Problem,
  given: OptimalLp,
  idle: readonly number[],
  allowance: Allowance,
  read: (sensitivity: Sensitivity) => Result,
): Result {
  const { deadline, costWork } = allowance;
  const simplex = resume(problem, given, deadline);
  if (!simplex) return read({ optimum: given });
  priceIdleColumns(problem, simplex, idle, IDLE_PRICING_WORK, deadline);
  const optimum =
    simplex.solve({ deadline }) === 'optimal' ? checkOptimum(problem, simplex.vertex(), given.iterations) : undefined;
  if (!optimum) {
    simplex.release();
    return idle.length > 0 ? analyse(problem, given, [], allowance, read) : read({ optimum: given });
  }
  const ranges = new Ranges(problem, simplex, deadline, costWork);
  const result = read({ optimum, ranges, oneMore: (variable) => oneMoreUnit(simplex, variable, deadline) });
  ranges.release();
  simplex.release();
  return result;
}
