import { FIRST_SLOPE_ROUNDS, LATER_SLOPE_ROUNDS } from '../tuning/heuristics';
import {
  FIRST_STEPS,
  LEAST_FIRST_ORDER_DECISIONS,
  LEAST_FIRST_ORDER_VARIABLES,
  MOST_ROUGH_ROUNDS,
  MOST_POLISHES,
  POLISH_STEPS,
  POLISHED_SHARE,
  POLISHES_BETWEEN_PHASES,
  ROUGH_STALLING_SHARE,
  STEPS_PER_ROUND,
} from '../tuning/search';
import { separateCapacities } from './cuts/capacity-cuts';
import { CutMaker } from './cuts/cut-maker';
import { separateEchelons } from './cuts/echelon-cuts';
import type { FlowNetwork } from './cuts/flow-network';
import { Implications } from './cuts/implication-cuts';
import { separatePaths } from './cuts/path-cuts';
import { Point } from './cuts/point';
import { FirstOrderRelaxation } from './first-order-relaxation';
import { scaleSlopesRoughly } from './heuristics/slope-scaling';
import type { MipModel } from './model/mip-model';
import type { Row } from './model/row';
import type { Search } from './search';

type Separator = (maker: CutMaker) => void;

/**
 * On a large model with setups, the simplex takes seconds for each round of cuts. So the first plans, most of the cuts
 * and a bound are found from rough optima. The cuts that end with a price are left in the search's relaxation.
 * False if the model is not such a one. Without `betweenPhases` it ends after the first and cheapest phase of cuts.
 */
export function solveRootRoughly(search: Search, betweenPhases?: () => void): boolean {
  const { model, network, incumbent, task, hints } = search;
  if (!network || search.isSubproblem || task.plain || hints.cuts.length > 0) return false;
  if (!isLarge(model) && !task.countsAsLarge) return false;
  const relaxation = new FirstOrderRelaxation(model, search.domain, search.meter);
  if (relaxation.improve(FIRST_STEPS)) {
    scaleSlopesRoughly(search, relaxation, FIRST_SLOPE_ROUNDS);
    incumbent.raiseBound(relaxation.bound(network));
    const rounds = new RoughRounds(search, network, relaxation);
    rounds.run((maker) => separateEchelons(maker, network), 'first');
    if (!incumbent.proved) scaleSlopesRoughly(search, relaxation, LATER_SLOPE_ROUNDS);
    const dearer: Separator[] = [
      (maker) => separateCapacities(maker, network, task.random),
      (maker) => separatePaths(maker, search.indicators),
    ];
    for (const separator of betweenPhases ? dearer : []) {
      if (search.domain.empty) break;
      betweenPhases?.();
      rounds.run(separator, 'later');
    }
    if (betweenPhases && !search.domain.empty) polish(search, network, relaxation);
    if (!search.exhausted) search.relaxation.addCuts(relaxation.pricedCuts);
  }
  relaxation.release();
  return true;
}

function isLarge({ columns, rows, decisions }: MipModel): boolean {
  return columns + rows.length >= LEAST_FIRST_ORDER_VARIABLES && decisions.length >= LEAST_FIRST_ORDER_DECISIONS;
}

class RoughRounds {
  private readonly implications: Implications;
  private readonly separators: Separator[] = [];

  constructor(
    private readonly search: Search,
    private readonly network: FlowNetwork,
    private readonly relaxation: FirstOrderRelaxation,
  ) {
    this.implications = new Implications(search.model, search.domain, search.meter);
  }

  /** One phase: rounds with this separator beside the earlier ones, until they stall. */
  run(separator: Separator, phase: 'first' | 'later'): void {
    const { search, network, relaxation } = this;
    const { incumbent } = search;
    const objectives = [relaxation.objective];
    this.separators.push(separator);
    while (objectives.length <= MOST_ROUGH_ROUNDS && !search.exhausted && !incumbent.proved) {
      const cuts = this.separate();
      if (cuts.length === 0) break;
      relaxation.exchangeCuts(cuts);
      relaxation.improve(STEPS_PER_ROUND);
      // The bound of a round trails far behind, so in a later phase it is not worth its time beside the last polished one.
      if (phase === 'first') incumbent.raiseBound(relaxation.bound(network));
      const { objective } = relaxation;
      objectives.unshift(objective);
      // A rough objective wavers, so it is compared with that of some rounds ago.
      const gap = Math.min(incumbent.objective - objective, Math.abs(objective));
      if (objective - objectives[3] < ROUGH_STALLING_SHARE * gap) break;
    }
    if (objectives.length > 1) polish(search, network, relaxation, phase === 'first' ? 1 : POLISHES_BETWEEN_PHASES);
    search.rootX.set(relaxation.point.x);
    search.relaxation.x.set(relaxation.point.x);
  }

  private separate(): Row[] {
    const { relaxation, implications } = this;
    const { model, domain, meter } = this.search;
    const fractional = model.fractionalColumns(relaxation.point.x);
    implications.learn(fractional);
    if (domain.empty) return [];
    const point = new Point(model, domain, relaxation.rows, relaxation.values(), implications.variableBounds);
    const maker = new CutMaker(point, meter, 100 + 0.15 * model.columns);
    for (const separator of this.separators) separator(maker);
    implications.separateImpliedBounds(maker, fractional);
    return maker.cuts;
  }
}

/** Takes ever longer runs of steps until the bound has nearly caught up with the rough objective. */
export function polish(
  search: Search,
  network: FlowNetwork,
  relaxation: FirstOrderRelaxation,
  most = MOST_POLISHES,
): void {
  const { incumbent } = search;
  for (let count = 0; count < most && !search.exhausted && !incumbent.proved; count++) {
    const little =
      POLISHED_SHARE * Math.min(incumbent.objective - relaxation.objective, Math.abs(relaxation.objective));
    if (relaxation.objective - incumbent.bound <= little) return;
    relaxation.improve(POLISH_STEPS * 2 ** count);
    incumbent.raiseBound(relaxation.bound(network));
  }
}
