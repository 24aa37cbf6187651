import { CANCELLED, LEAST_VIOLATION, SEARCH_FEASIBILITY } from '../../tolerances';
import { LONGEST_BALANCE_INEQUALITY } from '../../tuning/cuts';
import { isFractional } from '../model/mip-model';
import { hasTrickleFlow, type Indicator } from '../model/indicators';
import type { CutMaker } from './cut-maker';
import type { Point } from './point';

/** The nodes that each node reaches are kept as the bits of one integer. */
const MOST_NODES = 31;

/** One term of a balance: `weight * direction * (variable - origin)`, which is never negative. */
interface Flow {
  readonly node: number;
  readonly variable: number;
  readonly weight: number;
  readonly direction: number;
  readonly origin: number;
  readonly amount: number;
  /** Whether it runs between two nodes of the region. */
  inner: boolean;
}

/**
 * Path inequalities, found from the matrix alone. Rows are read as balances, `inflows <= demand + outflows`, and a
 * region of them is grown along the largest outflow. What enters through an inflow with an indicator must go to a demand that it
 * can reach, or leave the region:
 *
 *     sum of chosen inflows <= sum of (reachable demand * indicator) + outflows
 *
 * Along one item's stock these are the (l,S) inequalities of lot sizing. Through recipes they are those on echelon
 * stock, and through routes and late orders those of Van Roy and Wolsey (1985) for fixed-charge networks.
 */
export function separatePaths(maker: CutMaker, indicators: readonly (Indicator | null)[]): void {
  const { point, meter } = maker;
  point.model.rows.forEach(({ index, value, lower, upper }, row) => {
    if (lower < upper && (index.length > LONGEST_BALANCE_INEQUALITY || isBigMRow(point, row))) return;
    if (row % 64 === 0 && meter.outOfTime()) return;
    meter.work += index.length;
    for (const sign of [1, -1]) {
      const promising = index.some((j, k) => {
        const own = indicators[j];
        if (!own || sign * value[k] < 0) return false;
        return isFractional(point.value[own.control]) || hasTrickleFlow(point.model, own, j, point.value);
      });
      if (promising) new Region(maker, indicators).grow(row, sign);
    }
  });
}

function isBigMRow({ rows, integer }: Point, row: number): boolean {
  const { index } = rows[row];
  return index.length === 2 && integer[index[0]] + integer[index[1]] > 0;
}

class Region {
  private readonly point: Point;
  private readonly rows: number[] = [];
  private readonly signs: number[] = [];
  private readonly demand: number[] = [];
  private readonly reaches: number[] = [];
  private readonly reachableDemand: number[] = [];
  private readonly inflows: Flow[] = [];
  private readonly outflows: Flow[] = [];

  constructor(
    private readonly maker: CutMaker,
    private readonly indicators: readonly (Indicator | null)[],
  ) {
    this.point = maker.point;
  }

  grow(row: number, sign: number): void {
    if (!this.absorb(row, sign)) return;
    let best = LEAST_VIOLATION;
    do {
      let gain = 0;
      let violation = 0;
      for (const inflow of this.inflows) gain += this.gainOf(inflow);
      for (const outflow of this.outflows) if (!outflow.inner) violation -= outflow.amount;
      violation += gain;
      this.maker.meter.work += 10 * (this.inflows.length + this.outflows.length);
      // The first node's inflows only lose as the region grows, and the other nodes get regions of their own.
      if (!this.inflows.some((inflow) => inflow.node === 0 && this.gainOf(inflow) > 0)) return;
      if (violation > best) {
        best = violation;
        this.writeCut();
      }
    } while (this.rows.length < MOST_NODES && this.followLargestOutflow());
  }

  /** What choosing an inflow adds to the violation. */
  private gainOf({ variable, direction, amount, node, inner }: Flow): number {
    const own = inner || direction < 0 || variable >= this.point.columns ? null : this.indicators[variable];
    if (!own) return 0;
    const gain = amount - this.reachableDemand[node] * own.direction * (this.point.value[own.control] - own.off);
    return gain > SEARCH_FEASIBILITY ? gain : 0;
  }

  private writeCut(): void {
    const { terms } = this.maker;
    let limit = 0;
    const add = (variable: number, coefficient: number, origin: number): void => {
      terms.add(variable, coefficient);
      limit += coefficient * origin;
    };
    for (const inflow of this.inflows) {
      const own = this.gainOf(inflow) > 0 ? this.indicators[inflow.variable] : null;
      if (!own) continue;
      add(inflow.variable, inflow.weight, inflow.origin);
      add(own.control, -this.reachableDemand[inflow.node] * own.direction, own.off);
    }
    for (const { variable, weight, direction, origin, inner } of this.outflows) {
      if (!inner) add(variable, -weight * direction, origin);
    }
    this.maker.finish(limit);
  }

