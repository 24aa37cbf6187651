import { NONE, type SequenceHints } from '../../sequence-hints';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import {
  DRAWS_AT_FULL_HEAT,
  FIRST_DRAWS,
  FULL_HEAT,
  LAST_HEAT_SHARE,
  LEAST_DOUBT,
  MOST_PASS_WORK,
  PASS_GROWTH,
  WORK_PER_DRAW,
} from '../../tuning/sequences';
import { objectiveTolerance } from '../incumbent';
import type { Search } from '../search';
import { Estimate } from './estimate';
import type { Lot, Lots } from './lots';
import { Moves } from './moves';
import { Offers } from './offers';
import { FORBIDDEN } from './routes';
import { Schedule } from './schedule';
import { GIVEN, LEFT_OUT, ScheduleLp } from './schedule-lp';

/** Simulated annealing on which lots are made. A move that the estimate does not reject is priced by the linear program. */
export class ScheduleAnnealing {
  private readonly schedule: Schedule;
  private readonly moves: Moves;
  private readonly estimate: Estimate;
  private readonly offers: Offers;
  private readonly roles: Uint8Array;
  /** Of moves that the estimate passed, and of those that it rejected. */
  private readonly records = [0, 1].map(() => ({ tried: 1, kept: 0 }));
  private passes = 0;
  /** The least objective that a schedule has had. */
  private best = Infinity;

  constructor(
    private readonly search: Search,
    private readonly hints: SequenceHints,
    private readonly lots: Lots,
  ) {
    const { model, task } = search;
    this.schedule = new Schedule(hints.machines, lots, model.problem.cost, task.random);
    this.moves = new Moves(lots, this.schedule, task.random);
    this.estimate = new Estimate(search, hints, lots, this.schedule);
    this.roles = rolesOf(model.columns, hints, lots);
    this.offers = new Offers(search, this.roles);
    this.adopt(model.problem.columnLower);
  }

  /** Each is longer and hotter than the last. */
  pass(): void {
    const { search, schedule } = this;
    const { model, meter, incumbent } = search;
    if (incumbent.best && incumbent.objective < this.best - objectiveTolerance(incumbent.objective)) {
      this.adopt(search.guide as Float64Array);
    }
    const setting = new Float64Array(model.columns);
    for (const j of schedule.columns()) setting[j] = 1;
    const lp = new ScheduleLp(model, this.roles, setting, meter);
    if (lp.objective < Infinity) this.anneal(lp, FIRST_DRAWS * PASS_GROWTH ** this.passes++);
    lp.release();
  }

  private adopt(x: Float64Array): void {
    const isMade = ({ indicator, levels }: Lot): boolean =>
      levels.some((j) => x[j] > SEARCH_FEASIBILITY) || (indicator !== NONE && x[indicator] > 0.5);
    for (const lot of this.lots.all) this.schedule.set(lot, isMade(lot));
    this.schedule.resequence();
    this.schedule.commit();
  }

  private anneal(lp: ScheduleLp, drawsPerLot: number): void {
    const { search, schedule } = this;
    const { meter, task, incumbent } = search;
    const [draws, firstWork] = [drawsPerLot * this.lots.all.length, meter.work];
    this.takeNote(lp);
    const heat = drawsPerLot === FIRST_DRAWS ? 0 : FULL_HEAT * Math.sqrt(Math.min(1, drawsPerLot / DRAWS_AT_FULL_HEAT));
    const firstTemperature = heat * this.typicalCharge();
    for (let draw = 0; lp.objective < Infinity && !search.exhausted && !incumbent.proved; draw++) {
      const progress = Math.max(draw / draws, (meter.work - firstWork) / MOST_PASS_WORK);
      if (progress >= 1) break;
      const allowed = -firstTemperature * LAST_HEAT_SHARE ** progress * Math.log(1 - task.random.next());
      meter.work += WORK_PER_DRAW;
      this.moves.make();
      if (this.isKept(lp, allowed)) {
        schedule.commit();
        this.takeNote(lp);
      } else schedule.undo();
      this.offers.offerIfDue();
    }
    this.offers.offer();
  }

  /** Where the estimate is blind to what matters, the moves that it rejects do as well as the others, and are all tried. */
  private isKept(lp: ScheduleLp, allowed: number): boolean {
    const [passed, rejected] = this.records;
    const added = this.estimate.addedCost();
    const doubt = rejected.kept / rejected.tried / ((passed.kept + 1) / passed.tried);
    const record = added < allowed ? passed : rejected;
    if (record === rejected && this.search.task.random.next() > LEAST_DOUBT + doubt ** 2) return false;
    const values = added < FORBIDDEN / 2 ? this.schedule.changedColumns() : null;
    if (!values?.size || values.has(NONE)) return false;
    const isKept = lp.tryValues(values, lp.objective + allowed);
    record.tried++;
    record.kept += +isKept;
    return isKept;
  }

  private takeNote(lp: ScheduleLp): void {
    const { machines } = this.hints;
    for (const shifts of this.schedule.shifts) {
      for (const { machine, period, router } of shifts)
        router.timePrice = lp.price(machines[machine].periods[period].capacityRow);
    }
    if (!(lp.objective < this.best - objectiveTolerance(lp.objective))) return;
    this.best = lp.objective;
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

function rolesOf(columns: number, { machines, helpers }: SequenceHints, lots: Lots): Uint8Array {
  const roles = new Uint8Array(columns);
  for (const { start, end, changeTo, setUpFor, changes } of machines.flatMap(({ periods }) => periods)) {
    for (const j of [start, end, changeTo, setUpFor, ...changes].flat()) if (j !== NONE) roles[j] = GIVEN;
  }
  for (const { indicator } of lots.all) if (indicator !== NONE) roles[indicator] = GIVEN;
  for (const j of helpers) roles[j] = LEFT_OUT;
  return roles;
}
