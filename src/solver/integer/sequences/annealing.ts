import { NONE, type SequenceHints } from '../../sequence-hints';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import {
  DESCENT_SHARE,
  DRAWS_AT_SCHEDULE_HEAT,
  DRAWS_BETWEEN_CLOCKS,
  SCHEDULE_HEAT,
  LAST_SCHEDULE_HEAT_SHARE,
  LEAST_DESCENT_DRAWS,
  MOST_PASS_WORK,
  PASS_DRAWS,
  SKETCH_DRAWS,
  WORK_PER_SCHEDULE_DRAW,
} from '../../tuning/sequences';
import { objectiveTolerance } from '../incumbent';
import type { Search } from '../search';
import { Estimate } from './estimate';
import type { Lot, Lots } from './lots';
import { Moves } from './moves';
import { Offers } from './offers';
import { Schedule } from './schedule';
import { GIVEN, LEFT_OUT, OPEN, ScheduleLp } from './schedule-lp';
import { Screen } from './screen';

/** Simulated annealing on which lots are made. A move that the estimate does not reject is priced by the linear program. */
export class ScheduleAnnealing {
  private readonly schedule: Schedule;
  private readonly moves: Moves;
  private readonly estimate: Estimate;
  private readonly offers: Offers;
  private readonly roles: Uint8Array;
  private readonly screen: Screen;
  /** The least objective that a schedule has had. */
  private best = Infinity;
  private restoreBest: (() => void) | undefined;

  constructor(
    private readonly search: Search,
    private readonly hints: SequenceHints,
    private readonly lots: Lots,
  ) {
    const { model, task } = search;
    this.schedule = new Schedule(hints.machines, lots, model.problem.cost, task.random);
    this.moves = new Moves(lots, this.schedule, task.random);
    this.estimate = new Estimate(search, hints, lots, this.schedule);
    this.screen = new Screen(this.schedule, this.estimate, task.random);
    this.roles = rolesOf(model.columns, hints, lots);
    this.offers = new Offers(search, this.roles);
    this.adopt(model.problem.columnLower);
    if (!search.incumbent.best) this.sketch();
  }

  /** Each is longer and hotter than the last, and ends with a descent. */
  pass(pass: number): void {
    const { incumbent } = this.search;
    if (incumbent.best && incumbent.objective < this.best - objectiveTolerance(incumbent.objective)) {
      this.adopt(this.search.guide as Float64Array);
    }
    if (this.offers.wasLetDown && this.hints.details.some((j) => this.roles[j] === LEFT_OUT)) {
      for (const j of this.hints.details) this.roles[j] = OPEN;
      this.best = Infinity;
    }
    const draws = PASS_DRAWS[pass];
    if (draws > 0) this.anneal(draws, SCHEDULE_HEAT * Math.min(1, draws / DRAWS_AT_SCHEDULE_HEAT) ** 0.25);
    this.anneal(Math.max(LEAST_DESCENT_DRAWS, DESCENT_SHARE * draws), 0);
    this.offers.offer();
  }

  private adopt(x: Float64Array): void {
    const isMade = ({ indicator, levels }: Lot): boolean =>
      levels.some((j) => x[j] > SEARCH_FEASIBILITY) || (indicator !== NONE && x[indicator] > 0.5);
    for (const lot of this.lots.all) this.schedule.set(lot, isMade(lot));
    this.schedule.resequence();
    this.schedule.commit();
  }

  /** A first schedule by the estimate alone, which knows no capacity. It is dropped if its changes do not fit. */
  private sketch(): void {
    const { search, schedule, estimate, screen } = this;
    const restore = schedule.save();
    estimate.refresh();
    for (let draw = SKETCH_DRAWS * this.lots.all.length; draw > 0; draw--) {
      if (draw % DRAWS_BETWEEN_CLOCKS === 0 && search.exhausted) break;
      if (draw % this.lots.all.length === 0) screen.typicalCharge = this.typicalCharge();
      search.meter.work += WORK_PER_SCHEDULE_DRAW;
      this.moves.make();
      if (screen.isPromising(0)) {
        schedule.commit();
        estimate.refresh();
      } else schedule.undo();
    }
    const lp = this.newLp();
    if (lp.objective === Infinity) restore();
    lp.release();
  }

