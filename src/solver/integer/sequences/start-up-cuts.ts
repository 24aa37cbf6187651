import { NONE, type SequenceHints, type StockPeriod } from '../../sequence-hints';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import {
  LEAST_SUBTOUR_VIOLATION,
  LEAST_START_UP_VIOLATION,
  MOST_DEMANDS_SPANNED,
  MOST_PERIODS_SPANNED,
  MOST_WALK_PERIODS,
} from '../../tuning/sequences';
import type { CutMaker } from '../cuts/cut-maker';
import type { MipModel } from '../model/mip-model';
import { floorOf, netNeeds } from './needs';
import type { Lots, Supply, Visit } from './lots';
import { type Sum, type Term, Walks } from './walks';

/**
 * Start-up inequalities (Pochet and Wolsey 2006, chapter 10). What a stock must give from period k on is there before k,
 * unless a machine is set up for the material in k or changes to it in time:
 *
 *     sum over t of need[t] * (1 - setUpFor[k] - changeTo[k+1] - ... - changeTo[t])  <=  stock[k-1] + reliefs
 *
 * The needs up to t add up to the most that is wanted by any period up to t: fixed demands, chosen outflows at their upper
 * bounds, and the floor. Reliefs are other inflows, and what outflows and floors fall short by. Proof: terms from the first
 * setup on are at most 0, the balances before it add up to the rest, and nothing on the right is negative.
 */
export function separateStartUps(maker: CutMaker, { stocks, machines }: SequenceHints, lots: Lots): void {
  const walks = machines.map(({ periods }) => new Walks(periods, maker.point.value, maker.meter));
  stocks.forEach((periods, stock) => {
    if (maker.meter.outOfTime()) return;
    const chain = periods.map((_, period) =>
      readBalance(lots.model, maker.point.upper, periods, period, lots.supplies[stock][period]),
    );
    const firstNeed = netNeeds(lots.model, maker.point.upper, periods).findIndex((need) => need > 0);
    for (let first = 0; first < chain.length; first++) {
      const ahead = chain.slice(first, first + MOST_PERIODS_SPANNED);
      const before = chain[first - 1]?.floor > 0 ? chain[first - 1] : undefined;
      if (!before || !cutAlong(maker, walks, ahead, 0, before)) cutAlong(maker, walks, ahead, 0);
      // Part of the stock is then known to be opening stock, which a cut from the very start takes off the needs.
      if (first > 0 && first <= firstNeed) cutAlong(maker, walks, chain.slice(0, first + ahead.length), first);
    }
  });
}

/** `carried + inflows + supplies >= outflows + demand + closing stock`, with all columns 0 or more. */
interface Balance {
  readonly carried: Term | undefined;
  readonly inflows: Term[];
  readonly supplies: readonly Supply[];
  readonly outflows: Term[];
  readonly demand: number;
  /** The closing stock and the shortfalls add up to the floor at least. */
  readonly floor: number;
  readonly shortfalls: Term[];
}

function readBalance(
  model: MipModel,
  upper: Float64Array,
  periods: readonly StockPeriod[],
  period: number,
  supplies: readonly Supply[],
): Balance {
  const { rows } = model;
  const { balanceRow, stock, floorRow } = periods[period];
  const termsOf = (row: number): Term[] =>
    Array.from(rows[row].index, (j, k): Term => [j, rows[row].value[k]]).filter(([j]) => j !== stock);
  const terms = termsOf(balanceRow);
  const carried = terms.find(([j]) => j === periods[period - 1]?.stock);
  const isSupply = ([j]: Term): boolean => supplies.some(({ level }) => level === j);
  return {
    carried,
    inflows: terms.filter((term) => term[1] > 0 && term !== carried && !isSupply(term)),
    supplies,
    outflows: terms.filter(([j, times]) => times < 0 && upper[j] < Infinity).map(([j, times]) => [j, -times]),
    demand: rows[balanceRow].lower,
    floor: floorOf(model, periods[period]),
    shortfalls: floorRow === NONE ? [] : termsOf(floorRow),
  };
}

/** The left side of a cut `terms <= limit`, with its value at the point. */
class Cut {
  readonly terms: Term[] = [];
  limit = 0;
  violation = 0;

  constructor(private readonly x: Float64Array) {}

