import { NONE, type StockPeriod } from '../../sequence-hints';
import type { MipModel } from '../model/mip-model';

export function floorOf({ rows, problem }: MipModel, { stock, floorRow }: StockPeriod): number {
  if (floorRow !== NONE) return rows[floorRow].lower;
  return stock === NONE ? 0 : problem.columnLower[stock];
}

/** By period: what must be made by then beyond what was needed earlier, if all is sold and the stock keeps its floor. */
export function netNeeds(model: MipModel, upper: Float64Array, periods: readonly StockPeriod[]): number[] {
  let [drawn, covered] = [0, 0];
  return periods.map((period) => {
    const { index, value, lower } = model.rows[period.balanceRow];
    drawn += lower;
    for (const sale of period.sales) {
      drawn -= value[index.indexOf(sale)] * (upper[sale] < Infinity ? upper[sale] : model.problem.columnLower[sale]);
    }
    const need = Math.max(0, drawn + floorOf(model, period) - covered);
    covered += need;
    return need;
  });
}
