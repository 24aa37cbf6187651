import type { SimplexStatus } from '../../simplex/simplex';
import { countNonzeros } from '../../sparse/matrix';
import { ENOUGH_PATHS_SHARE, MOST_ROUNDS_IN_SUBPROBLEM, ROUND_WORK, SUBPROBLEM_CUT_SHARE } from '../../tuning/cuts';
import { isMostlyFixable, isWide } from '../heuristics/core';
import { hasTrickleFlow } from '../model/indicators';
import type { Search } from '../search';
import { separateAggregations } from './aggregation-cuts';
import { separateCapacities } from './capacity-cuts';
import { separateEchelons } from './echelon-cuts';
import { CutMaker } from './cut-maker';
import { CutPool } from './cut-pool';
import { Implications } from './implication-cuts';
import { separatePaths } from './path-cuts';
import { Point } from './point';
import { TailingOff } from './tailing-off';
import { separateGomory } from './gomory-cuts';

/** Decides when to look for which cuts, and which of them the relaxation holds. */
export class Separation {
  private readonly pool: CutPool;
  private readonly implications: Implications;
  private readonly entries: number;
  private readonly hasIndicators: boolean;
  private readonly roundWork: number;
  private treeWork = 0;
  private treeStart = 0;

  constructor(
    private readonly search: Search,
    firstSolveWork: number,
  ) {
    const { model, domain, meter } = search;
    this.pool = new CutPool(model.columns, meter);
    this.pool.add([...search.hints.cuts, ...search.relaxation.cuts]);
    this.implications = new Implications(model, domain, meter);
    this.entries = countNonzeros(model.problem.matrix);
    this.roundWork = Math.max(ROUND_WORK, firstSolveWork / 4);
    this.hasIndicators = search.indicators.some((own) => own !== null);
  }

  /** Rounds of cuts at the root, which must be solved. */
  cutRoot(betweenRounds: () => void): SimplexStatus {
    const { search } = this;
    const { relaxation, incumbent, task } = search;
    const tailingOff = new TailingOff(relaxation.objective, search);
    const rounds = (): number =>
      task.plain ? 0 : search.isSubproblem ? MOST_ROUNDS_IN_SUBPROBLEM : search.emphasis.mostCutRounds;
    const workLimit = search.meter.work + SUBPROBLEM_CUT_SHARE * search.workLeft;
    for (let round = 0; round < rounds() && !tailingOff.hasStalled; round++) {
      const fractional = search.model.fractionalColumns(relaxation.x);
      const isWhole =
        fractional.length === 0 &&
        !search.indicators.some((own, j) => hasTrickleFlow(search.model, own, j, relaxation.x));
      if (isWhole || incumbent.proved || search.exhausted || search.meter.work > workLimit) break;
      if (isWide(search) && isMostlyFixable(search)) break;
      if (!search.isSubproblem) this.implications.learn(fractional);
      if (search.domain.empty) return 'infeasible';
      const inherited = round === 0 && search.hints.cuts.length > 0;
      const triedAll = !inherited && this.separate(fractional, true, tailingOff.isQuick);
      const cuts = this.pool.select(relaxation.x, 2 * this.entries + 1000);
      relaxation.ageCuts();
      relaxation.removeCuts(2);
      relaxation.addCuts(cuts);
      const status = relaxation.solve(search.cutoff);
      if (status !== 'optimal') return status;
      incumbent.raiseBound(search.roundUp(relaxation.objective));
      if (cuts.length === 0 && triedAll) break;
      tailingOff.record(relaxation.objective, !triedAll && !inherited);
      betweenRounds();
    }
    relaxation.removeCuts(0);
    this.treeStart = search.meter.work;
    return relaxation.solve(search.cutoff);
  }

  /** True if cuts were added, so that the node must be solved again. */
  cutNode(fractional: readonly number[], startsPlunge: boolean): boolean {
    const { relaxation, meter, task, emphasis } = this.search;
    if (!startsPlunge) return false;
    relaxation.ageCuts();
    if (task.plain || this.treeWork >= emphasis.treeCutShare * (meter.work - this.treeStart)) return false;
    const before = meter.work;
    if (!this.search.isSubproblem) this.separate(fractional, false, true);
    const cuts = this.pool.select(relaxation.x, this.entries / 10 + 50);
    relaxation.addCuts(cuts);
    this.treeWork += meter.work - before;
    return cuts.length > 0;
  }

  /** Changing the rows costs a refactorisation and more, so old cuts are removed in batches. */
  removeOldCuts(): void {
    const { relaxation, emphasis } = this.search;
    relaxation.removeCuts(emphasis.oldestCut, 5 + relaxation.rows.length / 10);
  }

  /** False if it left out the dearer separators. */
  private separate(fractional: readonly number[], atRoot: boolean, pathsMayDo: boolean): boolean {
    const { model, domain, relaxation, meter, indicators, network, task, emphasis } = this.search;
    const point = new Point(
      model,
      domain,
      relaxation.rows,
      relaxation.simplex.values(),
      this.implications.variableBounds,
    );
    const maker = new CutMaker(point, meter, 100 + 0.15 * model.columns, network !== undefined);
    meter.work += 100 * point.value.length;
    if (network) separateEchelons(maker, network);
    if (this.hasIndicators) separatePaths(maker, indicators);
    const enough = pathsMayDo && maker.cuts.length > 10 + ENOUGH_PATHS_SHARE * fractional.length;
    this.implications.separateImpliedBounds(maker, fractional);
    this.implications.separateCliques(maker, fractional);
    const mostWork = atRoot ? this.roundWork : this.roundWork / 4;
    if (!enough && network && emphasis.hasCapacityCuts) separateCapacities(maker, network, task.random);
    if (!enough) separateAggregations(maker, task.random.below(model.rows.length), 2 * mostWork);
    if (!enough && atRoot) separateGomory(maker, relaxation.simplex, mostWork);
    this.pool.add(maker.cuts);
    return !enough;
  }
}
