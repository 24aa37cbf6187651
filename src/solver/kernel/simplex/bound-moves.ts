import { PackedVector } from '../sparse/vector';
import { LpState } from './lp-state';

/** The moves of nonbasic variables since the basic values were current. A few are followed by one sparse FTRAN. */
@final
export class BoundMoves {
  /** What `follow` has taken off the basic values. */
  change: PackedVector;
  private isComplete: bool = false;
  private columns: PackedVector;

  /** The record is given up once it has more than `mostEntries`. */
  constructor(
    private lp: LpState,
    private mostEntries: i32,
  ) {
    this.columns = new PackedVector(mostEntries + lp.rows);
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
    if (this.columns.count > this.mostEntries) this.forget();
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
