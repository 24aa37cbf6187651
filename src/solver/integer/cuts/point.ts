import { joinVectors } from '../../sparse/vector';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import type { Domain } from '../model/domain';
import type { MipModel } from '../model/mip-model';
import type { Row } from '../model/row';
import type { SparseSum } from '../model/sparse-sum';
import type { VariableBound } from '../model/variable-bounds';

/**
 * The optimum to be cut off, over *variables*: the columns, then the activities of the relaxation's rows. Bounds are
 * the global ones, so every cut holds in the whole tree.
 */
export class Point {
  readonly columns: number;
  readonly rows: readonly Row[];
  readonly value: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integer: Uint8Array;
  /** For each continuous column, the variable bound nearest to its value, if no simple bound is nearer. */
  readonly variableLower: (VariableBound | null)[];
  readonly variableUpper: (VariableBound | null)[];
  /** The distance to the nearest bound of either kind. */
  readonly aboveLower: Float64Array;
  readonly belowUpper: Float64Array;

  constructor(
    readonly model: MipModel,
    private readonly domain: Domain,
    rows: readonly Row[],
    value: Float64Array,
    private readonly variableBounds: readonly VariableBound[],
  ) {
    const columns = (this.columns = model.columns);
    this.rows = rows;
    this.value = value;
    const variables = this.value.length;
    this.lower = new Float64Array(variables);
    this.upper = new Float64Array(variables);
    this.integer = new Uint8Array(variables);
    this.lower.set(domain.globalLower);
    this.upper.set(domain.globalUpper);
    this.integer.set(model.integer);
    this.rows.forEach((row, i) => {
      this.lower[columns + i] = row.lower;
      this.upper[columns + i] = row.upper;
      this.integer[columns + i] = row.integral && isWholeLimit(row.lower) && isWholeLimit(row.upper) ? 1 : 0;
    });
    this.aboveLower = this.value.map((value, v) => Math.max(0, value - this.lower[v]));
    this.belowUpper = this.value.map((value, v) => Math.max(0, this.upper[v] - value));
    this.variableLower = new Array<VariableBound | null>(columns).fill(null);
    this.variableUpper = new Array<VariableBound | null>(columns).fill(null);
    for (const bound of variableBounds) this.consider(bound);
  }

  /** The same point, with these rows in place of the relaxation's cuts. */
  withRows(added: readonly Row[]): Point {
    const { model, value } = this;
    const own = value.subarray(0, this.columns + model.rows.length);
    const activities = Float64Array.from(added, (row) => row.activity(value));
    return new Point(model, this.domain, [...model.rows, ...added], joinVectors(own, activities), this.variableBounds);
  }

  distanceToBound(variable: number): number {
    return Math.min(this.aboveLower[variable], this.belowUpper[variable]);
  }

  /** Adds a multiple of `row - its activity = 0`. */
  addRow(sum: SparseSum, row: number, weight: number): void {
    sum.addMultiple(this.rows[row].index, this.rows[row].value, weight);
    sum.add(this.columns + row, -weight);
  }

  private consider(bound: VariableBound): void {
    const { column, sign, control, slope, constant } = bound;
    if (this.lower[control] === this.upper[control]) return;
    const chosen = sign > 0 ? this.variableUpper : this.variableLower;
    const distances = sign > 0 ? this.belowUpper : this.aboveLower;
    const distance = Math.max(0, slope * this.value[control] + constant - sign * this.value[column]);
    if (distance > distances[column] + SEARCH_FEASIBILITY) return;
    const earlier = chosen[column];
    const tied = earlier && distance >= distances[column] - SEARCH_FEASIBILITY;
    if (tied && (earlier.control !== control || Math.abs(earlier.slope) <= Math.abs(slope))) return;
    chosen[column] = bound;
    distances[column] = distance;
  }
}

function isWholeLimit(limit: number): boolean {
  return Math.floor(limit) === limit;
}
