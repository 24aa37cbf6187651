import type { SequenceHints } from '../../sequence-hints';
import type { Search } from '../search';
import type { Lots } from './lots';
import { netNeeds } from './needs';
import type { Router } from './routes';
import type { Schedule } from './schedule';

/** One material's needs and holding costs by period, and its supplies in the order of their periods. */
interface Stock {
  readonly needs: Float64Array;
  readonly holding: Float64Array;
  readonly periods: Int32Array;
  readonly lots: Int32Array;
  readonly routers: readonly Router[];
  /** For a unit of the material. */
  readonly costs: Float64Array;
  readonly times: Float64Array;
  /** Of it all, as the schedule was committed. NaN until that is asked for. */
  cost: number;
}

/**
 * A quick guess at what a change of lots does to the cost of making and holding. With capacities at their prices, each
 * need is met from the cheapest lot before it.
 */
export class Estimate {
  private readonly stocks: Stock[];
  /** For a unit that no lot makes in time. */
  private readonly missed: number;
  private readonly wasOn: Uint8Array;

  constructor(
    { model, domain }: Search,
    hints: SequenceHints,
    lots: Lots,
    private readonly schedule: Schedule,
  ) {
    const { cost } = model.problem;
    this.missed = cost.reduce((largest, own) => Math.max(largest, Math.abs(own)), 1);
    this.wasOn = schedule.isOn.slice();
    this.stocks = hints.stocks.map((periods, at) => {
      const supplies = lots.supplies[at].flat();
      return {
        needs: Float64Array.from(netNeeds(model, domain.globalUpper, periods)),
        holding: Float64Array.from(periods, ({ stock }) => cost[stock] ?? Infinity),
        periods: Int32Array.from(supplies, ({ period }) => period),
        lots: Int32Array.from(supplies, ({ lot }) => lot.id),
        routers: supplies.map(({ lot: { visit } }) => schedule.shifts[visit.machine][visit.period].router),
        costs: Float64Array.from(supplies, ({ level, makes }) => cost[level] / makes),
        times: Float64Array.from(supplies, ({ uses, makes }) => uses / makes),
        cost: NaN,
      };
    });
  }

  /** After a commit, or new prices. */
  refresh(): void {
    this.wasOn.set(this.schedule.isOn);
    for (const stock of this.stocks) stock.cost = NaN;
  }

  /** Of the lots that the schedule has tentatively flipped, without their changes and setups. */
  addedCost(): number {
    const seen: number[] = [];
    let sum = 0;
    for (const { supplies } of this.schedule.flipped) {
      for (const supply of supplies) {
        if (seen.includes(supply.stock)) continue;
        seen.push(supply.stock);
        const stock = this.stocks[supply.stock];
        if (Number.isNaN(stock.cost)) stock.cost = this.costOf(stock, this.wasOn);
        sum += this.costOf(stock, this.schedule.isOn) - stock.cost;
      }
    }
    return sum;
  }

  private costOf({ needs, holding, periods, lots, routers, costs, times }: Stock, isOn: Uint8Array): number {
    let sum = 0;
    let unitCost = Infinity;
    for (let period = 0, at = 0; period < needs.length; period++) {
      for (; at < lots.length && periods[at] === period; at++) {
        if (isOn[lots[at]] === 1) unitCost = Math.min(unitCost, costs[at] + times[at] * routers[at].timePrice);
      }
      sum += needs[period] * (unitCost < Infinity ? unitCost : this.missed);
      unitCost += holding[period];
    }
    return sum;
  }
}
