import type { SequenceHints } from './sequence-hints';
import type { SparseMatrix } from './sparse/matrix';

/**
 * Minimise `cost . x + offset` subject to `rowLower <= matrix x <= rowUpper` and `columnLower <= x <= columnUpper`.
 * A missing bound is Infinity or -Infinity.
 *
 * A *variable* is a column (0 to columns - 1) or the activity of a row (columns + row).
 */
export interface Problem {
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly offset: number;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** 1 for each column that must be a whole number. */
  readonly integer?: Uint8Array;
}

export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from './states';

/** One of the four states for each variable. A start may have too few or too many basics: it is mended. */
export type Basis = Uint8Array;

/** `stopped` is a limit, `failed` an answer that did not pass the check against the original problem. */
export type LpStatus = 'optimal' | 'infeasible' | 'unbounded' | 'stopped' | 'failed';

/** A point with its prices. `reducedCost = cost - matrix' rowDual`, so a dual is the objective's slope in its bound. */
export interface Vertex {
  readonly x: Float64Array;
  readonly rowActivity: Float64Array;
  readonly rowDual: Float64Array;
  readonly reducedCost: Float64Array;
  readonly basis: Basis;
}

export interface OptimalLp extends Vertex {
  readonly status: 'optimal';
  readonly objective: number;
  readonly iterations: number;
  /** The simplex's units of work that the solve took. */
  readonly work?: number;
}

export interface UnsolvedLp {
  readonly status: Exclude<LpStatus, 'optimal'>;
  readonly iterations: number;
  /** Infeasible: row weights y for which y' A x, within the column bounds, stays below the least y' (row activity). */
  readonly farkas?: Float64Array;
  /** Unbounded: a direction of the columns along which the objective falls for ever. */
  readonly ray?: Float64Array;
}

export type LpSolution = OptimalLp | UnsolvedLp;

export interface SolverProgress {
  readonly stage: 'presolve' | 'simplex' | 'search';
  readonly iterations: number;
  readonly nodes?: number;
  /** The best whole-number solution's objective, and the least that any could have. */
  readonly objective?: number;
  readonly bound?: number;
}

export interface SolverOptions {
  /** Seconds. */
  readonly timeLimit?: number;
  /** A warm start. */
  readonly basis?: Basis;
  /** The `work` of a cold solve of a like problem, which tells when to give the warm start up. */
  readonly coldWork?: number;
  /** Called a few times a second. */
  readonly onProgress?: (progress: SolverProgress) => void;
}

export interface LpOptions extends SolverOptions {
  /** How to start without a basis. `auto` goes by the problem's shape. */
  readonly method?: 'auto' | 'dual' | 'primal' | 'first-order';
  /** By default, where it is likely to pay. */
  readonly presolve?: boolean;
}

export interface MipOptions extends SolverOptions {
  /** Relative gap at which a solution counts as optimal. */
  readonly gap?: number;
  /** Each column's period, or -1: a hint for heuristics that settle one period after another. */
  readonly stage?: Int32Array;
  /** For each column. The tree branches on the fractional columns for which this is least. */
  readonly branchingOrder?: Int32Array;
  /** The search stops after this many nodes. Unlike a time limit, that is the same place on every run. */
  readonly nodeLimit?: number;
  /** For a problem with changeovers. */
  readonly sequences?: SequenceHints;
  /** A solution to start from. Only its whole numbers are read, and it is passed over if they allow no solution. */
  readonly start?: Float64Array;
  /** Whole numbers that are likely to be near a good solution, with NaN where nothing is known. They are completed or mended. */
  readonly guess?: Float64Array;
  /** Called with each better solution, already checked with its whole numbers rounded. */
  readonly onSolution?: (solution: { x: Float64Array; objective: number; bound: number }) => void;
}

export interface MipSolution {
  readonly status: LpStatus | 'feasible';
  /** With `optimal` and `feasible`: the optimum of the linear program with the whole numbers fixed. */
  readonly best?: OptimalLp;
  readonly bound: number;
  readonly iterations: number;
  readonly nodes: number;
}
