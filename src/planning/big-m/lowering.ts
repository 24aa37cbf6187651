import { Draft } from '../matrix/draft';
import { ImpliedBounds } from './implied-bounds';

/** What keeps each column from being lowered in a best plan. Rules add what their rows do not show. */
export class Lowering {
  /** The level below which a column cannot be lowered while it is above 0. */
  readonly floor: Float64Array;
  /** For each column, whether lowering it saves money, or costs none, and can break no row but a balance. */
  readonly optional: Uint8Array;
  /** For a column that shares a total with others over all the periods: that total. */
  readonly totals = new Map<number, { readonly total: number }>();
  /** The columns whose bounds matter: the levels that have a big-M, and those that rules ask for. */
  readonly levels = new Set<number>();
  /** For a material that expires: the periods after its making in which it can still be used. */
  readonly lives = new Map<string, number>();

  constructor(
    readonly draft: Draft,
    private readonly bounds: ImpliedBounds,
  ) {
    this.floor = bounds.problem.columnLower.slice();
    this.optional = optionalColumns(draft, bounds);
    for (const { level, least } of draft.bigMs) {
      this.keepAtLeast(level, least);
      this.bound(level);
    }
  }

  /** The most that the column can be in any plan, in batches where it has them. */
  most(column: number): number {
    return this.bounds.upper[column];
  }

  /** Asks for the most that the column need be, since big-Ms follow from it. */
  bound(column: number): void {
    this.levels.add(column);
  }

  /** Lowering the column below this many of the planner's units could break the rule, or cost money. */
  keepAtLeast(column: number, amount: number): void {
    if (amount === Infinity) this.optional[column] = 0;
    else this.floor[column] = Math.max(this.floor[column], amount / this.draft.unit(column));
  }

  /** All these columns together cannot pass the total. */
  shareTotal(columns: readonly number[], total: number): void {
    const shared = { total };
    for (const column of columns) {
      if (total < (this.totals.get(column)?.total ?? Infinity)) this.totals.set(column, shared);
    }
  }
}

function optionalColumns(draft: Draft, { problem, byRow }: ImpliedBounds): Uint8Array {
  const optional = Uint8Array.from(problem.cost, (cost) => Number(cost >= 0));
  draft.rows.subject.forEach(({ kind }, row) => {
    if (kind.allowsLowering || kind.leastLevel) return;
    const entries = byRow.value.subarray(byRow.start[row], byRow.start[row + 1]);
    const [lower, upper] = [problem.rowLower[row], problem.rowUpper[row]];
    const canFallShort = lower > 0 || (lower > -Infinity && entries.some((value) => value < 0));
    const canOverrun = upper < 0 || (upper < Infinity && entries.some((value) => value > 0));
    entries.forEach((value, k) => {
      if (value > 0 ? canFallShort : canOverrun) optional[byRow.index[byRow.start[row] + k]] = 0;
    });
  });
  return optional;
}
