import { INTEGRALITY } from '../../tolerances';
import {
  LEAST_CHARGED_LEVEL,
  LEAST_SLOPE_CHANGE,
  LEAST_SLOPE_ROUNDS,
  MOST_SLOPE_ROUNDS,
} from '../../tuning/heuristics';
import type { Search } from '../search';

/**
 * Slope scaling (Kim and Pardalos 1999). The relaxation pays only a share of each fixed charge, so each charge is
 * raised until its last level would pay it in full, and small uses die out. Leaves the last optimum in the relaxation,
 * with the true costs put back. False if there was nothing to scale, or no optimum.
 */
export function scaleSlopes(search: Search, mostWork: number): boolean {
  const { model, relaxation, meter } = search;
  const { simplex, x } = relaxation;
  const { cost, columnLower } = model.problem;
  const controls = new Set(search.indicators.flatMap((own) => (own?.direction === 1 ? [own.control] : [])));
  const charged = [...controls].filter((j) => cost[j] > 0 && columnLower[j] === 0);
  const workLimit = meter.work + mostWork;
  let solved = false;
  for (let round = 0; round < MOST_SLOPE_ROUNDS && (round < LEAST_SLOPE_ROUNDS || meter.work < workLimit); round++) {
    let changed = false;
    for (const j of charged) {
      if (x[j] <= INTEGRALITY) continue;
      const scaled = (cost[j] * Math.ceil(x[j] - INTEGRALITY)) / Math.max(x[j], LEAST_CHARGED_LEVEL);
      changed ||= Math.abs(scaled - simplex.cost(j)) > LEAST_SLOPE_CHANGE * scaled;
      simplex.setCost(j, scaled);
    }
    if (!changed) break;
    solved = relaxation.solve(Infinity) === 'optimal';
    if (!solved) break;
  }
  for (const j of charged) simplex.setCost(j, cost[j]);
  return solved;
}
