import type { SimplexStatus } from '../simplex/simplex';
import { OBJECTIVE_STEP_MARGIN } from '../tolerances';
import {
  type Emphasis,
  LEAST_LOT_SIZING_SETUPS,
  LOT_SIZING_EMPHASIS,
  LOT_SIZING_PROOF_EMPHASIS,
  NEAR_PROOF_GAP,
  USUAL_EMPHASIS,
} from '../tuning/search';
import { ConflictAnalysis } from './conflict-analysis';
import { FlowNetwork } from './cuts/flow-network';
import type { WorkMeter } from './work-meter';
import { type Incumbent, objectiveTolerance, type IntegerSolution } from './incumbent';
import { Domain } from './model/domain';
import { type IntegerProblem, isFeasible, MipModel, objectiveAt } from './model/mip-model';
import type { Row } from './model/row';
import { findIndicators, type Indicator } from './model/indicators';
import type { PresolvedMip } from './presolve/presolved-mip';
import type { Random } from './random';
import { Relaxation } from './relaxation';
import type { Pseudocosts } from './tree/pseudocosts';

/** What is already known of a problem, in its own columns. */
export interface Hints {
  readonly stage?: Int32Array;
  readonly branchingOrder?: Int32Array;
  readonly cuts: readonly Row[];
  readonly pseudocosts: Pseudocosts;
}

/** A smaller problem that is searched for a while. Its solutions must be better than `cutoff`. */
export interface Subproblem {
  readonly problem: IntegerProblem;
  readonly hints: Hints;
  readonly cutoff: number;
  readonly gap: number;
  readonly mostNodes: number;
  readonly mostWork: number;
  /** With this, it searches with subproblems of its own, until one of its solutions is enough. */
  readonly isEnough?: (x: Float64Array) => boolean;
}

export interface SubproblemResult {
  readonly best: IntegerSolution | null;
  /** Whether nothing better is left in it. */
  readonly proved: boolean;
}

export interface Task {
  readonly meter: WorkMeter;
  readonly random: Random;
  readonly incumbent: Incumbent;
  /** The search stops when the meter's counts reach these. */
  readonly nodeLimit: number;
  readonly workLimit: number;
  /** For the open nodes. */
  readonly mostBytes: number;
  /** Whether the methods for large models are used whatever the size. */
  readonly countsAsLarge?: boolean;
  /** With no presolve and no cuts, for problems whose numbers those could not cope with. */
  readonly plain: boolean;
  /** Null within a subproblem that starts none of its own. */
  readonly solveSubproblem: ((subproblem: Subproblem) => SubproblemResult) | null;
}

export function isExhausted({ meter, nodeLimit, workLimit }: Task): boolean {
  return meter.nodes >= nodeLimit || meter.work >= workLimit || meter.outOfTime();
}

/** The state that the tree, the cuts and the heuristics share while they work on one presolved problem. */
export class Search {
  readonly model: MipModel;
  readonly domain: Domain;
  readonly relaxation: Relaxation;
  readonly conflicts: ConflictAnalysis;
  readonly indicators: readonly (Indicator | null)[];
  /** Only where the periods are known, and some column has a setup. */
  readonly network: FlowNetwork | undefined;
  readonly meter: WorkMeter;
  readonly incumbent: Incumbent;
  readonly pseudocosts: Pseudocosts;
  /** The last optimum of the root. */
  readonly rootX: Float64Array;
  private readonly isLotSizing: boolean;
  private guideFor: IntegerSolution | null = null;
  private guideX: Float64Array | null = null;

  /** `reductions` lead from the task's problem to the one searched, which `hints` are about. */
  constructor(
    readonly task: Task,
    private readonly presolves: readonly PresolvedMip[],
    readonly hints: Hints,
  ) {
    this.meter = task.meter;
    this.incumbent = task.incumbent;
    this.pseudocosts = hints.pseudocosts;
    this.model = new MipModel(presolves[presolves.length - 1].problem);
    this.domain = new Domain(this.model, this.meter);
    this.relaxation = new Relaxation(this.model, this.domain, this.meter);
    this.conflicts = new ConflictAnalysis(this.model, this.domain, this.pseudocosts, this.meter);
    this.indicators = findIndicators(this.model);
    const network = hints.stage && new FlowNetwork(this.model, hints.stage);
    const setups = network?.setups.filter((own) => own !== undefined).length ?? 0;
    this.network = setups > 0 ? network : undefined;
    this.isLotSizing = !this.isSubproblem && setups >= (task.countsAsLarge ? 1 : LEAST_LOT_SIZING_SETUPS);
    this.rootX = new Float64Array(this.model.columns);
    this.meter.work += 100 * (this.model.problem.matrix.index.length + this.model.columns) + 100_000;
  }

