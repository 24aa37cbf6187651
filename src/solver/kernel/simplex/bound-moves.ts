import { PackedVector } from '../sparse/vector';
import { LpState } from './lp-state';

/** The moves of nonbasic variables since the basic values were current. A few are followed by one sparse FTRAN. */
@final
export class BoundMoves {
  private isComplete: bool = false;
  private columns: PackedVector;
  private change: PackedVector;

  constructor(private lp: LpState) {
    this.columns = new PackedVector(2 * lp.rows);
    this.change = new PackedVector(lp.rows);
  }

  /** The basic values must be current. */
  begin(): void {
    this.isComplete = true;
    this.columns.count = 0;
  }

  forget(): void {
    this.isComplete = false;
  }

  record(variable: i32, distance: f64): void {
    // No column is longer than the rows, so the next one fits.
    if (this.columns.count > this.lp.rows) this.forget();
    if (this.isComplete) this.columns.pushColumn(this.lp.matrix, variable, distance);
  }

  /** False if some move is not on record, so that the values must be worked out afresh. */
  follow(): bool {
    if (!this.isComplete) return false;
    this.forget();
    this.lp.inverse.ftran(this.columns, this.change, false);
    this.change.subtractFrom(this.lp.basicValue, 1);
    return true;
  }
}
