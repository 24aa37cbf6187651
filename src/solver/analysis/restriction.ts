import type { Problem } from '../problem';
import { joinVectors } from '../sparse/vector';

/** One bound of one variable, which could be loosened as far as `loose`. */
export interface Restriction {
  readonly variable: number;
  readonly side: 'lower' | 'upper';
  readonly bound: number;
  readonly loose: number;
}

/** The bounds of all variables: columns, then rows. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A copy. */
export function boundsOf(problem: Problem): Bounds {
  return {
    lower: joinVectors(problem.columnLower, problem.rowLower),
    upper: joinVectors(problem.columnUpper, problem.rowUpper),
  };
}

export function withBounds(problem: Problem, { lower, upper }: Bounds): Problem {
  const { columns } = problem.matrix;
  return {
    ...problem,
    columnLower: lower.slice(0, columns),
    columnUpper: upper.slice(0, columns),
    rowLower: lower.slice(columns),
    rowUpper: upper.slice(columns),
  };
}

export function loosen(bounds: Bounds, restrictions: readonly Restriction[]): void {
  for (const { variable, side, loose } of restrictions) bounds[side][variable] = loose;
}

/** Where several restrict one bound, the tightest holds. */
export function impose({ lower, upper }: Bounds, restrictions: readonly Restriction[]): void {
  for (const { variable, side, bound } of restrictions) {
    if (side === 'lower') lower[variable] = Math.max(lower[variable], bound);
    else upper[variable] = Math.min(upper[variable], bound);
  }
}

/** The problem of finding any feasible point. */
export function withoutCosts(problem: Problem): Problem {
  return { ...problem, cost: new Float64Array(problem.matrix.columns), offset: 0 };
}
