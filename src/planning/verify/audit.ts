import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { MaterialFlow } from '../kinds';
import type { LimitKind, Model } from '../model';
import type { Placed, Plan } from '../plan';
import type { TableSchema } from '../schema';
import type { Name } from './lookup';
import { Tally } from './tally';

/** The share of the amounts concerned, and of 1, by which a plan may miss. It is ten times what the solver allows. */
const SLACK = 10 * CHECK_TOLERANCE;

/** A way in which a plan breaks a rule, or misstates itself. */
export interface Fault {
  readonly rule: string;
  readonly text: string;
}

/** What a check is about, for the text of its fault. */
export interface Checked extends Placed {
  readonly name: string;
}

/** A check of a plan's tables against the model: its running sums, and the faults that it has found. */
export class Audit {
  readonly periods: readonly Name[];
  readonly lastPeriod: Name;
  readonly locations: readonly Name[];
  /** Each location in each period. */
  readonly places: readonly Placed[];
  readonly faults: Fault[] = [];
  /** By the column of the plan's balances in which they stand. */
  readonly inflows = new Map<MaterialFlow, Tally>();
  readonly outflows = new Map<MaterialFlow, Tally>();
  /** The profit by its lines, and all the money in each, whichever way it goes. */
  readonly money = new Map<string, { net: number; gross: number }>();
  private readonly counts = new Map<Counted, Tally>();
  private readonly periodNumbers: Map<Name, number>;
  private readonly locationNumbers: Map<Name, number>;
  private readonly weights: Map<Name, number>;
  private readonly postponed: { readonly rule: string; readonly check: () => void }[] = [];
  private rule = '';
  /** One row goes into many tallies in turn, so the last place is remembered. */
  private readonly last: { location?: Name; period?: Name; position: number } = {
    location: undefined,
    period: undefined,
    position: 0,
  };
  private readonly positionOf = ({ location, period }: Placed): number => {
    const { last } = this;
    if (period !== last.period || location !== last.location) {
      last.location = location;
      last.period = period;
      last.position = (this.locationNumbers.get(location) ?? NaN) * this.periods.length + this.numberOf(period);
    }
    return last.position;
  };

  constructor(
    readonly model: Model,
    readonly plan: Plan,
    readonly tables: readonly TableSchema[],
  ) {
    this.periods = model.periods.length > 0 ? model.periods : [null];
    this.lastPeriod = this.periods[this.periods.length - 1];
    this.locations = model.locations.length > 0 ? model.locations : [null];
    this.places = this.locations.flatMap((location) => this.periods.map((period) => ({ location, period })));
    this.periodNumbers = new Map(this.periods.map((period, number) => [period, number]));
    this.locationNumbers = new Map(this.locations.map((location, number) => [location, number]));
    this.weights = new Map(
      this.periods.map((period, number) => [period, 1 / (1 + model.settings.discountRate) ** number]),
    );
  }

  /** Runs each rule's checks, and then those that they have put off. */
  run(rules: readonly { readonly name: string; verify(audit: Audit): void }[]): void {
    for (const rule of rules) {
      this.rule = rule.name;
      rule.verify(this);
    }
    for (const { rule, check } of this.postponed) {
      this.rule = rule;
      check();
    }
  }

  /** For a check that needs the sums of all the rules. */
  afterwards(check: () => void): void {
    this.postponed.push({ rule: this.rule, check });
  }

  /** From 0. */
  numberOf(period: Name): number {
    return this.periodNumbers.get(period) ?? NaN;
  }

  /** The same location so many periods on. Nothing outside the plan's periods. */
  later({ location, period }: Placed, by: number | undefined): Placed | undefined {
    const then = this.periods[this.numberOf(period) + (by ?? 0)];
    return then === undefined ? undefined : { location, period: then };
  }

  counted(kind: Counted): Tally {
    return this.tallyIn(this.counts, kind);
  }

  inflow(flow: MaterialFlow): Tally {
    return this.tallyIn(this.inflows, flow);
  }

  outflow(flow: MaterialFlow): Tally {
    return this.tallyIn(this.outflows, flow);
  }

  /** An empty tally for a rule's own use. */
  newTally(): Tally {
    return new Tally(this.places.length, this.positionOf);
  }

  /** Revenue is paid for a negative amount. A sum over the horizon has a null period, and the first one's weight. */
  pay(line: string, period: Name, perUnit: number | undefined, amount: number): void {
    if (!perUnit || amount === 0) return;
    const paid = (this.weights.get(period) ?? 1) * perUnit * amount;
    let sums = this.money.get(line);
    if (!sums) this.money.set(line, (sums = { net: 0, gross: 0 }));
    sums.net -= paid;
    sums.gross += Math.abs(paid);
  }

  /** `size` is that of the terms that make up the amount, where they can cancel. */
  within(what: string, about: Checked, amount: number, min = 0, max = Infinity, size = 0): void {
    const isInside = (amount >= min && amount <= max) || (isAtLeast(amount, min, size) && isAtLeast(max, amount, size));
    if (isInside && Number.isFinite(amount)) return;
    const wanted = min === max ? `${min}` : amount < min ? `at least ${min}` : `at most ${max}`;
    this.fail(about, `${what} is ${amount}, but should be ${wanted}`);
  }

  equal(what: string, about: Checked, amount: number, expected: number, size = 0): void {
    this.within(what, about, amount, expected, expected, size);
  }

  inMultiples(what: string, about: Checked, amount: number, size: number | undefined): void {
    if (size && Math.abs(amount / size - Math.round(amount / size)) > SLACK) {
      this.fail(about, `${what} is ${amount}, which is no whole multiple of ${size}`);
    }
  }

  fail({ name, location, period }: Checked, text: string): void {
    const place = (location === null ? '' : ` at ${location}`) + (period === null ? '' : ` in ${period}`);
    this.faults.push({ rule: this.rule, text: `for ${name}${place}, ${text}` });
  }

  private tallyIn<Key>(tallies: Map<Key, Tally>, key: Key): Tally {
    let tally = tallies.get(key);
    if (!tally) tallies.set(key, (tally = this.newTally()));
    return tally;
  }
}

/** What Limits can count, and the capacity that is added to a resource. */
type Counted = LimitKind | 'Added capacity';

export function checked(name: string, { location, period }: Placed): Checked {
  return { name, location, period };
}

/** Allowing for the solver's rounding. */
export function isAtLeast(amount: number, least: number, size = 0): boolean {
  return amount >= least || least - amount <= SLACK * (1 + size + Math.min(Math.abs(amount), Math.abs(least)));
}

export function isAboveZero(amount: number): boolean {
  return amount > SLACK;
}

/** A Min that names its period holds even where nothing started then could end in time. Others lapse there. */
export function namesItsPeriod(row: { readonly period?: string; readonly forEachPeriod?: true } | undefined): boolean {
  return row?.period !== undefined && !row.forEachPeriod;
}
