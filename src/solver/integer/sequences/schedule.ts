import { columnsOnPath, type Machine, NONE } from '../../sequence-hints';
import { LINKS_TRIED } from '../../tuning/sequences';
import type { Random } from '../random';
import type { Lot, Lots, Visit } from './lots';
import { Router } from './routes';

/** One machine in one period. */
interface Shift {
  readonly machine: number;
  readonly period: number;
  readonly router: Router;
  /** The setups that have a lot switched on. */
  stops: readonly number[];
  /** The state that it starts in, each that it changes to on the way, and the last. An open end is NONE. */
  route: readonly number[];
}

/**
 * Which lots are made. The sequences follow from that: each period's setups are put in a short order, and the *link*, the
 * setup that carries over between two periods, is chosen to suit both. Changes are tentative until `commit`.
 */
export class Schedule {
  readonly isOn: Uint8Array;
  /** By machine and period. */
  readonly shifts: Shift[][];
  /** Since the last commit. */
  readonly flipped = new Set<Lot>();
  private readonly before = new Map<Shift, Pick<Shift, 'stops' | 'route'>>();

  constructor(
    private readonly machines: readonly Machine[],
    private readonly lots: Lots,
    private readonly cost: Float64Array,
    private readonly random: Random,
  ) {
    this.isOn = new Uint8Array(lots.all.length);
    this.shifts = machines.map((own, machine) => {
      let state = 0;
      return own.periods.map(({ opening }, period) => {
        if (opening !== NONE) state = opening;
        const route = [period === 0 ? opening : state, this.isLinked(machine, period + 1) ? state : NONE];
        return { machine, period, router: new Router(own, period, cost), stops: [], route };
      });
    });
  }

  isMade({ lots }: Visit): boolean {
    return lots.some(({ id }) => this.isOn[id] === 1);
  }

  set(lot: Lot, on: boolean): void {
    if (this.isOn[lot.id] === +on) return;
    this.isOn[lot.id] = +on;
    if (!this.flipped.delete(lot)) this.flipped.add(lot);
    if (on || lot.indicator !== NONE) for (const twin of lot.twins) this.set(twin, on);
  }

  /** Brings the sequences in line with the lots that were set. */
  resequence(): void {
    const changed = new Set<Shift>();
    for (const { visit } of this.flipped) {
      const shift = this.shifts[visit.machine][visit.period];
      const isMade = this.isMade(visit);
      if (isMade === shift.stops.includes(visit.setup)) continue;
      this.remember(shift);
      shift.stops = isMade ? [...shift.stops, visit.setup] : shift.stops.filter((stop) => stop !== visit.setup);
      changed.add(shift);
    }
    for (const shift of changed) this.reroute(shift, shift.route[0], lastOf(shift.route));
    for (const { machine, period } of changed) {
      this.relink(machine, period);
      this.relink(machine, period + 1);
    }
  }

  /** Chooses the setup that carries over into a period: the one given, or else the best. */
  relink(machine: number, period: number, given?: number): void {
    if (!this.isLinked(machine, period)) return;
    const [earlier, later] = [this.shifts[machine][period - 1], this.shifts[machine][period]];
    const link = given ?? this.bestLink(earlier, later);
    if (link === later.route[0]) return;
    this.reroute(earlier, earlier.route[0], link);
    this.reroute(later, link, lastOf(later.route));
    if (later.stops.length === 0) this.relink(machine, period + 1);
  }

  /** What the tentative changes and setups add to the cost, with time at its price. */
  get addedCharges(): number {
    let sum = 0;
    for (const [{ router, route }, old] of this.before) sum += router.length(route) - router.length(old.route);
    for (const { indicator, id } of this.flipped) {
      if (indicator !== NONE) sum += this.isOn[id] ? this.cost[indicator] : -this.cost[indicator];
    }
    return sum;
  }

  /** The new value of each indicator that the tentative changes touch. */
  changedColumns(): Map<number, number> {
    const values = new Map<number, number>();
    for (const [shift, old] of this.before) for (const j of this.columnsOf(shift, old.route)) values.set(j, 0);
    for (const shift of this.before.keys()) for (const j of this.columnsOf(shift, shift.route)) values.set(j, 1);
    for (const { indicator, id } of this.flipped) if (indicator !== NONE) values.set(indicator, this.isOn[id]);
    return values;
  }

  /** All the indicators that are 1. */
  columns(): number[] {
    const own = this.lots.all.filter(({ id, indicator }) => this.isOn[id] && indicator !== NONE);
    return [
      ...this.shifts.flat().flatMap((shift) => this.columnsOf(shift, shift.route)),
      ...own.map(({ indicator }) => indicator),
    ];
  }

  /** Gives a way back to the schedule as it is now. */
  save(): () => void {
    const isOn = this.isOn.slice();
    const saved = this.shifts.flat().map((shift) => ({ shift, stops: shift.stops, route: shift.route }));
    return () => {
      this.isOn.set(isOn);
      for (const { shift, ...earlier } of saved) Object.assign(shift, earlier);
    };
  }

  commit(): void {
    this.flipped.clear();
    this.before.clear();
  }

  undo(): void {
    for (const { id } of this.flipped) this.isOn[id] ^= 1;
    for (const [shift, { stops, route }] of this.before) {
      shift.stops = stops;
      shift.route = route;
    }
    this.commit();
  }

  private isLinked(machine: number, period: number): boolean {
    const { periods } = this.machines[machine];
    return period > 0 && period < periods.length && periods[period].opening === NONE;
  }

  /** The best of a few. A setup that both periods run saves a change, so others are looked at only if there is none. */
  private bestLink(earlier: Shift, later: Shift): number {
    const present = later.route[0];
    const own = earlier.stops.length > 0 ? earlier.stops : [earlier.route[0] === NONE ? present : earlier.route[0]];
    const common = own.filter((setup) => later.stops.includes(setup));
    const candidates = common.length > 0 ? common : [...own, ...later.stops];
    if (candidates.length === 1) return candidates[0];
    const isValid = candidates.includes(present);
    let best = present;
    let least = isValid ? earlier.router.length(earlier.route) + later.router.length(later.route) : Infinity;
    const offset = this.random.below(candidates.length);
    for (let k = 0; k < Math.min(candidates.length, isValid ? LINKS_TRIED : 2 * LINKS_TRIED); k++) {
      const link = candidates[(k + offset) % candidates.length];
      if (link === present) continue;
      const length =
        earlier.router.length(earlier.router.route(earlier.route[0], link, earlier.stops, earlier.route)) +
        later.router.length(later.router.route(link, lastOf(later.route), later.stops, later.route));
      if (length >= least) continue;
      best = link;
      least = length;
    }
    return best;
  }

  private reroute(shift: Shift, from: number, to: number): void {
    this.remember(shift);
    const route = shift.router.route(from, to, shift.stops, shift.route);
    shift.router.shorten(route);
    shift.route = route;
  }

  private remember(shift: Shift): void {
    if (!this.before.has(shift)) this.before.set(shift, { stops: shift.stops, route: shift.route });
  }

  private columnsOf({ machine, period }: Shift, route: readonly number[]): number[] {
    const path = route.filter((state, step) => state !== NONE && state !== route[step - 1]);
    return columnsOnPath(this.machines[machine].periods[period], path.length > 0 ? path : [0]);
  }
}

function lastOf(route: readonly number[]): number {
  return route[route.length - 1];
}
