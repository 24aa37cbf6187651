// The rules word for word, with no care for size or tightness: every flow has a date, and every big-M is ample.
// It shares no logic with src/planning, so it shows a matrix that forbids too much, which verification cannot.
import { Entries } from '../../../src/planning/matrix/entries';
import type { Problem } from '../../../src/solver/problem';
import {
  type Activity,
  BLEND_COST,
  type Change,
  type Fields,
  type Line,
  type Material,
  type Route,
  type SmallFactory,
  type Trade,
} from './small-factory';

const AMPLE = 2000;

type Term = readonly [column: number, amount: number];

const times = (factor: number, terms: readonly Term[]): Term[] =>
  terms.map(([column, each]) => [column, factor * each]);

/** Each way to go on from `path` within a period, `path` itself included. */
function pathsFrom(path: string[], setups: string[], changes: NonNullable<Line['changes']>): string[][] {
  const from = path[path.length - 1];
  const next = setups.filter((to) => to !== from && !path.includes(to, 1) && changes[from][to].Time !== 'never');
  return [path, ...next.flatMap((to) => pathsFrom([...path, to], setups, changes))];
}

/** Its least cost is the best profit, negated. */
export function literalProblem(factory: SmallFactory): Problem {
  return new Literal(factory).problem();
}

class Literal {
  private readonly columns: { cost: number; lower: number; upper: number; isWhole: boolean }[] = [];
  private readonly rows: { terms: readonly Term[]; lower: number; upper: number }[] = [];
  /** By material, location, period and date. */
  private readonly balances = new Map<string, Term[]>();
  /** What is used, blended and sold, by material, location and period. */
  private readonly draws = new Map<string, Term[]>();
  /** By activity, then period. */
  private readonly levels = new Map<string, Map<number, number>>();
  /** The indicator of each level. */
  private readonly runs = new Map<number, number>();
  private readonly last: number;
  /** The last of them stands for all after the plan. */
  private readonly dates: readonly number[];

  constructor(private readonly factory: SmallFactory) {
    this.last = factory.periods.length - 1;
    this.dates = [...factory.periods, this.last + 1];
  }

  problem(): Problem {
    const { factory, columns, rows } = this;
    for (const activity of factory.activities) this.addActivity(activity);
    for (const purchase of factory.purchases) this.addPurchase(purchase);
    for (const route of factory.routes) this.addRoute(route);
    for (const sale of factory.sales) this.addSale(sale);
    for (const location of factory.locations) if (factory.line) this.addLine(factory.line, location);
    for (const t of factory.blendsAt ? factory.periods : []) {
      const blended = this.column(t, BLEND_COST);
      this.draw('A', factory.blendsAt!, t, [blended, 1]);
      this.arrive('C', factory.blendsAt!, t, [blended, 1]);
    }
    for (const material of factory.materials) this.addMaterial(material);
    for (const terms of this.balances.values()) this.row(terms, 0, 0);
    const entries = new Entries();
    rows.forEach(({ terms }, row) => terms.forEach(([column, amount]) => entries.add(row, column, amount)));
    return {
      matrix: entries.toMatrix(rows.length, columns.length),
      cost: Float64Array.from(columns, ({ cost }) => cost),
      offset: 0,
      columnLower: Float64Array.from(columns, ({ lower }) => lower),
      columnUpper: Float64Array.from(columns, ({ upper }) => upper),
      rowLower: Float64Array.from(rows, ({ lower }) => lower),
      rowUpper: Float64Array.from(rows, ({ upper }) => upper),
      integer: Uint8Array.from(columns, ({ isWhole }) => Number(isWhole)),
    };
  }

  private addActivity({ name, location, periods, fields, recipe }: Activity): void {
    const lead = fields['Lead time'] ?? 0;
    const levels = new Map<number, number>();
    this.levels.set(name, levels);
    for (const t of periods.filter((start) => start + lead <= this.last)) {
      const level = this.column(t, fields.Cost, 0, fields.Max);
      const runs = this.indicator(t, fields['Setup cost'], level, fields['Min run']);
      this.runs.set(level, runs);
      this.inMultiples(level, fields['Batch size']);
      for (const [item, { Uses, Makes, Setup }] of Object.entries(recipe)) {
        if (Uses) this.draw(item, location, t, [level, Uses]);
        if (Setup) this.draw(item, location, t, [runs, Setup]);
        if (Makes) this.arrive(item, location, t + lead, [level, Makes]);
      }
      levels.set(t, level);
      const opening = t === 0 ? fields['Opening level'] : 0;
      if (opening === undefined) continue;
      const before = levels.get(t - 1) ?? this.fixed(opening);
      const rise = this.column(t, fields['Ramp up cost'], 0, fields['Ramp up max']);
      const fall = this.column(t, fields['Ramp down cost'], 0, fields['Ramp down max']);
      this.row([[level, 1], [before, -1], [rise, -1], [fall, 1]], 0, 0); // prettier-ignore
    }
  }

