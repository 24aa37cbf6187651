import { LONGEST_BALANCE_INEQUALITY } from '../../tuning/cuts';
import type { MipModel } from '../model/mip-model';
import type { Row } from '../model/row';

/**
 * The matrix read as flows. A row is a *balance*, `inflows <= demand + outflows`; if it has only a lower limit, its
 * surplus is one of the outflows. A column flows out
 * of the rows where it is negative, and into its *head*. A poor reading only gives weak cuts, never wrong ones.
 */
export class FlowNetwork {
  /** For each column: its head or -1, and its coefficient there. */
  readonly head: Int32Array;
  readonly headValue: Float64Array;
  /** For each column: integer columns of which one must be above 0 if it is, if there are such. */
  readonly setups: (Int32Array | undefined)[];
  /** For each row: the last period of its columns. */
  readonly rowStage: Int32Array;

  constructor(model: MipModel, stage: Int32Array) {
    this.head = new Int32Array(model.columns).fill(-1);
    this.headValue = new Float64Array(model.columns);
    this.setups = new Array<Int32Array | undefined>(model.columns).fill(undefined);
    this.rowStage = Int32Array.from(model.rows, ({ index }) => index.reduce((last, j) => Math.max(last, stage[j]), -1));
    const leastRank = new Float64Array(model.columns).fill(Infinity);
    model.rows.forEach((row, i) => {
      if (this.readBigM(model, row, 1) || this.readBigM(model, row, -1)) return;
      const rank = rankAsBalance(model, row);
      row.index.forEach((j, k) => {
        if (row.value[k] <= 0 || rank >= leastRank[j]) return;
        leastRank[j] = rank;
        this.head[j] = i;
        this.headValue[j] = row.value[k];
      });
    });
  }

  /** Whether `sign * row` is `column <= sum of M * setup`. */
  private readBigM({ integer, problem }: MipModel, { index, value, lower, upper }: Row, sign: number): boolean {
    if ((sign > 0 ? upper : -lower) !== 0 || lower === upper) return false;
    const isSetup = (j: number, k: number): boolean =>
      sign * value[k] < 0 && integer[j] === 1 && problem.columnLower[j] >= 0;
    const at = index.findIndex((j, k) => !isSetup(j, k));
    if (at < 0 || sign * value[at] < 0 || !index.every((j, k) => k === at || isSetup(j, k))) return false;
    const column = index[at];
    if (index.length - 1 < (this.setups[column]?.length ?? Infinity))
      this.setups[column] = index.filter((j) => j !== column);
    return true;
  }
}

/** Lower for a row that is more like a material's balance: an equation, then a range, then a short row whose stock
 * presolve has made its slack, then a short limit such as a market's. */
function rankAsBalance({ integer }: MipModel, { index, lower, upper }: Row): number {
  const shortness = index.length / (index.length + 1);
  if (lower === upper) return shortness;
  if (index.length === 2 && integer[index[0]] + integer[index[1]] > 0) return Infinity;
  if (lower > -Infinity && upper < Infinity) return 1 + shortness;
  return index.length > LONGEST_BALANCE_INEQUALITY ? Infinity : (upper === Infinity ? 2 : 3) + shortness;
}