  /** A relaxation with an objective above this holds no better solution. */
  get cutoff(): number {
    const { objective } = this.incumbent;
    if (objective === Infinity) return Infinity;
    const better = objective - objectiveTolerance(objective);
    const step = this.model.objectiveStep;
    if (step === 0) return better;
    const { offset } = this.model.problem;
    return Math.min(better, offset + step * Math.floor((better - offset) / step) + this.stepTolerance(objective));
  }

  /** The least objective that a solution can have where a relaxation has this one. */
  roundUp(objective: number): number {
    const step = this.model.objectiveStep;
    if (step === 0 || !Number.isFinite(objective)) return objective;
    const { offset } = this.model.problem;
    return Math.max(objective, offset + step * Math.ceil((objective - this.stepTolerance(objective) - offset) / step));
  }

  /** The incumbent in this model's columns. Presolve may have cut it off, so it is only something to steer by. */
  get guide(): Float64Array | null {
    const { best } = this.incumbent;
    if (best && best !== this.guideFor) {
      this.guideFor = best;
      this.guideX = this.presolves.reduce((x, presolved) => presolved.project(x), best.x);
    }
    return this.guideX;
  }

  get emphasis(): Emphasis {
    if (!this.isLotSizing) return USUAL_EMPHASIS;
    return this.incumbent.isFurtherOff(NEAR_PROOF_GAP) ? LOT_SIZING_EMPHASIS : LOT_SIZING_PROOF_EMPHASIS;
  }

  get isSubproblem(): boolean {
    return this.task.solveSubproblem === null;
  }

  get workLeft(): number {
    return this.task.workLimit - this.meter.work;
  }

  get exhausted(): boolean {
    return isExhausted(this.task);
  }

  /** Propagates and solves at the present bounds, and learns from a dead end. */
  solve(workLimit = Infinity): SimplexStatus {
    const { domain, relaxation, conflicts, cutoff } = this;
    if (!domain.propagate()) {
      conflicts.learnFromDomain();
      return 'infeasible';
    }
    const status = relaxation.solve(cutoff, workLimit);
    if (status === 'infeasible' || status === 'cutoff') conflicts.learnFromRelaxation(relaxation, status, cutoff);
    return status;
  }

  /** See `Incumbent.offer`. */
  offer(x: Float64Array): number {
    const rounded = x.slice();
    for (const j of this.model.integerColumns) rounded[j] = Math.round(x[j]);
    return this.incumbent.offer(this.presolves.reduceRight<Float64Array>((at, step) => step.restore(at), rounded));
  }

  /** For a heuristic's guess, which is not worth a full check unless it looks right. */
  offerIfBetter(x: Float64Array): void {
    const { problem } = this.model;
    this.meter.work += x.length;
    if (objectiveAt(problem, x) <= this.cutoff && isFeasible(problem, x)) this.offer(x);
  }

  solveSubproblem(subproblem: Subproblem): SubproblemResult {
    return this.task.solveSubproblem?.(subproblem) ?? { best: null, proved: false };
  }

  /** The model within the global bounds, which the caller may narrow. */
  globalProblem(): IntegerProblem {
    const { globalLower, globalUpper } = this.domain;
    const { problem, integer } = this.model;
    const follows = (j: number): boolean => integer[j] === 1 || globalLower[j] === globalUpper[j];
    return {
      ...problem,
      columnLower: problem.columnLower.map((bound, j) => (follows(j) ? globalLower[j] : bound)),
      columnUpper: problem.columnUpper.map((bound, j) => (follows(j) ? globalUpper[j] : bound)),
    };
  }

  /** The decisions that are not fixed for the whole tree. */
  openColumns(): Int32Array {
    const { globalLower, globalUpper } = this.domain;
    return this.model.decisions.filter((j) => globalLower[j] < globalUpper[j]);
  }

  private stepTolerance(objective: number): number {
    return OBJECTIVE_STEP_MARGIN * this.model.objectiveStep + 10 * objectiveTolerance(objective);
  }
}
