import { WHOLE_BATCH_TOLERANCE } from '../../solver/tolerances';
import type { Draft } from '../matrix/draft';
import type { ImpliedBounds } from './implied-bounds';
import { Lowering } from './lowering';
import { type BalanceEntry, type Flows, flowsOf, isCarrying } from './material-flows';
import { type UseSeries, useSeriesOf } from './use-series';

/** Each round settles one more tier of the recipes. */
const MOST_ROUNDS = 40;

/** For each node, what stock and transfers cannot do without. */
interface Carried {
  readonly leaving: Float64Array;
  readonly arriving: Float64Array;
  /** The least share of what leaves that arrives. */
  readonly kept: Float64Array;
}

/**
 * The most that each column need be: bounds that cut off plans, but leave one that is no worse.
 *
 * Among the best plans take one whose columns have the least sum. In it no set of *optional* columns can be lowered
 * together with the balances kept. Now let
 * - `wanted` be the most of a material, from some period on, that goes to uses which cannot be lowered, and
 * - `forced` the most of it, up to some period, that comes from sources which cannot be lowered.
 * A column that makes more than is wanted of each of its outputs, and uses more than is forced of each of its inputs,
 * could be lowered, along with a use for each output and a source for each input. So it does not. The same test says
 * which uses and sources can be lowered themselves, so the bounds start from what is possible and fall round by round.
 * A column in batches can be lowered by a whole batch in that way, but never as a part of another's lowering.
 *
 * Adding up an activity's periods would count the same demand once for each period that could meet it. So the test is
 * also put to all those periods together, against `wantedInAll` and `forcedInAll`.
 */
export class UsefulLevels {
  private readonly flows: Flows;
  private readonly floor: Float64Array;
  private readonly optional: Uint8Array;
  /** For each pool. */
  private readonly lives: readonly number[];
  private readonly levels: readonly number[];
  private readonly series: readonly UseSeries[];
  private wanted: Float64Array;
  private forced: Float64Array;
  private wantedInAll: Float64Array;
  private forcedInAll: Float64Array;

  constructor(
    private readonly draft: Draft,
    private readonly bounds: ImpliedBounds,
    lowering: Lowering,
  ) {
    this.flows = flowsOf(draft, bounds);
    this.floor = lowering.floor;
    this.optional = lowering.optional;
    this.levels = [...lowering.levels].sort((a, b) => a - b);
    this.lives = this.flows.materials.map((material) => lowering.lives.get(material) ?? Infinity);
    this.wanted = this.flows.opening.map(() => Infinity);
    this.forced = this.wantedInAll = this.forcedInAll = this.wanted;
    this.series = useSeriesOf(draft, this.flows, lowering);
  }

  settle(): void {
    for (let round = 0, gained = true; gained && round < MOST_ROUNDS; round++) {
      gained = this.addUpFlows();
      for (const column of this.levels) gained = this.bounds.tighten(column, this.most(column)) || gained;
    }
  }

  /** Infinite where more of the column may be better. */
  private most(column: number): number {
    const level = this.lowersAbove(column);
    return this.bounds.problem.integer?.[column] ? Math.ceil(level - WHOLE_BATCH_TOLERANCE) : level;
  }

  /** The level above which the column can be lowered with no balance upset, save that of `except`. */
  private lowersAbove(column: number, except?: BalanceEntry): number {
    if (!this.optional[column]) return Infinity;
    let level = this.floor[column];
    for (const flow of this.flows.byColumn[column]) {
      const { node, amount } = flow;
      if (flow !== except)
        level = Math.max(level, amount > 0 ? this.wanted[node] / amount : this.forced[node] / -amount);
    }
    return level;
  }

  /** The most of this flow that cannot be lowered. */
  private fixedPart(column: number, flow: BalanceEntry): number {
    const upper = this.bounds.upper[column];
    const level = this.bounds.problem.integer?.[column] ? upper : Math.min(upper, this.lowersAbove(column, flow));
    return Math.abs(flow.amount) * level;
  }

  /** The level that the column keeps for reasons of its own, whatever becomes of its other materials. */
  private ownLevel(column: number): number {
    const lowers = this.optional[column] && !this.bounds.problem.integer?.[column];
    return Math.min(lowers ? this.floor[column] : Infinity, this.bounds.upper[column]);
  }

