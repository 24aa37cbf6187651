// The last word on every answer. It uses the problem as given, unscaled and unreduced, and none of the solver's state.
import { BASIC, type OptimalLp, type Problem, type Vertex } from './problem';
import { CHECK_TOLERANCE, GAP_TOLERANCE, PROOF_ROUNDING_SHARE, RAY_NOISE, ROUNDING_SHARE } from './tolerances';

/** The sum, over all variables, of what each could still gain by moving to the bound that its price points at. */
class DualityGap {
  sound = true;
  gap = 0;
  size = 0;

  add(level: number, levelSize: number, lower: number, upper: number, price: number, priceSize: number): void {
    const allowed = CHECK_TOLERANCE + ROUNDING_SHARE * levelSize;
    if (!(level >= lower - allowed && level <= upper + allowed)) this.sound = false;
    const bound = price > 0 ? lower : upper;
    const negligible = Math.abs(price) <= CHECK_TOLERANCE + ROUNDING_SHARE * priceSize;
    // A negligible price may point at a missing or distant bound.
    if (negligible && !(Math.abs(level - bound) <= 1 + Math.abs(level))) return;
    this.gap += price * (level - bound);
    this.size += priceSize * levelSize;
  }
}

/**
 * The vertex as an optimum, if its columns and rows are within their bounds, its prices have the right signs, and the
 * primal and dual objectives are equal. Row activities and reduced costs are worked out here, not taken on trust.
 */
export function checkOptimum(problem: Problem, vertex: Vertex, iterations: number): OptimalLp | undefined {
  const { rows, columns, start, index, value } = problem.matrix;
  const { x, rowDual, basis } = vertex;
  const rowActivity = new Float64Array(rows);
  const rowSize = new Float64Array(rows);
  const reducedCost = new Float64Array(columns);
  const duality = new DualityGap();
  let objective = 0;
  for (let j = 0; j < columns; j++) {
    let price = problem.cost[j];
    let priceSize = Math.abs(price);
    for (let e = start[j]; e < start[j + 1]; e++) {
      const i = index[e];
      rowActivity[i] += value[e] * x[j];
      rowSize[i] += Math.abs(value[e] * x[j]);
      price -= value[e] * rowDual[i];
      priceSize += Math.abs(value[e] * rowDual[i]);
    }
    reducedCost[j] = basis[j] === BASIC ? 0 : price;
    objective += problem.cost[j] * x[j];
    duality.add(x[j], Math.abs(x[j]), problem.columnLower[j], problem.columnUpper[j], price, priceSize);
  }
  for (let i = 0; i < rows; i++) {
    const price = rowDual[i];
    duality.add(rowActivity[i], rowSize[i], problem.rowLower[i], problem.rowUpper[i], price, Math.abs(price));
  }
  const allowedGap = GAP_TOLERANCE * (1 + Math.abs(objective)) + PROOF_ROUNDING_SHARE * duality.size;
  if (!duality.sound || !(Math.abs(duality.gap) <= allowedGap)) return undefined;
  objective += problem.offset;
  return { status: 'optimal', objective, iterations, x, rowActivity, rowDual, reducedCost, basis };
}

/** Whether the objective falls along `ray`, and no bound of a column or a row ever stops it. */
export function checkRay(problem: Problem, ray: Float64Array): boolean {
  const { rows, columns, start, index, value } = problem.matrix;
  const change = new Float64Array(rows);
  const size = new Float64Array(rows);
  const noise = RAY_NOISE * ray.reduce((largest, step) => Math.max(largest, Math.abs(step)), 0);
  let slope = 0;
  for (let j = 0; j < columns; j++) {
    if (isBlocked(ray[j], noise, problem.columnLower[j], problem.columnUpper[j])) return false;
    slope += problem.cost[j] * ray[j];
    for (let e = start[j]; e < start[j + 1]; e++) {
      change[index[e]] += value[e] * ray[j];
      size[index[e]] = Math.max(size[index[e]], Math.abs(value[e]));
    }
  }
  return (
    slope < 0 && change.every((step, i) => !isBlocked(step, noise * size[i], problem.rowLower[i], problem.rowUpper[i]))
  );
}

function isBlocked(step: number, noise: number, lower: number, upper: number): boolean {
  return (step > noise && upper < Infinity) || (step < -noise && lower > -Infinity);
}
