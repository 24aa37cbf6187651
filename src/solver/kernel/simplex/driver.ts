// Takes any basis to a conclusion by alternating the two methods. Each may move costs or bounds to get on; whatever
// infeasibility is left when those are put back is the other's starting point. Only a basis that is feasible both ways
// on the given data, with freshly computed values and prices, is called optimal.
import { AT_LOWER, AT_UPPER, BASIC } from '../../states';
import { CUTOFF, FAILED, INFEASIBLE, OPTIMAL, STOPPED, UNBOUNDED } from '../../statuses';
import { FREE_BOX, MOST_METHOD_CHANGES } from '../../tuning/simplex';
import { DualSimplex } from './dual';
import { RunLimits } from './run-limits';
import { flipToDualFeasible, perturbCosts, shiftToDualFeasible } from './perturbation';
import { PrimalSimplex } from './primal';
import { dualBound } from './proofs';
import { computePrices, computeValues, refineValues } from './recompute';
import { LpState } from './lp-state';

@final
export class Driver {
  dual: DualSimplex;
  primal: PrimalSimplex;

  constructor(
    private lp: LpState,
    private limits: RunLimits,
  ) {
    this.dual = new DualSimplex(lp);
    this.primal = new PrimalSimplex(lp);
  }

  /** Needs current values and prices, and leaves them so. A `cold` basis is one that says nothing of the optimum. */
  run(cold: bool): i32 {
    const lp = this.lp;
    const limits = this.limits;
    for (let round = 0; round < MOST_METHOD_CHANGES; round++) {
      const primalFeasible = lp.countPrimalViolations() == 0;
      if (primalFeasible && lp.countDualViolations() == 0) return OPTIMAL;
      const first = cold && round == 0;
      const end = primalFeasible && !first ? this.primal.run(limits) : this.runDual(first);
      if (end == INFEASIBLE || end == UNBOUNDED) {
        this.restoreData();
        computePrices(lp);
        return end;
      }
      this.removePerturbation();
      if (end == STOPPED || end == FAILED) return end;
      if (end == CUTOFF) {
        if (dualBound(lp) > limits.cutoff) return end;
        limits.cutoff = Infinity;
      }
    }
    return FAILED;
  }

  /** The primal method's first phase: the dual method, with costs for which the basis is dual feasible. */
  seekPrimalFeasibility(): void {
    shiftToDualFeasible(this.lp);
    this.dual.run(this.limits);
    this.removePerturbation();
  }

  /** A few dual steps, with no clean-up. Only `INFEASIBLE` and, unless it `isRough`, `CUTOFF` are proved. */
  runTrial(isRough: bool): i32 {
    this.dual.isRough = isRough;
    const end = this.dual.run(this.limits);
    this.dual.isRough = false;
    if (end != CUTOFF || isRough) return end;
    this.lp.restoreCosts();
    computePrices(this.lp);
    return dualBound(this.lp) > this.limits.cutoff ? end : STOPPED;
  }

  /** Puts back the given costs and bounds, and works out values and prices to full accuracy. */
  removePerturbation(): void {
    const lp = this.lp;
    this.restoreData();
    const pricesAccurate = computePrices(lp);
    if ((refineValues(lp) && pricesAccurate) || lp.inverse.updates == 0) return;
    lp.refactor();
    computePrices(lp);
    computeValues(lp);
    refineValues(lp);
  }

  private restoreData(): void {
    const lp = this.lp;
    if (lp.costsMoved) lp.restoreCosts();
    if (!lp.boundsMoved) return;
    lp.restoreBounds();
    computeValues(lp);
  }

  private runDual(cold: bool): i32 {
    const lp = this.lp;
    if (cold) {
      flipToDualFeasible(lp);
      perturbCosts(lp);
      computePrices(lp);
    }
    const moved = flipToDualFeasible(lp) > 0 || cold;
    if (cold && lp.countDualViolations() > 0) this.seekDualFeasibility();
    shiftToDualFeasible(lp);
    if (moved) computeValues(lp);
    return this.dual.run(this.limits);
  }

  /** The first phase: with every bound at 0 or, where there is none, at 1, the optimum has the least dual infeasibility. */
  private seekDualFeasibility(): void {
    const lp = this.lp;
    const lower = lp.lower;
    const upper = lp.upper;
    for (let v = 0; v < lp.variables; v++) {
      const box = lower[v] == -Infinity && upper[v] == Infinity ? FREE_BOX : 1;
      lower[v] = lower[v] == -Infinity ? -box : 0;
      upper[v] = upper[v] == Infinity ? box : 0;
      if (lp.state[v] != BASIC) lp.setNonbasic(v, lp.reducedCost[v] < 0 ? AT_UPPER : AT_LOWER);
    }
    computeValues(lp);
    const cutoff = this.limits.cutoff;
    this.limits.cutoff = Infinity;
    this.dual.run(this.limits);
    this.limits.cutoff = cutoff;
    lp.restoreBounds();
    flipToDualFeasible(lp);
  }
}
