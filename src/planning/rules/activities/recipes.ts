import { Facts, groupBy, type Spot } from '../../facts';
import type { Draft } from '../../matrix/draft';
import type { Ledger } from '../../matrix/ledger';
import type { Given, RecipeRow } from '../../model';
import type { Resources } from '../resources/matrix';

/** What activities use and make. Amounts are those of the period in which the activity starts. */
export class Recipes {
  private readonly items = new Map<string, { item: string; facts: Facts<RecipeRow>; hasSetup: boolean }[]>();

  constructor(
    private readonly draft: Draft,
    private readonly balances: Ledger,
    private readonly resources: Resources,
  ) {
    for (const [activity, recipe] of groupBy(draft.model.recipes, (row) => row.activity)) {
      const items = [...groupBy(recipe, (row) => row.item)].map(([item, rows]) => ({
        item,
        facts: new Facts(draft.grid, rows),
        hasSetup: rows.some((row) => row.setup),
      }));
      this.items.set(activity, items);
    }
  }

  /** Enters a unit of level: what it uses where and when it starts, and what it makes in the period of its `end`. */
  addLevel(activity: string, start: Spot, end: number, column: number): void {
    for (const { item, facts } of this.items.get(activity) ?? []) {
      this.use(item, start, column, facts.get('uses', start)?.value ?? 0);
      const makes = facts.get('makes', start)?.value ?? 0;
      if (makes !== 0) this.draft.enter(this.balances.row(item, start.location, end), column, makes);
    }
  }

  /** What the activity uses once if it runs. */
  setupUses(activity: string, start: Spot): { item: string; amount: Given }[] {
    const uses = [];
    for (const { item, facts, hasSetup } of this.items.get(activity) ?? []) {
      const amount = hasSetup ? facts.get('setup', start) : undefined;
      if (amount?.value) uses.push({ item, amount });
    }
    return uses;
  }

  isResource(item: string): boolean {
    return this.resources.facts.has(item);
  }

  use(item: string, { location, period }: Spot, column: number, amount: number): void {
    if (amount === 0) return;
    if (this.isResource(item)) this.resources.use(item, location, period, column, amount);
    else this.draft.enter(this.balances.row(item, location, period), column, -amount);
  }
}
