import { type Machine, NONE, type SequenceHints, type StockPeriod } from '../../sequence-hints';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import { MOST_DEMANDS_SPANNED } from '../../tuning/sequences';
import type { CutMaker } from '../cuts/cut-maker';
import type { Lots, Supply, Visit } from './lots';

type Term = readonly [column: number, times: number];

/**
 * Start-up inequalities (Pochet and Wolsey 2006, chapter 10). What leaves a stock from period k on comes from the stock
 * before k, unless a machine is set up for the material in k or changes to it in time:
 *
 *     sum over t of (outflow[t] - most[t] * (setUpFor[k] + changeTo[k+1] + ... + changeTo[t]))  <=  stock[k-1] + other inflows
 *
 * for any choice of outflows. Proof: terms from the first setup on are at most 0, and for those before it the balances
 * add up to this. Where no stock is lost in between, the floor that the stock must keep is taken off the right side.
 */
export function separateStartUps(maker: CutMaker, { stocks, machines }: SequenceHints, lots: Lots): void {
  stocks.forEach((periods, stock) => {
    const chain = periods.map((_, period) => readBalance(maker, periods, period, lots.supplies[stock][period]));
    for (let first = 0; first < chain.length; first++) cutFrom(maker, chain, first, machines);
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
  { point }: CutMaker,
  periods: readonly StockPeriod[],
  period: number,
  supplies: readonly Supply[],
): Balance {
  const { balanceRow, stock, floorRow } = periods[period];
  const termsOf = (row: number): Term[] =>
    Array.from(point.rows[row].index, (j, k): Term => [j, point.rows[row].value[k]]).filter(([j]) => j !== stock);
  const terms = termsOf(balanceRow);
  const carried = terms.find(([j]) => j === periods[period - 1]?.stock);
  const isSupply = ([j]: Term): boolean => supplies.some(({ level }) => level === j);
  return {
    carried,
    inflows: terms.filter((term) => term[1] > 0 && term !== carried && !isSupply(term)),
    supplies,
    outflows: terms.filter(([j, times]) => times < 0 && point.upper[j] < Infinity).map(([j, times]) => [j, -times]),
    demand: point.rows[balanceRow].lower,
    floor: floorRow !== NONE ? point.rows[floorRow].lower : stock !== NONE ? point.model.problem.columnLower[stock] : 0,
    shortfalls: floorRow === NONE ? [] : termsOf(floorRow),
  };
}

/** The left side of a cut `terms <= limit`, with its value at the point. */
class Sum {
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

/** Keeps the most violated cut with the floor, and the most violated without. */
function cutFrom(maker: CutMaker, chain: readonly Balance[], first: number, machines: readonly Machine[]): void {
  const last = Math.min(chain.length, first + 10 * MOST_DEMANDS_SPANNED);
  const floor = first > 0 && chain[first - 1].floor > 0 ? chain[first - 1] : undefined;
  for (const before of floor ? [floor, undefined] : [undefined]) {
    const { terms, limit } = deepestCut(maker, chain.slice(first, last), before, machines);
    maker.meter.work += 200 * (terms.length + MOST_DEMANDS_SPANNED);
    if (terms.length === 0) continue;
    for (const [j, times] of terms) maker.terms.add(j, times);
    maker.finish(limit);
  }
}

/**
 * With the floor of the period `before`, the right side starts from `stock + shortfall - floor`, which is never negative.
 * Each period with a chosen outflow must then keep as high a floor, and adds its own shortfall.
 */
function deepestCut(
  { point }: CutMaker,
  chain: readonly Balance[],
  before: Balance | undefined,
  machines: readonly Machine[],
): Pick<Sum, 'terms' | 'limit'> {
  const { value: x, upper } = point;
  const sum = new Sum(x);
  const setups = new Setups(machines, x);
  const best = { count: 0, limit: 0, violation: SEARCH_FEASIBILITY };
  const [{ carried }] = chain;
  if (carried) sum.add([[carried[0], before ? 1 : carried[1]]], -1);
  sum.add(before?.shortfalls ?? [], -1);
  sum.addConstant(before?.floor ?? 0);
  let demands = 0;
  for (const { inflows, supplies, outflows, demand, floor, shortfalls, carried: kept } of chain) {
    if (demands >= MOST_DEMANDS_SPANNED || (kept && kept[1] > 1) || (before && (!kept || floor < before.floor))) break;
    for (const { lot } of supplies) setups.add(lot.visit);
    if (setups.value >= 1) break;
    sum.add(inflows, -1);
    sum.addConstant(Math.min(0, demand));
    const chosen = outflows.filter(([j]) => x[j] > upper[j] * setups.value + SEARCH_FEASIBILITY);
    const most = chosen.reduce((total, [j, times]) => total + times * upper[j], Math.max(0, demand));
    if (most === 0) continue;
    demands++;
    sum.add(chosen, 1);
    sum.addConstant(Math.max(0, demand));
    sum.add(setups.terms, -most);
    if (before) sum.add(shortfalls, -1);
    if (sum.violation > best.violation)
      Object.assign(best, { count: sum.terms.length, limit: sum.limit, violation: sum.violation });
  }
  return { terms: sum.terms.slice(0, best.count), limit: best.limit };
}

/** A sum of indicators that is at least 1 if the machine is set up for any of the visits. */
class Setups {
  readonly terms: Term[] = [];
  value = 0;
  private readonly seen: Visit[] = [];

  constructor(
    private readonly machines: readonly Machine[],
    private readonly x: Float64Array,
  ) {}

  add(visit: Visit): void {
    const { machine, period, setup } = visit;
    if (this.seen.includes(visit)) return;
    const follows = this.seen.some(
      (own) => own.machine === machine && own.setup === setup && own.period === period - 1,
    );
    const { changeTo, setUpFor } = this.machines[machine].periods[period];
    const column = (follows ? changeTo : setUpFor)[setup];
    this.seen.push(visit);
    this.terms.push([column, 1]);
    this.value += this.x[column];
  }
}
