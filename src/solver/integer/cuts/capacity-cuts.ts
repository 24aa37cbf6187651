import { LEAST_VIOLATION } from '../../tolerances';
import { CAPACITY_SLACK_SHARE, SHORTFALL_WEIGHTS } from '../../tuning/cuts';
import { Row } from '../model/row';
import { SparseSum } from '../model/sparse-sum';
import type { Random } from '../random';
import { CutMaker } from './cut-maker';
import { Echelon, partialSetup, setupOf } from './echelon';
import { EchelonRegion } from './echelon-region';
import type { FlowNetwork } from './flow-network';
import type { Point } from './point';

/** `weight * column >= size * its setups - the slack of cut`: a run makes a whole lot, or some echelon cut is slack. */
interface Lot {
  readonly weight: number;
  readonly size: number;
  readonly cut: Row;
}

/**
 * A relaxation fills a capacity with fractions of lots that would not fit as wholes. So each run in the capacity's row is
 * replaced by its lot, which leaves a knapsack of setups to round and to cover (after Miller, Nemhauser and Savelsbergh 2003).
 * The inequality of `Lot` is the echelon cut without the run as a source, which holds as any other does.
 */
export function separateCapacities(maker: CutMaker, network: FlowNetwork, random: Random): void {
  const { point, meter } = maker;
  const { rows } = point.model;
  const capacities = rows.flatMap((_, i) => (isFullOfFractions(point, network, i) ? i : []));
  if (capacities.length === 0) return;
  const finder = new LotFinder(maker, network, SHORTFALL_WEIGHTS[random.below(SHORTFALL_WEIGHTS.length)]);
  const lots: Lot[] = [];
  const lotOf = new Map<number, number>();
  for (const row of capacities) {
    if (meter.outOfTime()) return;
    for (const column of rows[row].index) {
      if (lotOf.has(column)) continue;
      const lot = finder.nearest(column);
      lotOf.set(column, lot ? lots.push(lot) - 1 : -1);
    }
  }
  const withLots = new CutMaker(point.withRows(lots.map(({ cut }) => cut)), meter, maker.longest);
  const equation = new SparseSum(withLots.point.value.length);
  meter.work += 100 * equation.size;
  for (const row of capacities) {
    const { index, value } = rows[row];
    let limit = 0;
    equation.clear();
    withLots.point.addRow(equation, row, 1);
    index.forEach((column, k) => {
      const at = lotOf.get(column) ?? -1;
      if (at < 0 || value[k] < 0) return;
      const { weight, size, cut } = lots[at];
      const use = value[k] / weight;
      equation.add(column, -value[k]);
      for (const setup of network.setups[column] ?? []) equation.add(setup, use * size);
      equation.add(point.columns + rows.length + at, use);
      limit += use * cut.upper;
    });
    withLots.fromEquation(equation, 1, limit);
  }
  for (const cut of withLots.cuts) maker.cuts.push(cut);
}

function isFullOfFractions(point: Point, network: FlowNetwork, row: number): boolean {
  const { index, value, upper } = point.rows[row];
  if (index.length < 3 || !(point.belowUpper[point.columns + row] < CAPACITY_SLACK_SHARE * Math.abs(upper)))
    return false;
  return index.some((j, k) => value[k] > 0 && network.head[j] !== row && partialSetup(network, point, j) !== undefined);
}

class LotFinder {
  private readonly echelon: Echelon;
  private readonly region: EchelonRegion;

  /** `shortfallWeight` is what a slack in the cut counts for, beside a level above the lot. */
  constructor(
    private readonly maker: CutMaker,
    private readonly network: FlowNetwork,
    private readonly shortfallWeight: number,
  ) {
    this.echelon = new Echelon(network, maker.point);
    this.region = new EchelonRegion(this.echelon, network, maker.point, maker.meter);
  }

  /** The lot that describes the column's level best, if any does so better than the column's own bounds. */
  nearest(column: number): Lot | undefined {
    const { echelon, region, shortfallWeight } = this;
    const { point, terms, meter } = this.maker;
    if (setupOf(this.network, point, column) === undefined || !echelon.build(column)) return undefined;
    meter.work += 20 * echelon.firstArc[echelon.nodes];
    const [{ flow, setup, weight }] = echelon.sources;
    let leastLoss = weight * Math.min(point.aboveLower[column], shortfallWeight * point.belowUpper[column]);
    let best: [last: number, pruned: boolean] | undefined;
    for (const pruned of [false, true]) {
      for (let last = echelon.firstStage; last <= echelon.lastStage; last++) {
        const slack = -region.choose(last, pruned);
        const loss = flow - region.lot * setup + slack + shortfallWeight * Math.max(0, slack);
        if (loss < leastLoss - LEAST_VIOLATION) [leastLoss, best] = [loss, [last, pruned]];
        if (region.lastStage < last || flow <= region.lot * setup) break;
      }
    }
    if (!best) return undefined;
    region.choose(...best);
    const limit = region.writeCut(terms);
    this.maker.replaceActivities();
    const { index, value } = terms.packed();
    terms.clear();
    return { weight, size: region.lot, cut: new Row(index, value, -Infinity, limit, point.model.integer) };
  }
}
