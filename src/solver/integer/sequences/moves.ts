import { FURTHEST_SHIFT } from '../../tuning/sequences';
import type { Random } from '../random';
import type { Lot, Lots, Visit } from './lots';
import type { Schedule } from './schedule';

/** Small random changes to a schedule. */
export class Moves {
  /** Each takes a visit that is made. One that is listed twice is drawn twice as often. */
  private readonly kinds: readonly ((visit: Visit) => void)[] = [
    (visit) => this.switch(visit, false),
    (visit) => this.shift(visit, this.step()),
    (visit) => this.shift(visit, this.step()),
    (visit) => this.exchange(visit),
    (visit) => this.handOver(visit),
    (visit) => this.handOver(visit),
    (visit) => this.replace(visit),
    (visit) => this.splitOrMerge(visit),
    (visit) => this.shiftWithNext(visit),
  ];

  constructor(
    private readonly lots: Lots,
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {}

  /** Leaves the change tentative, and the sequences still to be brought in line. */
  make(): void {
    const { schedule, random } = this;
    const lot = this.anyOf(this.lots.all) as Lot;
    const { visit } = lot;
    const { stops } = schedule.shifts[visit.machine][visit.period];
    const isMade = schedule.isMade(visit);
    if (random.below(isMade ? 12 : 6) === 0) {
      if (isMade) schedule.set(lot, !schedule.isOn[lot.id]);
      else this.switch(visit, true);
    } else if (isMade && random.below(20) === 0) {
      schedule.relink(visit.machine, visit.period + random.below(2), visit.setup);
    } else if (stops.length > 0) {
      this.anyOf(this.kinds)?.(this.anyMade(visit.machine, visit.period) as Visit);
    }
  }

  private switch(visit: Visit | undefined, on: boolean): void {
    const lots = visit?.lots ?? [];
    const leftOut = on && lots.length > 1 && this.random.below(4) === 0 ? this.anyOf(lots) : undefined;
    for (const lot of lots) if (lot !== leftOut) this.schedule.set(lot, on);
  }

  private shift(visit: Visit | undefined, step: number): void {
    const target = visit && this.apart(visit, step);
    if (!target) return;
    this.switch(visit, false);
    this.switch(target, true);
  }

  private exchange(visit: Visit): void {
    const step = this.step();
    const other = this.anyMade(visit.machine, visit.period + step);
    this.shift(visit, step);
    if (other?.setup !== visit.setup) this.shift(other, -step);
  }

  /** Other lots, at about that time and on any machine, make what the visit did. */
  private handOver(visit: Visit): void {
    const { schedule } = this;
    const step = this.random.below(3) - 1;
    const heirs = visit.lots.flatMap((lot) => {
      const supply = schedule.isOn[lot.id] ? this.anyOf(lot.supplies) : undefined;
      const others = supply && this.lots.supplies[supply.stock][supply.period + step];
      return this.anyOf(others?.filter((other) => other.lot.visit !== visit) ?? [])?.lot ?? [];
    });
    const first = this.anyOf(heirs)?.visit;
    this.switch(visit, false);
    this.switch(first, true);
    for (const heir of heirs) if (schedule.isMade(heir.visit) || this.random.below(2) === 0) schedule.set(heir, true);
    if (first && this.random.below(4) === 0) this.shift(this.anyMade(first.machine, first.period), this.step());
  }

  private replace(visit: Visit): void {
    this.switch(visit, false);
    this.switch(this.anyOf(this.lots.visits[visit.machine][visit.period]), true);
  }

  private splitOrMerge(visit: Visit): void {
    const next = this.nextMade(visit, 1);
    this.switch(visit, false);
    if (next && this.random.below(2) === 0) return this.shift(next, -1);
    this.switch(this.apart(visit, -1), true);
    this.switch(this.apart(visit, 1), true);
  }

  /** Lots of one setup are evenly spaced, so one may gain only if the next moves too. */
  private shiftWithNext(visit: Visit): void {
    const step = 2 * this.random.below(2) - 1;
    this.shift(this.nextMade(visit, step), step);
    this.shift(visit, step);
  }

  private nextMade(visit: Visit, step: number): Visit | undefined {
    let next = this.apart(visit, step);
    while (next && !this.schedule.isMade(next)) next = this.apart(next, step);
    return next;
  }

  private apart({ machine, period, setup }: Visit, step: number): Visit | undefined {
    return this.lots.visits[machine][period + step]?.[setup];
  }

  private anyMade(machine: number, period: number): Visit | undefined {
    const setup = this.anyOf(this.schedule.shifts[machine][period]?.stops ?? []);
    return setup === undefined ? undefined : this.lots.visits[machine][period][setup];
  }

  private step(): number {
    const { random } = this;
    return (2 * random.below(2) - 1) * (random.below(4) === 0 ? 1 + random.below(FURTHEST_SHIFT) : 1);
  }

  private anyOf<Item>(items: readonly Item[]): Item | undefined {
    return items.at(this.random.below(items.length));
  }
}
