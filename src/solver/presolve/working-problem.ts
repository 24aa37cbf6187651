import type { Problem } from '../problem';
import { joinVectors, sumOrZero } from '../sparse/vector';
import { PRESOLVE_MARGIN, PRESOLVE_ROUNDING } from '../tolerances';
import { LinkedMatrix, type Lines, NONE } from './linked-matrix';
import { Postsolve, type Undo } from './postsolve';
import { ActivityRanges } from './activity-ranges';
import { WorkList } from './work-list';

/** `a + b`, but zero where only rounding is left. */
export function cleanSum(a: number, b: number): number {
  return sumOrZero(a, b, PRESOLVE_ROUNDING);
}

/**
 * The problem as presolve has left it so far, in the original numbering. Each change keeps the rows' activity ranges
 * true, and lists the rows and columns that are worth another look.
 */
export class WorkingProblem {
  readonly matrix: LinkedMatrix;
  readonly rows: Lines;
  readonly columns: Lines;
  readonly value: Float64Array;
  readonly cost: Float64Array;
  offset: number;
  /** The first row's variable, which is the number of columns. */
  readonly firstRow: number;
  /** By variable. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly removed: Uint8Array;
  /** By column: no solution comes near this bound. */
  readonly lowerUnreached: Uint8Array;
  readonly upperUnreached: Uint8Array;
  /** Rows and columns that are not removed. */
  remaining: number;
  readonly activity: ActivityRanges;
  readonly changedRows: WorkList;
  readonly changedColumns: WorkList;
  readonly postsolve: Postsolve;
  verdict: 'open' | 'no-optimum' = 'open';
  /** The largest amount that was moved across a row. Its rounding error may be anywhere by now. */
  private largestShift = 0;

  constructor(problem: Problem) {
    const { rows, columns } = problem.matrix;
    this.matrix = new LinkedMatrix(problem.matrix);
    this.rows = this.matrix.rows;
    this.columns = this.matrix.columns;
    this.value = this.matrix.value;
    this.cost = problem.cost.slice();
    this.offset = problem.offset;
    this.firstRow = columns;
    this.remaining = columns + rows;
    this.lower = joinVectors(problem.columnLower, problem.rowLower);
    this.upper = joinVectors(problem.columnUpper, problem.rowUpper);
    this.removed = new Uint8Array(columns + rows);
    this.lowerUnreached = new Uint8Array(columns);
    this.upperUnreached = new Uint8Array(columns);
    this.activity = new ActivityRanges(this.rows, this.columns.of, this.value, this.lower, this.upper);
    // In their own order, rows might tighten one long column again and again, each time at the cost of its length.
    this.changedRows = new WorkList(rows).shuffle();
    this.changedColumns = new WorkList(columns);
    this.postsolve = new Postsolve(problem);
  }

  record(undo: Undo): void {
    this.postsolve.undos.push(undo);
  }

  saveRow(row: number, skipped: number): number {
    return this.postsolve.saved.save(this.rows, row, this.columns, this.value, skipped);
  }

  saveColumn(column: number, skipped: number): number {
    return this.postsolve.saved.save(this.columns, column, this.rows, this.value, skipped);
  }

  isEquation(row: number): boolean {
    return this.lower[this.firstRow + row] === this.upper[this.firstRow + row];
  }

  /** The bound that an entry's row runs into when its column moves up (1) or down (-1). It may be infinite. */
  blockingSide(entry: number, direction: number): number {
    return (direction * this.value[entry] > 0 ? this.upper : this.lower)[this.firstRow + this.rows.of[entry]];
  }

  /**
   * Whether `low` is above `high` beyond doubt. A smaller excess is passed over: the check against the original problem
   * has the last word on it. `scale` is how much an error in a row has been magnified.
   */
  exceeds(low: number, high: number, scale: number): boolean {
    const doubt = PRESOLVE_MARGIN * (1 + Math.abs(high)) + PRESOLVE_ROUNDING * this.largestShift;
    return low - high > doubt * Math.max(1, scale);
  }

  setBounds(variable: number, lower: number, upper: number): void {
    if (variable >= this.firstRow) this.touchRowAndColumns(variable - this.firstRow);
    else this.recount(variable, lower, upper);
    this.lower[variable] = lower;
    this.upper[variable] = upper;
  }

  private touchRowAndColumns(row: number): void {
    this.changedRows.add(row);
    const { first, next } = this.rows;
    for (let e = first[row]; e !== NONE; e = next[e]) this.changedColumns.add(this.columns.of[e]);
  }

  private recount(column: number, lower: number, upper: number): void {
    this.lowerUnreached[column] = this.upperUnreached[column] = 0;
    this.changedColumns.add(column);
    const { first, next } = this.columns;
    for (let e = first[column]; e !== NONE; e = next[e]) {
      const row = this.rows.of[e];
      this.activity.count(row, this.value[e], lower, upper, 1);
      this.activity.count(row, this.value[e], this.lower[column], this.upper[column], -1);
      this.changedRows.add(row);
    }
  }

  /** Adds to both of a row's bounds. */
  shiftRow(row: number, amount: number): void {
    if (amount === 0) return;
    const variable = this.firstRow + row;
    this.lower[variable] = cleanSum(this.lower[variable], amount);
    this.upper[variable] = cleanSum(this.upper[variable], amount);
    this.largestShift = Math.max(this.largestShift, Math.abs(amount));
  }

  addToEntry(row: number, column: number, amount: number): void {
    const entry = this.matrix.find(row, column);
    const sum = entry === NONE ? amount : cleanSum(this.value[entry], amount);
    if (entry !== NONE) this.removeEntry(entry);
    if (sum === 0) return;
    this.matrix.insert(row, column, sum);
    this.activity.count(row, sum, this.lower[column], this.upper[column], 1);
  }

  removeEntry(entry: number): void {
    const row = this.rows.of[entry];
    const column = this.columns.of[entry];
    this.activity.count(row, this.value[entry], this.lower[column], this.upper[column], -1);
    this.matrix.remove(entry);
    this.changedRows.add(row);
    this.changedColumns.add(column);
  }

  /** Needs no undo where the row cannot bind: it comes back basic. */
  removeRow(row: number): void {
    const { first, next } = this.rows;
    for (let e = first[row]; e !== NONE; e = next[e]) {
      this.changedColumns.add(this.columns.of[e]);
      this.matrix.remove(e);
    }
    this.removed[this.firstRow + row] = 1;
    this.remaining--;
  }

  /** Takes the column out at this level. */
  removeColumn(column: number, level: number): void {
    const { first, next } = this.columns;
    for (let e = first[column]; e !== NONE; e = next[e]) {
      this.shiftRow(this.rows.of[e], -this.value[e] * level);
      this.removeEntry(e);
    }
    this.offset += this.cost[column] * level;
    this.removed[column] = 1;
    this.remaining--;
  }
}
