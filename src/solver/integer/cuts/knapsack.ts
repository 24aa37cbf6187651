import { AGGREGATION_NOISE, CLEARLY_FRACTIONAL, SEARCH_FEASIBILITY, SUMMING_ERROR } from '../../tolerances';
import { SparseSum } from '../model/sparse-sum';
import type { VariableBound } from '../model/variable-bounds';
import type { Point } from './point';

/**
 * An inequality rewritten as `sum of weight * item <= capacity + spill`. Each *item* is an integer variable measured
 * from one of its bounds; the *spill* gathers the continuous variables, measured from simple or variable bounds, that
 * make room. A separator writes a cut `sum of coefficient * item <= limit + spillFactor * spill` back into it.
 */
export class Knapsack {
  count = 0;
  readonly weight: Float64Array;
  readonly level: Float64Array;
  readonly range: Float64Array;
  capacity = 0;
  spill = 0;
  /** The sum of the squares of the spill's coefficients. */
  spillSquares = 0;

  readonly coefficient: Float64Array;
  limit = 0;
  spillFactor = 0;

  private readonly variable: Int32Array;
  /** 1 where the item is measured down from its upper bound. */
  private readonly flipped: Uint8Array;
  private readonly integerPart: SparseSum;
  /** The spill is this sum of variables, plus `spillConstant`. */
  private readonly spillTerms: SparseSum;
  private spillConstant = 0;
  private sizeOfTerms = 0;

  constructor(private readonly point: Point) {
    const size = point.value.length;
    this.weight = new Float64Array(size);
    this.level = new Float64Array(size);
    this.range = new Float64Array(size);
    this.coefficient = new Float64Array(size);
    this.variable = new Int32Array(size);
    this.flipped = new Uint8Array(size);
    this.integerPart = new SparseSum(size);
    this.spillTerms = new SparseSum(size);
  }

  /** Loads `sign * equation <= limit`. False if it cannot give a cut. */
  load(equation: SparseSum, sign: number, limit = 0): boolean {
    const { lower, upper, integer } = this.point;
    this.integerPart.clear();
    this.spillTerms.clear();
    this.count = this.capacity = this.spill = this.spillSquares = this.spillConstant = this.sizeOfTerms = 0;
    this.moveToCapacity(-limit);
    for (let k = 0; k < equation.count; k++) {
      const v = equation.index[k];
      const value = sign * equation.value[v];
      if (value === 0) continue;
      if (lower[v] === upper[v] || (Math.abs(value) < AGGREGATION_NOISE && v < this.point.columns)) {
        const bound = value > 0 ? lower[v] : upper[v];
        if (Number.isFinite(bound)) this.moveToCapacity(value * bound);
      } else if (integer[v]) this.integerPart.add(v, value);
      else if (!this.loadContinuous(v, value)) return false;
    }
    if (!this.loadItems()) return false;
    this.capacity += SUMMING_ERROR * this.sizeOfTerms;
    return true;
  }

  /** Measures an item from its other bound. */
  flip(k: number): void {
    this.capacity -= this.weight[k] * this.range[k];
    this.weight[k] = -this.weight[k];
    this.level[k] = this.range[k] - this.level[k];
    this.flipped[k] ^= 1;
  }

  /** Adds the cut's left side, over variables, to `terms`, and returns its limit. */
  writeCut(terms: SparseSum): number {
    const { lower, upper } = this.point;
    let limit = this.limit + this.spillFactor * this.spillConstant;
    for (let k = 0; k < this.count; k++) {
      if (this.coefficient[k] === 0) continue;
      const v = this.variable[k];
      const value = this.flipped[k] ? -this.coefficient[k] : this.coefficient[k];
      terms.add(v, value);
      limit += value * (this.flipped[k] ? upper[v] : lower[v]);
    }
    const { index, value, count } = this.spillTerms;
    for (let k = 0; k < count; k++) terms.add(index[k], -this.spillFactor * value[index[k]]);
    return limit;
  }

  private moveToCapacity(term: number): void {
    this.capacity -= term;
    this.sizeOfTerms += Math.abs(term);
  }

  private loadContinuous(v: number, value: number): boolean {
    const { point } = this;
    const below = point.belowUpper[v];
    const above = point.aboveLower[v];
    if (below === Infinity && above === Infinity) return false;
    const variableUpper = v < point.columns ? point.variableUpper[v] : null;
    const variableLower = v < point.columns ? point.variableLower[v] : null;
    // On a tie, the bound is taken that leaves the variable out of the spill.
    const fromUpper = Math.abs(above - below) > SEARCH_FEASIBILITY ? below < above : value < 0;
    const side = fromUpper ? 1 : -1;
    const bound: VariableBound | null = fromUpper ? variableUpper : variableLower;
    const constant = bound ? bound.constant : fromUpper ? point.upper[v] : -point.lower[v];
    // side * v = slope * control + constant - distance
    const weight = side * value;
    this.moveToCapacity(weight * constant);
    if (bound) this.integerPart.add(bound.control, weight * bound.slope);
    if (weight <= 0) return true;
    this.spill += weight * (fromUpper ? below : above);
    this.spillSquares += (weight * (v < point.columns ? 1 : point.rows[v - point.columns].norm)) ** 2;
    this.spillConstant += weight * constant;
    this.spillTerms.add(v, -value);
    if (bound) this.spillTerms.add(bound.control, weight * bound.slope);
    return true;
  }

  private loadItems(): boolean {
    const { integerPart } = this;
    const { lower, upper, value } = this.point;
    let fractional = false;
    for (let at = 0; at < integerPart.count; at++) {
      const v = integerPart.index[at];
      const weight = integerPart.value[v];
      if (weight === 0) continue;
      const flipped = upper[v] - value[v] < value[v] - lower[v];
      const origin = flipped ? upper[v] : lower[v];
      if (!Number.isFinite(origin)) return false;
      const k = this.count++;
      this.moveToCapacity(weight * origin);
      this.variable[k] = v;
      this.flipped[k] = flipped ? 1 : 0;
      this.weight[k] = flipped ? -weight : weight;
      this.level[k] = Math.max(0, flipped ? origin - value[v] : value[v] - origin);
      this.range[k] = upper[v] - lower[v];
      fractional ||= Math.abs(this.level[k] - Math.floor(this.level[k] + 0.5)) > CLEARLY_FRACTIONAL;
    }
    return fractional;
  }
}