  /** Each period has a yes-or-no column for each sequence that it could run. */
  private addLine({ capacity, startsEmpty, changes }: Line, location: string): void {
    const here = this.factory.activities.filter((activity) => activity.location === location);
    const setups = here.map(({ name }) => name);
    const level = (setup: string, t: number): Term[] => {
      const column = this.levels.get(setup)?.get(t);
      return column === undefined ? [] : [[column, 1]];
    };
    const states = startsEmpty ? ['none', ...setups] : setups;
    const paths = changes && here.length > 0 ? states.flatMap((start) => pathsFrom([start], setups, changes)) : [];
    let before: (state: string) => Term[] = (state) => [[this.fixed(Number(state === 'none')), 1]];
    for (const t of this.factory.periods) {
      const sums = (field: keyof Change): number[] =>
        paths.map((path) => path.slice(1).reduce((sum, to, k) => sum + Number(changes![path[k]][to][field]), 0));
      const chosen = sums('Cost').map((cost) => this.column(t, cost, 0, 1, true));
      const those = (accepts: (path: string[]) => boolean): Term[] =>
        paths.flatMap((path, k): Term[] => (accepts(path) ? [[chosen[k], 1]] : []));
      const changing = sums('Time').map((time, k): Term => [chosen[k], time]);
      this.row([...setups.flatMap((setup) => level(setup, t)), ...changing], 0, capacity);
      if (paths.length === 0) continue;
      this.row(those(() => true), 1, 1); // prettier-ignore
      for (const state of t > 0 || startsEmpty ? states : [])
        this.row([...those((path) => path[0] === state), ...times(-1, before(state))], 0, 0);
      before = (state) => those((path) => path.at(-1) === state);
      for (const { name, fields } of here) {
        const isSetUp = those((path) => path.includes(name));
        for (const [column] of level(name, t)) this.row([[this.runs.get(column)!, -1], ...isSetUp], 0);
        if (!fields['Min run'] && !fields['Batch size']) continue;
        // Each least run is above 1, so a level of 1 or more is a run.
        const [changedTo, passed] = [
          (path: string[]) => path.includes(name, 1),
          (path: string[]) => path.includes(name, 1) && path.at(-1) !== name,
        ].map(those);
        this.row([...level(name, t), ...times(-1, passed)], 0);
        this.row([...level(name, t), ...level(name, t + 1), ...times(-1, changedTo)], 0);
      }
    }
  }

  private addSale({ material, location, byPeriod }: Trade): void {
    let owedBefore = this.fixed(0);
    byPeriod.forEach(({ Price = 0, Min = 0, Max, 'Late cost': late, 'Shortfall cost': shortfall }, t) => {
      const sold = this.column(t, -Price);
      const owed = this.column(t, late, 0, late === undefined || t === this.last ? 0 : Infinity);
      const short = this.column(t, shortfall, 0, shortfall === undefined ? 0 : Min);
      this.row([[sold, 1], [owed, 1], [owedBefore, -1], [short, 1]], Min, Max); // prettier-ignore
      this.draw(material, location, t, [sold, 1]);
      owedBefore = owed;
    });
  }

  private addPurchase({ material, location, byPeriod, breaks }: SmallFactory['purchases'][number]): void {
    byPeriod.forEach((fields, t) => {
      const arrives = t + (fields['Lead time'] ?? 0);
      if (arrives > this.last) return;
      const order = this.column(t, 0, 0, fields.Max);
      this.indicator(t, fields['Order cost'], order, fields['Min order']);
      this.inMultiples(order, fields['Order multiple']);
      this.arrive(material, location, arrives, [order, 1]);
      const tiers = [{ Quantity: 0 } as Fields, ...breaks].map(({ Quantity, Price, Discount = 0 }, k) => {
        const amount = this.column(t, Price ?? fields.Price! * (1 - Discount), 0, breaks[k]?.Quantity);
        return { amount, chosen: this.indicator(t, 0, amount, Quantity) };
      });
      this.row([[order, -1], ...tiers.map(({ amount }): Term => [amount, 1])], 0, 0);
      const choices = tiers.map(({ chosen }): Term => [chosen, 1]);
      this.row(choices, 0, 1);
    });
  }

  private addRoute({ from, to, fields, ownLoads }: Route): void {
    const lead = fields['Lead time'] ?? 0;
    for (const t of this.factory.periods.filter((start) => start + lead <= this.last)) {
      const [shared, own]: Term[][] = [[], []];
      for (const { name, weight = 1 } of this.factory.materials) {
        for (const date of this.dates.slice(t + lead)) {
          const sent = this.column(t, fields.Cost);
          this.flow(name, from, t, date, [sent, -1]);
          this.flow(name, to, t + lead, date, [sent, 1]);
          (name === ownLoads?.material ? own : shared).push([sent, weight]);
        }
      }
      this.inLoads(t, shared, fields);
      this.inLoads(t, own, ownLoads?.fields ?? {});
    }
  }

