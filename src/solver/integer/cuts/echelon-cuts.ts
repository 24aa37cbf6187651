import { LEAST_ECHELON_VIOLATION } from '../../tuning/cuts';
import type { CutMaker } from './cut-maker';
import { Echelon, partialSetup } from './echelon';
import { EchelonRegion } from './echelon-region';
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
  const region = new EchelonRegion(echelon, network, point, meter);
  for (let column = 0; column < point.columns; column++) {
    if (column % 256 === 0 && meter.outOfTime()) return;
    if (partialSetup(network, point, column) === undefined) continue;
    if (!echelon.build(column)) continue;
    const [source] = echelon.sources;
    meter.work += 20 * echelon.firstArc[echelon.nodes];
    for (const pruned of [false, true]) {
      let best = LEAST_ECHELON_VIOLATION * source.flow;
      let bestLast = -1;
      for (let last = echelon.firstStage; last <= echelon.lastStage; last++) {
        const violation = region.choose(last, pruned);
        if (source.flow <= region.lot * source.setup) break;
        if (violation > best) {
          best = violation;
          bestLast = last;
        }
        if (region.lastStage < last) break;
      }
      if (bestLast < 0) continue;
      region.choose(bestLast, pruned);
      maker.finish(region.writeCut(maker.terms));
    }
  }
}
