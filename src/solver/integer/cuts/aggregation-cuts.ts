import { SEARCH_FEASIBILITY } from '../../tolerances';
import { ENTRY_PENALTY, INEQUALITY_PENALTY, LARGEST_WEIGHT, MOST_AGGREGATED_ROWS, MOST_SLACK } from '../../tuning/cuts';
import { SparseSum } from '../model/sparse-sum';
import type { CutMaker } from './cut-maker';
import type { Point } from './point';

/**
 * Roundings and covers of single rows, and of short sums of rows. Each added row cancels the continuous column that
 * lies furthest from its bounds, since that one weakens the cut most (Marchand and Wolsey 2001).
 */
export function separateAggregations(maker: CutMaker, startRow: number, mostWork: number): void {
  const { point, meter } = maker;
  const equation = new SparseSum(point.value.length);
  const { rows } = point.model;
  const workLimit = meter.work + mostWork;
  for (let count = 0; count < rows.length && meter.work < workLimit; count++) {
    const first = (startRow + count) % rows.length;
    const slack = point.distanceToBound(point.columns + first);
    if (slack > MOST_SLACK * rows[first].norm || isVariableBound(point, first)) continue;
    if (first % 64 === 0 && meter.outOfTime()) return;
    equation.clear();
    point.addRow(equation, first, 1);
    const used = [first];
    do {
      const below = maker.fromEquation(equation, 1);
      if (maker.fromEquation(equation, -1) || below) break;
    } while (used.length < MOST_AGGREGATED_ROWS && slack <= SEARCH_FEASIBILITY && cancelColumn(point, equation, used));
  }
}

function isVariableBound({ rows, integer }: Point, row: number): boolean {
  const { index } = rows[row];
  return index.length === 2 && integer[index[0]] !== integer[index[1]];
}

function cancelColumn(point: Point, equation: SparseSum, used: number[]): boolean {
  const { start, index, value } = point.model.problem.matrix;
  let furthest = SEARCH_FEASIBILITY;
  let chosenColumn = -1;
  let chosenEntry = -1;
  for (let at = 0; at < equation.count; at++) {
    const j = equation.index[at];
    if (j >= point.columns || (point.integer[j] && !point.model.problem.implied?.[j])) continue;
    const distance = point.distanceToBound(j) * Math.abs(equation.value[j]);
    if (!(distance > furthest)) continue;
    let leastLoss = Infinity;
    for (let k = start[j]; k < start[j + 1]; k++) {
      const i = index[k];
      const weight = Math.abs(equation.value[j] / value[k]);
      const slack = weight * point.distanceToBound(point.columns + i);
      if (slack >= distance || weight > LARGEST_WEIGHT || weight < 1 / LARGEST_WEIGHT) continue;
      const { lower, upper, index: columns } = point.rows[i];
      const loss = slack + ENTRY_PENALTY * columns.length + (lower < upper ? INEQUALITY_PENALTY : 0);
      if (loss >= leastLoss || used.includes(i) || isVariableBound(point, i)) continue;
      leastLoss = loss;
      furthest = distance;
      chosenColumn = j;
      chosenEntry = k;
    }
  }
  if (chosenEntry < 0) return false;
  point.addRow(equation, index[chosenEntry], -equation.value[chosenColumn] / value[chosenEntry]);
  equation.value[chosenColumn] = 0;
  used.push(index[chosenEntry]);
  return true;
}
