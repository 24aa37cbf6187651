import { gather } from '../sparse/vector';
import { MOST_UNPROVED_COMPONENTS } from '../tuning/search';
import type { IntegerProblem } from './model/mip-model';
import type { Search, SubproblemResult } from './search';

/**
 * Where the model falls into parts that share no row, such as periods with no stock between them, one tree would
 * search every combination of theirs. So each is solved alone, and fixed for good if that proves its optimum.
 * False if no better solution is left.
 */
export function solveComponents(search: Search, mostWork: number): boolean {
  const { model, domain } = search;
  const whole = search.globalProblem();
  const parts = findParts(search).filter((columns) => columns.some((j) => model.integer[j]));
  if (parts.length < 2) return true;
  const settled = new Map<number, number>();
  let failures = 0;
  for (const columns of parts.sort((a, b) => a.length - b.length)) {
    if (failures >= MOST_UNPROVED_COMPONENTS || search.exhausted) break;
    const { best, proved } = searchPart(search, whole, Int32Array.from(columns), mostWork);
    if (proved && !best) return false;
    if (!proved || !best) failures++;
    else columns.forEach((j, at) => model.integer[j] && settled.set(j, Math.round(best.x[at])));
  }
  settled.forEach((value, j) => domain.fix(j, value));
  if (!domain.propagate()) return false;
  domain.commit();
  return true;
}

function findParts({ model, domain }: Search): number[][] {
  const { start, index } = model.problem.matrix;
  const seenColumn = new Uint8Array(model.columns);
  const seenRow = new Uint8Array(model.rows.length);
  const parts: number[][] = [];
  const reach = (j: number, part: number[]): void => {
    if (!seenColumn[j] && !domain.isFixed(j)) part.push(j);
    seenColumn[j] = 1;
  };
  for (let first = 0; first < model.columns; first++) {
    const part: number[] = [];
    reach(first, part);
    for (const column of part) {
      for (let k = start[column]; k < start[column + 1]; k++) {
        if (!seenRow[index[k]]) for (const j of model.rows[index[k]].index) reach(j, part);
        seenRow[index[k]] = 1;
      }
    }
    if (part.length > 0) parts.push(part);
  }
  return parts;
}

function searchPart(search: Search, whole: IntegerProblem, columns: Int32Array, mostWork: number): SubproblemResult {
  const hints = { cuts: [], pseudocosts: search.pseudocosts.forColumns(columns) };
  const problem = partOf(search, whole, columns);
  return search.solveSubproblem({ problem, hints, cutoff: Infinity, gap: 0, mostNodes: Infinity, mostWork });
}

/** The other columns of its rows are all fixed. */
function partOf({ model, domain }: Search, whole: IntegerProblem, columns: Int32Array): IntegerProblem {
  const { matrix } = whole;
  const rowNumbers = new Map<number, number>();
  const start = [0];
  const index: number[] = [];
  const value: number[] = [];
  for (const j of columns) {
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      if (!rowNumbers.has(matrix.index[k])) rowNumbers.set(matrix.index[k], rowNumbers.size);
      index.push(rowNumbers.get(matrix.index[k]) as number);
      value.push(matrix.value[k]);
    }
    start.push(index.length);
  }
  const rows = Array.from(rowNumbers.keys(), (i) => model.rows[i]);
  const fixedPart = rows.map((row) =>
    row.index.reduce((sum, j, k) => sum + (domain.isFixed(j) ? row.value[k] * domain.lower[j] : 0), 0),
  );
  return {
    matrix: {
      rows: rows.length,
      columns: columns.length,
      start: Int32Array.from(start),
      index: Int32Array.from(index),
      value: Float64Array.from(value),
    },
    cost: gather(whole.cost, columns),
    offset: 0,
    columnLower: gather(whole.columnLower, columns),
    columnUpper: gather(whole.columnUpper, columns),
    rowLower: Float64Array.from(rows, ({ lower }, i) => lower - fixedPart[i]),
    rowUpper: Float64Array.from(rows, ({ upper }, i) => upper - fixedPart[i]),
    integer: Uint8Array.from(columns, (j) => whole.integer[j]),
  };
}
