import { FAR_OFF, FIRST_SLOPE_ROUNDS, LATER_SLOPE_ROUNDS } from '../tuning/heuristics';
import {
  FIRST_STEPS,
  LEAST_FIRST_ORDER_DECISIONS,
  LEAST_FIRST_ORDER_VARIABLES,
  MOST_ROUGH_ROUNDS,
  MOST_POLISHES,
  POLISH_STEPS,
  POLISHED_SHARE,
  ROUGH_STALLING_SHARE,
  STEPS_PER_ROUND,
} from '../tuning/search';
import { CutMaker } from './cuts/cut-maker';
import { separateEchelons } from './cuts/echelon-cuts';
import type { FlowNetwork } from './cuts/flow-network';
import { Implications } from './cuts/implication-cuts';
import { Point } from './cuts/point';
import { FirstOrderRelaxation } from './first-order-relaxation';
import { scaleSlopesRoughly } from './heuristics/slope-scaling';
import type { MipModel } from './model/mip-model';
import type { Search } from './search';

/**
 * On a large model with setups, the simplex takes seconds for each round of cuts. So the first plans, most of the cuts
 * and a bound are found from rough optima. The cuts that end with a price are left in the search's relaxation.
 * False if the model is not such a one.
 */
export function solveRootRoughly(search: Search): boolean {
  const { model, network, incumbent, task, hints } = search;
  if (!network || search.isSubproblem || task.plain || hints.cuts.length > 0) return false;
  if (!isLarge(model) && !task.countsAsLarge) return false;
  const relaxation = new FirstOrderRelaxation(model, search.domain, search.meter);
  if (relaxation.improve(FIRST_STEPS)) {
    incumbent.raiseBound(relaxation.bound(network));
    if (!incumbent.best) scaleSlopesRoughly(search, relaxation, FIRST_SLOPE_ROUNDS);
    cutInRounds(search, network, relaxation);
    polish(search, network, relaxation);
    if (incumbent.isFurtherOff(FAR_OFF)) scaleSlopesRoughly(search, relaxation, LATER_SLOPE_ROUNDS);
    search.rootX.set(relaxation.point.x);
    search.relaxation.x.set(relaxation.point.x);
    search.relaxation.addCuts(relaxation.pricedCuts);
  }
  relaxation.release();
  return true;
}

function isLarge({ columns, rows, decisions }: MipModel): boolean {
  return columns + rows.length >= LEAST_FIRST_ORDER_VARIABLES && decisions.length >= LEAST_FIRST_ORDER_DECISIONS;
}

function cutInRounds(search: Search, network: FlowNetwork, relaxation: FirstOrderRelaxation): void {
  const { model, domain, meter, incumbent } = search;
  const implications = new Implications(model, domain, meter);
  const objectives = [relaxation.objective];
  for (let round = 0; round < MOST_ROUGH_ROUNDS && !search.exhausted && !incumbent.proved; round++) {
    const fractional = model.fractionalColumns(relaxation.point.x);
    implications.learn(fractional);
    if (domain.empty) return;
    const point = new Point(model, domain, relaxation.rows, relaxation.values(), implications.variableBounds);
    const maker = new CutMaker(point, meter, 100 + 0.15 * model.columns);
    separateEchelons(maker, network);
    implications.separateImpliedBounds(maker, fractional);
    const { cuts } = maker;
    if (cuts.length === 0) return;
    relaxation.exchangeCuts(cuts);
    relaxation.improve(STEPS_PER_ROUND);
    incumbent.raiseBound(relaxation.bound(network));
    objectives.unshift(relaxation.objective);
    // A rough objective wavers, so it is compared with that of some rounds ago.
    if (objectives[0] - objectives[3] < ROUGH_STALLING_SHARE * (objectives[0] - objectives[round + 1])) return;
  }
}

/** Takes further steps until the bound has nearly caught up with the rough objective, or hardly moves. */
export function polish(search: Search, network: FlowNetwork, relaxation: FirstOrderRelaxation): void {
  const { incumbent } = search;
  for (let count = 0; count < MOST_POLISHES && !search.exhausted && !incumbent.proved; count++) {
    const before = incumbent.bound;
    relaxation.improve(POLISH_STEPS);
    incumbent.raiseBound(relaxation.bound(network));
    const little = POLISHED_SHARE * (incumbent.objective - relaxation.objective);
    if (relaxation.objective - incumbent.bound <= little || (count > 0 && incumbent.bound - before <= little)) return;
  }
}