  private inLoads(t: number, goods: readonly Term[], { 'Load size': size, 'Load cost': cost }: Fields): void {
    if (size) this.row([...goods, [this.column(t, cost, 0, AMPLE, true), -size]], -Infinity, 0);
  }

  private addMaterial({ name, stocks, lots, receipts }: Material): void {
    for (const { location, period, quantity } of receipts)
      this.arrive(name, location, period, [this.fixed(quantity), 1]);
    for (const { location, expires, quantity } of lots) {
      if (expires === undefined) this.arrive(name, location, 0, [this.fixed(quantity), 1]);
      else this.flow(name, location, 0, expires, [this.fixed(quantity), 1]);
    }
    for (const location of this.factory.locations) {
      for (const t of this.factory.periods) {
        const disposal = stocks[location]?.['Disposal cost'];
        for (const date of disposal === undefined ? [t] : this.dates.slice(t))
          this.flow(name, location, t, date, [this.column(t, disposal), -1]);
        if (stocks[location]) this.addStock(name, location, t, stocks[location]);
      }
    }
  }

  private addStock(name: string, location: string, t: number, fields: Fields): void {
    const { 'Cover min': coverMin = 0, 'Cover max': coverMax = Infinity, 'Stock penalty': penalty } = fields;
    const isLast = t === this.last;
    const stock = this.dates.slice(t + 1).map((date): Term => {
      const kept = this.column(t, fields['Holding cost']! - (isLast ? (fields['Final value'] ?? 0) : 0));
      this.flow(name, location, t, date, [kept, -1]);
      if (!isLast) this.flow(name, location, t + 1, date, [kept, 1 - (fields['Stock loss'] ?? 0)]);
      return [kept, 1];
    });
    this.row(stock, (isLast && fields['Final stock']) || 0, fields['Stock max']);
    const drawn = this.factory.periods.map((then) => this.draws.get([name, location, then].join()) ?? []);
    const lessNeed = (cover: number): Term[] =>
      drawn.slice(t + 1).flatMap((terms, k) => times(-Math.max(0, Math.min(1, cover - k)), terms));
    const [below, above] = [0, 1].map(() => this.column(t, penalty, 0, penalty === undefined ? 0 : Infinity));
    this.row([...stock, [below, 1]], fields['Stock min'] ?? 0);
    this.row([...stock, [below, 1], ...lessNeed(coverMin)], 0);
    if (t + coverMax <= this.last && drawn.flat().length > 0)
      this.row([...stock, [above, -1], ...lessNeed(coverMax)], -Infinity, 0);
  }

  private arrive(name: string, location: string, t: number, term: Term): void {
    const { life = Infinity } = this.factory.materials.find((material) => material.name === name)!;
    this.flow(name, location, t, Math.min(t + life, this.last + 1), term);
  }

  private draw(name: string, location: string, t: number, term: Term): void {
    const key = [name, location, t].join();
    this.draws.set(key, [...(this.draws.get(key) ?? []), term]);
    const parts = this.dates.slice(t).map((date): Term => {
      const part: Term = [this.column(t), -1];
      this.flow(name, location, t, date, part);
      return part;
    });
    this.row([term, ...parts], 0, 0);
  }

  private flow(name: string, location: string, t: number, date: number, term: Term): void {
    const key = [name, location, t, date].join();
    this.balances.set(key, [...(this.balances.get(key) ?? []), term]);
  }

  private indicator(t: number, cost: number | undefined, level: number, least = 0): number {
    const indicator = this.column(t, cost, 0, 1, true);
    const beyond = (edge: number): Term[] => [
      [level, 1],
      [indicator, -edge],
    ];
    this.row(beyond(AMPLE), -Infinity, 0);
    this.row(beyond(least), 0);
    return indicator;
  }

  private inMultiples(level: number, size: number | undefined): void {
    if (size) this.row([[level, 1], [this.column(0, 0, 0, AMPLE, true), -size]], 0, 0); // prettier-ignore
  }

  private fixed(value: number): number {
    return this.column(0, 0, value, value);
  }

  private column(t: number, cost = 0, lower = 0, upper = Infinity, isWhole = false): number {
    return this.columns.push({ cost: cost / (1 + this.factory.discountRate) ** t, lower, upper, isWhole }) - 1;
  }

  private row(terms: readonly Term[], lower: number, upper = Infinity): void {
    this.rows.push({ terms, lower, upper });
  }
}
