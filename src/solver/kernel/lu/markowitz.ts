// Gaussian elimination on the nucleus, the part of a basis that is not triangular. Each pivot is chosen to make
// little fill among entries that are large in their column (Suhl and Suhl 1990).
import { DROP_TOLERANCE, PIVOT_THRESHOLD, SINGULAR_TOLERANCE } from '../../tolerances';
import { DENSE_BLOCK_ROWS, DENSE_BLOCK_SHARE, MARKOWITZ_LINES, NUCLEUS_SPARE_ROOM } from '../../tuning/simplex';
import { Floats, Ints, floats, ints, larger } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { CountLists } from './count-lists';
import { DenseBlock } from './dense-block';
import { EtaFile } from './eta-file';
import { PivotSequence } from './pivot-sequence';

@final
export class Markowitz {
  /** Raised by the simplex when the inverse proves inaccurate. */
  threshold: f64 = PIVOT_THRESHOLD;
  leastPivot: f64 = SINGULAR_TOLERANCE;
  private work: i64 = 0;
  /** The entries not yet eliminated, with values by column and the pattern alone by row. */
  private byColumn: EtaFile;
  private byRow: EtaFile;
  private largest: Floats;
  private columnLists: CountLists;
  private rowLists: CountLists;
  private denseBlock: DenseBlock;
  private multiplierOfRow: Floats;
  /** The number of the last column update that met each row. */
  private metBy: Ints;
  private columnUpdates: i32 = 0;
  private entries: i32 = 0;
  private rowsLeft: i32 = 0;
  private columnsLeft: i32 = 0;
  private pivotRow: i32 = -1;
  private pivotColumn: i32 = -1;

  constructor(
    private rows: i32,
    columns: i32,
    private pivots: PivotSequence,
  ) {
    this.byColumn = new EtaFile(columns, rows);
    this.byRow = new EtaFile(rows, rows);
    this.largest = floats(columns);
    this.columnLists = new CountLists(columns, max(rows, columns));
    this.rowLists = new CountLists(rows, max(rows, columns));
    this.denseBlock = new DenseBlock(rows, columns);
    this.multiplierOfRow = floats(rows);
    this.metBy = ints(rows);
  }

  /** Pivots on as many of the remaining columns as are independent. Returns the work done. */
  eliminate(matrix: Matrix, variables: Ints, count: i32, rowCount: Ints): i64 {
    this.loadRows(rowCount);
    this.loadColumns(matrix, variables, count);
    this.work = 4 * this.entries;
    while (this.rowsLeft > 0 && this.columnsLeft > 0) {
      if (this.rowsLeft > DENSE_BLOCK_ROWS && this.entries > DENSE_BLOCK_SHARE * this.rowsLeft * this.columnsLeft) {
        this.denseBlock.load(this.byColumn, this.rowLists, this.rowsLeft, this.columnLists, this.columnsLeft);
        return this.work + this.denseBlock.eliminate(this.pivots);
      }
      if (!this.choosePivot()) break;
      if (this.pivotRow < 0) this.detachColumn(this.pivotColumn);
      else this.pivot(this.pivotRow, this.pivotColumn);
    }
    return this.work;
  }

  private loadRows(rowCount: Ints): void {
    this.byRow.size = 0;
    this.rowsLeft = 0;
    this.columnUpdates = 0;
    this.rowLists.clear();
    this.metBy.clear();
    for (let i = 0; i < this.rows; i++) {
      if (this.pivots.rankOfRow[i] >= 0) continue;
      this.byRow.open(i, rowCount[i] + NUCLEUS_SPARE_ROOM);
      this.rowLists.add(i, rowCount[i]);
      this.rowsLeft++;
    }
  }

