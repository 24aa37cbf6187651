// Finds a point near the optimum with nothing but products by the matrix: restarted, preconditioned primal-dual hybrid
// gradient, as in PDLP (Applegate and others 2021). It only chooses where the simplex starts, so nothing rests on it.
import { TINY_NORM } from '../../tolerances';
import {
  FAIR_ERROR,
  FAR_ERROR,
  FAR_RESTARTS,
  LONGEST_RUN,
  LONGEST_SHARE,
  NECESSARY_FALL,
  PATIENT_STEPS,
  SETTLING_STEPS,
  STEPS_BEFORE_RESTING,
  STEPS_BETWEEN_MEASURES,
  STEP_SIZE,
  SUFFICIENT_FALL,
  WEIGHT_FOLLOWING,
} from '../../tuning/simplex';
import { ScaledProblem } from '../simplex/scaled-problem';
import { Floats, floats, larger, smaller, square } from '../sparse/arrays';
import { HalpernSteps } from './halpern-steps';
import { PointErrors } from './point-errors';
import { Preconditioner } from './preconditioner';
import { RestingSet } from './resting-set';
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
  private scales: Preconditioner;
  private sizes: StepSizes;
  private resting: RestingSet;
  private errors: PointErrors = new PointErrors();
  private inner: HalpernSteps;
  /** The dual step over the primal one is the square of this. */
  weight: f64 = 1;
  private leastError: f64 = Infinity;
  /** How many restarts in a row have been far out. One alone may be a swing of a badly scaled problem. */
  private farRestarts: i32 = 0;
  private firstResidual: f64 = 0;
  private lastResidual: f64 = 0;

  constructor(private problem: ScaledProblem) {
    const matrix = problem.matrix;
    const scales = new Preconditioner(matrix);
    this.level = floats(matrix.columns + matrix.rows);
    this.price = floats(matrix.columns + matrix.rows);
    this.dual = floats(matrix.rows);
    this.scales = scales;
    this.sizes = new StepSizes(matrix, scales.value);
    this.resting = new RestingSet(problem, scales);
    this.inner = new HalpernSteps(matrix, scales.value);
    this.inner.select(this.resting.flags);
    for (let j = 0; j < matrix.columns; j++) this.level[j] = this.withinBounds(j, 0);
    this.weight = this.firstWeight();
    this.work = 40 * i64(matrix.entries + this.level.length);
    this.measure();
    this.anchor();
  }

  /** Whether the point is running away, as it does when there is no optimum. */
  get diverges(): bool {
    return this.farRestarts >= FAR_RESTARTS || (this.steps > PATIENT_STEPS && !(this.leastError < FAIR_ERROR));
  }

  /** Goes on from the columns' `level` and the rows' `price`, which the caller has set, within the present bounds. */
  resume(): void {
    const matrix = this.problem.matrix;
    for (let j = 0; j < matrix.columns; j++) this.level[j] = this.withinBounds(j, this.level[j]);
    for (let i = 0; i < matrix.rows; i++) this.dual[i] = this.price[matrix.columns + i];
    this.measure();
    if (this.resting.wakeAll()) {
      this.inner.select(this.resting.flags);
      this.sizes.adapt(this.resting.flags);
    }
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

  private step(count: i32): f64 {
    this.steps += count;
    this.work += i64(count) * this.inner.workPerStep;
    return this.inner.run(count);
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
    this.takeLevels();
    this.takeDuals();
    this.measure();
    this.farRestarts = this.steps > SETTLING_STEPS && !(this.error < FAR_ERROR) ? this.farRestarts + 1 : 0;
    if (this.steps > PATIENT_STEPS / 2) this.leastError = min(this.leastError, this.error);
    const mayRest = this.steps >= STEPS_BEFORE_RESTING;
    if (this.resting.review(this.level, this.price, this.inner.steps, mayRest)) {
      this.inner.select(this.resting.flags);
      this.work += 12 * this.inner.workPerStep + 2 * this.level.length;
    }
    this.sizes.adapt(this.resting.flags);
    this.adaptWeight();
    this.anchor();
  }

  private takeLevels(): void {
    const side = this.inner.columns;
    const problem = this.problem;
    for (let j = 0; j < problem.matrix.columns; j++) {
      const place = side.matrix.place[j];
      const change = place < 0 ? 0 : f64(side.arrived[place]);
      this.sizes.moved[j] = change;
      if (place < 0) continue;
      // A step that ended on a bound ends on it exactly: crossover goes by that.
      if (side.isAtLower(place)) this.level[j] = problem.lower[j];
      else if (side.isAtUpper(place)) this.level[j] = problem.upper[j];
      else this.level[j] = this.withinBounds(j, this.level[j] + change * this.scales.column[j]);
    }
  }

  private takeDuals(): void {
    const side = this.inner.rows;
    for (let i = 0; i < this.dual.length; i++) {
      const place = side.matrix.place[i];
      const change = place < 0 ? 0 : f64(side.arrived[place]);
      this.sizes.moved[this.problem.matrix.columns + i] = change;
      if (place >= 0) this.dual[i] = side.hasLostItsDual(place) ? 0 : this.dual[i] + change * this.scales.row[i];
    }
  }

  /** Towards the weight at which the columns and the duals move equally far. */
  private adaptWeight(): void {
    let primalDistance: f64 = 0;
    let dualDistance: f64 = 0;
    for (let v = 0; v < this.level.length; v++) {
      if (this.sizes.moved[v] == 0) continue;
      const distance = square(this.sizes.moved[v]) / this.sizes.size[v];
      if (v < this.problem.matrix.columns) primalDistance += distance;
      else dualDistance += distance;
    }
    if (primalDistance > square(TINY_NORM) && dualDistance > square(TINY_NORM)) {
      const ratio = sqrt(dualDistance / primalDistance) / this.weight;
      this.weight *= Math.pow(ratio, WEIGHT_FOLLOWING);
    }
  }

  /** Works out the rows' levels, the columns' prices and the error, on the whole problem. */
  private measure(): void {
    const problem = this.problem;
    const matrix = problem.matrix;
    const columns = matrix.columns;
    const level = this.level;
    const errors = this.errors.clear();
    for (let i = 0; i < matrix.rows; i++) level[columns + i] = 0;
    for (let j = 0; j < columns; j++) {
      const own = level[j];
      let price = problem.cost[j];
      for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
        price -= matrix.value[e] * this.dual[matrix.index[e]];
        level[columns + matrix.index[e]] += matrix.value[e] * own;
      }
      this.price[j] = price;
      errors.add(problem, j, own, price, this.scales.column[j]);
    }
    for (let i = 0; i < matrix.rows; i++) {
      this.price[columns + i] = this.dual[i];
      errors.add(problem, columns + i, level[columns + i], this.dual[i], 1 / this.scales.row[i]);
    }
    this.error = errors.largest();
    this.work += 4 * matrix.entries + 16 * level.length;
  }

  /** Makes the present point the anchor of the inner steps. */
  private anchor(): void {
    const lower = this.problem.lower;
    const upper = this.problem.upper;
    const columns = this.inner.columns;
    const rows = this.inner.rows;
    const firstRow = this.problem.matrix.columns;
    const columnStep = STEP_SIZE / this.weight;
    const rowStep = STEP_SIZE * this.weight;
    this.inner.restart();
    for (let v = 0; v < this.level.length; v++) {
      if (this.resting.flags[v]) continue;
      const down = lower[v] - this.level[v];
      const up = upper[v] - this.level[v];
      const size = this.sizes.size[v];
      if (v < firstRow) {
        const scale = this.scales.column[v];
        columns.set(columns.matrix.place[v], this.price[v] * scale, down / scale, up / scale, columnStep * size);
      } else {
        const scale = this.scales.row[v - firstRow];
        rows.set(rows.matrix.place[v - firstRow], -this.price[v] / scale, down * scale, up * scale, rowStep * size);
      }
    }
  }
}
