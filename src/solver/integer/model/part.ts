import { transpose } from '../../sparse/matrix';
import { gather } from '../../sparse/vector';
import type { IntegerProblem } from './mip-model';
import { Row } from './row';

/** Some columns of a problem with their rows, the other columns being held at given levels. */
export class Part {
  readonly problem: IntegerProblem;
  /** For each column of the whole, its number here or -1. */
  readonly place: Int32Array;

  /** `rows` are those of `whole`. The objective is that of the whole problem. */
  constructor(
    whole: IntegerProblem,
    rows: readonly Row[],
    readonly columns: Int32Array,
    private readonly levels: Float64Array,
  ) {
    const place = (this.place = new Int32Array(levels.length).fill(-1));
    columns.forEach((j, at) => (place[j] = at));
    const touched = new Uint8Array(rows.length);
    let entries = 0;
    for (const j of columns) {
      for (let k = whole.matrix.start[j]; k < whole.matrix.start[j + 1]; k++, entries++)
        touched[whole.matrix.index[k]] = 1;
    }
    const kept = rows.filter((_, i) => touched[i] === 1);
    const byRow = {
      rows: columns.length,
      columns: kept.length,
      start: new Int32Array(kept.length + 1),
      index: new Int32Array(entries),
      value: new Float64Array(entries),
    };
    const held = new Float64Array(kept.length);
    let at = 0;
    kept.forEach(({ index, value }, i) => {
      for (let k = 0; k < index.length; k++) {
        if (place[index[k]] < 0) {
          held[i] += value[k] * levels[index[k]];
        } else {
          byRow.index[at] = place[index[k]];
          byRow.value[at++] = value[k];
        }
      }
      byRow.start[i + 1] = at;
    });
    let { offset } = whole;
    for (let j = 0; j < levels.length; j++) if (place[j] < 0) offset += whole.cost[j] * levels[j];
    const flags = (of: Uint8Array): Uint8Array => new Uint8Array(columns.map((j) => of[j]));
    this.problem = {
      matrix: transpose(byRow),
      cost: gather(whole.cost, columns),
      offset,
      columnLower: gather(whole.columnLower, columns),
      columnUpper: gather(whole.columnUpper, columns),
      rowLower: held.map((activity, i) => kept[i].lower - activity),
      rowUpper: held.map((activity, i) => kept[i].upper - activity),
      integer: flags(whole.integer),
      implied: whole.implied && flags(whole.implied),
    };
  }

  /** The point of the whole problem. */
  restore(x: Float64Array): Float64Array {
    const levels = this.levels.slice();
    this.columns.forEach((j, at) => (levels[j] = x[at]));
    return levels;
  }

  /** The cuts that have an integer column here, over these columns. The others have become redundant. */
  reduceCuts(cuts: readonly Row[]): Row[] {
    const { place, levels } = this;
    const { integer } = this.problem;
    return cuts
      .filter(({ index }) => index.some((j) => place[j] >= 0 && integer[place[j]] === 1))
      .map(({ index, value, upper }) => {
        const held = index.reduce((sum, j, k) => (place[j] < 0 ? sum + value[k] * levels[j] : sum), 0);
        const here = index.map((j) => place[j]).filter((at) => at >= 0);
        return new Row(
          here,
          value.filter((_, k) => place[index[k]] >= 0),
          -Infinity,
          upper - held,
          integer,
        );
      });
  }
}
