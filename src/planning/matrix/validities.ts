import type { Ranges } from '../../solver/analysis/ranging';
import { AT_LOWER, BASIC, type Problem, type Vertex } from '../../solver/problem';
import type { Validity } from '../plan';
import { type Draft, NONE } from './draft';
import { orNull } from './solved';

/** Gives a plan's rows their ranges, in the planner's units. A row whose range was not worked out is left without. */
export class Validities {
  constructor(
    readonly draft: Draft,
    private readonly problem: Problem,
    private readonly vertex: Vertex,
    private readonly ranges: Ranges,
  ) {}

  /** The values of a cost per unit (`sign` 1) or a price (-1), now `value`, for which the plan stays the same. */
  ofMoney(result: Validity, column: number, value: number, sign: 1 | -1): void {
    if (column === NONE) return setRange(result, -Infinity, Infinity);
    const { draft, ranges } = this;
    const scale = sign * draft.unit(column) * draft.grid.weight(draft.columns.period[column]);
    const one = value + (ranges.from[column] - this.problem.cost[column]) / scale;
    const other = value + (ranges.to[column] - this.problem.cost[column]) / scale;
    setRange(result, Math.min(one, other), Math.max(one, other));
  }

  /** The values of the row's binding bound for which its shadow price holds; of its Max where neither binds. */
  ofBound(result: Validity, row: number, least = -Infinity): void {
    const [from, to] = this.rowRange(row);
    setRange(result, Math.max(least, from), to);
  }

  private rowRange(row: number): [from: number, to: number] {
    const variable = this.problem.matrix.columns + row;
    const state = this.vertex.basis[variable];
    const lower = this.problem.rowLower[row];
    const upper = this.problem.rowUpper[row];
    const activity = this.vertex.rowActivity[row];
    if (state === BASIC || (lower === -Infinity && upper === Infinity)) {
      if (lower === upper) return [lower, upper];
      return upper === Infinity && lower > -Infinity ? [-Infinity, activity] : [activity, Infinity];
    }
    const [from, to] = [this.ranges.from[variable], this.ranges.to[variable]];
    if (lower === upper) return [from, to];
    return state === AT_LOWER ? [from, Math.min(to, upper)] : [Math.max(from, lower), to];
  }
}

function setRange(result: { validFrom?: number | null; validTo?: number | null }, from: number, to: number): void {
  if (Number.isNaN(from)) return;
  result.validFrom = orNull(from);
  result.validTo = orNull(to);
}