  add(terms: readonly Term[], times: number): void {
    for (const [j, own] of terms) {
      this.terms.push([j, own * times]);
      this.violation += own * times * this.x[j];
    }
  }

  addConstant(constant: number): void {
    this.limit -= constant;
    this.violation += constant;
  }
}

/**
 * Makes a cut for each last period that deepens it. Setups count from the chain's period `first`; earlier supplies are
 * reliefs. With the period `before` the chain, the stock counts as `stock + shortfall - floor`, which is never negative.
 */
function cutAlong(
  maker: CutMaker,
  walks: readonly Walks[],
  chain: readonly Balance[],
  first: number,
  before?: Balance,
): boolean {
  const { value: x, upper } = maker.point;
  const cut = new Cut(x);
  const setups = new Setups(walks, x);
  const cuts = maker.cuts.length;
  const [{ carried }] = chain;
  if (carried) cut.add([[carried[0], before ? 1 : carried[1]]], -1);
  if (before && !carried) return false;
  cut.add(before?.shortfalls ?? [], -1);
  cut.addConstant(before?.floor ?? 0);
  let [wanted, needed, needs, deepest] = [-(before?.floor ?? 0), 0, 0, 0];
  for (const [period, { inflows, supplies, outflows, demand, floor, shortfalls, carried: kept }] of chain.entries()) {
    if (needs >= MOST_DEMANDS_SPANNED || (kept && kept[1] > 1)) break;
    for (const { lot, level, makes } of supplies) {
      if (period < first) cut.add([[level, makes]], -1);
      else setups.add(lot.visit);
    }
    const share = setups.value;
    if (share >= 1) break;
    const chosen = outflows.filter(([j]) => x[j] > upper[j] * share + SEARCH_FEASIBILITY);
    const most = chosen.reduce((total, [j, times]) => total + times * upper[j], 0);
    cut.add(inflows, -1);
    cut.add(chosen, 1);
    cut.addConstant(-most);
    wanted += most + demand;
    const keepsFloor = shortfalls.reduce((total, [j, times]) => total + times * x[j], 0) < floor * (1 - share);
    const need = wanted + (keepsFloor ? floor : 0) - needed;
    if (need <= SEARCH_FEASIBILITY) continue;
    needed += need;
    needs++;
    cut.addConstant(need);
    cut.add(setups.terms, -need);
    if (keepsFloor) cut.add(shortfalls, -1);
    maker.meter.work += 3000;
    if (cut.violation < deepest + LEAST_START_UP_VIOLATION * need) continue;
    deepest = cut.violation;
    for (const [j, times] of cut.terms) maker.terms.add(j, times);
    maker.finish(cut.limit);
  }
  return maker.cuts.length > cuts;
}

/** For one setup of one machine, over the periods from `first` to that of the `last` visit. */
interface Span {
  readonly first: number;
  last: Visit;
  sum: Sum;
}

/** A sum of indicators that is at least 1 if a machine is set up for any of the visits. */
class Setups {
  private readonly spans: Span[] = [];

  constructor(
    private readonly walks: readonly Walks[],
    private readonly x: Float64Array,
  ) {}

  get terms(): Term[] {
    return this.spans.flatMap(({ sum }) => sum.terms);
  }

  get value(): number {
    return this.spans.reduce((total, { sum }) => total + sum.value, 0);
  }

  add(visit: Visit): void {
    const { machine, period, setup } = visit;
    const walks = this.walks[machine];
    const { changeTo, setUpFor } = walks.periods[period];
    if (this.spans.some(({ last }) => last === visit)) return;
    const span = this.spans.find(
      ({ last }) => last.machine === machine && last.setup === setup && last.period === period - 1,
    );
    const column = (span ? changeTo : setUpFor)[setup];
    const sum: Sum = {
      terms: [...(span?.sum.terms ?? []), [column, 1]],
      value: (span?.sum.value ?? 0) + this.x[column],
    };
    if (!span) return void this.spans.push({ first: period, last: visit, sum });
    // One part of the flow may leave the setup and come back, and so be counted twice.
    const mayRepeat = this.x[column] > LEAST_SUBTOUR_VIOLATION && period - span.first < MOST_WALK_PERIODS;
    const most = Math.min(1, sum.value) - LEAST_SUBTOUR_VIOLATION;
    span.sum = (mayRepeat && walks.entries(setup, span.first, period, most)) || sum;
    span.last = visit;
  }
}
