import { Ints, ints } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Markowitz } from './markowitz';
import { PivotSequence } from './pivot-sequence';

/**
 * LU factorisation. Orders the pivots of a set of columns of `[A -I]`: slacks, column singletons and row singletons, which cause no fill,
 * and then the nucleus. The set need not be square or independent: what cannot be pivoted on is left without a rank.
 */
@final
export class Factorisation {
  pivots: PivotSequence;
  markowitz: Markowitz;
  /** The first rank whose column has multipliers, and the first of the nucleus. */
  firstLower: i32 = 0;
  firstNucleus: i32 = 0;
  work: i64 = 0;
  private rowCount: Ints;
  private columnCount: Ints;
  private rowStart: Ints;
  private rowColumns: Ints = ints(0);
  private waiting: Ints;

  constructor(
    private matrix: Matrix,
    mostColumns: i32,
  ) {
    const pivots = new PivotSequence(matrix.rows, mostColumns);
    this.pivots = pivots;
    this.markowitz = new Markowitz(matrix.rows, mostColumns, pivots);
    this.rowCount = ints(matrix.rows);
    this.columnCount = ints(mostColumns);
    this.rowStart = ints(matrix.rows + 1);
    this.waiting = ints(max(matrix.rows, mostColumns));
  }

  run(variables: Ints, count: i32): void {
    const pivots = this.pivots;
    const matrix = this.matrix;
    pivots.clear();
    for (let c = 0; c < count; c++)
      if (variables[c] >= matrix.columns) pivots.add(variables[c] - matrix.columns, c, -1);
    this.indexRows(variables, count);
    this.takeColumnSingletons(variables, count);
    this.firstLower = pivots.count;
    this.takeRowSingletons(variables);
    this.firstNucleus = pivots.count;
    this.work = 10 * matrix.rows + 6 * this.rowStart[matrix.rows];
    if (pivots.count < matrix.rows) this.work += this.markowitz.eliminate(matrix, variables, count, this.rowCount);
  }

  private indexRows(variables: Ints, count: i32): void {
    const matrix = this.matrix;
    const index = matrix.index;
    const rowCount = this.rowCount;
    const rowStart = this.rowStart;
    const rankOfRow = this.pivots.rankOfRow;
    rowCount.clear();
    for (let c = 0; c < count; c++) {
      const j = variables[c];
      let entries = 0;
      if (j < matrix.columns) {
        for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
          const open = i32(rankOfRow[index[e]] < 0);
          rowCount[index[e]] += open;
          entries += open;
        }
      }
      this.columnCount[c] = entries;
    }
    let size = 0;
    for (let i = 0; i < matrix.rows; i++) {
      size += rowCount[i];
      rowStart[i] = size;
    }
    rowStart[matrix.rows] = size;
    if (this.rowColumns.length < size) this.rowColumns = ints(2 * size);
    for (let c = 0; c < count; c++) {
      const j = variables[c];
      if (j >= matrix.columns) continue;
      for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
        const i = index[e];
        if (rankOfRow[i] >= 0) continue;
        rowStart[i] -= 1;
        this.rowColumns[rowStart[i]] = c;
      }
    }
  }

  private takeColumnSingletons(variables: Ints, count: i32): void {
    const matrix = this.matrix;
    const columnCount = this.columnCount;
    const waiting = this.waiting;
    let queued = 0;
    for (let c = 0; c < count; c++) if (columnCount[c] == 1) waiting[queued++] = c;
    for (let next = 0; next < queued; next++) {
      const c = waiting[next];
      if (columnCount[c] != 1) continue;
      let e = matrix.start[variables[c]];
      while (this.pivots.rankOfRow[matrix.index[e]] >= 0) e++;
      if (abs(matrix.value[e]) < this.markowitz.leastPivot) continue;
      const i = matrix.index[e];
      this.pivots.add(i, c, matrix.value[e]);
      for (let r = this.rowStart[i], last = this.rowStart[i + 1]; r < last; r++) {
        const other = this.rowColumns[r];
        columnCount[other] -= 1;
        if (columnCount[other] == 1) waiting[queued++] = other;
      }
    }
  }

  private takeRowSingletons(variables: Ints): void {
    const matrix = this.matrix;
    const rowCount = this.rowCount;
    const rankOfRow = this.pivots.rankOfRow;
    const waiting = this.waiting;
    let queued = 0;
    for (let i = 0; i < matrix.rows; i++) if (rowCount[i] == 1 && rankOfRow[i] < 0) waiting[queued++] = i;
    for (let next = 0; next < queued; next++) {
      const i = waiting[next];
      if (rowCount[i] != 1) continue;
      let r = this.rowStart[i];
      while (this.pivots.rankOfColumn[this.rowColumns[r]] >= 0) r++;
      const c = this.rowColumns[r];
      const j = variables[c];
      let at = matrix.start[j];
      while (matrix.index[at] != i) at++;
      if (abs(matrix.value[at]) < this.markowitz.leastPivot) continue;
      this.pivots.add(i, c, matrix.value[at]);
      for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
        const other = matrix.index[e];
        if (rankOfRow[other] >= 0) continue;
        rowCount[other] -= 1;
        if (rowCount[other] == 1) waiting[queued++] = other;
      }
    }
  }
}
