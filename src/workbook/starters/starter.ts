import type { OutputValue } from '../edits';

/** A header, then the rows. */
export type StarterTable = readonly [readonly string[], ...(readonly OutputValue[])[]];

/** The text and the data of a starter workbook. All its names and numbers are invented. */
export interface Starter {
  readonly story: readonly string[];
  readonly experiments: readonly string[];
  /** By sheet name, in the order of the tabs. */
  readonly sheets: Readonly<Record<string, StarterTable>>;
  /** Sheets under another system's headers, which Mapping explains. They are no Excel tables, to be pasted over. */
  readonly exports?: Readonly<Record<string, StarterTable>>;
}

/** A blank cell. */
export const _ = null;

export function list(header: string, names: readonly string[]): StarterTable {
  return [[header], ...names.map((name) => [name])];
}

/** The rows of Recipes for one activity, which makes one unit of its product. */
export function recipe(activity: string, product: string, uses: Readonly<Record<string, number>>): OutputValue[][] {
  return [[activity, product, 1, _], ...Object.entries(uses).map(([item, amount]) => [activity, item, _, amount])];
}

export const RECIPE_HEADER = ['Activity', 'Item', 'Makes', 'Uses'];
