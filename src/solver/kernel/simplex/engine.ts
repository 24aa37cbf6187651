import { AT_LOWER, AT_UPPER, BASIC } from '../../states';
import { FAILED, INFEASIBLE, OPTIMAL } from '../../statuses';
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE, TIGHTEST_TOLERANCE } from '../../tolerances';
import { TRIAL_ROOM } from '../../tuning/simplex';
import { Bytes } from '../sparse/arrays';
import { BasisRepair, installBasis } from './basis-repair';
import { BoundMoves } from './bound-moves';
import { Driver } from './driver';
import { RunLimits } from './run-limits';
import { computePrices, computeValues } from './recompute';
import { ScaledProblem } from './scaled-problem';
import { Snapshot } from './snapshot';
import { tightenTolerances } from './tighten-tolerances';
import { LpState } from './lp-state';

/** A linear program through changes of its data and its basis. It works out again only what a change has outdated. */
@final
export class Engine {
  lp: LpState;
  limits: RunLimits;
  driver: Driver;
  /** The basis is still that of the slacks. */
  cold: bool = true;
  private valuesCurrent: bool = false;
  private pricesCurrent: bool = false;
  private snapshot: Snapshot | null = null;
  private moves: BoundMoves | null = null;
  private basisRepair: BasisRepair | null = null;

  constructor(problem: ScaledProblem) {
    const lp = new LpState(problem);
    const limits = new RunLimits();
    this.lp = lp;
    this.limits = limits;
    this.driver = new Driver(lp, limits);
  }

  setBounds(variable: i32, lower: f64, upper: f64): void {
    const lp = this.lp;
    const position = lp.positionOf[variable];
    const wasFixed = lp.lower[variable] == lp.upper[variable];
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
    lp.given.lower[variable] = lower;
    lp.given.upper[variable] = upper;
    if (position >= 0) {
      lp.basicLower[position] = lower;
      lp.basicUpper[position] = upper;
      return;
    }
    const before = lp.value[variable];
    const favoured = lp.reducedCost[variable] < 0 ? AT_UPPER : AT_LOWER;
    lp.setNonbasic(variable, wasFixed && this.pricesCurrent ? favoured : lp.state[variable]);
    if (lp.value[variable] == before) return;
    this.valuesCurrent = false;
    if (this.moves) this.moves!.record(variable, lp.value[variable] - before);
  }

  setCost(column: i32, cost: f64): void {
    this.lp.cost[column] = cost;
    this.lp.given.cost[column] = cost;
    this.pricesCurrent = false;
  }

  setBasis(wanted: Bytes): void {
    const lp = this.lp;
    let basics = 0;
    for (let v = 0; v < lp.variables; v++) basics += i32(wanted[v] == BASIC);
    if (basics != lp.rows) {
      const basisRepair = this.basisRepair ? this.basisRepair! : new BasisRepair(lp);
      this.basisRepair = basisRepair;
      basisRepair.repair(wanted);
    }
    installBasis(lp, wanted);
    this.cold = false;
    this.valuesCurrent = false;
    if (!lp.factored) this.pricesCurrent = false;
  }

  /** `strictness` multiplies the tolerances. */
  solve(byPrimal: bool, strictness: f64): i32 {
    const driver = this.driver;
    if (this.hasCrossedBounds()) {
      driver.dual.proofSign = 0;
      return INFEASIBLE;
    }
    this.setTolerances(strictness);
    this.bringUpToDate();
    if (this.cold && byPrimal) driver.seekPrimalFeasibility();
    let status = driver.run(this.cold && !byPrimal);
    this.cold = false;
    let tightened = false;
    while (status == OPTIMAL && tightenTolerances(this.lp)) {
      status = driver.run(false);
      tightened = true;
    }
    this.setTolerances(strictness);
    this.lp.otherWork += 6 * this.lp.variables;
    return tightened && status == FAILED ? driver.run(false) : status;
  }

  /** For a caller that has left a dual feasible basis, and current values and prices. */
  continueByDual(): void {
    this.cold = false;
    this.valuesCurrent = true;
    this.pricesCurrent = true;
    this.driver.dual.run(this.limits);
    this.driver.removePerturbation();
  }

  /** Keeps the present optimum, so that other bounds can be tried. */
  beginTrial(): void {
    const lp = this.lp;
    if (!lp.inverse.hasRoomFor(TRIAL_ROOM) || lp.inverse.needsRefactor()) lp.factored = false;
    this.bringUpToDate();
    const snapshot = this.snapshot ? this.snapshot! : new Snapshot(lp);
    this.snapshot = snapshot;
    snapshot.save();
    const moves = this.moves ? this.moves! : new BoundMoves(lp, lp.rows);
    this.moves = moves;
    moves.begin();
  }

  /** Dual steps with no clean-up, which leave their objective in `driver.dual`. Only bounds have changed since `beginTrial`. */
  runTrial(isRough: bool): i32 {
    if (!this.valuesCurrent) this.valuesCurrent = this.moves!.follow();
    this.bringUpToDate();
    this.lp.otherWork += 3 * this.lp.variables;
    return this.driver.runTrial(isRough);
  }

  /** Goes back to the kept optimum, whose bounds the caller has put back. */
  undoTrial(): void {
    this.snapshot!.restore();
    this.valuesCurrent = true;
  }

  ensureFactored(): void {
    if (this.lp.factored || !this.lp.refactor()) return;
    this.valuesCurrent = false;
    this.pricesCurrent = false;
  }

  updatePrices(): void {
    if (this.pricesCurrent) return;
    this.ensureFactored();
    computePrices(this.lp);
    this.pricesCurrent = true;
  }

  bringUpToDate(): void {
    this.ensureFactored();
    this.updatePrices();
    if (!this.valuesCurrent) computeValues(this.lp);
    this.valuesCurrent = true;
  }

  private setTolerances(strictness: f64): void {
    this.lp.primalTolerance = strictness * PRIMAL_TOLERANCE;
    this.lp.dualTolerance = strictness * DUAL_TOLERANCE;
  }

  hasCrossedBounds(): bool {
    const lp = this.lp;
    for (let v = 0; v < lp.variables; v++) {
      if (!(lp.upper[v] - lp.lower[v] >= -TIGHTEST_TOLERANCE * (1 + abs(lp.value[v])))) return true;
    }
    return false;
  }
}
