import { DROP_TOLERANCE } from '../../tolerances';
import { DENSE_ROW, DENSITY_FOLLOWING } from '../../tuning/simplex';
import { Floats, Ints, floats, ints } from '../sparse/arrays';
import { Marks, createMarks, mark } from '../sparse/marks';
import { Matrix } from '../sparse/matrix';
import { PackedVector } from '../sparse/vector';

/** The matrix by rows, each with its nonbasic columns first: what a row of the tableau is priced from. */
@final
export class NonbasicRows {
  work: i64 = 0;
  private byRow: Matrix;
  private nonbasicEnd: Ints;
  /** For each entry by column its place by row, and the reverse, so that a pivot needs no search. */
  private placeOfEntry: Ints;
  private entryAtPlace: Ints;
  private sums: Floats;
  private marks: Marks;

  /** Every column starts nonbasic. */
  constructor(private matrix: Matrix) {
    const byRow = matrix.transposed();
    this.byRow = byRow;
    this.nonbasicEnd = ints(matrix.rows + 1).copy(byRow.start);
    this.placeOfEntry = ints(matrix.entries);
    this.entryAtPlace = ints(matrix.entries);
    this.sums = floats(matrix.columns);
    this.marks = createMarks(matrix.columns);
    for (let e = 0; e < matrix.entries; e++) {
      const place = this.nonbasicEnd[matrix.index[e]];
      this.nonbasicEnd[matrix.index[e]] = place + 1;
      this.placeOfEntry[e] = place;
      this.entryAtPlace[place] = e;
    }
  }

  makeBasic(variable: i32): void {
    const matrix = this.matrix;
    if (variable >= matrix.columns) return;
    for (let e = matrix.start[variable]; e < matrix.start[variable + 1]; e++) {
      this.nonbasicEnd[matrix.index[e]] -= 1;
      this.move(e, this.nonbasicEnd[matrix.index[e]]);
    }
  }

  makeNonbasic(variable: i32): void {
    const matrix = this.matrix;
    if (variable >= matrix.columns) return;
    for (let e = matrix.start[variable]; e < matrix.start[variable + 1]; e++) {
      this.move(e, this.nonbasicEnd[matrix.index[e]]);
      this.nonbasicEnd[matrix.index[e]] += 1;
    }
  }

  /** `weights` times the nonbasic columns of `[A -I]`. */
  price(weights: PackedVector, positionOf: Ints, result: PackedVector): void {
    const columns = this.matrix.columns;
    let count = result.density > DENSE_ROW ? this.priceDense(weights, result) : this.priceSparse(weights, result);
    result.density += DENSITY_FOLLOWING * (f64(count) / (columns + 1) - result.density);
    const index = result.index;
    const value = result.value;
    for (let k = 0, last = weights.count; k < last; k++) {
      const variable = columns + weights.index[k];
      index[count] = variable;
      value[count] = -weights.value[k];
      count += i32(positionOf[variable] < 0);
    }
    result.count = count;
  }

  private priceDense(weights: PackedVector, result: PackedVector): i32 {
    const sums = this.sums;
    const index = result.index;
    const value = result.value;
    this.addRows(weights, false);
    let found = 0;
    for (let j = 0, columns = sums.length; j < columns; j++) {
      const sum = sums[j];
      sums[j] = 0;
      index[found] = j;
      value[found] = sum;
      found += i32(abs(sum) > DROP_TOLERANCE);
    }
    this.work += sums.length;
    return found;
  }

  private priceSparse(weights: PackedVector, result: PackedVector): i32 {
    const sums = this.sums;
    const marks = this.marks;
    const index = result.index;
    const value = result.value;
    this.addRows(weights, true);
    let found = 0;
    for (let word = 0, words = marks.length; word < words; word++) {
      let pending = marks[word];
      if (pending == 0) continue;
      marks[word] = 0;
      for (; pending != 0; pending &= pending - 1) {
        const j = (word << 6) + i32(ctz(pending));
        const sum = sums[j];
        sums[j] = 0;
        index[found] = j;
        value[found] = sum;
        found += i32(abs(sum) > DROP_TOLERANCE);
      }
    }
    this.work += (marks.length >> 1) + 2 * found;
    return found;
  }

  @inline
  private addRows(weights: PackedVector, marking: bool): void {
    const sums = this.sums;
    const marks = this.marks;
    const index = this.byRow.index;
    const value = this.byRow.value;
    let work = 0;
    for (let k = 0, count = weights.count; k < count; k++) {
      const weight = weights.value[k];
      const first = this.byRow.start[weights.index[k]];
      const last = this.nonbasicEnd[weights.index[k]];
      work += last - first + 3;
      for (let e = first; e < last; e++) {
        const j = index[e];
        sums[j] += weight * value[e];
        if (marking) mark(marks, j);
      }
    }
    this.work += work;
  }

  private move(entry: i32, to: i32): void {
    const index = this.byRow.index;
    const value = this.byRow.value;
    const from = this.placeOfEntry[entry];
    const column = index[from];
    const other = this.entryAtPlace[to];
    index[from] = index[to];
    value[from] = value[to];
    this.entryAtPlace[from] = other;
    this.placeOfEntry[other] = from;
    index[to] = column;
    value[to] = this.matrix.value[entry];
    this.entryAtPlace[to] = entry;
    this.placeOfEntry[entry] = to;
  }
}
