import { type BoundChange, Simplex, type Trial } from '../../simplex/simplex';
import { joinVectors } from '../../sparse/vector';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import { MOST_MOVE_ITERATIONS } from '../../tuning/heuristics';
import { PENALTY_FACTOR, WORK_PER_TRIAL } from '../../tuning/sequences';
import type { MipModel } from '../model/mip-model';
import { Row, rowsAsProblem } from '../model/row';
import type { WorkMeter } from '../work-meter';

/** What a column is to the linear program: one of its own, a given number, or left out together with its rows. */
export const [OPEN, GIVEN, LEFT_OUT] = [0, 1, 2];

/** A row that has one open column, and so is a bound on it. */
interface Bound {
  readonly row: number;
  readonly entry: number;
}

/**
 * The linear program of what is made, stocked and sold under a schedule. The schedule's indicators are not in it: they
 * shift the limits of its rows and columns, so it has a small part of the model's size. Rows that ask for something may
 * be passed at a high price, which lets a search start from an empty schedule.
 */
export class ScheduleLp {
  /** Infinity if it has no optimum. */
  objective = Infinity;
  private readonly simplex: Simplex;
  private readonly open: Int32Array;
  /** For each row of the model: what the given columns put into it. */
  private readonly activity: Float64Array;
  /** For each row: the variable that it limits, or -1 if it has only given columns, or -2 if it is left out. */
  private readonly variableOf: Int32Array;
  private readonly bounds: Bound[][];
  private readonly columns: number;
  private givenCost = 0;
  private countedWork = 0;

  /** `setting` has the values of the given columns and 0 for the others. It follows the changes that are kept. */
  constructor(
    private readonly model: MipModel,
    roles: Uint8Array,
    private readonly setting: Float64Array,
    private readonly meter: WorkMeter,
  ) {
    const { cost, offset } = model.problem;
    this.open = new Int32Array(model.columns).map((_, j) => j).filter((j) => roles[j] === OPEN);
    this.activity = Float64Array.from(model.rows, (row) => row.activity(setting));
    this.variableOf = new Int32Array(model.rows.length).fill(-2);
    this.bounds = Array.from(this.open, () => []);
    this.givenCost = setting.reduce((sum, value, j) => sum + value * cost[j], offset);
    const kept = this.sortRows(roles);
    const limits = Array.from(this.open, (_, at) => this.columnBounds(at));
    const lower = Float64Array.from(limits, ([, least]) => least);
    const upper = Float64Array.from(limits, ([, , most]) => most);
    const { rows, slacks } = withSlacks([...kept.values()], lower);
    this.columns = this.open.length + slacks;
    [...kept.keys()].forEach((row, at) => (this.variableOf[row] = this.columns + at));
    const penalty = PENALTY_FACTOR * cost.reduce((largest, own) => Math.max(largest, Math.abs(own)), 1);
    const ofSlacks = (value: number): Float64Array => new Float64Array(slacks).fill(value);
    this.simplex = new Simplex({
      ...rowsAsProblem(rows, this.columns),
      cost: joinVectors(
        Float64Array.from(this.open, (j) => cost[j]),
        ofSlacks(penalty),
      ),
      offset: 0,
      columnLower: joinVectors(lower, ofSlacks(0)),
      columnUpper: joinVectors(upper, ofSlacks(Infinity)),
    });
    meter.work += 100 * model.problem.matrix.index.length;
    if (model.rows.every((_, row) => this.variableOf[row] !== -1 || this.holds(row))) this.solve('auto');
  }

  /** In the model's columns. Null while a row is passed. */
  point(): Float64Array | null {
    const values = this.simplex.values();
    if (values.subarray(this.open.length, this.columns).some((slack) => slack > SEARCH_FEASIBILITY)) return null;
    const x = this.setting.slice();
    this.open.forEach((j, at) => (x[j] = values[at]));
    return x;
  }

  /** What one more unit of a row's upper limit would save. */
  price(row: number): number {
    return this.variableOf[row] < this.columns ? 0 : Math.max(0, -this.simplex.reducedCost(this.variableOf[row]));
  }

  release(): void {
    this.simplex.release();
  }

