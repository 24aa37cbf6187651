import { NONE, type SequenceHints, type StockPeriod } from '../../sequence-hints';
import type { Search } from '../search';
import type { Lots } from './lots';
import type { Schedule } from './schedule';

/** By period: what must be made by then beyond what was needed earlier, if all is sold and the stock keeps its floor. */
export function netNeeds({ model, domain }: Search, periods: readonly StockPeriod[]): number[] {
  let [drawn, covered] = [0, 0];
  return periods.map(({ balanceRow, stock, floorRow, sales }) => {
    const { index, value, lower } = model.rows[balanceRow];
    drawn += lower;
    for (const sale of sales) {
      const most = domain.globalUpper[sale];
      drawn -= value[index.indexOf(sale)] * (most < Infinity ? most : domain.globalLower[sale]);
    }
    const floor =
      floorRow !== NONE ? model.rows[floorRow].lower : stock !== NONE ? model.problem.columnLower[stock] : 0;
    const need = Math.max(0, drawn + floor - covered);
    covered += need;
    return need;
  });
}

/**
 * A guess at what a change of lots does to the cost of making and holding, some fifty times as quick as the linear program.
 * With capacities at their prices, each need is met from the cheapest lot before it.
 */
export class Estimate {
  private readonly needs: number[][];
  private readonly holding: number[][];
  /** For a unit that no lot makes in time. */
  private readonly missed: number;
  private readonly cost: Float64Array;

  constructor(
    search: Search,
    { stocks }: SequenceHints,
    private readonly lots: Lots,
    private readonly schedule: Schedule,
  ) {
    const cost = (this.cost = search.model.problem.cost);
    this.missed = cost.reduce((largest, own) => Math.max(largest, Math.abs(own)), 1);
    this.needs = stocks.map((periods) => netNeeds(search, periods));
    this.holding = stocks.map((periods) => periods.map(({ stock }) => (stock === NONE ? Infinity : cost[stock])));
  }

  /** Of the schedule's tentative change. */
  addedCost(): number {
    const { flipped, isOn } = this.schedule;
    const stocks = new Set<number>();
    for (const { supplies } of flipped) for (const { stock } of supplies) stocks.add(stock);
    let sum = this.schedule.addedCharges;
    for (const sign of [-1, 1]) {
      for (const { id } of flipped) isOn[id] ^= 1;
      for (const stock of stocks) sum += sign * this.costOf(stock);
    }
    return sum;
  }

  private costOf(stock: number): number {
    const { isOn, shifts } = this.schedule;
    const needs = this.needs[stock];
    let sum = 0;
    let unitCost = Infinity;
    for (let period = 0; period < needs.length; period++) {
      for (const { lot, level, makes, uses } of this.lots.supplies[stock][period]) {
        if (!isOn[lot.id]) continue;
        const { timePrice } = shifts[lot.visit.machine][lot.visit.period].router;
        unitCost = Math.min(unitCost, (this.cost[level] + timePrice * uses) / makes);
      }
      sum += needs[period] * (unitCost < Infinity ? unitCost : this.missed);
      unitCost += this.holding[stock][period];
    }
    return sum;
  }
}
