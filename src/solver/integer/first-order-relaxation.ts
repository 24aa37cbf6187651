import { type Approximation, Simplex } from '../simplex/simplex';
import { joinVectors } from '../sparse/vector';
import { APPROXIMATION_ERROR, OLDEST_IDLE_CUT } from '../tuning/search';
import type { FlowNetwork } from './cuts/flow-network';
import { lagrangianBound } from './lagrangian-bound';
import type { Domain } from './model/domain';
import { type MipModel, objectiveAt } from './model/mip-model';
import type { Row } from './model/row';
import type { WorkMeter } from './work-meter';

/**
 * The relaxation, solved roughly by the first-order method alone. After thousands of new cuts or fixings that takes a
 * small part of the time of the simplex. Its points only steer cuts and heuristics, and `bound` holds for any duals.
 */
export class FirstOrderRelaxation {
  rows: Row[];
  point: Approximation;
  readonly simplex: Simplex;
  private countedWork = 0;

  constructor(
    private readonly model: MipModel,
    private readonly domain: Domain,
    private readonly meter: WorkMeter,
  ) {
    this.simplex = new Simplex(model.problem);
    this.rows = model.rows.slice();
    const rowDual = new Float64Array(this.rows.length);
    this.point = { x: new Float64Array(model.columns), rowDual, error: Infinity, weight: 0 };
  }

  get pricedCuts(): Row[] {
    return this.rows.filter((_, i) => i >= this.model.rows.length && this.point.rowDual[i] !== 0);
  }

  get objective(): number {
    return objectiveAt(this.model.problem, this.point.x);
  }

  release(): void {
    this.simplex.release();
  }

  /** Goes on from the last point, within the domain's bounds. False if the point has run away. */
  improve(steps: number): boolean {
    const { simplex, meter, domain, model } = this;
    const { columnLower, columnUpper } = model.problem;
    for (let j = 0; j < model.columns; j++) {
      const follows = model.integer[j] === 1 || domain.isFixed(j);
      simplex.setBounds(j, follows ? domain.lower[j] : columnLower[j], follows ? domain.upper[j] : columnUpper[j]);
    }
    const limits = { deadline: meter.clock.deadline, onTick: meter.tick };
    this.point = simplex.approximate(this.point, steps, APPROXIMATION_ERROR, limits);
    meter.work += simplex.work - this.countedWork + 20 * model.columns;
    this.countedWork = simplex.work;
    return Number.isFinite(this.point.error);
  }

  /** The columns' values, then the rows' activities, each brought within its limits. */
  values(): Float64Array {
    const { x } = this.point;
    const activity = Float64Array.from(this.rows, (row) => Math.min(Math.max(row.activity(x), row.lower), row.upper));
    return joinVectors(x, activity);
  }

  /** Adds cuts, and removes those that have had no price for a while. */
  exchangeCuts(added: readonly Row[]): void {
    const { rows, point } = this;
    const drop = new Uint8Array(rows.length);
    for (let i = this.model.rows.length; i < rows.length; i++) {
      rows[i].age = point.rowDual[i] === 0 ? rows[i].age + 1 : 0;
      drop[i] = +(rows[i].age >= OLDEST_IDLE_CUT);
    }
    this.simplex.removeRows(drop);
    this.simplex.addRows(added);
    this.rows = rows.filter((_, i) => !drop[i]).concat(added);
    const kept = point.rowDual.filter((_, i) => !drop[i]);
    this.point = { ...point, rowDual: joinVectors(kept, new Float64Array(added.length)) };
  }

  /** No solution is better than this. It may be -Infinity. */
  bound(network: FlowNetwork): number {
    this.meter.work += 10 * this.rows.reduce((entries, row) => entries + row.index.length, 0);
    return lagrangianBound(this.model, this.domain, network, this.rows, this.point);
  }
}
