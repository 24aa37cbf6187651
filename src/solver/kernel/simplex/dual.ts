// The dual simplex method with steepest-edge pricing (Forrest and Goldfarb 1992; Koberstein 2005).
import { AT_LOWER, AT_UPPER, AT_ZERO } from '../../states';
import { CUTOFF, FAILED, INFEASIBLE, OPTIMAL, STOPPED } from '../../statuses';
import {
  DEGENERATE_STEP,
  FRESH_UPDATES,
  LARGEST_PIVOT_DISAGREEMENT,
  LEAST_EDGE_WEIGHT,
  PIVOT_AGREEMENT,
  POOR_PIVOT,
} from '../../tolerances';
import {
  DUAL_STALL,
  DUAL_STALL_GRACE,
  LOW_WEIGHT_SHARE,
  MOST_ENTRIES_PUT_BACK,
  POSTPONEMENT,
} from '../../tuning/simplex';
import { Floats, floats, includes, larger } from '../sparse/arrays';
import { DualRatioTest } from './dual-ratio-test';
import { RunLimits } from './run-limits';
import { flipToDualFeasible, perturbCosts, shiftCost, shiftToDualFeasible } from './perturbation';
import { provesInfeasible } from './proofs';
import { computePrices, computeValues } from './recompute';
import { BoundMoves } from './bound-moves';
import { CandidateList } from './candidate-list';
import { LpState } from './lp-state';

@final
export class DualSimplex {
  /** The objective of the basic solution under the costs in use, which only rises. */
  objective: f64 = 0;
  /** After `INFEASIBLE`: the sign that makes `inverseRow` a proof of it. */
  proofSign: f64 = 0;
  /** For runs whose end need prove nothing: a step that would pass the cutoff is not taken. */
  isRough: bool = false;
  private ratioTest: DualRatioTest;
  /** The squared violation at each position. */
  private violation: Floats;
  private candidates: CandidateList;
  private flips: BoundMoves;
  private stalled: i32 = 0;

  constructor(private lp: LpState) {
    const violation = floats(lp.rows);
    this.ratioTest = new DualRatioTest(lp);
    this.violation = violation;
    this.candidates = new CandidateList(violation, lp.edgeWeight);
    this.flips = new BoundMoves(lp, lp.matrix.entries + lp.rows);
  }

  /**
   * Pivots from a dual feasible basis, whose values and prices are current, until it is primal feasible too.
   * `OPTIMAL` is under the costs in use.
   */
  run(limits: RunLimits): i32 {
    const lp = this.lp;
    this.begin();
    this.stalled = 0;
    while (true) {
      if (lp.inverse.needsRefactor()) this.refactorAndRecompute();
      if (this.objective > limits.cutoff) return CUTOFF;
      const position = this.chooseLeaving();
      if (position < 0) return OPTIMAL;
      if (limits.reached(lp.iterations, lp.work)) return STOPPED;
      if (!this.step(position, limits.cutoff)) return INFEASIBLE;
      if (this.stalled > DUAL_STALL) this.breakStall();
      if (limits.isCycling(lp.iterations, lp.repairs)) return FAILED;
    }
  }

  private begin(): void {
    const lp = this.lp;
    lp.measureViolations(this.violation);
    this.candidates.forget();
    this.ratioTest.hasFreeVariables = includes(lp.state, AT_ZERO);
    this.objective = lp.objective();
  }

  private refactorAndRecompute(): void {
    const lp = this.lp;
    // Other costs lead another way than the one that ended in a singular basis.
    if (lp.refactor()) perturbCosts(lp);
    computePrices(lp);
    flipToDualFeasible(lp);
    shiftToDualFeasible(lp);
    computeValues(lp);
    this.begin();
  }

  private breakStall(): void {
    perturbCosts(this.lp);
    this.refactorAndRecompute();
    this.stalled = -DUAL_STALL_GRACE;
  }

  @inline
  private measure(position: i32): f64 {
    const amount = this.lp.primalViolation(position);
    return larger(amount, 0) * larger(amount, 0) * f64(amount > this.lp.primalTolerance);
  }

  /** Leaves the chosen row of the inverse in `inverseRow`. */
  private chooseLeaving(): i32 {
    const lp = this.lp;
    let putBack = 0;
    while (true) {
      const position = this.candidates.best();
      if (position < 0) return -1;
      lp.inverse.btranUnit(position, lp.inverseRow);
      const estimate = lp.edgeWeight[position];
      lp.edgeWeight[position] = larger(LEAST_EDGE_WEIGHT, lp.inverseRow.squaredNorm());
      // A row that only looked best because its weight was far too low is put back; but on a new basis that is every row.
      if (putBack >= MOST_ENTRIES_PUT_BACK || !(estimate < LOW_WEIGHT_SHARE * lp.edgeWeight[position])) return position;
      putBack += lp.inverseRow.count;
    }
  }