  /** Works out what is wanted and forced afresh, and says whether any of it fell. */
  private addUpFlows(): boolean {
    const carried = this.carried();
    const before = [this.wanted, this.wantedInAll, this.forced];
    [this.wanted, this.wantedInAll] = this.addUpUses(carried);
    [this.forced, this.forcedInAll] = this.addUpSources(carried);
    const after = [this.wanted, this.wantedInAll, this.forced];
    return after.some((amounts, k) => amounts.some((amount, node) => amount < before[k][node]));
  }

  private carried(): Carried {
    const { byColumn, opening } = this.flows;
    const carried = { leaving: opening.map(() => 0), arriving: opening.map(() => 0), kept: opening.map(() => 1) };
    byColumn.forEach((flows, column) => {
      if (!isCarrying(this.draft, this.flows, column)) return;
      const [out, into] = flows[0].amount < 0 ? flows : [flows[1], flows[0]];
      carried.leaving[out.node] += this.ownLevel(column);
      carried.arriving[into.node] += this.ownLevel(column);
      carried.kept[out.node] = Math.min(carried.kept[out.node], into.amount);
    });
    return carried;
  }

  private addUpUses({ leaving, kept }: Carried): [wanted: Float64Array, inAll: Float64Array] {
    const { shared, periods } = this.flows;
    const [wanted, inAll] = [leaving.map(() => 0), leaving.map(() => 0)];
    for (const series of this.series) this.addSeries(series, wanted, inAll);
    const inPeriod = wanted.slice();
    shared.forEach((isShared, pool) => {
      let [later, held, share] = [0, 0, 1];
      for (let node = (pool + 1) * periods - 1; node >= pool * periods; node--) {
        held += leaving[node];
        share *= kept[node];
        inAll[node] = share > 0 ? (inAll[node] + held) / share : Infinity;
        later = wanted[node] = Math.min(inAll[node], wanted[node] + join(isShared, leaving[node], later / kept[node]));
      }
      // What is made serves only the periods before it expires.
      const life = this.lives[pool];
      for (let node = pool * periods; node + life < (pool + 1) * periods; node++) {
        let inLife = 0;
        for (let at = node + life; at >= node; at--)
          inLife = inPeriod[at] + join(isShared, leaving[at], inLife / kept[at]);
        wanted[node] = Math.min(wanted[node], inLife);
      }
    });
    return [wanted, inAll];
  }

  /** Adds the series' fixed uses to `inPeriod`, and those from each period on to `toCome`. */
  private addSeries(series: UseSeries, inPeriod: Float64Array, toCome: Float64Array): void {
    const { periods } = this.flows;
    const { pool, uses, total, perOutput, perInput } = series;
    let [fixed, explained, next] = [0, 0, 0];
    for (const [input, rate] of perInput) explained += rate * this.forcedInAll[(input + 1) * periods - 1];
    for (let period = periods - 1; period >= 0; period--) {
      const node = pool * periods + period;
      for (; next < uses.length && uses[next].flow.node === node; next++) {
        const { column, flow } = uses[next];
        inPeriod[node] += this.fixedPart(column, flow);
        fixed += this.fixedPart(column, flow);
        explained -= flow.amount * this.ownLevel(column);
      }
      let forOutputs = 0;
      for (const [output, rate] of perOutput) forOutputs += rate * this.wantedInAll[output * periods + period];
      toCome[node] += Math.min(fixed, explained + forOutputs, total);
    }
  }

  private addUpSources({ arriving }: Carried): [forced: Float64Array, inAll: Float64Array] {
    const { byColumn, opening, shared, periods } = this.flows;
    const [forced, inAll] = [opening.slice(), opening.map(() => 0)];
    byColumn.forEach((flows, column) => {
      if (isCarrying(this.draft, this.flows, column)) return;
      for (const flow of flows) if (flow.amount > 0) forced[flow.node] += this.fixedPart(column, flow);
    });
    shared.forEach((isShared, pool) => {
      for (let node = pool * periods, earlier = 0, sum = 0; node < (pool + 1) * periods; node++) {
        sum = inAll[node] = sum + forced[node] + arriving[node];
        earlier = forced[node] += join(isShared, arriving[node], earlier);
      }
    });
    return [forced, inAll];
  }
}

/** Within one location, stock that must be held is the same stock that passes on. */
function join(isShared: boolean, held: number, passing: number): number {
  return isShared ? held + passing : Math.max(held, passing);
}
