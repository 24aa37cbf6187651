import { CLEARLY_FRACTIONAL, INTEGRALITY } from '../../tolerances';
import {
  LEAST_CHARGED_LEVEL,
  LEAST_SLOPE_CHANGE,
  LEAST_SLOPE_ROUNDS,
  MOST_ROUGH_REPAIRS,
  MOST_SLOPE_ROUNDS,
  SLOPE_PACE,
  STEPS_PER_REPAIR,
  STEPS_PER_SLOPE_ROUND,
} from '../../tuning/heuristics';
import type { FirstOrderRelaxation } from '../first-order-relaxation';
import { lowerBound } from '../model/domain';
import type { MipModel } from '../model/mip-model';
import type { Search } from '../search';
import { fixNear } from './rounding';

/**
 * Slope scaling (Kim and Pardalos 1999). The relaxation pays only a share of each fixed charge, so each charge is
 * raised until its last level would pay it in full, and small uses die out. Leaves the last optimum in the relaxation,
 * with the true costs put back. False if there was nothing to scale, or no optimum.
 */
export function scaleSlopes(search: Search, mostWork: number): boolean {
  const { model, relaxation, meter } = search;
  const { simplex, x } = relaxation;
  const { cost } = model.problem;
  const charged = controlsOf(search).filter((j) => cost[j] > 0);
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

/**
 * The same on rough optima, where rounds are cheap enough to move the charges by degrees. A charge includes the price of
 * what the setup takes from shared capacities. It offers the rounding of the last point, and puts the first point back.
 */
export function scaleSlopesRoughly(search: Search, relaxation: FirstOrderRelaxation, rounds: number): void {
  const { model } = search;
  const { simplex, point } = relaxation;
  const { cost } = model.problem;
  const controls = controlsOf(search);
  for (let round = 0; round < rounds && !search.exhausted; round++) {
    const { x, rowDual } = relaxation.point;
    for (const j of controls) {
      const use = priceOfUse(model, j, rowDual);
      if (x[j] <= CLEARLY_FRACTIONAL || cost[j] + use <= 0) continue;
      const charge = Math.max(simplex.cost(j), cost[j]) + use;
      const full = ((cost[j] + use) * Math.ceil(x[j] - CLEARLY_FRACTIONAL)) / Math.max(x[j], LEAST_CHARGED_LEVEL);
      simplex.setCost(j, charge * (full / charge) ** Math.min(1, SLOPE_PACE / rounds) - use);
    }
    relaxation.improve(STEPS_PER_SLOPE_ROUND);
  }
  offerRounding(search, controls, relaxation.point.x);
  roundUpByHalves(search, controls, relaxation);
  for (const j of controls) simplex.setCost(j, cost[j]);
  relaxation.point = point;
  // The true costs give a dearer solution, but a point that is accurate enough to round where capacity is tight.
  roundUpByHalves(search, controls, relaxation);
  relaxation.point = point;
}

/**
 * For a search with no solution yet. Whole setups take more time than their fractions did, so the larger half of the
 * fractions is rounded up, and the rest can then move to where there is room.
 */
function roundUpByHalves(search: Search, controls: readonly number[], relaxation: FirstOrderRelaxation): void {
  const { domain, incumbent } = search;
  for (let round = 0; round < MOST_ROUGH_REPAIRS && !incumbent.best && !search.exhausted; round++) {
    const { x } = relaxation.point;
    const used = controls.filter((j) => x[j] >= LEAST_CHARGED_LEVEL && domain.lower[j] === 0);
    const whole = used.filter((j) => x[j] >= 1 - LEAST_CHARGED_LEVEL).length;
    used.sort((a, b) => x[b] - x[a]);
    for (const j of used.slice(0, Math.ceil((whole + used.length) / 2))) domain.tighten(lowerBound(j), 1);
    if (!domain.propagate() || !relaxation.improve(STEPS_PER_REPAIR)) break;
    offerRounding(search, controls, relaxation.point.x);
  }
  domain.undo(0);
}

function offerRounding(search: Search, controls: readonly number[], rough: Float64Array): void {
  const { domain } = search;
  const mark = domain.trail.length;
  const x = rough.slice();
  for (const j of controls) if (x[j] < LEAST_CHARGED_LEVEL) x[j] = 0;
  search.indicators.forEach((own, j) => own?.direction === 1 && x[own.control] === own.off && (x[j] = domain.lower[j]));
  if (!search.exhausted && fixNear(search, x, Infinity)) {
    search.offer(x.map((level, j) => Math.min(Math.max(level, domain.lower[j]), domain.upper[j])));
  }
  domain.undo(mark);
}

/** The integer columns that let others run once they are above 0. */
function controlsOf({ indicators, model }: Search): number[] {
  const controls = new Set(indicators.flatMap((own) => (own?.direction === 1 ? [own.control] : [])));
  return [...controls].filter((j) => model.problem.columnLower[j] === 0);
}

function priceOfUse({ problem, rows }: MipModel, column: number, rowDual: Float64Array): number {
  const { start, index, value } = problem.matrix;
  let price = 0;
  for (let k = start[column]; k < start[column + 1]; k++) {
    if (rows[index[k]].index.length > 2) price += Math.max(0, -rowDual[index[k]] * value[k]);
  }
  return price;
}
