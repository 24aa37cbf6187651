import { gather } from '../../sparse/vector';
import { LEAST_CUT_COEFFICIENT } from '../../tolerances';
import type { IntegerProblem } from '../model/mip-model';
import { Row } from '../model/row';
import { SparseSum } from '../model/sparse-sum';
import type { Elimination, WorkingModel } from './working-model';

/** A presolved problem. Every removed column is a linear function of the others, so points and cuts carry over. */
export class PresolvedMip {
  readonly problem: IntegerProblem;
  /** The original number of each column. */
  readonly kept: Int32Array;
  private readonly eliminations: readonly Elimination[];
  private readonly originalColumns: number;
  private readonly origin: Float64Array;
  private readonly unit: Float64Array;

  constructor(model: WorkingModel) {
    const { problem, kept } = model.remainder();
    this.problem = problem;
    this.kept = kept;
    this.eliminations = model.eliminations;
    this.originalColumns = model.cost.length;
    this.origin = gather(model.origin, kept);
    this.unit = gather(model.unit, kept);
  }

  restore(reduced: Float64Array): Float64Array {
    const x = new Float64Array(this.originalColumns);
    this.kept.forEach((j, at) => (x[j] = this.origin[at] + this.unit[at] * reduced[at]));
    for (let step = this.eliminations.length - 1; step >= 0; step--) {
      const { column, constant, index, value } = this.eliminations[step];
      x[column] = constant;
      for (let k = 0; k < index.length; k++) x[column] += value[k] * x[index[k]];
    }
    return x;
  }

  project(x: Float64Array): Float64Array {
    return gather(x, this.kept).map((level, at) => (level - this.origin[at]) / this.unit[at]);
  }

  /** The same cuts over the columns that are left, without those that have become trivial or badly scaled. */
  reduceCuts(cuts: readonly Row[]): Row[] {
    const place = new Int32Array(this.originalColumns).fill(-1);
    this.kept.forEach((j, at) => (place[j] = at));
    const eliminationOf = new Array<Elimination>(this.originalColumns);
    for (const elimination of this.eliminations) eliminationOf[elimination.column] = elimination;
    const sum = new SparseSum(this.kept.length);
    const reduced: Row[] = [];
    for (const cut of cuts) {
      const columns = Array.from(cut.index);
      const weights = Array.from(cut.value);
      const longest = 10 * columns.length + 100;
      let upper = cut.upper;
      for (let k = 0; k < columns.length && columns.length <= longest; k++) {
        const at = place[columns[k]];
        if (at >= 0) {
          sum.add(at, weights[k] * this.unit[at]);
          upper -= weights[k] * this.origin[at];
          continue;
        }
        const { constant, index, value } = eliminationOf[columns[k]];
        upper -= weights[k] * constant;
        for (let t = 0; t < index.length; t++) {
          columns.push(index[t]);
          weights.push(weights[k] * value[t]);
        }
      }
      const { index, value } = sum.packed();
      sum.clear();
      const sound = value.every((coefficient) => Math.abs(coefficient) > LEAST_CUT_COEFFICIENT * cut.norm);
      if (columns.length <= longest && index.length > 0 && sound) {
        reduced.push(new Row(index, value, -Infinity, upper, this.problem.integer));
      }
    }
    return reduced;
  }
}
