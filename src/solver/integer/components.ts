import { MOST_UNPROVED_COMPONENTS } from '../tuning/search';
import type { IntegerProblem } from './model/mip-model';
import { Part } from './model/part';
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
  // The largest is left to the tree, which would only repeat its search.
  for (const columns of parts.sort((a, b) => a.length - b.length).slice(0, -1)) {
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
  // The other columns of its rows are all fixed.
  const levels = search.domain.lower.map((level, j) => (search.domain.isFixed(j) ? level : 0));
  const problem = { ...new Part(whole, search.model.rows, columns, levels).problem, offset: 0 };
  return search.solveSubproblem({ problem, hints, cutoff: Infinity, gap: 0, mostNodes: Infinity, mostWork });
}
