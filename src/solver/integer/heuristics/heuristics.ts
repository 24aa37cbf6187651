import { countNonzeros } from '../../sparse/matrix';
import {
  CHEAP_ROOT_WORK,
  DIVING_SHARE,
  EXACT_ROOT_WORK,
  NOTABLE_GAIN,
  FADING_FAILURES,
  FAR_OFF,
  LEAST_NEIGHBOURHOOD_SHARE,
  LEAST_WORK_PER_TRY,
  LONG_RUN_WORK,
  MOST_TRIES_EARNED,
  REWARD,
  ROUGH_ROOT_SHARE,
  STUCK_WORK,
} from '../../tuning/heuristics';
import type { Search } from '../search';
import { isWide, searchCore } from './core';
import { dive, DIVING_RULES } from './diving';
import { searchWithSoftCapacities } from './soft-capacities';
import { NeighbourhoodSearch } from './neighbourhood-search';
import { RecentGains } from './recent-gains';
import { roundAndPropagate, roundWithoutLocks } from './rounding';
import { scaleSlopes } from './slope-scaling';
import { rens, relaxAndFix } from './subproblems';

/** Decides when to run which heuristic. They spend credit that the other work and their own successes earn. */
export class Heuristics {
  private readonly neighbourhoods: NeighbourhoodSearch;
  private readonly gains: RecentGains;
  private readonly stage: Int32Array | null;
  /** About the work of solving the relaxation from nothing. */
  private unitWork: number;
  private startWork: number;
  /** The subproblems that need no incumbent, each tried once. */
  private readonly startHeuristics: (() => void)[] = [];
  private nextSofteningWork = STUCK_WORK;
  private hasScaledRoughly = false;
  private dives = 0;
  private divingCredit = 0;
  private neighbourhoodCredit = 0;
  private lastWork: number;

  constructor(private readonly search: Search) {
    const { model, hints, meter } = search;
    const { stage } = hints;
    this.stage = stage && model.decisions.some((j) => stage[j] !== stage[model.decisions[0]]) ? stage : null;
    this.unitWork = 200 * countNonzeros(model.problem.matrix) + 200_000;
    this.neighbourhoods = new NeighbourhoodSearch(search, this.stage !== null);
    this.gains = new RecentGains(search);
    this.lastWork = this.startWork = meter.work;
  }

  /** Where a limit ends the search within a rough root, it should still have a fair solution. */
  betweenRoughPhases(): void {
    const { search, neighbourhoods } = this;
    const { incumbent, meter } = search;
    const workLimit = meter.work + ROUGH_ROOT_SHARE * (meter.work - this.lastWork);
    while (incumbent.best && !incumbent.proved && !search.exhausted && meter.work < workLimit)
      neighbourhoods.tryOne(this.workPerTry, workLimit);
    neighbourhoods.solution.offer();
    this.lastWork = meter.work;
  }

  /** For a search that has no tree. Needs an incumbent. */
  improveOnce(): void {
    this.neighbourhoods.tryOne(this.workPerTry);
    this.neighbourhoods.solution.offerIfDue();
  }

  /** After a rough root: the exact one can take long, so it waits for as long as the neighbourhoods gain. */
  improveWhileGaining(): void {
    const { search, neighbourhoods } = this;
    const { incumbent, meter, model, relaxation } = search;
    const rootWork = EXACT_ROOT_WORK * relaxation.rows.length * countNonzeros(model.problem.matrix);
    let gained = { objective: incumbent.objective, work: meter.work };
    this.hasScaledRoughly = incumbent.best !== null;
    while (
      incumbent.best &&
      !incumbent.proved &&
      !search.exhausted &&
      meter.work - gained.work < Math.min(rootWork, gained.work / 2)
    ) {
      neighbourhoods.tryOne(this.workPerTry);
      const { objective } = neighbourhoods.solution.current;
      const gap = Math.min(objective - incumbent.bound, Math.abs(objective));
      if (gained.objective - objective > NOTABLE_GAIN * gap) gained = { objective, work: meter.work };
    }
    neighbourhoods.solution.offer();
  }

  /** When the relaxation has first been solved. */
  startRoot(firstSolveWork: number): void {
    this.unitWork += firstSolveWork;
    this.lastWork = this.startWork = this.search.meter.work;
  }

  /** The cheapest way to a first solution, from a solved root. */
  round(): void {
    const { search } = this;
    roundWithoutLocks(search, search.model.fractionalColumns(search.relaxation.x));
    this.tentatively(() => roundAndPropagate(search, 10 * this.unitWork));
    this.scaleAndRound();
  }

  /** Before the cuts, which a good solution can spare a wide problem. */
  tryCore(): void {
    if (isWide(this.search) && !this.search.incumbent.proved) searchCore(this.search, this.workPerTry);
  }

  /** Where the root takes long, better solutions do not wait for it. */
  betweenCutRounds(): void {
    const { search } = this;
    const rootWork = search.meter.work - this.startWork;
    if (search.isSubproblem || rootWork < CHEAP_ROOT_WORK) return;
    search.rootX.set(search.relaxation.x);
    if (this.dives === 0 && !search.incumbent.best) this.diveAtRoot(rootWork);
    this.searchNeighbourhoods();
  }

