import { ENTRIES_PER_STEP, MOST_STEPS_PER_ROW } from '../../tuning/heuristics';
import type { MipModel } from '../model/mip-model';

/** Marks about `count` columns that lie nearest to the given ones, and all columns of a single entry. */
export function surroundings(model: MipModel, centre: Iterable<number>, count: number): Uint8Array {
  const { start, index } = model.problem.matrix;
  const near = new Uint8Array(model.columns);
  const crossed = new Uint8Array(model.rows.length);
  const atDistance: number[][] = [Array.from(centre)];
  for (let distance = 0; distance < atDistance.length; distance++) {
    for (const j of atDistance[distance] ?? []) {
      if (near[j] || count <= 0) continue;
      near[j] = 1;
      count--;
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (crossed[index[k]]) continue;
        crossed[index[k]] = 1;
        const columns = model.rows[index[k]].index;
        const onward = (atDistance[
          distance + Math.min(MOST_STEPS_PER_ROW, Math.ceil(columns.length / ENTRIES_PER_STEP))
        ] ??= []);
        for (const column of columns) onward.push(column);
      }
    }
  }
  for (let j = 0; j < model.columns; j++) if (start[j + 1] - start[j] === 1) near[j] = 1;
  return near;
}