  private newLp(): ScheduleLp {
    const { model, meter } = this.search;
    const setting = new Float64Array(model.columns);
    for (const j of this.schedule.columns()) setting[j] = 1;
    return new ScheduleLp(model, this.roles, setting, meter);
  }

  /** Ends with the best schedule so far. Only with heat, and no new best, does it stay where it is, for a descent from there. */
  private anneal(drawsPerLot: number, heat: number): void {
    const { search, schedule, screen } = this;
    const { meter, task, incumbent } = search;
    const lp = this.newLp();
    const [draws, firstWork] = [drawsPerLot * this.lots.all.length, meter.work];
    const mostWork = heat > 0 ? MOST_PASS_WORK : DESCENT_SHARE * MOST_PASS_WORK;
    this.takeNote(lp);
    const firstBest = this.best;
    screen.typicalCharge = this.typicalCharge();
    for (let draw = 0; lp.objective < Infinity && !incumbent.proved; draw++) {
      const progress = Math.max(draw / draws, (meter.work - firstWork) / mostWork);
      if (progress >= 1 || (draw % DRAWS_BETWEEN_CLOCKS === 0 && search.exhausted)) break;
      const temperature = heat * screen.typicalCharge * LAST_SCHEDULE_HEAT_SHARE ** progress;
      meter.work += WORK_PER_SCHEDULE_DRAW;
      this.moves.make();
      if (this.isKept(lp, -temperature * Math.log(1 - task.random.next()))) {
        schedule.commit();
        this.takeNote(lp);
      } else schedule.undo();
      this.offers.offerIfDue();
    }
    if (heat === 0 || this.best < firstBest) this.restoreBest?.();
    lp.release();
  }

  private isKept(lp: ScheduleLp, allowed: number): boolean {
    if (!this.screen.passes(allowed)) return false;
    const values = this.schedule.changedColumns();
    if (values.size === 0 || values.has(NONE)) return false;
    const before = lp.objective;
    const { isKept, objective } = lp.tryValues(values, before + allowed);
    this.screen.record(isKept, objective - before);
    return isKept;
  }

  private takeNote(lp: ScheduleLp): void {
    const { machines } = this.hints;
    for (const shifts of this.schedule.shifts) {
      for (const { machine, period, router } of shifts)
        router.timePrice = lp.price(machines[machine].periods[period].capacityRow);
    }
    this.estimate.refresh();
    if (!(lp.objective < this.best - objectiveTolerance(lp.objective))) return;
    this.best = lp.objective;
    this.restoreBest = this.schedule.save();
    const x = lp.point();
    if (x) this.offers.hold({ x, objective: lp.objective });
  }

  /** The median of what the present changes cost, since a few times may have the price of a penalty. */
  private typicalCharge(): number {
    const charges = this.schedule.shifts
      .flat()
      .flatMap(({ router, route }) => route.slice(1).map((to, step) => router.weight(route[step], to)))
      .filter((charge) => charge > 0);
    return charges.sort((a, b) => a - b).at(charges.length >> 1) ?? 0;
  }
}

function rolesOf(columns: number, { machines, helpers, details }: SequenceHints, lots: Lots): Uint8Array {
  const roles = new Uint8Array(columns);
  for (const { start, end, changeTo, setUpFor, changes } of machines.flatMap(({ periods }) => periods)) {
    for (const j of [start, end, changeTo, setUpFor, ...changes].flat()) if (j !== NONE) roles[j] = GIVEN;
  }
  for (const { indicator } of lots.all) if (indicator !== NONE) roles[indicator] = GIVEN;
  for (const j of [...helpers, ...details]) roles[j] = LEFT_OUT;
  return roles;
}
