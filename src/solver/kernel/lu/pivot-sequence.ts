import { Floats, Ints, floats, ints } from '../sparse/arrays';
import { EtaFile } from './eta-file';

/** The pivots of a factorisation in the order chosen. A pivot's place in that order is its *rank*. */
@final
export class PivotSequence {
  count: i32 = 0;
  row: Ints;
  column: Ints;
  value: Floats;
  /** -1 until pivoted on. */
  rankOfRow: Ints;
  rankOfColumn: Ints;
  /** For each pivot of the nucleus, the multipliers of its column (by row) and the rest of its row (by column). */
  multipliers: EtaFile;
  restOfRow: EtaFile;

  constructor(rows: i32, columns: i32) {
    this.row = ints(rows);
    this.column = ints(rows);
    this.value = floats(rows);
    this.rankOfRow = ints(rows);
    this.rankOfColumn = ints(columns);
    this.multipliers = new EtaFile(rows, rows);
    this.restOfRow = new EtaFile(rows, rows);
  }

  clear(): void {
    this.count = 0;
    this.multipliers.size = 0;
    this.restOfRow.size = 0;
    this.rankOfRow.fill(-1);
    this.rankOfColumn.fill(-1);
  }

  @inline
  add(row: i32, column: i32, value: f64): i32 {
    const rank = this.count++;
    this.row[rank] = row;
    this.column[rank] = column;
    this.value[rank] = value;
    this.rankOfRow[row] = rank;
    this.rankOfColumn[column] = rank;
    return rank;
  }
}
