import type { Problem } from '../problem';
import type { SparseMatrix } from '../sparse/matrix';
import { GEOMETRIC_PASSES, LARGEST_SCALE_EXPONENT, WELL_SCALED } from '../tuning/simplex';

/** A variable is its `unit` times its scaled value, and the objective `costUnit` times the scaled one. */
export interface ScaledProblem {
  readonly matrix: SparseMatrix;
  /** These four have an entry for each variable. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly unit: Float64Array;
  readonly costUnit: number;
}

/** Scaling by powers of two adds no rounding error. */
export function nearestPowerOfTwo(size: number): number {
  const exponent = Math.max(-LARGEST_SCALE_EXPONENT, Math.min(LARGEST_SCALE_EXPONENT, Math.round(Math.log2(size))));
  return exponent >= 0 ? 1 << exponent : 1 / (1 << -exponent);
}

/** Geometric means of each row's and column's extremes, after which each column's largest entry is brought to 1. */
function chooseUnits(matrix: SparseMatrix): Float64Array {
  const { rows, columns } = matrix;
  const unit = new Float64Array(columns + rows).fill(1);
  const rowUnit = unit.subarray(columns);
  if (!isWellScaled(matrix)) {
    for (let pass = 0; pass < GEOMETRIC_PASSES; pass++) {
      scaleRows(matrix, unit, rowUnit);
      scaleColumns(matrix, unit, rowUnit, pass === GEOMETRIC_PASSES - 1);
    }
    for (let v = 0; v < unit.length; v++) unit[v] = nearestPowerOfTwo(unit[v]);
  }
  return unit;
}

export function scale(problem: Problem): ScaledProblem {
  const { rows, columns } = problem.matrix;
  const unit = chooseUnits(problem.matrix);
  const costUnit = chooseCostUnit(problem.cost, unit);
  const [cost, lower, upper] = [0, 0, 0].map(() => new Float64Array(columns + rows));
  for (let j = 0; j < columns; j++) {
    cost[j] = (problem.cost[j] * unit[j]) / costUnit;
    lower[j] = problem.columnLower[j] / unit[j];
    upper[j] = problem.columnUpper[j] / unit[j];
  }
  for (let i = 0; i < rows; i++) {
    lower[columns + i] = problem.rowLower[i] / unit[columns + i];
    upper[columns + i] = problem.rowUpper[i] / unit[columns + i];
  }
  return { matrix: scaleMatrix(problem.matrix, unit), cost, lower, upper, unit, costUnit };
}

function scaleMatrix({ rows, columns, start, index, value }: SparseMatrix, unit: Float64Array): SparseMatrix {
  const scaledStart = new Int32Array(columns + 1);
  const scaledIndex = new Int32Array(start[columns]);
  const scaledValue = new Float64Array(start[columns]);
  for (let j = 0, at = 0; j < columns; j++) {
    for (let e = start[j]; e < start[j + 1]; e++) {
      if (value[e] === 0) continue;
      scaledIndex[at] = index[e];
      scaledValue[at++] = (value[e] * unit[j]) / unit[columns + index[e]];
    }
    scaledStart[j + 1] = at;
  }
  return { rows, columns, start: scaledStart, index: scaledIndex, value: scaledValue };
}

function isWellScaled({ columns, start, value }: SparseMatrix): boolean {
  for (let e = 0; e < start[columns]; e++) {
    const size = Math.abs(value[e]);
    if (size > WELL_SCALED || (size < 1 / WELL_SCALED && size > 0)) return false;
  }
  return true;
}

function scaleRows(
  { rows, columns, start, index, value }: SparseMatrix,
  unit: Float64Array,
  rowUnit: Float64Array,
): void {
  const least = new Float64Array(rows).fill(Infinity);
  const most = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    for (let e = start[j]; e < start[j + 1]; e++) {
      const size = Math.abs(value[e]) * unit[j];
      const i = index[e];
      if (size < least[i] && size > 0) least[i] = size;
      if (size > most[i]) most[i] = size;
    }
  }
  for (let i = 0; i < rows; i++) if (most[i] > 0) rowUnit[i] = Math.sqrt(least[i] * most[i]);
}

function scaleColumns(matrix: SparseMatrix, unit: Float64Array, rowUnit: Float64Array, byLargest: boolean): void {
  const { columns, start, index, value } = matrix;
  for (let j = 0; j < columns; j++) {
    let least = Infinity;
    let most = 0;
    for (let e = start[j]; e < start[j + 1]; e++) {
      const size = Math.abs(value[e]) / rowUnit[index[e]];
      if (size < least && size > 0) least = size;
      if (size > most) most = size;
    }
    if (most > 0) unit[j] = 1 / (byLargest ? most : Math.sqrt(least * most));
  }
}

/** Brings the typical cost between 1 and 100, where the dual tolerance means much the same for every problem. */
function chooseCostUnit(cost: Float64Array, unit: Float64Array): number {
  let logSum = 0;
  let count = 0;
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] === 0) continue;
    logSum += Math.log(Math.abs(cost[j]) * unit[j]);
    count++;
  }
  const typical = count === 0 ? 1 : Math.exp(logSum / count);
  return nearestPowerOfTwo(typical / Math.max(1, Math.min(100, typical)));
}
