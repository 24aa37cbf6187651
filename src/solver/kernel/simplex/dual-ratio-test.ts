// Chooses the entering variable of a dual step (Koberstein 2005, chapter 6).
//
// Long steps: a breakpoint can be passed by flipping its variable to the other bound, for as long as the leaving
// variable stays infeasible. Harris's rule: breakpoints within the tolerance of each other form a group, of which the
// largest pivot is taken.
import { AT_ZERO } from '../../states';
import {
  DUAL_PIVOT_CAUTION,
  FRESH_UPDATES,
  LEAST_BREAKPOINT,
  LEAST_DUAL_STEP,
  OLD_PIVOT_CAUTION,
  PIVOT_TOLERANCE,
  RATIO_TIE,
} from '../../tolerances';
import { STABLE_PIVOT_SHARE } from '../../tuning/simplex';
import { Floats, Ints, floats, ints, larger, smaller } from '../sparse/arrays';
import { LpState } from './lp-state';

@final
export class DualRatioTest {
  /** After `choose`: the entering variable's entry of the pivot row, and how many of `candidate` are to be flipped. */
  pivot: f64 = 0;
  flips: i32 = 0;
  candidate: Ints;
  hasFreeVariables: bool = true;
  private size: Floats;
  private slack: Floats;
  private groupEnd: Ints;

  constructor(private lp: LpState) {
    this.candidate = ints(lp.variables + 1);
    this.size = floats(lp.variables + 1);
    this.slack = floats(lp.variables + 1);
    this.groupEnd = ints(lp.variables + 2);
  }

  /** `excess` is how far the leaving variable is above its bound (negative: below). -1 if nothing limits the step. */
  choose(excess: f64): i32 {
    const sign: f64 = excess > 0 ? 1 : -1;
    if (this.hasFreeVariables) this.aimFreeVariables(sign);
    const count = this.keepReachable(this.findCandidates(sign), abs(excess));
    const entering = count == 0 ? -1 : this.pickStable(this.formGroups(count, abs(excess)));
    if (entering >= 0) this.pivot *= sign * this.lp.direction[entering];
    if (this.hasFreeVariables) this.aimFreeVariables(0);
    return entering;
  }

  /** After `choose`: by how much the step raises the objective. */
  gain(entering: i32, violation: f64): f64 {
    let gain: f64 = 0;
    for (let k = 0; k < this.flips; k++) {
      const removed = this.slopeChange(k);
      gain += (removed * this.slack[k]) / this.size[k];
      violation -= removed;
    }
    return gain + violation * abs(this.lp.reducedCost[entering] / this.pivot);
  }

  /** A free variable can move either way, so it always counts. */
  private aimFreeVariables(sign: f64): void {
    const lp = this.lp;
    const row = lp.pivotRow;
    for (let k = 0, count = row.count; k < count; k++) {
      if (lp.state[row.index[k]] == AT_ZERO) lp.direction[row.index[k]] = row.value[k] > 0 ? sign : -sign;
    }
  }

  private findCandidates(sign: f64): i32 {
    const candidate = this.candidate;
    const size = this.size;
    const direction = this.lp.direction;
    const index = this.lp.pivotRow.index;
    const value = this.lp.pivotRow.value;
    const updates = this.lp.inverse.updates;
    // Rounding error grows with the list of etas, so small entries are believed only from a fresh inverse.
    const least =
      PIVOT_TOLERANCE *
      (updates < FRESH_UPDATES ? 1 : DUAL_PIVOT_CAUTION * (updates < 2 * FRESH_UPDATES ? 1 : OLD_PIVOT_CAUTION));
    let found = 0;
    for (let k = 0, count = this.lp.pivotRow.count; k < count; k++) {
      const entry = value[k] * sign * direction[index[k]];
      candidate[found] = index[k];
      size[found] = entry;
      found += i32(entry > least);
    }
    return found;
  }

  /** Drops the breakpoints beyond the first that alone would end the step, and then those beyond the step's end. */
  private keepReachable(count: i32, violation: f64): i32 {
    const candidate = this.candidate;
    const size = this.size;
    const direction = this.lp.direction;
    const reducedCost = this.lp.reducedCost;
    const tolerance = this.lp.dualTolerance;
    let farthest: f64 = Infinity;
    let nearest: f64 = Infinity;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const v = candidate[k];
      const entry = size[k];
      const room = direction[v] * reducedCost[v];
      if (!(room <= farthest * entry)) continue;
      candidate[kept] = v;
      size[kept] = entry;
      this.slack[kept] = room;
      const ratio = larger(room + tolerance, LEAST_BREAKPOINT * tolerance) / entry;
      nearest = smaller(nearest, ratio);
      if (this.slopeChange(kept++) >= violation) farthest = smaller(farthest, ratio);
    }
    let reached = 0;
    for (let step = larger(nearest, LEAST_DUAL_STEP); reached < kept && violation > 0; step *= 4) {
      const before = reached;
      reached = this.moveUp(reached, kept, smaller(step, farthest));
      if (step >= farthest) break;
      for (let k = before; k < reached; k++) violation -= this.slopeChange(k);
    }
    return reached;
  }

  /** How much of the violation flipping candidate k would remove. */
  @inline
  private slopeChange(k: i32): f64 {
    return this.size[k] * (this.lp.upper[this.candidate[k]] - this.lp.lower[this.candidate[k]]);
  }

  /** Brings those of `from` to `to` whose breakpoint is within `step` to the front. Returns where they end. */
  private moveUp(from: i32, to: i32, step: f64): i32 {
    const candidate = this.candidate;
    const size = this.size;
    const slack = this.slack;
    for (let k = from; k < to; k++) {
      const entry = size[k];
      const room = slack[k];
      if (room > step * entry) continue;
      const v = candidate[k];
      candidate[k] = candidate[from];
      size[k] = size[from];
      slack[k] = slack[from];
      candidate[from] = v;
      size[from] = entry;
      slack[from++] = room;
    }
    return from;
  }

  private formGroups(count: i32, violation: f64): i32 {
    const size = this.size;
    const slack = this.slack;
    const tolerance = this.lp.dualTolerance;
    let groups = 0;
    for (let passed = 0; passed < count && violation > 0;) {
      let step: f64 = Infinity;
      for (let k = passed; k < count; k++) {
        if (slack[k] + tolerance < step * size[k]) step = (slack[k] + tolerance) / size[k];
      }
      const end = max(passed + 1, this.moveUp(passed, count, larger(0, step) * (1 + RATIO_TIE)));
      for (; passed < end; passed++) violation -= this.slopeChange(passed);
      this.groupEnd[++groups] = end;
    }
    return groups;
  }

  private pickStable(groups: i32): i32 {
    const size = this.size;
    const groupEnd = this.groupEnd;
    let largest: f64 = 0;
    for (let k = 0; k < groupEnd[groups]; k++) largest = larger(largest, size[k]);
    const enough = smaller(1, STABLE_PIVOT_SHARE * largest);
    let best = 0;
    for (let group = groups - 1; group >= 0; group--) {
      this.flips = groupEnd[group];
      best = this.flips;
      for (let k = best + 1; k < groupEnd[group + 1]; k++) if (size[k] > size[best]) best = k;
      if (size[best] >= enough) break;
    }
    this.pivot = size[best];
    return this.candidate[best];
  }
}
