import { ECHELON_PERIODS, LEAST_ECHELON_VIOLATION, MOST_ECHELON_ROWS, PRUNING_MARGIN } from '../../tuning/cuts';
import type { CutMaker } from './cut-maker';
import { Echelon, partialSetup } from './echelon';
import type { FlowNetwork } from './flow-network';

/**
 * (l,S) inequalities on echelon stock (Pochet and Wolsey 2006), one for each column that runs on part of a setup. What a
 * set of sources makes must go to a demand that it can reach within a region of the echelon, or leave that region:
 *
 *     sum of sources <= sum of (reachable demand * setups) + outflows
 *
 * Proof: add up, with their weights, the balances reached by the sources that are set up. An arc is left out of the
 * outflows only if every source that reaches it reaches its head too, where it then cancels.
 */
export function separateEchelons(maker: CutMaker, network: FlowNetwork): void {
  const { point, meter } = maker;
  const echelon = new Echelon(network, point);
  const region = new EchelonRegion(echelon, network, maker);
  for (let column = 0; column < point.columns; column++) {
    if (column % 256 === 0 && meter.outOfTime()) return;
    if (partialSetup(network, point, column) === undefined) continue;
    const first = network.rowStage[network.head[column]];
    let periods = ECHELON_PERIODS;
    while (periods > 0 && !echelon.build(column, first + periods - 1)) periods >>= 1;
    if (periods === 0) continue;
    meter.work += 20 * echelon.firstArc[echelon.nodes];
    for (const pruned of [false, true]) {
      let best = LEAST_ECHELON_VIOLATION * echelon.sources[0].flow;
      let bestLast = -1;
      for (let last = first; last < first + periods; last++) {
        const violation = region.choose(last, pruned);
        if (violation > best) {
          best = violation;
          bestLast = last;
        }
        if (region.lastStage < last || violation === -Infinity) break;
      }
      if (bestLast < 0) continue;
      region.choose(bestLast, pruned);
      region.writeCut();
    }
  }
}

/** A choice of an echelon's nodes, and of its sources. */
class EchelonRegion {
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
    private readonly maker: CutMaker,
  ) {}

  /** Looks for the most violated cut within the periods up to `last`, and returns its violation. */
  choose(last: number, pruned: boolean): number {
    const { nodes, row, firstArc, sources } = this.echelon;
    for (let node = 0; node < nodes; node++) this.kept[node] = +(this.network.rowStage[row[node]] <= last);
    this.trace();
    this.setups.fill(0, 0, nodes);
    if (pruned) {
      this.chooseSources();
      this.chosen |= 1;
      this.prune();
      this.trace();
    }
    this.maker.meter.work += 15 * (nodes + firstArc[nodes]);
    const gain = this.chooseSources();
    if ((this.chosen & 1) === 0) return -Infinity;
    let outflow = 0;
    this.forEachOutflow((arc) => (outflow += this.echelon.arcFlow[arc]));
    return gain - outflow;
  }

  writeCut(): void {
    const { terms, point } = this.maker;
    const { sources, arcColumn, arcWeight } = this.echelon;
    sources.forEach(({ column, weight }, at) => {
      if ((this.chosen & (1 << at)) === 0) return;
      terms.add(column, weight);
      for (const setup of this.network.setups[column] ?? []) terms.add(setup, -this.reachableDemand[at]);
    });
    let limit = 0;
    this.forEachOutflow((arc) => {
      terms.add(arcColumn[arc], -arcWeight[arc]);
      limit -= arcWeight[arc] * point.lower[arcColumn[arc]];
    });
    this.maker.finish(limit);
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

  /** Takes the sources that make more than their setups' share of the demand that they reach. Returns how much more. */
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
      if (own <= 0 || !this.kept[sources[at].node]) continue;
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
