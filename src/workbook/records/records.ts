import type { Model, RecipeRow } from '../../planning/model';
import type { Account } from '../account';
import type { InputTab } from '../finding/find-inputs';
import type { Problems } from '../problems';
import type { TableSchema } from '../schema/columns';
import { BOM, ORDERS, RECEIPTS, ROUTINGS, STOCK_RECORDS } from '../schema/record-tables';
import type { NameReader } from '../rows/name-reader';
import { warnOfCircles, warnOfHalfRecipes, warnOfMakingFromNothing } from './bom-checks';
import { madeActivities, madeRecipes, withMadeActivities } from './made-activities';
import type { MadeActivity } from './made-activities';
import { readQuantityLines } from './quantity-lines';
import type { QuantityLine } from './quantity-lines';
import { readRecipeLines } from './recipe-lines';
import { sumOrders, sumReceipts, sumStock } from './sum-lines';

// The step between reading and the model: the lines of the record tables become rows of the model's own.

/** Reads a tab, or gives what it held when another scenario read it. */
export type ReadOnce = <Read extends { readonly account: Account }>(
  input: InputTab,
  read: (input: InputTab, names: NameReader) => Read,
) => Read;

export class Records {
  private readonly made: readonly MadeActivity[];

  /** Reads BOM and Routings at once, since other tables may name their activities. */
  constructor(
    private readonly inputs: readonly InputTab[],
    private readonly readOnce: ReadOnce,
    private readonly names: NameReader,
  ) {
    const lines = this.of(BOM, ROUTINGS).flatMap((input) => readOnce(input, readRecipeLines).lines);
    this.made = madeActivities(lines, names.catalogue);
    warnOfCircles(lines, this.problems);
    // A line that could not be read may be the only one of its parent.
    if (this.of(BOM, ROUTINGS).length > 0 && this.problems.hasErrors) names.catalogue.activity.isComplete = false;
  }

  private get problems(): Problems {
    return this.names.reader.problems;
  }

  /** With those of BOM and Routings. Recipes may add to them, and repeat that such an activity makes one unit. */
  recipes(stated: readonly RecipeRow[]): readonly RecipeRow[] {
    if (this.made.length === 0) return stated;
    const { period, resource } = this.names.catalogue;
    const periods = period.names;
    const pairOf = ({ activity, item }: RecipeRow): string => `${activity}\n${item}`;
    const outputs = new Set(stated.filter((row) => row.makes?.value === 1 && !row.location && !row.period).map(pairOf));
    const isRepeated = (row: RecipeRow): boolean => row.makes?.value === 1 && !row.uses && outputs.has(pairOf(row));
    const recipes = [
      ...this.made.flatMap((made) => madeRecipes(made, periods)).filter((row) => !isRepeated(row)),
      ...stated,
    ];
    if (this.problems.hasErrors) return recipes;
    const resources = new Set(resource.names);
    warnOfMakingFromNothing(this.made, recipes, resources, this.problems);
    warnOfHalfRecipes(this.made, recipes, resources, this.problems);
    return recipes;
  }

  /** The model with its stock, receipts, orders, and the activities of BOM and Routings. */
  complete(stated: Model): Model {
    const { problems } = this;
    const periods = stated.periods.slice(this.names.catalogue.period.window.first);
    const [orders, receipts, stock] = [ORDERS, RECEIPTS, STOCK_RECORDS].map((table) => this.linesOf(table));
    const { materials, lots } = sumStock(stock, stated.materials, problems);
    return {
      ...stated,
      materials: [...stated.materials, ...materials],
      activities: withMadeActivities(stated.activities, this.made, stated.periods, problems),
      ...(lots.length > 0 && { lots }),
      ...(receipts.length > 0 && { receipts: sumReceipts(receipts, periods, problems) }),
      ...((this.made.length > 0 || [orders, receipts, stock].some(({ length }) => length > 0)) &&
        sumOrders(orders, { sales: stated.sales, periods }, problems)),
    };
  }

  private of(...tables: TableSchema[]): InputTab[] {
    return this.inputs.filter(({ tab }) => tables.includes(tab.meaning.table));
  }

  private linesOf(table: TableSchema): QuantityLine[] {
    return this.of(table).flatMap((input) => this.readOnce(input, readQuantityLines).lines);
  }
}
