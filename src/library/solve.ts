import { checkObject, checkTimeLimit, refuse } from './check-input';
import { type LinearProgram, programToProblem } from './linear-program';
import { inOwnSense, objectiveAndBound, solveProblem } from './solve-problem';

export interface SolveOptions {
  /** Seconds; no limit by default. */
  readonly timeLimit?: number;
  /** The relative gap at which a solution with integers counts as optimal; 0.0001 by default. */
  readonly gap?: number;
}

/** Without a solution the objective is null, and `variables` and `constraints` are empty. */
export interface Solution {
  readonly status: 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'stopped' | 'failed';
  readonly objective: number | null;
  /** The best objective that any solution could have. */
  readonly bound: number | null;
  /** A reduced cost is the change in the objective for one more unit of the variable. */
  readonly variables: Readonly<Record<string, { readonly value: number; readonly reducedCost: number }>>;
  /** A shadow price is the change in the objective for one more unit of the limit that binds. */
  readonly constraints: Readonly<Record<string, { readonly value: number; readonly shadowPrice: number }>>;
  readonly iterations: number;
}

function checkOptions(options: SolveOptions): void {
  checkObject('options', options, ['timeLimit', 'gap']);
  checkTimeLimit(options.timeLimit);
  const { gap = 0 } = options;
  if (!(typeof gap === 'number' && gap >= 0 && gap < 1)) refuse('options.gap', 'a share from 0 to below 1', gap);
}

function byName<Result>(named: object, result: (index: number) => Result): Record<string, Result> {
  return Object.fromEntries(Object.keys(named).map((name, index) => [name, result(index)]));
}

/** Solves a linear or mixed-integer program, on the caller's thread. */
export function solve(program: LinearProgram, options: SolveOptions = {}): Solution {
  checkOptions(options);
  const solution = solveProblem(programToProblem(program), options);
  const { status, best, iterations } = solution;
  const maximise = program.maximise !== undefined;
  const summary = { status, ...objectiveAndBound(solution, maximise), iterations };
  if (!best) return { ...summary, variables: {}, constraints: {} };
  return {
    ...summary,
    variables: byName(program.variables, (column) => ({
      value: best.x[column] + 0,
      reducedCost: inOwnSense(best.reducedCost[column], maximise),
    })),
    constraints: byName(program.constraints, (row) => ({
      value: best.rowActivity[row] + 0,
      shadowPrice: inOwnSense(best.rowDual[row], maximise),
    })),
  };
}
