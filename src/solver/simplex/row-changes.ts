import { LARGEST_SCALE_EXPONENT } from '../tuning/simplex';
import type { ScaledProblem } from './kernel';

export interface NewRow {
  readonly index: ArrayLike<number>;
  readonly value: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

function extended(array: Float64Array, extra: number): Float64Array {
  const longer = new Float64Array(array.length + extra);
  longer.set(array);
  return longer;
}

/** The new rows are unscaled, and each is scaled to a largest entry of about 1. */
export function withRows(scaled: ScaledProblem, added: readonly NewRow[]): ScaledProblem {
  const old = scaled.matrix;
  const { rows, columns } = old;
  const [unit, cost, lower, upper] = [scaled.unit, scaled.cost, scaled.lower, scaled.upper].map((array) =>
    extended(array, added.length),
  );
  const start = new Int32Array(columns + 1);
  for (const row of added) for (let e = 0; e < row.index.length; e++) start[row.index[e] + 1] += +(row.value[e] !== 0);
  for (let j = 0; j < columns; j++) start[j + 1] += start[j] + old.start[j + 1] - old.start[j];
  const index = new Int32Array(start[columns]);
  const value = new Float64Array(start[columns]);
  const next = start.slice();
  for (let j = 0; j < columns; j++) {
    for (let e = old.start[j]; e < old.start[j + 1]; e++) {
      index[next[j]] = old.index[e];
      value[next[j]++] = old.value[e];
    }
  }
  added.forEach((row, r) => {
    const v = columns + rows + r;
    let largest = 0;
    for (let e = 0; e < row.index.length; e++) largest = Math.max(largest, Math.abs(row.value[e]) * unit[row.index[e]]);
    unit[v] = unitOfRow(largest || 1);
    lower[v] = row.lower / unit[v];
    upper[v] = row.upper / unit[v];
    for (let e = 0; e < row.index.length; e++) {
      if (row.value[e] === 0) continue;
      const j = row.index[e];
      index[next[j]] = rows + r;
      value[next[j]++] = (row.value[e] * unit[j]) / unit[v];
    }
  });
  return { ...scaled, matrix: { rows: rows + added.length, columns, start, index, value }, cost, lower, upper, unit };
}

export function withoutRows(scaled: ScaledProblem, drop: Uint8Array): ScaledProblem {
  const old = scaled.matrix;
  const { columns } = old;
  const newRow = new Int32Array(old.rows);
  let rows = 0;
  for (let i = 0; i < old.rows; i++) newRow[i] = drop[i] ? -1 : rows++;
  const start = new Int32Array(columns + 1);
  const index = new Int32Array(old.start[columns]);
  const value = new Float64Array(old.start[columns]);
  for (let j = 0, at = 0; j < columns; j++) {
    for (let e = old.start[j]; e < old.start[j + 1]; e++) {
      if (newRow[old.index[e]] < 0) continue;
      index[at] = newRow[old.index[e]];
      value[at++] = old.value[e];
    }
    start[j + 1] = at;
  }
  const kept = (array: Float64Array): Float64Array => {
    const shorter = array.slice(0, columns + rows);
    for (let i = 0; i < old.rows; i++) if (newRow[i] >= 0) shorter[columns + newRow[i]] = array[columns + i];
    return shorter;
  };
  const [cost, lower, upper, unit] = [scaled.cost, scaled.lower, scaled.upper, scaled.unit].map(kept);
  return { ...scaled, matrix: { rows, columns, start, index, value }, cost, lower, upper, unit };
}

/** A power of two, like every unit, so that scaling adds no rounding error. */
function unitOfRow(largest: number): number {
  return 2 ** Math.max(-LARGEST_SCALE_EXPONENT, Math.min(LARGEST_SCALE_EXPONENT, Math.round(Math.log2(largest))));
}
