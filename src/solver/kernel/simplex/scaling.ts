import { GEOMETRIC_PASSES, LARGEST_SCALE_EXPONENT, LARGEST_TYPICAL_COST, WELL_SCALED } from '../../tuning/simplex';
import { Floats, floats, larger, smaller } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { ScaledProblem } from './scaled-problem';

/** Chooses the units of a problem that is still in its own, and converts it to them. */
export function scale(problem: ScaledProblem): void {
  const matrix = problem.matrix;
  const unit = problem.unit.fill(1);
  dropZeros(matrix);
  if (!isWellScaled(matrix)) chooseUnits(matrix, unit);
  problem.costUnit = chooseCostUnit(problem.cost, unit);
  for (let v = 0; v < unit.length; v++) {
    problem.cost[v] *= unit[v] / problem.costUnit;
    problem.lower[v] /= unit[v];
    problem.upper[v] /= unit[v];
  }
  for (let j = 0; j < matrix.columns; j++) {
    for (let e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
      matrix.value[e] *= unit[j] / unit[matrix.columns + matrix.index[e]];
    }
  }
}

/** Scaling by powers of two adds no rounding error. */
function nearestPowerOfTwo(size: f64): f64 {
  const most = f64(1 << LARGEST_SCALE_EXPONENT);
  const withoutMantissa = reinterpret<f64>((reinterpret<u64>(size * Math.SQRT2) >> 52) << 52);
  return larger(1 / most, smaller(most, withoutMantissa));
}

function dropZeros(matrix: Matrix): void {
  let kept = 0;
  for (let j = 0, e = 0; j < matrix.columns; j++) {
    for (const last = matrix.start[j + 1]; e < last; e++) {
      matrix.index[kept] = matrix.index[e];
      matrix.value[kept] = matrix.value[e];
      kept += i32(matrix.value[e] != 0);
    }
    matrix.start[j + 1] = kept;
  }
  matrix.entries = kept;
}

function isWellScaled(matrix: Matrix): bool {
  for (let e = 0; e < matrix.entries; e++) {
    const size = abs(matrix.value[e]);
    if (size > WELL_SCALED || size < 1 / WELL_SCALED) return false;
  }
  return true;
}

/** Geometric means of each row's and column's extremes, after which each column's largest entry is brought to 1. */
function chooseUnits(matrix: Matrix, unit: Floats): void {
  const least = floats(matrix.rows);
  const most = floats(matrix.rows);
  for (let pass = 1; pass <= GEOMETRIC_PASSES; pass++) {
    scaleRows(matrix, unit, least.fill(Infinity), most.fill(0));
    scaleColumns(matrix, unit, pass == GEOMETRIC_PASSES);
  }
  for (let v = 0; v < unit.length; v++) unit[v] = nearestPowerOfTwo(unit[v]);
}

function scaleRows(matrix: Matrix, unit: Floats, least: Floats, most: Floats): void {
  for (let j = 0; j < matrix.columns; j++) {
    for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
      const size = abs(matrix.value[e]) * unit[j];
      const i = matrix.index[e];
      least[i] = smaller(least[i], size);
      most[i] = larger(most[i], size);
    }
  }
  for (let i = 0; i < matrix.rows; i++) if (most[i] > 0) unit[matrix.columns + i] = sqrt(least[i] * most[i]);
}

function scaleColumns(matrix: Matrix, unit: Floats, byLargest: bool): void {
  for (let j = 0; j < matrix.columns; j++) {
    let least: f64 = Infinity;
    let most: f64 = 0;
    for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
      const size = abs(matrix.value[e]) / unit[matrix.columns + matrix.index[e]];
      least = smaller(least, size);
      most = larger(most, size);
    }
    if (most > 0) unit[j] = 1 / (byLargest ? most : sqrt(least * most));
  }
}

/** Brings the typical cost between 1 and 100, where the dual tolerance means much the same for every problem. */
function chooseCostUnit(cost: Floats, unit: Floats): f64 {
  let logSum: f64 = 0;
  let count = 0;
  for (let v = 0; v < cost.length; v++) {
    if (cost[v] == 0) continue;
    logSum += Math.log(abs(cost[v]) * unit[v]);
    count++;
  }
  const typical = count == 0 ? 1 : Math.exp(logSum / count);
  return nearestPowerOfTwo(typical / larger(1, smaller(LARGEST_TYPICAL_COST, typical)));
}
