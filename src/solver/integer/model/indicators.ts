import { CLEAR_EXCESS, INTEGRALITY, SAME_NUMBER } from '../../tolerances';
import type { MipModel } from './mip-model';

/** An integer column that holds another at its lower bound while it is itself at `off`, which is one of its bounds. */
export interface Indicator {
  readonly control: number;
  readonly off: number;
  /** 1 where `off` is the control's lower bound, -1 where it is the upper. */
  readonly direction: number;
}

/** For each column its indicator, if a row of two entries gives it one: a level's setup, for example. */
export function findIndicators(model: MipModel): (Indicator | null)[] {
  const { columnLower, columnUpper } = model.problem;
  const indicators = new Array<Indicator | null>(model.columns).fill(null);
  for (const { index, value, lower, upper } of model.rows) {
    if (index.length !== 2) continue;
    for (const at of [0, 1]) {
      const column = index[at];
      const control = index[1 - at];
      if (!model.integer[control] || indicators[column]) continue;
      const slope = -value[1 - at] / value[at];
      const off = slope > 0 ? columnLower[control] : columnUpper[control];
      const most = (value[at] > 0 ? upper : lower) / value[at] + slope * off;
      if (most <= columnLower[column] + SAME_NUMBER) indicators[column] = { control, off, direction: Math.sign(slope) };
    }
  }
  return indicators;
}

/** Whether a column is in use under an indicator that counts as off, as a big-M allows. */
export function hasTrickleFlow(model: MipModel, own: Indicator | null, column: number, x: Float64Array): boolean {
  if (!own || Math.abs(x[own.control] - own.off) > INTEGRALITY) return false;
  return x[column] > model.problem.columnLower[column] + CLEAR_EXCESS;
}