  /** False if the row proves the problem infeasible. */
  private step(position: i32, cutoff: f64): bool {
    const lp = this.lp;
    const ratioTest = this.ratioTest;
    const reducedCost = lp.reducedCost;
    const below = lp.basicValue[position] < lp.basicLower[position];
    const bound = below ? lp.basicLower[position] : lp.basicUpper[position];
    lp.priceRow();
    const entering = ratioTest.choose(lp.basicValue[position] - bound);
    if (entering < 0) return this.survivesEmptyRow(position, below);
    if (this.isPoor(position, ratioTest.pivot)) {
      if (this.provesInfeasible(below)) return false;
      if (this.postpone(position)) return true;
    }
    if (this.isRough && this.passesCutoff(entering, abs(lp.basicValue[position] - bound), cutoff)) return true;
    const cross = lp.inverse.ftranPair(lp.columnOf(entering), lp.inverseRow, lp.pivotColumn);
    const pivot = lp.pivotColumn.at(position);
    const disagreement = abs(pivot - ratioTest.pivot) / abs(pivot);
    if (!(disagreement <= PIVOT_AGREEMENT) && this.recoversAccuracy(position, disagreement)) return true;

    // Harris's rule can pick a reduced cost just past 0. A step backwards could cycle, so the cost is shifted instead.
    const gains = (below ? -reducedCost[entering] : reducedCost[entering]) * pivot > 0;
    if (!gains && reducedCost[entering] != 0) {
      this.objective -= reducedCost[entering] * lp.value[entering];
      shiftCost(lp, entering, 0);
    }
    if (gains && ratioTest.flips > 0) this.flip();
    const dualStep = reducedCost[entering] / ratioTest.pivot;
    const primalStep = (lp.basicValue[position] - bound) / pivot;
    this.objective += reducedCost[entering] * primalStep;
    this.stalled = abs(dualStep) > DEGENERATE_STEP * lp.dualTolerance ? min(0, this.stalled) : this.stalled + 1;
    if (gains) lp.pivotRow.subtractFrom(reducedCost, dualStep);
    reducedCost[lp.basic[position]] = -dualStep;

    const weight = lp.edgeWeight[position] / (pivot * pivot);
    this.stepValuesAndWeights(primalStep, weight, cross, -2 / pivot);
    lp.pivot(position, entering, pivot, lp.value[entering] + primalStep, below ? AT_LOWER : AT_UPPER);
    lp.edgeWeight[position] = larger(LEAST_EDGE_WEIGHT, weight);
    this.violation[position] = this.measure(position);
    this.candidates.offer(position, true);
    lp.otherWork += 3 * lp.pivotRow.count + 4 * lp.pivotColumn.count + 100;
    return true;
  }

  private passesCutoff(entering: i32, violation: f64, cutoff: f64): bool {
    const objective = this.objective + this.ratioTest.gain(entering, violation);
    if (objective > cutoff) this.objective = objective;
    return objective > cutoff;
  }

  /** Whether the pivot would make this row of the inverse very long, and so the basis nearly singular. */
  private isPoor(position: i32, pivot: f64): bool {
    return pivot * pivot < POOR_PIVOT * POOR_PIVOT * this.lp.edgeWeight[position];
  }

  /** Lets the other rows go first. False if they have had their turn. */
  private postpone(position: i32): bool {
    if (this.violation[position] < 0.5 * this.measure(position)) return false;
    this.violation[position] *= POSTPONEMENT;
    return true;
  }

  private provesInfeasible(below: bool): bool {
    this.proofSign = below ? 1 : -1;
    return provesInfeasible(this.lp, this.proofSign);
  }

  private survivesEmptyRow(position: i32, below: bool): bool {
    if (this.provesInfeasible(below)) return false;
    if (this.lp.inverse.updates > 0) this.refactorAndRecompute();
    else this.passOver(position);
    return true;
  }

  /** False if the step had best go ahead as it is. */
  private recoversAccuracy(position: i32, disagreement: f64): bool {
    const inverse = this.lp.inverse;
    if (inverse.updates > 0) {
      if (inverse.updates < FRESH_UPDATES) inverse.raiseThreshold();
      this.refactorAndRecompute();
    } else if (disagreement < LARGEST_PIVOT_DISAGREEMENT) return false;
    else this.passOver(position);
    return true;
  }

  /** Gives up on a row for now. Whoever checks the basis at the end will find it if it is still infeasible. */
  private passOver(position: i32): void {
    this.violation[position] = 0;
  }

  private flip(): void {
    const lp = this.lp;
    const flips = this.flips;
    const change = flips.change;
    flips.begin();
    for (let k = 0; k < this.ratioTest.flips; k++) {
      const v = this.ratioTest.candidate[k];
      const before = lp.value[v];
      lp.setNonbasic(v, lp.state[v] == AT_LOWER ? AT_UPPER : AT_LOWER);
      this.objective += lp.reducedCost[v] * (lp.value[v] - before);
      flips.record(v, lp.value[v] - before);
    }
    flips.follow();
    for (let k = 0; k < change.count; k++) {
      const position = change.index[k];
      const squared = this.measure(position);
      this.violation[position] = squared;
      this.candidates.offer(position, squared > this.candidates.cutoff * lp.edgeWeight[position]);
    }
  }

  /** `cross` holds the products of the pivot's row of the inverse with those of `pivotColumn`'s positions. */
  private stepValuesAndWeights(step: f64, pivotWeight: f64, cross: Floats, crossFactor: f64): void {
    const lp = this.lp;
    const edgeWeight = lp.edgeWeight;
    const column = lp.pivotColumn;
    const cutoff = this.candidates.cutoff;
    for (let k = 0, count = column.count; k < count; k++) {
      const position = column.index[k];
      const entry = column.value[k];
      const change = entry * (pivotWeight * entry + crossFactor * cross[k]);
      const weight = larger(LEAST_EDGE_WEIGHT, edgeWeight[position] + change);
      edgeWeight[position] = weight;
      lp.basicValue[position] -= step * entry;
      const squared = this.measure(position);
      this.violation[position] = squared;
      if (squared > cutoff * weight) this.candidates.offer(position, true);
    }
  }
}
