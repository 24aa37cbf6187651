// The primal simplex method with Devex pricing (Harris 1973; Maros 2003). It needs a feasible start, which the dual
// simplex or a shift of the bounds provides.
import { AT_LOWER, AT_UPPER, BASIC } from '../../states';
import { FAILED, OPTIMAL, STOPPED, UNBOUNDED } from '../../statuses';
import { DEGENERATE_STEP, FRESH_UPDATES, LEAST_EDGE_WEIGHT, PIVOT_AGREEMENT } from '../../tolerances';
import { DEVEX_ERROR, DEVEX_ERRORS_ALLOWED, PRIMAL_STALL } from '../../tuning/simplex';
import { Bytes, Floats, bytes, floats, larger } from '../sparse/arrays';
import { RunLimits } from './run-limits';
import { perturbBounds, shiftBound, shiftToPrimalFeasible } from './perturbation';
import { chooseLeavingEntry } from './primal-ratio-test';
import { computePrices, computeValues } from './recompute';
import { CandidateList } from './candidate-list';
import { LpState } from './lp-state';

@final
export class PrimalSimplex {
  /** After `UNBOUNDED`: the variable whose column is in `pivotColumn`, and the way it moves. */
  rayVariable: i32 = -1;
  rayDirection: f64 = 0;
  /** The squared gain of each variable. */
  private violation: Floats;
  private weight: Floats;
  /** The variables in whose space the edges are measured. */
  private inReference: Bytes;
  private candidates: CandidateList;
  private weightErrors: i32 = 0;
  private stalled: i32 = 0;

  constructor(private lp: LpState) {
    const violation = floats(lp.variables);
    const weight = floats(lp.variables);
    this.violation = violation;
    this.weight = weight;
    this.inReference = bytes(lp.variables);
    this.candidates = new CandidateList(violation, weight);
  }

  /**
   * Pivots from a primal feasible basis, whose values and prices are current, until it is dual feasible too.
   * `OPTIMAL` is under the bounds in use.
   */
  run(limits: RunLimits): i32 {
    const lp = this.lp;
    this.resetWeights();
    this.measureAll();
    this.stalled = 0;
    while (true) {
      if (lp.inverse.needsRefactor()) this.refactorAndRecompute();
      const entering = this.candidates.best();
      if (entering < 0) return OPTIMAL;
      if (limits.reached(lp.iterations, lp.work)) return STOPPED;
      if (!this.step(entering)) return UNBOUNDED;
      if (limits.isCycling(lp.iterations, lp.repairs)) return FAILED;
      if (this.weightErrors > DEVEX_ERRORS_ALLOWED) this.resetWeights();
      if (this.stalled > PRIMAL_STALL) {
        perturbBounds(lp);
        this.stalled = 0;
      }
    }
  }

  private resetWeights(): void {
    for (let v = 0; v < this.lp.variables; v++) this.inReference[v] = i8(this.lp.state[v] != BASIC);
    this.weight.fill(1);
    this.weightErrors = 0;
    this.candidates.forget();
  }

  @inline
  private measure(variable: i32): f64 {
    const gain = this.lp.dualViolation(variable);
    return gain > this.lp.dualTolerance ? gain * gain : 0;
  }

  private measureAll(): void {
    for (let v = 0; v < this.lp.variables; v++) this.violation[v] = this.measure(v);
    this.candidates.forget();
  }

  private refactorAndRecompute(): void {
    const lp = this.lp;
    lp.refactor();
    computeValues(lp);
    shiftToPrimalFeasible(lp);
    computePrices(lp);
    this.measureAll();
  }

