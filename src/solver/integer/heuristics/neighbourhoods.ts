import { LONGEST_TYING_ROW } from '../../tuning/heuristics';
import { isFractional, type MipModel } from '../model/mip-model';
import type { Search } from '../search';

/** Chooses about `size` of the open integer columns to decide afresh. The others keep the incumbent's values. */
export type Neighbourhood = (search: Search, open: Int32Array, guide: Float64Array, size: number) => Iterable<number>;

/**
 * Where the incumbent differs from the present node's optimum or the root's (RINS: Danna, Rothberg and Le Pape 2005),
 * and then where a change looks cheap.
 */
export const rins: Neighbourhood = ({ relaxation, rootX, task, incumbent }, open, guide, size) => {
  const { x, simplex } = relaxation;
  const gap = incumbent.objective - incumbent.bound;
  return leastBy(open, size, (j) => {
    const differs = Math.abs(guide[j] - x[j]) > 0.01 ? 2 : Math.abs(guide[j] - rootX[j]) > 0.01 ? 1 : 0;
    return task.random.next() * (differs ? 1 : 0.05 + Math.abs(simplex.reducedCost(j)) / gap) - differs;
  });
};

/** Consecutive periods. */
export const periods: Neighbourhood = (search, open, guide, size) => {
  const stage = search.hints.stage as Int32Array;
  const centre = stage[seedColumn(search, open, guide)] + search.task.random.next() - 0.5;
  return leastBy(open, size, (j) => Math.abs(stage[j] - centre) + search.task.random.next());
};

/** Whole items: the columns that balances and setups tie together. */
export const items: Neighbourhood = (search, open, guide, size) => gatherItems(search, open, guide, size);

/** More items, over a third of the periods or so. */
export const itemsInPeriods: Neighbourhood = (search, open, guide, size) => {
  const window = Int32Array.from(periods(search, open, guide, Math.sqrt(size * open.length)));
  return gatherItems(search, window, guide, size);
};

function gatherItems(search: Search, open: Int32Array, guide: Float64Array, size: number): Set<number> {
  const wanted = new Set(open);
  const chosen = new Set<number>();
  const seen = new Uint8Array(search.model.columns + search.model.rows.length);
  for (let tries = 0; chosen.size < size && tries < 4 * size; tries++) {
    for (const j of tiedColumns(search.model, seedColumn(search, open, guide), seen)) {
      if (wanted.has(j) && chosen.add(j).size >= size) break;
    }
  }
  return chosen;
}

/** Breadth first from a column, over the variables not yet seen. */
function* tiedColumns(model: MipModel, first: number, seen: Uint8Array): Generator<number> {
  const { start, index } = model.problem.matrix;
  const queue = seen[first] ? [] : [first];
  seen[first] = 1;
  for (const column of queue) {
    yield column;
    for (let k = start[column]; k < start[column + 1]; k++) {
      const row = model.rows[index[k]];
      if (seen[model.columns + index[k]] || (row.lower < row.upper && row.index.length > LONGEST_TYING_ROW)) continue;
      seen[model.columns + index[k]] = 1;
      for (const j of row.index) {
        if (!seen[j]) queue.push(j);
        seen[j] = 1;
      }
    }
  }
}

/** A random column, most often one about which the root is unsure or differs from the incumbent. */
function seedColumn({ task, rootX }: Search, open: Int32Array, guide: Float64Array): number {
  let column = open[task.random.below(open.length)];
  for (
    let tries = 0;
    tries < 5 && !isFractional(rootX[column]) && Math.abs(rootX[column] - guide[column]) < 0.5;
    tries++
  ) {
    column = open[task.random.below(open.length)];
  }
  return column;
}

function leastBy(columns: Int32Array, count: number, keyOf: (column: number) => number): number[] {
  return Array.from(columns, (column) => ({ column, key: keyOf(column) }))
    .sort((a, b) => a.key - b.key)
    .slice(0, Math.ceil(count))
    .map(({ column }) => column);
}