  private loadColumns(matrix: Matrix, variables: Ints, count: i32): void {
    const byColumn = this.byColumn;
    const rankOfRow = this.pivots.rankOfRow;
    byColumn.size = 0;
    this.entries = 0;
    this.columnsLeft = 0;
    this.columnLists.clear();
    for (let c = 0; c < count; c++) {
      const j = variables[c];
      if (this.pivots.rankOfColumn[c] >= 0 || j >= matrix.columns) continue;
      byColumn.open(c, matrix.start[j + 1] - matrix.start[j] + NUCLEUS_SPARE_ROOM);
      let largest: f64 = 0;
      for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
        const i = matrix.index[e];
        if (rankOfRow[i] >= 0) continue;
        byColumn.push(c, i, matrix.value[e]);
        this.addToRow(i, c);
        largest = larger(largest, abs(matrix.value[e]));
      }
      this.largest[c] = largest;
      this.columnLists.add(c, byColumn.lengthOf(c));
      this.columnsLeft++;
    }
  }

  /** Sets `pivotColumn` and `pivotRow`, the latter to -1 for a column that has vanished. */
  private choosePivot(): bool {
    const byColumn = this.byColumn;
    const byRow = this.byRow;
    let leastFill = i64.MAX_VALUE;
    let searched = 0;
    this.pivotRow = -1;
    this.pivotColumn = this.columnLists.first[0];
    if (this.pivotColumn >= 0) return true;
    for (let count = 1, longest = max(this.rowsLeft, this.columnsLeft); count <= longest; count++) {
      const others = i64(count - 1);
      for (let c = this.columnLists.first[count]; c >= 0; c = this.columnLists.next[c]) {
        if (!(this.largest[c] >= this.leastPivot)) return this.choose(-1, c);
        const least = this.threshold * this.largest[c];
        for (let e = byColumn.start[c]; e < byColumn.end[c]; e++) {
          const fill = others * (byRow.lengthOf(byColumn.index[e]) - 1);
          if (fill >= leastFill || abs(byColumn.value[e]) < least) continue;
          leastFill = fill;
          this.choose(byColumn.index[e], c);
        }
        if (++searched >= MARKOWITZ_LINES || leastFill <= others * others) return true;
      }
      for (let i = this.rowLists.first[count]; i >= 0; i = this.rowLists.next[i]) {
        for (let r = byRow.start[i]; r < byRow.end[i]; r++) {
          const c = byRow.index[r];
          const fill = others * (byColumn.lengthOf(c) - 1);
          if (fill >= leastFill) continue;
          if (abs(byColumn.value[find(byColumn, c, i)]) < larger(this.threshold * this.largest[c], this.leastPivot))
            continue;
          leastFill = fill;
          this.choose(i, c);
        }
        if (this.pivotRow >= 0 && (++searched >= MARKOWITZ_LINES || leastFill <= others * count)) return true;
      }
    }
    return this.pivotRow >= 0;
  }

  @inline
  private choose(row: i32, column: i32): bool {
    this.pivotRow = row;
    this.pivotColumn = column;
    return true;
  }

  @inline
  private addToRow(i: i32, column: i32): void {
    const byRow = this.byRow;
    if (byRow.end[i] == byRow.limit[i]) byRow.widen(i, 1);
    byRow.index[byRow.end[i]] = column;
    byRow.end[i] += 1;
    this.entries++;
  }

  @inline
  private removeFromRow(i: i32, column: i32): void {
    const byRow = this.byRow;
    const at = find(byRow, i, column);
    byRow.end[i] -= 1;
    byRow.index[at] = byRow.index[byRow.end[i]];
    this.entries--;
  }

  @inline
  private relistRow(i: i32): void {
    this.rowLists.remove(i);
    this.rowLists.add(i, this.byRow.lengthOf(i));
  }

  private detachColumn(column: i32): void {
    const byColumn = this.byColumn;
    for (let e = byColumn.start[column]; e < byColumn.end[column]; e++) {
      this.removeFromRow(byColumn.index[e], column);
      this.relistRow(byColumn.index[e]);
    }
    this.columnLists.remove(column);
    this.columnsLeft--;
  }

  private pivot(row: i32, column: i32): void {
    const byColumn = this.byColumn;
    const byRow = this.byRow;
    const multipliers = this.pivots.multipliers;
    const pivot = byColumn.value[find(byColumn, column, row)];
    const rank = this.pivots.add(row, column, pivot);
    multipliers.open(rank, byColumn.lengthOf(column) - 1);
    for (let e = byColumn.start[column]; e < byColumn.end[column]; e++) {
      const i = byColumn.index[e];
      this.removeFromRow(i, column);
      if (i == row) continue;
      this.multiplierOfRow[i] = byColumn.value[e] / pivot;
      multipliers.push(rank, i, this.multiplierOfRow[i]);
    }
    this.columnLists.remove(column);
    this.rowLists.remove(row);
    this.rowsLeft--;
    this.columnsLeft--;
    this.pivots.restOfRow.open(rank, byRow.lengthOf(row));
    for (let r = byRow.start[row]; r < byRow.end[row]; r++) this.updateColumn(byRow.index[r], row, rank);
    for (let e = multipliers.start[rank]; e < multipliers.end[rank]; e++) {
      this.multiplierOfRow[multipliers.index[e]] = 0;
      this.relistRow(multipliers.index[e]);
    }
    this.work += 40;
  }

  /** Moves the column's entry in the pivot row to the upper factor, and subtracts that multiple of the multipliers. */
  private updateColumn(column: i32, pivotRow: i32, rank: i32): void {
    const byColumn = this.byColumn;
    const multipliers = this.pivots.multipliers;
    const multiplierOfRow = this.multiplierOfRow;
    const metBy = this.metBy;
    let unmet = multipliers.lengthOf(rank);
    if (byColumn.end[column] + unmet - 1 > byColumn.limit[column]) byColumn.widen(column, unmet);
    const index = byColumn.index;
    const value = byColumn.value;
    const first = byColumn.start[column];
    const at = find(byColumn, column, pivotRow);
    const entry = value[at];
    let last = byColumn.end[column] - 1;
    index[at] = index[last];
    value[at] = value[last];
    this.entries--;
    this.pivots.restOfRow.push(rank, column, entry);
    const stamp = ++this.columnUpdates;
    let largest: f64 = 0;
    for (let e = first; e < last; e++) {
      const i = index[e];
      const multiplier = multiplierOfRow[i];
      const updated = value[e] - entry * multiplier;
      value[e] = updated;
      metBy[i] = stamp;
      unmet -= i32(multiplier != 0);
      largest = larger(largest, abs(updated));
      if (abs(updated) > DROP_TOLERANCE || multiplier == 0) continue;
      this.removeFromRow(i, column);
      last--;
      index[e] = index[last];
      value[e] = value[last];
      e--;
    }
    for (let e = multipliers.start[rank]; unmet > 0 && e < multipliers.end[rank]; e++) {
      const i = multipliers.index[e];
      if (metBy[i] == stamp) continue;
      unmet--;
      const fill = -entry * multipliers.value[e];
      if (abs(fill) <= DROP_TOLERANCE) continue;
      index[last] = i;
      value[last++] = fill;
      largest = larger(largest, abs(fill));
      this.addToRow(i, column);
    }
    byColumn.end[column] = last;
    this.largest[column] = largest;
    this.columnLists.remove(column);
    this.columnLists.add(column, last - first);
    this.work += 2 * (last - first) + 10;
  }
}

/** The place of an index that vector k is known to have. It compares four at a time. */
function find(file: EtaFile, k: i32, wanted: i32): i32 {
  const pattern = i32x4.splat(wanted);
  let at = file.start[k];
  let hits = i32x4.bitmask(i32x4.eq(v128.load(file.index.address(at)), pattern));
  while (hits == 0) {
    at += 4;
    hits = i32x4.bitmask(i32x4.eq(v128.load(file.index.address(at)), pattern));
  }
  return at + ctz(hits);
}