  /** When the root's cuts are in. */
  finishRoot(): void {
    const { search } = this;
    const rootWork = search.meter.work - this.startWork;
    this.scaleAndRound();
    this.diveAtRoot(rootWork);
    this.startHeuristics.push(
      () => rens(search, 2 * this.workPerTry),
      () => this.relaxAndFixIfFarOff(),
    );
  }

  /** True if the node must be solved again. */
  visitNode(fractional: readonly number[], startsPlunge: boolean): boolean {
    const { search } = this;
    roundWithoutLocks(search, fractional);
    if (!startsPlunge || search.isSubproblem) return false;
    this.earn();
    if (this.divingCredit < this.unitWork) return false;
    const { work, gapClosed } = this.measure(() => this.diveOnce(this.workPerDive));
    if (gapClosed === 0) this.divingCredit -= work;
    return true;
  }

  /** Spends the credit for subproblems. These touch neither the domain nor the relaxation, so it may be called at any node. */
  searchNeighbourhoods(): void {
    const { search } = this;
    if (search.isSubproblem) return;
    this.earn();
    this.softenCapacitiesIfStuck();
    while (this.neighbourhoodCredit > this.workPerTry / 4 && !search.incumbent.proved && !search.exhausted) {
      const { guide } = search;
      const run = this.startHeuristics.shift() ?? (guide && (() => this.tryNeighbourhood()));
      if (!run) return;
      const { work, gapClosed } = this.measure(run);
      this.neighbourhoodCredit -= work;
      if (gapClosed === 0) continue;
      const reward = Math.min(REWARD * gapClosed * (search.meter.work - this.startWork), MOST_TRIES_EARNED * work);
      this.neighbourhoodCredit = Math.max(this.neighbourhoodCredit + work, this.workPerTry / 4 + reward);
    }
  }

  private tryNeighbourhood(): void {
    this.neighbourhoods.tryOne(this.workPerTry);
    this.neighbourhoods.solution.offer();
  }

  private get workPerTry(): number {
    return Math.max(Math.min(30 * this.unitWork, LEAST_WORK_PER_TRY), 2 * this.unitWork);
  }

  private get workPerDive(): number {
    return Math.max(this.unitWork, Math.min(20 * this.unitWork, CHEAP_ROOT_WORK));
  }

  private scaleAndRound(): void {
    const { search } = this;
    if (search.isSubproblem || this.hasScaledRoughly) return;
    this.tentatively(() => scaleSlopes(search, 8 * this.unitWork) && roundAndPropagate(search, 10 * this.unitWork));
  }

  private diveAtRoot(rootWork: number): void {
    const { search } = this;
    const mostWork = search.incumbent.best ? this.workPerDive : 10 * this.unitWork + rootWork;
    const workLimit = search.meter.work + Math.min(mostWork, search.workLeft / 3);
    for (let tries = search.isSubproblem ? 1 : DIVING_RULES.length; tries > 0; tries--) {
      this.diveOnce(workLimit - search.meter.work);
      if (search.incumbent.best || search.meter.work >= workLimit) return;
    }
  }

  private softenCapacitiesIfStuck(): void {
    const { search } = this;
    const { work } = search.meter;
    if (search.incumbent.best || work < this.nextSofteningWork || search.workLeft < Infinity) return;
    this.measure(() => searchWithSoftCapacities(search, 3 * work));
    this.nextSofteningWork = 2 * search.meter.work;
  }

  private relaxAndFixIfFarOff(): void {
    if (!this.stage || !this.search.incumbent.isFurtherOff(FAR_OFF)) return;
    relaxAndFix(this.search, this.stage, 20 * this.workPerTry);
  }

  private diveOnce(mostWork: number): void {
    const rule = DIVING_RULES[this.dives++ % DIVING_RULES.length];
    this.tentatively(() => dive(this.search, rule, mostWork));
  }

  /** Runs something that changes bounds and solves, and then puts the domain and the relaxation back. */
  private tentatively(run: () => void): void {
    const { domain, relaxation, incumbent } = this.search;
    if (incumbent.proved || this.search.exhausted) return;
    const mark = domain.trail.length;
    const optimum = relaxation.saveOptimum();
    run();
    domain.undo(mark);
    relaxation.restoreOptimum(optimum);
  }

  private earn(): void {
    const { meter, incumbent, emphasis } = this.search;
    const earned = meter.work - this.lastWork;
    this.lastWork = meter.work;
    const ratio = this.gains.ratio() / (1 + this.neighbourhoods.failures / FADING_FAILURES) ** 2;
    const share = Math.min(emphasis.mostHeuristicShare, ratio) * Math.min(1, meter.work / LONG_RUN_WORK);
    this.divingCredit += DIVING_SHARE * earned * (incumbent.best ? 1 : 10);
    this.neighbourhoodCredit += (LEAST_NEIGHBOURHOOD_SHARE + share) * earned;
  }

  private measure(run: () => void): { work: number; gapClosed: number } {
    const { meter, incumbent } = this.search;
    const { objective } = incumbent;
    const before = meter.work;
    run();
    this.lastWork = meter.work;
    const gapClosed = objective === Infinity ? 0.5 : (objective - incumbent.objective) / (objective - incumbent.bound);
    return {
      work: meter.work - before,
      gapClosed: incumbent.objective < objective ? Math.min(1, Math.abs(gapClosed)) : 0,
    };
  }
}
