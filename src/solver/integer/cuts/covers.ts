import { CLEAR_EXCESS, INTEGRALITY, LEAST_VIOLATION, SAME_NUMBER, SEARCH_FEASIBILITY } from '../../tolerances';
import type { Knapsack } from './knapsack';

/**
 * A lifted cover inequality for a knapsack of two-valued items. With a spill it is the cover of Marchand and Wolsey
 * (1999), which after the substitution of variable bounds is a flow cover. True if a violated cut was written.
 */
export function separateCover(knapsack: Knapsack): boolean {
  const { count, weight, level, range, coefficient } = knapsack;
  for (let k = 0; k < count; k++) if (range[k] !== 1) return false;
  const candidates: number[] = [];
  for (let k = 0; k < count; k++) {
    if (weight[k] < 0) knapsack.flip(k);
    if (level[k] > INTEGRALITY) candidates.push(k);
  }
  if (knapsack.capacity <= SEARCH_FEASIBILITY) return false;
  candidates.sort((a, b) =>
    Math.abs(level[a] - level[b]) > INTEGRALITY ? level[b] - level[a] : weight[b] - weight[a],
  );
  const leastExcess = CLEAR_EXCESS * Math.max(1, knapsack.capacity);
  let excess = -knapsack.capacity;
  let size = 0;
  while (size < candidates.length && excess <= leastExcess) excess += weight[candidates[size++]];
  if (excess <= leastExcess) return false;
  const cover = candidates.slice(0, size).sort((a, b) => weight[b] - weight[a]);
  if (knapsack.spillSquares === 0) liftPure(knapsack, cover, excess);
  else liftMixed(knapsack, cover, excess);
  let violation = -knapsack.limit - knapsack.spillFactor * knapsack.spill;
  for (const k of candidates) violation += coefficient[k] * level[k];
  return violation > LEAST_VIOLATION;
}

/** The lifting of Letchford and Souli (2019), which needs no minimal cover. */
function liftPure(knapsack: Knapsack, cover: readonly number[], excess: number): void {
  const { count, weight, coefficient } = knapsack;
  // Cutting the cover's weights down to this ceiling makes them just fill the knapsack.
  let ceiling = 0;
  let top = 0;
  for (let cut = 1; cut <= cover.length; cut++) {
    top += weight[cover[cut - 1]];
    ceiling = (top - excess) / cut;
    if (cut < cover.length && ceiling >= weight[cover[cut]]) break;
  }
  const tolerance = SAME_NUMBER * Math.max(1, knapsack.capacity);
  for (let k = 0; k < count; k++) {
    let displaced = 0;
    let sum = 0;
    while (displaced < cover.length) {
      sum += Math.min(weight[cover[displaced]], ceiling);
      if (weight[k] <= sum + tolerance) break;
      displaced++;
    }
    coefficient[k] = displaced;
  }
  for (const k of cover) coefficient[k] = Math.max(1, coefficient[k]);
  knapsack.limit = cover.length - 1;
  knapsack.spillFactor = 0;
}

/** In units of the excess. */
function liftMixed(knapsack: Knapsack, cover: readonly number[], excess: number): void {
  const { count, weight, coefficient } = knapsack;
  const large = cover.filter((k) => weight[k] > excess);
  for (let k = 0; k < count; k++) {
    let lifted = 0;
    let sum = 0;
    for (let h = 0; h < large.length; h++) {
      sum += weight[large[h]];
      if (weight[k] <= sum - excess) break;
      lifted = h + 1 + (weight[k] < sum || h === large.length - 1 ? (weight[k] - sum) / excess : 0);
    }
    coefficient[k] = lifted;
  }
  knapsack.limit = -1;
  for (const k of cover) {
    coefficient[k] = Math.min(1, weight[k] / excess);
    knapsack.limit += coefficient[k];
  }
  knapsack.spillFactor = 1 / excess;
}
