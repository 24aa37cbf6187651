import type { Approximation } from '../simplex/simplex';
import { PROOF_ROUNDING_SHARE, REPAIRED_PRICE } from '../tolerances';
import { REPAIRS_PER_COLUMN } from '../tuning/search';
import type { FlowNetwork } from './cuts/flow-network';
import type { Domain } from './model/domain';
import type { MipModel } from './model/mip-model';
import type { Row } from './model/row';

/**
 * With each row priced instead of imposed, every column goes to its better global bound, and no solution can do better
 * than that. This holds for any duals, however rough. It is -Infinity if a column gains without limit.
 */
export function lagrangianBound(
  model: MipModel,
  domain: Domain,
  network: FlowNetwork,
  rows: readonly Row[],
  { x, rowDual }: Approximation,
): number {
  const { globalLower, globalUpper } = domain;
  const sideOf = (dual: number, row: number): number => (dual > 0 ? rows[row].lower : rows[row].upper);
  const duals = rowDual.map((dual, row) => (Number.isFinite(sideOf(dual, row)) ? dual : 0));
  const rough = reducedCosts(model, rows, duals).price;
  const { head, headValue } = network;
  const isLoose = (j: number): boolean =>
    globalUpper[j] === Infinity || (!model.integer[j] && x[j] < globalUpper[j] / 2);
  const isUnbounded = (j: number): boolean => globalUpper[j] === Infinity;
  // Cuts can make a round trip of transfers gain, which no price of a balance mends.
  const cuts = cutsRewarding(model, rows, duals, isUnbounded);
  repairDuals(
    rows,
    duals,
    rough,
    isLoose,
    (j) => cuts.get(j)?.find(([row]) => duals[row] < 0) ?? (head[j] < 0 ? undefined : [head[j], headValue[j]]),
  );
  repairDuals(rows, duals, rough, isUnbounded, (j) => tailOf(model, j));
  const { price, priceSize } = reducedCosts(model, rows, duals);
  let bound = model.problem.offset;
  let size = Math.abs(bound);
  duals.forEach((dual, row) => {
    if (dual === 0) return;
    bound += dual * sideOf(dual, row);
    size += Math.abs(dual * sideOf(dual, row));
  });
  for (let j = 0; j < price.length; j++) {
    if (price[j] === 0) continue;
    const level = price[j] > 0 ? globalLower[j] : globalUpper[j];
    bound += price[j] * level;
    size += priceSize[j] * Math.abs(level);
  }
  return Number.isFinite(size) ? bound - PROOF_ROUNDING_SHARE * size : -Infinity;
}

function reducedCosts(
  model: MipModel,
  rows: readonly Row[],
  duals: Float64Array,
): { price: Float64Array; priceSize: Float64Array } {
  const price = model.problem.cost.slice();
  const priceSize = price.map(Math.abs);
  rows.forEach(({ index, value }, row) => {
    if (duals[row] === 0) return;
    for (let k = 0; k < index.length; k++) {
      price[index[k]] -= duals[row] * value[k];
      priceSize[index[k]] += Math.abs(duals[row] * value[k]);
    }
  });
  return { price, priceSize };
}

/** For a column, a row whose dual can take its gain away, and its coefficient there. */
type Remedy = (column: number) => Entry | undefined;
type Entry = readonly [row: number, value: number];

/**
 * Rough duals leave some columns a slight gain, which counts for much if their upper bound is far off or missing, as
 * that of a stock often is. Each gain is passed on through a row, until columns with near bounds take it.
 */
function repairDuals(
  rows: readonly Row[],
  duals: Float64Array,
  price: Float64Array,
  isLoose: (column: number) => boolean,
  remedy: Remedy,
): void {
  const gains = (j: number): boolean => price[j] < REPAIRED_PRICE / 2 && isLoose(j);
  const waiting = new Set<number>();
  for (let j = 0; j < price.length; j++) if (gains(j)) waiting.add(j);
  let repairs = REPAIRS_PER_COLUMN * price.length;
  for (const j of waiting) {
    waiting.delete(j);
    const entry = gains(j) ? remedy(j) : undefined;
    if (!entry) continue;
    if (repairs-- === 0) return;
    const [row, coefficient] = entry;
    const { index, value, lower, upper } = rows[row];
    const wanted = duals[row] - (REPAIRED_PRICE - price[j]) / coefficient;
    const dual = Math.min(Math.max(wanted, upper < Infinity ? -Infinity : 0), lower > -Infinity ? Infinity : 0);
    const fall = duals[row] - dual;
    if (fall === 0) continue;
    duals[row] = dual;
    for (let k = 0; k < index.length; k++) {
      price[index[k]] += fall * value[k];
      if (gains(index[k])) waiting.add(index[k]);
    }
  }
}

/** A balance that the column flows out of. */
function tailOf({ problem, rows }: MipModel, column: number): Entry | undefined {
  const { start, index, value } = problem.matrix;
  for (let k = start[column]; k < start[column + 1]; k++) {
    if (value[k] < 0 && rows[index[k]].lower > -Infinity) return [index[k], value[k]];
  }
  return undefined;
}

function cutsRewarding(
  model: MipModel,
  rows: readonly Row[],
  duals: Float64Array,
  wanted: (column: number) => boolean,
): Map<number, Entry[]> {
  const entries = new Map<number, Entry[]>();
  for (let row = model.rows.length; row < rows.length; row++) {
    const { index, value } = rows[row];
    for (let k = 0; k < index.length && duals[row] < 0; k++) {
      if (value[k] > 0 || !wanted(index[k])) continue;
      if (!entries.get(index[k])?.push([row, value[k]])) entries.set(index[k], [[row, value[k]]]);
    }
  }
  return entries;
}
