// Finds a point near the optimum with nothing but products by the matrix: restarted, preconditioned primal-dual hybrid
// gradient, as in PDLP (Applegate and others 2021). It only chooses where the simplex starts, so nothing rests on it.
import { TINY_NORM } from '../../tolerances';
import {
  LONGEST_RUN,
  LONGEST_SHARE,
  NECESSARY_FALL,
  SETTLING_STEPS,
  STEPS_BETWEEN_MEASURES,
  STEP_SIZE,
  SUFFICIENT_FALL,
  WEIGHT_FOLLOWING,
} from '../../tuning/simplex';
import { ScaledProblem } from '../simplex/scaled-problem';
import { Floats, Ints, floats, larger, smaller, square } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { HalpernSteps } from './halpern-steps';
import { PointErrors } from './point-errors';
import { Preconditioner } from './preconditioner';
import { SlicedMatrix, placesByLength } from './sliced-matrix';
import { StepSizes } from './step-sizes';

@final
export class FirstOrder {
  /** The anchor, with an entry for each variable. A row's price is its dual. */
  level: Floats;
  price: Floats;
  /** At the anchor: the largest of the relative primal, dual and gap errors. */
  error: f64 = Infinity;
  steps: i32 = 0;
  work: i64 = 0;
  private dual: Floats;
  private byRow: Matrix;
  private scales: Preconditioner;
  private sizes: StepSizes;
  private columnPlace: Ints;
  private rowPlace: Ints;
  private inner: HalpernSteps;
  /** The dual step over the primal one is the square of this. */
  weight: f64 = 1;
  private firstResidual: f64 = 0;
  private lastResidual: f64 = 0;

  constructor(private problem: ScaledProblem) {
    const matrix = problem.matrix;
    const byRow = matrix.transposed();
    const scales = new Preconditioner(matrix);
    const columnPlace = placesByLength(matrix);
    const rowPlace = placesByLength(byRow);
    this.level = floats(matrix.columns + matrix.rows);
    this.price = floats(matrix.columns + matrix.rows);
    this.dual = floats(matrix.rows);
    this.byRow = byRow;
    this.scales = scales;
    this.sizes = new StepSizes(matrix, scales);
    this.columnPlace = columnPlace;
    this.rowPlace = rowPlace;
    this.inner = new HalpernSteps(
      new SlicedMatrix(matrix, columnPlace, scales.column, rowPlace, scales.row),
      new SlicedMatrix(byRow, rowPlace, scales.row, columnPlace, scales.column),
    );
    for (let j = 0; j < matrix.columns; j++) this.level[j] = this.withinBounds(j, 0);
    this.weight = this.firstWeight();
    this.work = 40 * i64(matrix.entries + this.level.length);
    this.anchor();
  }

  /** Whether the point is running away, as it does when there is no optimum. */
  get diverges(): bool {
    return this.steps > SETTLING_STEPS && !(this.error < (this.steps > 8 * SETTLING_STEPS ? 0.1 : 100));
  }

  /** Goes on from the columns' `level` and the rows' `price`, which the caller has set, within the present bounds. */
  resume(): void {
    const matrix = this.problem.matrix;
    for (let j = 0; j < matrix.columns; j++) this.level[j] = this.withinBounds(j, this.level[j]);
    for (let i = 0; i < matrix.rows; i++) this.dual[i] = this.price[matrix.columns + i];
    this.anchor();
  }

  /** Brings `level` and `price` up to the last step. */
  finish(): void {
    if (this.inner.steps > 0) this.restart();
  }

  /** A few steps, and a restart from where they arrive if that is due. */
  advance(): void {
    const inner = this.inner;
    if (inner.steps == 0) {
      this.firstResidual = this.step(1);
      this.lastResidual = Infinity;
    }
    const residual = this.step(STEPS_BETWEEN_MEASURES);
    const fallen = residual <= SUFFICIENT_FALL * this.firstResidual;
    const risingAgain = residual <= NECESSARY_FALL * this.firstResidual && residual > this.lastResidual;
    this.lastResidual = residual;
    if (fallen || risingAgain || inner.steps >= min(LONGEST_RUN, LONGEST_SHARE * this.steps)) this.restart();
  }

  /** Returns the length of the last step, which is 0 only at an optimum. */
  private step(count: i32): f64 {
    const inner = this.inner;
    for (let k = 1; k <= count; k++) inner.step(k == count);
    this.steps += count;
    this.work += i64(count) * inner.workPerStep;
    return sqrt(inner.primalMove + inner.dualMove);
  }