  /** Gives columns other values if the objective then stays below `cutoff`. Returns it, or else the least that it could be. */
  tryValues(values: ReadonlyMap<number, number>, cutoff: number): { isKept: boolean; objective: number } {
    const earlier = new Map([...values.keys()].map((j) => [j, this.setting[j]]));
    const changes = this.changesFor(this.assign(values));
    const limits = {
      cutoff: cutoff - this.givenCost,
      iterationLimit: MOST_MOVE_ITERATIONS + this.simplex.rows,
      isRough: true,
    };
    const keeps = ({ status, objective }: Trial): boolean => status === 'optimal' && objective < limits.cutoff;
    const trial = changes && this.simplex.tryBounds(changes, limits, keeps);
    const objective = !trial || trial.status === 'infeasible' ? Infinity : trial.objective + this.givenCost;
    const isKept = trial !== undefined && keeps(trial);
    if (isKept) this.solve('dual');
    else this.assign(earlier);
    this.count();
    return { isKept, objective };
  }

  /** Gives the rows with several open columns, by their number in the model. The others become bounds or checks. */
  private sortRows(roles: Uint8Array): Map<number, Row> {
    const place = new Int32Array(roles.length);
    this.open.forEach((j, at) => (place[j] = at));
    const kept = new Map<number, Row>();
    const noIntegers = new Uint8Array(roles.length);
    this.model.rows.forEach(({ index, value, lower, upper }, row) => {
      if (index.some((j) => roles[j] === LEFT_OUT)) return;
      const own = index.filter((j) => roles[j] === OPEN).map((j) => place[j]);
      const entries = value.filter((_, k) => roles[index[k]] === OPEN);
      const shift = this.activity[row];
      this.variableOf[row] = own.length === 1 ? own[0] : -1;
      if (own.length === 1) this.bounds[own[0]].push({ row, entry: entries[0] });
      if (own.length > 1) kept.set(row, new Row(own, entries, lower - shift, upper - shift, noIntegers));
    });
    return kept;
  }

  /** Gives the rows that it touched. */
  private assign(values: ReadonlyMap<number, number>): Set<number> {
    const { matrix, cost } = this.model.problem;
    const touched = new Set<number>();
    for (const [j, value] of values) {
      const change = value - this.setting[j];
      if (change === 0) continue;
      this.setting[j] = value;
      this.givenCost += change * cost[j];
      for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
        this.activity[matrix.index[k]] += change * matrix.value[k];
        touched.add(matrix.index[k]);
      }
    }
    return touched;
  }

  /** Nothing if one of the rows cannot hold. */
  private changesFor(rows: ReadonlySet<number>): BoundChange[] | undefined {
    const changes = new Map<number, BoundChange>();
    for (const row of rows) {
      const variable = this.variableOf[row];
      if (variable === -1 && !this.holds(row)) return undefined;
      if (variable < 0) continue;
      const { lower, upper } = this.model.rows[row];
      const shift = this.activity[row];
      const change: BoundChange =
        variable < this.columns ? this.columnBounds(variable) : [variable, lower - shift, upper - shift];
      if (change[1] > change[2]) return undefined;
      changes.set(variable, change);
    }
    return [...changes.values()];
  }

  private holds(row: number): boolean {
    const { lower, upper } = this.model.rows[row];
    return this.activity[row] >= lower - SEARCH_FEASIBILITY && this.activity[row] <= upper + SEARCH_FEASIBILITY;
  }

  private columnBounds(at: number): BoundChange {
    const { problem, rows } = this.model;
    let [least, most] = [problem.columnLower[this.open[at]], problem.columnUpper[this.open[at]]];
    for (const { row, entry } of this.bounds[at]) {
      const [from, to] = [rows[row].lower, rows[row].upper].map((limit) => (limit - this.activity[row]) / entry);
      least = Math.max(least, Math.min(from, to));
      most = Math.min(most, Math.max(from, to));
    }
    return [at, least <= most + SEARCH_FEASIBILITY ? Math.min(least, most) : least, most];
  }

  private solve(method: 'auto' | 'dual'): void {
    const status = this.simplex.solve({ method, deadline: this.meter.clock.deadline, onTick: this.meter.tick });
    this.objective = status === 'optimal' ? this.simplex.objective() + this.givenCost : Infinity;
    this.count();
  }

  private count(): void {
    this.meter.work += this.simplex.work - this.countedWork + WORK_PER_TRIAL;
    this.countedWork = this.simplex.work;
  }
}

/** Gives a further column to each row that the point breaks. */
function withSlacks(given: readonly Row[], point: Float64Array): { rows: Row[]; slacks: number } {
  let slacks = 0;
  const rows = given.map((row) => {
    const { index, value, lower, upper } = row;
    const activity = row.activity(point);
    if (activity >= lower && activity <= upper) return row;
    const entries = Float64Array.from([...value, activity < lower ? 1 : -1]);
    return new Row(Int32Array.from([...index, point.length + slacks++]), entries, lower, upper, new Uint8Array());
  });
  return { rows, slacks };
}
