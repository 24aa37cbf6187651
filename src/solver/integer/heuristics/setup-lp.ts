import { type BoundChange, Simplex } from '../../simplex/simplex';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import { MOST_MOVE_ITERATIONS, WORK_PER_MOVE } from '../../tuning/heuristics';
import { type IntegerProblem, MipModel } from '../model/mip-model';
import { type Row, rowsAsProblem } from '../model/row';
import { type VariableBound, variableBoundsInRows } from '../model/variable-bounds';
import type { WorkMeter } from '../work-meter';

/**
 * The linear program that is left when all integer columns, each 0 or 1, are fixed, for trying a few changes of them at
 * a time. Big-M rows and least runs are then plain bounds, so it has about half the rows.
 */
export class SetupLp {
  /** Infinity if it has no optimum. */
  objective = Infinity;
  private readonly simplex: Simplex;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly boundsOn = new Map<number, VariableBound[]>();
  private readonly controlledBy = new Map<number, number[]>();
  private countedWork = 0;

  /** `setting` has the integer columns' values, and follows the changes that are kept. */
  constructor(
    problem: IntegerProblem,
    readonly setting: Float64Array,
    private readonly meter: WorkMeter,
  ) {
    const model = new MipModel(problem);
    const { integer } = model;
    this.lower = problem.columnLower.slice();
    this.upper = problem.columnUpper.slice();
    for (const bound of variableBoundsInRows(model)) {
      append(this.boundsOn, bound.column, bound);
      append(this.controlledBy, bound.control, bound.column);
    }
    const isBound = ({ index }: Row): boolean =>
      index.length === 1 ? !integer[index[0]] : index.length === 2 && integer[index[0]] !== integer[index[1]];
    for (const row of model.rows) if (row.index.length === 1 && isBound(row)) this.narrow(row);
    const rows = rowsAsProblem(
      model.rows.filter((row) => !isBound(row)),
      model.columns,
    );
    const [columnLower, columnUpper] = [this.lower.slice(), this.upper.slice()];
    for (const [j, lower, upper] of this.boundsFor(Array.from(model.integerColumns))) {
      columnLower[j] = lower;
      columnUpper[j] = upper;
    }
    this.simplex = new Simplex({ ...problem, ...rows, columnLower, columnUpper });
    meter.work += 100 * problem.matrix.index.length;
    this.solve('auto');
  }

  x(): Float64Array {
    return this.simplex.values().slice(0, this.lower.length);
  }

  release(): void {
    this.simplex.release();
  }

  /** Flips these columns if the objective then stays below `cutoff`. Returns it, or else the least that it could be. */
  flip(columns: readonly number[], cutoff: number): { kept: boolean; objective: number } {
    const toggle = (): void => columns.forEach((j) => (this.setting[j] = 1 - this.setting[j]));
    toggle();
    const changes = this.boundsFor(columns);
    let objective = changes.some(([, lower, upper]) => lower > upper) ? Infinity : this.dualBound(changes);
    let kept = false;
    if (objective < cutoff) {
      const limits = { cutoff, iterationLimit: MOST_MOVE_ITERATIONS + this.simplex.rows, isRough: true };
      const trial = this.simplex.tryBounds(changes, limits, ({ status }) => (kept = status === 'optimal'));
      objective = trial.status === 'infeasible' ? Infinity : trial.objective;
    }
    if (kept) this.solve('dual');
    else toggle();
    this.count();
    return { kept, objective: kept ? this.objective : objective };
  }

  /** What the present prices say of other bounds, with no pivot. */
  private dualBound(changes: readonly BoundChange[]): number {
    let bound = this.objective;
    for (const [j, lower, upper] of changes) {
      const price = this.simplex.reducedCost(j);
      if (price !== 0) bound += price * ((price > 0 ? lower : upper) - this.simplex.value(j));
    }
    return bound;
  }

  private solve(method: 'auto' | 'dual'): void {
    const status = this.simplex.solve({ method, deadline: this.meter.clock.deadline, onTick: this.meter.tick });
    this.objective = status === 'optimal' ? this.simplex.objective() : Infinity;
    this.count();
  }

  private narrow({ index: [j], value: [entry], lower, upper }: Row): void {
    this.upper[j] = Math.max(this.lower[j], Math.min(this.upper[j], (entry > 0 ? upper : lower) / entry));
    this.lower[j] = Math.min(this.upper[j], Math.max(this.lower[j], (entry > 0 ? lower : upper) / entry));
  }

  private boundsFor(decisions: readonly number[]): BoundChange[] {
    const changes: BoundChange[] = decisions.map((j) => [j, this.setting[j], this.setting[j]]);
    for (const column of new Set(decisions.flatMap((j) => this.controlledBy.get(j) ?? []))) {
      let [lower, upper] = [this.lower[column], this.upper[column]];
      for (const { sign, slope, control, constant } of this.boundsOn.get(column) ?? []) {
        const limit = slope * this.setting[control] + constant;
        if (sign > 0) upper = Math.min(upper, limit);
        else lower = Math.max(lower, 0 - limit);
      }
      changes.push([column, lower <= upper + SEARCH_FEASIBILITY ? Math.min(lower, upper) : lower, upper]);
    }
    return changes;
  }

  private count(): void {
    this.meter.work += this.simplex.work - this.countedWork + WORK_PER_MOVE;
    this.countedWork = this.simplex.work;
  }
}

function append<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