  private withinBounds(variable: i32, level: f64): f64 {
    return smaller(larger(level, this.problem.lower[variable]), this.problem.upper[variable]);
  }

  /** The size of the costs over that of the bounds, as a guess at the size of the duals over that of the columns. */
  private firstWeight(): f64 {
    const problem = this.problem;
    const columns = problem.matrix.columns;
    let costs: f64 = 0;
    let bounds: f64 = 0;
    for (let j = 0; j < columns; j++) costs += square(problem.cost[j] * this.scales.column[j]);
    for (let i = 0; i < problem.matrix.rows; i++) {
      const lower = problem.lower[columns + i];
      const upper = problem.upper[columns + i];
      bounds += square(larger(isFinite(lower) ? abs(lower) : 0, isFinite(upper) ? abs(upper) : 0) * this.scales.row[i]);
    }
    return costs > 0 && bounds > 0 ? sqrt(costs / bounds) : 1;
  }

  private restart(): void {
    const inner = this.inner;
    const problem = this.problem;
    for (let j = 0; j < problem.matrix.columns; j++) {
      const place = this.columnPlace[j];
      const change = inner.stepX[place];
      this.sizes.moved[j] = change;
      // A step that ended on a bound ends on it exactly: crossover goes by that.
      if (change == inner.columnLower[place]) this.level[j] = problem.lower[j];
      else if (change == inner.columnUpper[place]) this.level[j] = problem.upper[j];
      else this.level[j] = this.withinBounds(j, this.level[j] + change * this.scales.column[j]);
    }
    for (let i = 0; i < problem.matrix.rows; i++) {
      const change = inner.stepY[this.rowPlace[i]];
      this.sizes.moved[problem.matrix.columns + i] = change;
      this.dual[i] = change == inner.minusDual[this.rowPlace[i]] ? 0 : this.dual[i] + change * this.scales.row[i];
    }
    this.sizes.adapt();
    this.adaptWeight();
    this.anchor();
  }

  /** Towards the weight at which the columns and the duals move equally far. */
  private adaptWeight(): void {
    let primalDistance: f64 = 0;
    let dualDistance: f64 = 0;
    for (let v = 0; v < this.level.length; v++) {
      const distance = square(this.sizes.moved[v]) / this.sizes.size[v];
      if (v < this.problem.matrix.columns) primalDistance += distance;
      else dualDistance += distance;
    }
    if (primalDistance > square(TINY_NORM) && dualDistance > square(TINY_NORM)) {
      const ratio = sqrt(dualDistance / primalDistance) / this.weight;
      this.weight *= Math.pow(ratio, WEIGHT_FOLLOWING);
    }
  }

  /** Makes the present point the anchor of the inner steps, and measures it. */
  private anchor(): void {
    const problem = this.problem;
    const matrix = problem.matrix;
    const inner = this.inner;
    const errors = new PointErrors();
    for (let j = 0; j < matrix.columns; j++) {
      const scale = this.scales.column[j];
      const place = this.columnPlace[j];
      const level = this.level[j];
      const price = problem.cost[j] - matrix.dot(j, this.dual);
      this.price[j] = price;
      inner.columnStep[place] = f32((STEP_SIZE * this.sizes.size[j]) / this.weight);
      inner.reducedCost[place] = f32(price * scale);
      inner.columnLower[place] = f32((problem.lower[j] - level) / scale);
      inner.columnUpper[place] = f32((problem.upper[j] - level) / scale);
      errors.add(problem, j, level, price, scale);
    }
    for (let i = 0; i < matrix.rows; i++) {
      const v = matrix.columns + i;
      const scale = this.scales.row[i];
      const place = this.rowPlace[i];
      const level = this.byRow.dot(i, this.level);
      this.level[v] = level;
      this.price[v] = this.dual[i];
      inner.rowStep[place] = f32(STEP_SIZE * this.sizes.size[v] * this.weight);
      inner.minusDual[place] = f32(-this.dual[i] / scale);
      inner.rowLower[place] = f32((problem.lower[v] - level) * scale);
      inner.rowUpper[place] = f32((problem.upper[v] - level) * scale);
      errors.add(problem, v, level, this.dual[i], 1 / scale);
    }
    inner.restart();
    this.error = errors.largest();
    this.work += 5 * matrix.entries + 20 * this.level.length;
  }
}
