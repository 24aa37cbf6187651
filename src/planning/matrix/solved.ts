import type { Problem, Vertex } from '../../solver/problem';
import { RESULT_NOISE } from '../../solver/tolerances';
import type { Grid } from '../grid';
import { type Draft, NONE } from './draft';

/** Without rounding noise or a minus zero. */
export function tidy(amount: number): number {
  return Math.abs(amount) < RESULT_NOISE ? 0 : amount;
}

export function orNull(amount: number | undefined): number | null {
  return amount !== undefined && Number.isFinite(amount) ? tidy(amount) : null;
}

/** A solution in the planner's units. */
export class SolvedMatrix {
  readonly grid: Grid;
  readonly x: Float64Array;

  constructor(
    readonly draft: Draft,
    readonly problem: Problem,
    readonly vertex: Vertex,
  ) {
    this.grid = draft.grid;
    const x = (this.x = vertex.x.slice());
    for (let column = 0; column < x.length; column++) if (x[column] < RESULT_NOISE) x[column] = 0;
    for (const column of draft.steps.keys()) this.x[column] = Math.round(this.x[column]);
  }

  amount(column: number): number {
    return column === NONE ? 0 : this.x[column] * this.draft.unit(column);
  }

  total(columns: readonly number[]): number {
    return columns.reduce((sum, column) => sum + this.amount(column), 0);
  }

  /** For each row, the sum over the entries that `counts` accepts. */
  rowSums(counts: (column: number, value: number) => boolean): Float64Array {
    const { count, row, column, value } = this.draft.entries;
    const sums = new Float64Array(this.draft.rows.count);
    for (let k = 0; k < count; k++) {
      const level = this.x[column[k]];
      if (level !== 0 && counts(column[k], value[k])) sums[row[k]] += value[k] * level;
    }
    return sums;
  }

  /** The change in profit as the row's binding bound rises by one. */
  rowPrice(row: number): number {
    return row === NONE ? 0 : tidy(-this.vertex.rowDual[row]);
  }

  /** The change in profit for one more of the planner's units of the column. */
  columnPrice(column: number): number {
    return column === NONE ? 0 : tidy(-this.vertex.reducedCost[column] / this.draft.unit(column));
  }
}