  private followLargestOutflow(): boolean {
    let largest: Flow | null = null;
    let entry = -1;
    for (const outflow of this.outflows) {
      if (outflow.inner || outflow.amount <= (largest?.amount ?? SEARCH_FEASIBILITY)) continue;
      const onward = this.onwardEntry(outflow);
      if (onward < 0) continue;
      largest = outflow;
      entry = onward;
    }
    const { index, value } = this.point.model.problem.matrix;
    return largest !== null && this.absorb(index[entry], largest.weight / value[entry]);
  }

  /** The entry of the balance that an outflow runs into: best an equation, written the same way round, and short. */
  private onwardEntry({ variable, direction, node }: Flow): number {
    if (variable >= this.point.columns || direction < 0) return -1;
    const { start, index, value } = this.point.model.problem.matrix;
    let best = -1;
    let leastPenalty = Infinity;
    for (let k = start[variable]; k < start[variable + 1]; k++) {
      const { lower, upper, index: columns } = this.point.rows[index[k]];
      const inequality = lower < upper;
      if (inequality && (columns.length > LONGEST_BALANCE_INEQUALITY || isBigMRow(this.point, index[k]))) continue;
      const penalty = columns.length + (inequality ? 1e3 : 0) + (value[k] * this.signs[node] < 0 ? 1e4 : 0);
      if (penalty >= leastPenalty || this.rows.includes(index[k])) continue;
      leastPenalty = penalty;
      best = k;
    }
    return best;
  }

  /** Adds `weight * (row - its activity) = 0` as a node. False if it has a variable without bounds. */
  private absorb(row: number, weight: number): boolean {
    const node = this.rows.push(row) - 1;
    this.signs.push(Math.sign(weight));
    const { index, value } = this.point.rows[row];
    const firstInflow = this.inflows.length;
    const firstOutflow = this.outflows.length;
    let demand = -this.addTerm(node, this.point.columns + row, -weight);
    for (let k = 0; k < index.length; k++) demand -= this.addTerm(node, index[k], weight * value[k]);
    if (!Number.isFinite(demand)) return false;
    this.demand.push(Math.max(0, demand));
    this.reachableDemand.push(this.demand[node]);
    this.reaches.push(1 << node);
    for (let o = 0; o < this.outflows.length; o++) {
      const outflow = this.outflows[o];
      const isNew = o >= firstOutflow;
      if (outflow.inner || outflow.direction < 0) continue;
      // An idle arc back into the region, such as a late order, would only let more demand be reached.
      if (isNew && outflow.amount <= SEARCH_FEASIBILITY && !this.indicators[outflow.variable]) continue;
      const to = isNew ? firstInflow : this.inflows.length;
      for (let i = isNew ? 0 : firstInflow; i < to && !outflow.inner; i++) this.join(outflow, this.inflows[i]);
      this.maker.meter.work += isNew ? to : to - firstInflow;
    }
    return true;
  }

  /** Returns the constant that measuring the variable from a bound leaves. */
  private addTerm(node: number, variable: number, coefficient: number): number {
    const { lower, upper, value, columns, model } = this.point;
    if (lower[variable] === upper[variable]) return coefficient * lower[variable];
    const { start } = model.problem.matrix;
    const leadsOn = variable < columns && start[variable + 1] - start[variable] > 1 && lower[variable] > -Infinity;
    const direction = leadsOn || value[variable] - lower[variable] <= upper[variable] - value[variable] ? 1 : -1;
    const origin = direction > 0 ? lower[variable] : upper[variable];
    const weight = Math.abs(coefficient);
    const amount = weight * Math.abs(value[variable] - origin);
    const flows = coefficient * direction > 0 ? this.inflows : this.outflows;
    flows.push({ node, variable, weight, direction, origin, amount, inner: false });
    return coefficient * origin;
  }

  private join(outflow: Flow, inflow: Flow): void {
    if (inflow.variable !== outflow.variable || inflow.inner) return;
    if (inflow.weight < outflow.weight * (1 - CANCELLED)) return;
    outflow.inner = inflow.inner = true;
    const { reaches, reachableDemand, demand } = this;
    const onward = reaches[inflow.node];
    for (let node = 0; node < reaches.length; node++) {
      if ((reaches[node] & (1 << outflow.node)) === 0) continue;
      for (let gained = onward & ~reaches[node]; gained !== 0; gained &= gained - 1) {
        reachableDemand[node] += demand[31 - Math.clz32(gained & -gained)];
      }
      reaches[node] |= onward;
    }
  }
}
