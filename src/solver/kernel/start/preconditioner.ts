import { RUIZ_PASSES } from '../../tuning/simplex';
import { Floats, floats, larger } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Singles, singles } from './sliced-matrix';

/**
 * Scales for the rows and the columns: a few passes that even out the largest entries (Ruiz 2001), and one by their
 * sums, after which the matrix has a norm of at most 1 (Pock and Chambolle 2011).
 */
@final
export class Preconditioner {
  column: Floats;
  row: Floats;
  /** The matrix's entries under these scales. */
  value: Singles;
  private rowSize: Floats;

  constructor(private matrix: Matrix) {
    this.column = floats(matrix.columns).fill(1);
    this.row = floats(matrix.rows).fill(1);
    this.value = singles(matrix.entries);
    this.rowSize = floats(matrix.rows);
    for (let pass = 0; pass < RUIZ_PASSES; pass++) this.equilibrate(false);
    this.equilibrate(true);
    for (let j = 0; j < matrix.columns; j++) {
      for (let e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
        this.value[e] = f32(matrix.value[e] * this.column[j] * this.row[matrix.index[e]]);
      }
    }
  }

  private equilibrate(bySums: bool): void {
    const matrix = this.matrix;
    const rowSize = this.rowSize;
    rowSize.clear();
    for (let j = 0; j < matrix.columns; j++) {
      let size: f64 = 0;
      for (let e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
        const i = matrix.index[e];
        const entry = abs(matrix.value[e]) * this.column[j] * this.row[i];
        size = bySums ? size + entry : larger(size, entry);
        rowSize[i] = bySums ? rowSize[i] + entry : larger(rowSize[i], entry);
      }
      if (size > 0) this.column[j] /= sqrt(size);
    }
    for (let i = 0; i < matrix.rows; i++) if (rowSize[i] > 0) this.row[i] /= sqrt(rowSize[i]);
  }
}
