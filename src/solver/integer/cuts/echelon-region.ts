import { MOST_ECHELON_ROWS, PRUNING_MARGIN } from '../../tuning/cuts';
import type { SparseSum } from '../model/sparse-sum';
import type { WorkMeter } from '../work-meter';
import type { Echelon } from './echelon';
import type { FlowNetwork } from './flow-network';
import type { Point } from './point';

/** A choice of an echelon's nodes, and of its sources. */
export class EchelonRegion {
  /** The last period that the first source reaches in it. */
  lastStage = 0;
  /** A bit for each chosen source. */
  private chosen = 0;
  private readonly kept = new Uint8Array(MOST_ECHELON_ROWS);
  /** For each node, a bit for each source that reaches it through kept nodes. */
  private readonly reachedBy = new Int32Array(MOST_ECHELON_ROWS);
  /** For each node, the chosen sources' setups when it was last pruned. They decide which limited arcs count as demand. */
  private readonly setups = new Float64Array(MOST_ECHELON_ROWS);
  private readonly inflow = new Float64Array(MOST_ECHELON_ROWS);
  private readonly costShare = new Float64Array(MOST_ECHELON_ROWS);
  private readonly reachableDemand = new Float64Array(32);

  constructor(
    private readonly echelon: Echelon,
    private readonly network: FlowNetwork,
    private readonly point: Point,
    private readonly meter: WorkMeter,
  ) {}

  /** The demand that the first source reaches. */
  get lot(): number {
    return this.reachableDemand[0];
  }

  /** Looks for the most violated cut that has the first source, within the periods up to `last`. Returns its violation. */
  choose(last: number, pruned: boolean): number {
    const { nodes, row, firstArc } = this.echelon;
    for (let node = 0; node < nodes; node++) this.kept[node] = +(this.network.rowStage[row[node]] <= last);
    this.trace();
    this.setups.fill(0, 0, nodes);
    if (pruned) {
      this.chooseSources();
      this.prune();
      this.trace();
    }
    this.meter.work += 15 * (nodes + firstArc[nodes]);
    const gain = this.chooseSources();
    let outflow = 0;
    this.forEachOutflow((arc) => (outflow += this.echelon.arcFlow[arc]));
    return gain - outflow;
  }

  /** Adds the cut's left side to `terms`, and returns its limit. */
  writeCut(terms: SparseSum): number {
    const { sources, arcColumn, arcWeight } = this.echelon;
    sources.forEach(({ column, weight }, at) => {
      if ((this.chosen & (1 << at)) === 0) return;
      terms.add(column, weight);
      for (const setup of this.network.setups[column] ?? []) terms.add(setup, -this.reachableDemand[at]);
    });
    let limit = 0;
    this.forEachOutflow((arc) => {
      terms.add(arcColumn[arc], -arcWeight[arc]);
      limit -= arcWeight[arc] * this.point.lower[arcColumn[arc]];
    });
    return limit;
  }

  private trace(): void {
    const { kept, reachedBy } = this;
    const { nodes, row, firstArc, arcHead, sources } = this.echelon;
    reachedBy.fill(0, 0, nodes);
    for (let at = 0; at < sources.length; at++) reachedBy[sources[at].node] |= kept[sources[at].node] << at;
    this.lastStage = -1;
    for (let node = 0; node < nodes; node++) {
      if (reachedBy[node] === 0) continue;
      if (reachedBy[node] & 1) this.lastStage = Math.max(this.lastStage, this.network.rowStage[row[node]]);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (arcHead[arc] > node && kept[arcHead[arc]]) reachedBy[arcHead[arc]] |= reachedBy[node];
      }
    }
  }

  /** Takes the first source, and those that make more than their setups' share of the demand that they reach. Returns how much more. */
  private chooseSources(): number {
    const { reachableDemand, reachedBy } = this;
    const { nodes, firstArc, arcLimit, sources } = this.echelon;
    reachableDemand.fill(0);
    for (let node = 0; node < nodes; node++) {
      if (reachedBy[node] === 0) continue;
      let demand = this.echelon.demand[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++)
        if (this.isDemand(node, arc)) demand += arcLimit[arc];
      if (demand === 0) continue;
      for (let bits = reachedBy[node]; bits !== 0; bits &= bits - 1) reachableDemand[lowestBit(bits)] += demand;
    }
    let gain = 0;
    this.chosen = 0;
    for (let at = 0; at < sources.length; at++) {
      const own = sources[at].flow - reachableDemand[at] * sources[at].setup;
      if (at > 0 && (own <= 0 || !this.kept[sources[at].node])) continue;
      gain += own;
      this.chosen |= 1 << at;
    }
    return gain;
  }

  /**
   * Drops each node that costs the cut more, with all that lies downstream, than the flow into it would as an outflow.
   * Where paths join, each bears the cost in proportion to its flow.
   */
  private prune(): void {
    const { kept, reachedBy, setups, inflow, costShare, chosen } = this;
    const { nodes, demand, firstArc, arcHead, arcFlow, arcLimit, sources } = this.echelon;
    inflow.fill(0, 0, nodes);
    for (let bits = chosen; bits !== 0; bits &= bits - 1)
      inflow[sources[lowestBit(bits)].node] += sources[lowestBit(bits)].flow;
    for (let node = 0; node < nodes; node++) {
      for (let bits = reachedBy[node] & chosen; bits !== 0; bits &= bits - 1)
        setups[node] += sources[lowestBit(bits)].setup;
      if (reachedBy[node] === 0) continue;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++)
        if (arcHead[arc] > node) inflow[arcHead[arc]] += arcFlow[arc];
    }
    for (let node = nodes - 1; node > 0; node--) {
      costShare[node] = 1;
      if (reachedBy[node] === 0) continue;
      let cost = demand[node] * setups[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (this.isDemand(node, arc)) cost += arcLimit[arc] * setups[node];
        else cost += arcFlow[arc] * (arcHead[arc] > node ? costShare[arcHead[arc]] : 1);
      }
      if (cost > inflow[node] * (1 + PRUNING_MARGIN)) kept[node] = 0;
      else costShare[node] = cost === 0 ? 0 : cost / inflow[node];
    }
  }

  private isDemand(node: number, arc: number): boolean {
    const limit = this.echelon.arcLimit[arc];
    return limit < Infinity && limit * this.setups[node] < this.echelon.arcFlow[arc];
  }

  private forEachOutflow(visit: (arc: number) => void): void {
    const { reachedBy, chosen } = this;
    const { nodes, firstArc, arcHead } = this.echelon;
    for (let node = 0; node < nodes; node++) {
      const sources = reachedBy[node] & chosen;
      if (sources === 0) continue;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const cancels = arcHead[arc] >= 0 && (sources & ~reachedBy[arcHead[arc]]) === 0;
        if (!cancels && !this.isDemand(node, arc)) visit(arc);
      }
    }
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
