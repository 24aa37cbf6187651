import { DRIFT_HALF_LIFE, LEAST_RESTING_GAIN, MEAN_DRIFT_MARGIN, OWN_DRIFT_MARGIN } from '../../tuning/simplex';
import { ScaledProblem } from '../simplex/scaled-problem';
import { Bytes, Floats, bytes, floats, larger, smaller } from '../sparse/arrays';
import { Preconditioner } from './preconditioner';

/**
 * The variables that first-order steps leave out until the next restart: columns that their price holds on a bound, and
 * rows that are slack, each by a margin that its recent drift would not use up. A wrong guess shows at that restart,
 * which measures the whole problem, and the variable then moves again.
 */
@final
export class RestingSet {
  /** By variable: 1 if it rests. */
  flags: Bytes;
  private count: i32 = 0;
  private proposed: Bytes;
  /** A column's price or a row's level at the last restart, as preconditioned, and how far that has lately moved. */
  private watched: Floats;
  private drift: Floats;

  constructor(
    private problem: ScaledProblem,
    private scales: Preconditioner,
  ) {
    const variables = problem.matrix.columns + problem.matrix.rows;
    this.flags = bytes(variables);
    this.proposed = bytes(variables);
    this.watched = floats(variables);
    this.drift = floats(variables);
  }

  /** Returns whether any rested. */
  wakeAll(): bool {
    const rested = this.count > 0;
    this.flags.clear();
    this.count = 0;
    return rested;
  }

  /** At a restart after so many `steps`. Returns whether `flags` have changed. */
  review(level: Floats, price: Floats, steps: i32, mayRest: bool): bool {
    const problem = this.problem;
    const columns = problem.matrix.columns;
    const fading = Math.pow(0.5, steps / DRIFT_HALF_LIFE);
    const columnDrift = this.follow(0, price, this.scales.column, fading);
    const rowDrift = this.follow(columns, level, this.scales.row, fading);
    if (!mayRest) return false;
    let count = 0;
    let mustWake = false;
    for (let v = 0; v < level.length; v++) {
      const margin = v < columns ? this.columnMargin(v, level[v]) : this.rowMargin(v, level[v], price[v]);
      const rests =
        margin > OWN_DRIFT_MARGIN * this.drift[v] + MEAN_DRIFT_MARGIN * (v < columns ? columnDrift : rowDrift);
      this.proposed[v] = i8(rests);
      count += i32(rests);
      if (margin < 0 && this.flags[v]) mustWake = true;
    }
    if (!mustWake && count - this.count <= LEAST_RESTING_GAIN * (level.length - this.count)) return false;
    this.flags.copy(this.proposed);
    this.count = count;
    return true;
  }

  @inline
  private columnMargin(column: i32, level: f64): f64 {
    const price = this.watched[column];
    const atLower = level == this.problem.lower[column];
    const atUpper = level == this.problem.upper[column];
    return atLower ? (atUpper ? Infinity : price) : atUpper ? -price : 0;
  }

  @inline
  private rowMargin(variable: i32, level: f64, dual: f64): f64 {
    const room = smaller(level - this.problem.lower[variable], this.problem.upper[variable] - level);
    return dual == 0 ? room * this.scales.row[variable - this.problem.matrix.columns] : 0;
  }

  /** Returns the mean drift of the variables from `first` on that `scale` covers. */
  private follow(first: i32, now: Floats, scale: Floats, fading: f64): f64 {
    let total: f64 = 0;
    for (let k = 0, v = first; k < scale.length; k++, v++) {
      const figure = now[v] * scale[k];
      const moved = abs(figure - this.watched[v]);
      this.drift[v] = larger(moved, fading * this.drift[v]);
      this.watched[v] = figure;
      total += moved;
    }
    return total / max(1, scale.length);
  }
}
