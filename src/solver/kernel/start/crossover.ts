// From a point near the optimum to a basis near it (Megiddo 1991; Bixby and Saltzman 1994).
//
// The variables between their bounds make the basis, as far as they are independent, and slacks fill it up. Then each
// basic variable that has a price is pushed to none or out of the basis, and each nonbasic one between its bounds is
// pushed to a bound or into it. What the point's error leaves infeasible is for the simplex.
import { AT_LOWER, BASIC } from '../../states';
import { CROSSOVER_BASIS_PIVOT, CROSSOVER_PIVOT, PIVOT_AGREEMENT, PIVOT_THRESHOLD } from '../../tolerances';
import { CROSSOVER_PRICE_MARGIN } from '../../tuning/simplex';
import { BasisRepair, installBasis } from '../simplex/basis-repair';
import { RunLimits } from '../simplex/run-limits';
import { shiftCost } from '../simplex/perturbation';
import { computePrices, computeValues } from '../simplex/recompute';
import { LpState } from '../simplex/lp-state';
import { Bytes, Floats, bytes, floats, larger, smaller } from '../sparse/arrays';
import { scramble } from '../sparse/random';
import { PackedVector } from '../sparse/vector';

@final
export class Crossover {
  private level: Floats;
  private price: Floats;
  /** For each entry of the row or column being pushed along: how far its variable can go. */
  private room: Floats;
  private wanted: Bytes;
  private basisRepair: BasisRepair;

  constructor(private lp: LpState) {
    const basisRepair = new BasisRepair(lp);
    basisRepair.factorisation.markowitz.leastPivot = CROSSOVER_BASIS_PIVOT;
    basisRepair.factorisation.markowitz.threshold = 3 * PIVOT_THRESHOLD;
    this.basisRepair = basisRepair;
    this.level = floats(lp.variables);
    this.price = floats(lp.variables);
    this.room = floats(lp.variables);
    this.wanted = bytes(lp.variables);
  }

  /** Leaves a basis ready for the dual simplex, with its costs shifted. If a limit stops it, that basis is a worse one. */
  run(level: Floats, price: Floats, limits: RunLimits): void {
    const lp = this.lp;
    this.level.copy(level);
    this.price.copy(price);
    this.makeComplementary();
    this.chooseBasis();
    for (let position = 0; position < lp.rows; position++) {
      if (this.price[lp.basic[position]] == 0) continue;
      if (limits.reached(lp.iterations, lp.work)) break;
      this.dualPush(position);
    }
    for (let v = 0; v < lp.variables; v++) {
      if (lp.state[v] == BASIC || !this.isInside(v)) continue;
      if (limits.reached(lp.iterations, lp.work)) break;
      this.primalPush(v);
    }
    this.handOver();
  }

  @inline
  private isInside(variable: i32): bool {
    return this.level[variable] > this.lp.lower[variable] && this.level[variable] < this.lp.upper[variable];
  }

  private sideOf(variable: i32): i32 {
    return this.lp.nearerBound(variable, this.level[variable]);
  }

  private setLevel(variable: i32, level: f64): void {
    this.level[variable] = smaller(larger(level, this.lp.lower[variable]), this.lp.upper[variable]);
  }

  /** Afterwards a variable has a price only where it is on a bound, and of the sign that the bound bears. */
  private makeComplementary(): void {
    const lp = this.lp;
    for (let v = 0; v < lp.variables; v++) {
      const bound = this.price[v] > 0 ? lp.lower[v] : lp.upper[v];
      const binding = v >= lp.columns && this.price[v] != 0 && isFinite(bound);
      this.setLevel(v, binding ? bound : this.level[v]);
      if (this.level[v] != bound) this.price[v] = 0;
    }
  }

  private chooseBasis(): void {
    const lp = this.lp;
    for (let v = 0; v < lp.variables; v++) this.wanted[v] = i8(this.isInside(v) ? BASIC : this.sideOf(v));
    this.basisRepair.repair(this.wanted);
    installBasis(lp, this.wanted);
    lp.refactor();
  }