  /** False if the column is a ray. */
  private step(entering: i32): bool {
    const lp = this.lp;
    const column = lp.pivotColumn;
    const direction: f64 = lp.reducedCost[entering] < 0 ? 1 : -1;
    lp.computeColumn(entering);
    if (!this.confirmPrice(entering, direction)) return true;
    const reach = lp.upper[entering] - lp.lower[entering];
    const entry = chooseLeavingEntry(lp, direction, reach);
    lp.otherWork += 6 * column.count + 100;
    if (entry >= 0) this.exchange(entering, direction, column.index[entry], column.value[entry]);
    else if (reach < Infinity) {
      column.subtractFrom(lp.basicValue, direction * reach);
      lp.setNonbasic(entering, direction > 0 ? AT_UPPER : AT_LOWER);
      this.violation[entering] = 0;
      lp.iterations++;
    } else if (lp.inverse.updates > 0) this.refactorAndRecompute();
    else {
      this.rayVariable = entering;
      this.rayDirection = direction;
      return false;
    }
    return true;
  }

  /** The column gives the reduced cost and the weight exactly. False if the variable does not gain after all. */
  private confirmPrice(entering: i32, direction: f64): bool {
    const lp = this.lp;
    const column = lp.pivotColumn;
    let reducedCost = lp.cost[entering];
    let weight = f64(this.inReference[entering]);
    for (let k = 0, count = column.count; k < count; k++) {
      const v = lp.basic[column.index[k]];
      const entry = column.value[k];
      reducedCost -= lp.cost[v] * entry;
      weight += f64(this.inReference[v]) * entry * entry;
    }
    weight = larger(1, weight);
    if (this.weight[entering] > DEVEX_ERROR * weight) this.weightErrors++;
    this.weight[entering] = weight;
    lp.reducedCost[entering] = reducedCost;
    this.violation[entering] = this.measure(entering);
    return direction * reducedCost < -lp.dualTolerance;
  }

  private exchange(entering: i32, direction: f64, position: i32, pivot: f64): void {
    const lp = this.lp;
    const inverse = lp.inverse;
    lp.computeRow(position);
    if (!(abs(lp.pivotRow.at(entering) - pivot) <= PIVOT_AGREEMENT * abs(pivot)) && inverse.updates > 0) {
      if (inverse.updates < FRESH_UPDATES) inverse.raiseThreshold();
      return this.refactorAndRecompute();
    }
    const falls = direction * pivot > 0;
    const bounds = falls ? lp.basicLower : lp.basicUpper;
    // Harris's rule can pick a value just past its bound. A step backwards could cycle, so the bound is shifted instead.
    if (direction * pivot * (lp.basicValue[position] - bounds[position]) < 0) shiftBound(lp, position, 0);
    const step = (lp.basicValue[position] - bounds[position]) / pivot;
    this.stalled = abs(step) > DEGENERATE_STEP * lp.primalTolerance ? 0 : this.stalled + 1;
    lp.pivotColumn.subtractFrom(lp.basicValue, step);
    const leaving = lp.basic[position];
    const dualStep = lp.reducedCost[entering] / pivot;
    const pivotWeight = this.weight[entering] / (pivot * pivot);
    this.stepPricesAndWeights(dualStep, pivotWeight);
    lp.pivot(position, entering, pivot, lp.value[entering] + step, falls ? AT_LOWER : AT_UPPER);
    lp.edgeWeight[position] = larger(LEAST_EDGE_WEIGHT, lp.inverseRow.squaredNorm() / (pivot * pivot));
    // A fixed variable whose bound was shifted must not come back in.
    if (lp.given.lower[leaving] == lp.given.upper[leaving]) lp.direction[leaving] = 0;
    lp.reducedCost[leaving] = -dualStep;
    this.weight[leaving] = larger(1, pivotWeight);
    this.violation[entering] = 0;
    this.violation[leaving] = this.measure(leaving);
    this.candidates.offer(leaving, true);
  }

  private stepPricesAndWeights(step: f64, pivotWeight: f64): void {
    const lp = this.lp;
    const row = lp.pivotRow;
    const cutoff = this.candidates.cutoff;
    for (let k = 0, count = row.count; k < count; k++) {
      const v = row.index[k];
      const entry = row.value[k];
      lp.reducedCost[v] -= step * entry;
      const weight = larger(this.weight[v], pivotWeight * entry * entry);
      this.weight[v] = weight;
      const squared = this.measure(v);
      this.violation[v] = squared;
      if (squared > cutoff * weight) this.candidates.offer(v, true);
    }
    lp.otherWork += 4 * row.count;
  }
}
