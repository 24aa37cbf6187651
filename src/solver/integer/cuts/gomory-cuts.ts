import type { Simplex } from '../../simplex/simplex';
import { LARGEST_CUT_FACTOR, LEAST_WEIGHT_SHARE } from '../../tolerances';
import { LEAST_GOMORY_FRACTION, MOST_GOMORY_ROWS } from '../../tuning/cuts';
import { SparseSum } from '../model/sparse-sum';
import type { CutMaker } from './cut-maker';

/**
 * Gomory's cuts, from the tableau rows of the most fractional variables. Each row is summed afresh from the
 * relaxation's rows, so an error in the inverse can weaken a cut but not make it wrong.
 */
export function separateGomory(maker: CutMaker, simplex: Simplex, mostWork: number): void {
  const { point, meter } = maker;
  const sources: { variable: number; fraction: number }[] = [];
  for (let position = 0; position < point.rows.length; position++) {
    const variable = simplex.basicVariable(position);
    const fraction = Math.abs(point.value[variable] - Math.round(point.value[variable]));
    if (!point.integer[variable] || fraction < LEAST_GOMORY_FRACTION) continue;
    sources.push({ variable, fraction: variable < point.columns ? fraction : fraction / 2 });
  }
  sources.sort((a, b) => b.fraction - a.fraction);
  const equation = new SparseSum(point.value.length);
  const workLimit = meter.work + mostWork;
  for (const { variable } of sources.slice(0, MOST_GOMORY_ROWS)) {
    if (meter.work > workLimit || meter.outOfTime()) return;
    const { count, index, value } = simplex.inverseRow(simplex.positionOf(variable));
    if (count > maker.longest) continue;
    let largest = 0;
    for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(value[k]) * point.rows[index[k]].norm);
    if (largest > LARGEST_CUT_FACTOR) continue;
    equation.clear();
    for (let k = 0; k < count; k++) {
      const row = point.rows[index[k]];
      if (Math.abs(value[k]) * row.norm < LEAST_WEIGHT_SHARE * largest) continue;
      point.addRow(equation, index[k], value[k]);
      meter.work += 6 * row.index.length;
    }
    maker.fromEquation(equation, 1);
    maker.fromEquation(equation, -1);
  }
}
