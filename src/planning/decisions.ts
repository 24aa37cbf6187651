import type { Problem } from '../solver/problem';
import type { LowerOrUpper, PlanningMatrix } from './planning-matrix';

/**
 * The linear problem with the whole-number decisions of `x` held fixed. The big-M of each level that may run
 * is lifted: it repeats a capacity or a demand, and would take that one's shadow price.
 */
export function fixDecisions(matrix: PlanningMatrix, x: Float64Array): Problem {
  const { integer, columnLower, columnUpper } = matrix.problem;
  const fixed = (bound: number, column: number): number => (integer?.[column] ? Math.round(x[column]) + 0 : bound);
  return {
    ...withoutBigMs(matrix, (indicator) => x[indicator] > 0.5),
    columnLower: columnLower.map(fixed),
    columnUpper: columnUpper.map(fixed),
  };
}

/** The linear problem without whole numbers and without derived bounds: only what the planner's own inputs limit. */
export function relaxDecisions(matrix: PlanningMatrix): Problem {
  const { integer, columnLower, columnUpper } = matrix.problem;
  const unrounded =
    (side: LowerOrUpper) =>
    (bound: number, column: number): number => {
      const [input] = integer?.[column] ? matrix.boundInputs(column, side) : [];
      return input ? input.value * input.scale : bound;
    };
  return {
    ...withoutBigMs(matrix, () => true),
    columnLower: columnLower.map(unrounded('lower')),
    columnUpper: columnUpper.map(unrounded('upper')),
  };
}

function withoutBigMs(matrix: PlanningMatrix, lifts: (indicator: number) => boolean): Problem {
  const { columns, start, index, value } = matrix.problem.matrix;
  const rowUpper = matrix.problem.rowUpper.slice();
  for (let column = 0; column < columns; column++) {
    if (!matrix.problem.integer?.[column]) continue;
    for (let k = start[column]; k < start[column + 1]; k++) {
      if (value[k] < 0 && matrix.traits(columns + index[k]).bigM) rowUpper[index[k]] = lifts(column) ? Infinity : 0;
    }
  }
  return { ...matrix.problem, rowUpper, integer: undefined };
}
