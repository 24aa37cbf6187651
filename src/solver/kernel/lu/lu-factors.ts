import { UPPER_SPARE_ROOM } from '../../tuning/simplex';
import { Ints, ints } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Factorisation } from './factorisation';
import { EtaFile } from './eta-file';

/** The LU factors of a basis, B = L U, each by columns and by rows, with every index a rank. */
@final
export class LuFactors {
  lowerColumns: EtaFile;
  lowerRows: EtaFile;
  upperColumns: EtaFile;
  upperRows: EtaFile;
  private nucleusCount: Ints;

  constructor(
    private matrix: Matrix,
    ranks: i32,
  ) {
    this.lowerColumns = new EtaFile(ranks, matrix.rows);
    this.lowerRows = new EtaFile(ranks, matrix.rows);
    this.upperColumns = new EtaFile(ranks, 4 * matrix.rows);
    this.upperRows = new EtaFile(ranks, 6 * matrix.rows);
    this.nucleusCount = ints(matrix.rows);
  }

  /** Ranks from `independent` on are slacks that stand in for dependent columns. */
  assemble(factorisation: Factorisation, basic: Ints, independent: i32): void {
    this.lowerColumns.size = 0;
    this.upperColumns.size = 0;
    this.countNucleusEntries(factorisation, independent);
    this.splitColumns(factorisation, basic);
    this.addNucleus(factorisation, independent);
    this.lowerRows.transposeOf(this.lowerColumns, this.matrix.rows, 0);
    this.upperRows.transposeOf(this.upperColumns, this.matrix.rows, UPPER_SPARE_ROOM);
    this.lowerColumns.noteOwners(factorisation.firstLower, this.matrix.rows);
    this.lowerRows.noteOwners(factorisation.firstLower, this.matrix.rows);
    this.upperColumns.noteOwners(0, this.matrix.rows);
  }

  private countNucleusEntries(factorisation: Factorisation, independent: i32): void {
    const restOfRow = factorisation.pivots.restOfRow;
    this.nucleusCount.clear();
    for (let k = factorisation.firstNucleus; k < independent; k++) {
      for (let e = restOfRow.start[k], last = restOfRow.end[k]; e < last; e++) {
        const rank = factorisation.pivots.rankOfColumn[restOfRow.index[e]];
        this.nucleusCount[rank] += i32(rank < independent);
      }
    }
  }

  /** Deals the entries that elimination left untouched to the two triangles. */
  private splitColumns(factorisation: Factorisation, basic: Ints): void {
    const lower = this.lowerColumns;
    const upper = this.upperColumns;
    const matrix = this.matrix;
    const pivots = factorisation.pivots;
    const firstNucleus = factorisation.firstNucleus;
    for (let k = 0; k < matrix.rows; k++) {
      const j = basic[pivots.column[k]];
      const first = j < matrix.columns ? matrix.start[j] : 0;
      const last = j < matrix.columns ? matrix.start[j + 1] : 0;
      lower.open(k, last - first);
      upper.open(k, last - first + this.nucleusCount[k]);
      const above = min(k, firstNucleus);
      for (let e = first; e < last; e++) {
        const rank = pivots.rankOfRow[matrix.index[e]];
        if (rank < above) upper.push(k, rank, matrix.value[e]);
        else if (k < firstNucleus && rank > k) lower.push(k, rank, matrix.value[e] / pivots.value[k]);
      }
      lower.size = lower.end[k];
      upper.size = upper.end[k] + this.nucleusCount[k];
    }
  }

  private addNucleus(factorisation: Factorisation, independent: i32): void {
    const pivots = factorisation.pivots;
    const multipliers = pivots.multipliers;
    const restOfRow = pivots.restOfRow;
    for (let k = factorisation.firstNucleus; k < independent; k++) {
      this.lowerColumns.open(k, multipliers.lengthOf(k));
      for (let e = multipliers.start[k], last = multipliers.end[k]; e < last; e++) {
        this.lowerColumns.push(k, pivots.rankOfRow[multipliers.index[e]], multipliers.value[e]);
      }
      for (let e = restOfRow.start[k], last = restOfRow.end[k]; e < last; e++) {
        const rank = pivots.rankOfColumn[restOfRow.index[e]];
        if (rank < independent) this.upperColumns.push(rank, k, restOfRow.value[e]);
      }
    }
  }
}
