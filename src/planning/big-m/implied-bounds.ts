import type { Problem } from '../../solver/problem';
import { type Deduction, Propagator } from '../../solver/propagation';
import { type SparseMatrix, transpose } from '../../solver/sparse/matrix';
import { INTEGRALITY } from '../../solver/tolerances';

/** Goods that can go round in a circle tighten each other's bounds for ever, by ever less. */
const MOST_SWEEPS = 24;
const WORTHWHILE_SHARE = 0.999;

/** The most that each column can be, going by one row at a time: capacities, supplies and outlets. */
export class ImpliedBounds {
  readonly upper: Float64Array;
  readonly byRow: SparseMatrix;
  private readonly propagator: Propagator;

  constructor(readonly problem: Problem) {
    this.upper = problem.columnUpper.slice();
    this.byRow = transpose(problem.matrix);
    this.propagator = new Propagator(problem.columnLower, this.upper);
  }

  /** Sweeps forwards and backwards, since supplies carry forward in time and outlets backward. */
  propagate(): void {
    const { rows } = this.problem.matrix;
    let gained = true;
    const deduce: Deduction = (column, direction, size, room) => {
      if (direction > 0) gained = this.tighten(column, room / size) || gained;
    };
    for (let sweep = 0; gained && sweep < MOST_SWEEPS; sweep++) {
      gained = false;
      for (let step = 0; step < rows; step++) {
        const row = sweep % 2 === 0 ? step : rows - 1 - step;
        for (let sign = 1; sign >= -1; sign -= 2) {
          const limit = this.limit(row, sign);
          if (limit < Infinity) this.measure(row, sign).propagate(limit, deduce);
        }
      }
    }
  }

  /** Whether the gain is worth passing on. */
  tighten(column: number, most: number): boolean {
    const bound = Math.max(this.roundDown(column, most), this.problem.columnLower[column]);
    const before = this.upper[column];
    if (bound < before) this.upper[column] = bound;
    return bound < before * WORTHWHILE_SHARE;
  }

  /** The most that `level` can be once `setup` has taken its share of the same rows. */
  upperWhenRunning(level: number, setup: number): number {
    const { matrix, columnLower } = this.problem;
    const { start, index, value } = matrix;
    let most = this.upper[level];
    for (let s = start[setup]; s < start[setup + 1]; s++) {
      for (let k = start[level]; k < start[level + 1]; k++) {
        if (index[k] !== index[s] || value[k] * value[s] < 0) continue;
        const sign = Math.sign(value[k]);
        const room = this.limit(index[k], sign) - this.measure(index[k], sign).leastActivity - Math.abs(value[s]);
        most = Math.min(most, columnLower[level] + room / Math.abs(value[k]));
      }
    }
    return this.roundDown(level, most);
  }

  private roundDown(column: number, most: number): number {
    return this.problem.integer?.[column] ? Math.floor(most + INTEGRALITY) : most;
  }

  private limit(row: number, sign: number): number {
    return sign > 0 ? this.problem.rowUpper[row] : -this.problem.rowLower[row];
  }

  private measure(row: number, sign: number): Propagator {
    const { start, index, value } = this.byRow;
    return this.propagator.measure(index, value, start[row], start[row + 1], sign);
  }
}