  /** Moves the duals so that the price of this basic variable falls to 0, unless another's gets there first. */
  private dualPush(position: i32): void {
    const lp = this.lp;
    const price = this.price;
    const row = lp.pivotRow;
    const leaving = lp.basic[position];
    const reach = price[leaving];
    lp.computeRow(position);
    for (let k = 0; k < row.count; k++) {
      const v = row.index[k];
      const bearsAnySign = this.level[v] == (reach * row.value[k] > 0 ? lp.upper[v] : lp.lower[v]);
      this.room[k] = bearsAnySign ? Infinity : abs(price[v]);
    }
    const blocker = this.findBlocker(row, reach, lp.dualTolerance);
    const step = this.stepTo(row, blocker, reach);
    for (let k = 0; k < row.count; k++) {
      const fall = step * row.value[k];
      price[row.index[k]] = this.room[k] > abs(fall) ? price[row.index[k]] - fall : 0;
    }
    price[leaving] -= step;
    if (blocker < 0) return;
    price[row.index[blocker]] = 0;
    const pivot = row.value[blocker];
    const byColumn = lp.inverse.prepareEntering(lp.columnOf(row.index[blocker]));
    this.exchange(position, row.index[blocker], pivot, abs(byColumn - pivot) <= PIVOT_AGREEMENT * abs(pivot));
  }

  /** Moves a nonbasic variable to its nearer bound, unless a basic one gets to its own first. */
  private primalPush(variable: i32): void {
    const lp = this.lp;
    const level = this.level;
    const column = lp.pivotColumn;
    lp.setNonbasic(variable, this.sideOf(variable));
    const reach = lp.value[variable] - level[variable];
    lp.computeColumn(variable);
    for (let k = 0; k < column.count; k++) {
      const v = lp.basic[column.index[k]];
      this.room[k] = reach * column.value[k] > 0 ? level[v] - lp.lower[v] : lp.upper[v] - level[v];
    }
    const blocker = this.findBlocker(column, reach, lp.primalTolerance);
    const step = this.stepTo(column, blocker, reach);
    for (let k = 0; k < column.count; k++) {
      const v = lp.basic[column.index[k]];
      this.setLevel(v, level[v] - step * column.value[k]);
    }
    level[variable] = blocker < 0 ? lp.value[variable] : level[variable] + step;
    if (blocker < 0) return;
    const position = column.index[blocker];
    const leaving = lp.basic[position];
    level[leaving] = reach * column.value[blocker] > 0 ? lp.lower[leaving] : lp.upper[leaving];
    lp.inverse.prepareLeaving(position);
    this.exchange(position, variable, column.value[blocker], true);
  }

  /** Harris's ratio test on `room`: the entry that ends a push short of `reach`, or -1. */
  private findBlocker(entries: PackedVector, reach: f64, tolerance: f64): i32 {
    let longest = abs(reach);
    for (let k = 0; k < entries.count; k++) {
      const size = abs(entries.value[k]);
      if (size > CROSSOVER_PIVOT && this.room[k] + tolerance < longest * size)
        longest = (this.room[k] + tolerance) / size;
    }
    this.lp.otherWork += 8 * entries.count;
    let blocker = -1;
    let largest: f64 = CROSSOVER_PIVOT;
    for (let k = 0; k < entries.count && longest < abs(reach); k++) {
      const size = abs(entries.value[k]);
      if (size <= largest || this.room[k] > longest * size) continue;
      blocker = k;
      largest = size;
    }
    return blocker;
  }

  private stepTo(entries: PackedVector, blocker: i32, reach: f64): f64 {
    return blocker < 0 ? reach : copysign(this.room[blocker] / entries.value[blocker], reach);
  }

  private exchange(position: i32, entering: i32, pivot: f64, accurate: bool): void {
    const lp = this.lp;
    lp.pivot(position, entering, pivot, this.level[entering], AT_LOWER);
    if (!accurate || lp.inverse.needsRefactor()) lp.refactor();
  }

  /** A price of the wrong sign is mended by a shift of its cost: a flip to the other bound would lose the point. */
  private handOver(): void {
    const lp = this.lp;
    for (let v = 0; v < lp.variables; v++) if (lp.state[v] != BASIC) lp.setNonbasic(v, this.sideOf(v));
    lp.edgeWeight.fill(1);
    computeValues(lp);
    computePrices(lp);
    for (let v = 0; v < lp.variables; v++) {
      if (lp.state[v] == BASIC || lp.lower[v] == lp.upper[v]) continue;
      const margin = CROSSOVER_PRICE_MARGIN * lp.dualTolerance * (1 + abs(lp.cost[v])) * (1 + scramble(v));
      const direction = lp.direction[v];
      if (direction * lp.reducedCost[v] < margin) shiftCost(lp, v, direction * (abs(this.price[v]) + margin));
    }
  }
}
