import { groupBy } from '../../planning/facts';
import type { ActivityRow, Cell, RecipeRow } from '../../planning/model';
import { LineSum } from '../pasted/sums';
import type { Problems } from '../problems';
import type { Catalogue } from '../rows/catalogue';
import { fold, inQuotes } from '../values/names';
import type { RecipeLine } from './recipe-lines';

/** One way of making a parent of BOM or Routings. */
export interface MadeActivity {
  readonly activity: string;
  readonly parent: string;
  readonly cell: Cell;
  readonly lines: readonly RecipeLine[];
  /** Where it exists; a single undefined for everywhere. */
  readonly locations: readonly (string | undefined)[];
}

interface Place {
  readonly location?: string;
  readonly period?: string;
}

function placeOf(location: string | undefined, period: string | undefined): Place {
  return { ...(location !== undefined && { location }), ...(period !== undefined && { period }) };
}

/** The activities that the lines stand for. They join the catalogue, so that other tables can name them. */
export function madeActivities(lines: readonly RecipeLine[], { activity: list }: Catalogue): MadeActivity[] {
  return [...groupBy(lines, ({ parent }) => parent)].flatMap(([parent, all]) => {
    const named = [
      ...groupBy(
        all.filter(({ alternative }) => alternative !== undefined),
        ({ alternative = '' }) => fold(alternative),
      ),
    ];
    const ways = named.map(([key, [first]]) => ({
      name: `Make ${parent} (${first.alternative})`,
      cell: first.cell,
      own: all.filter(({ alternative }) => alternative === undefined || fold(alternative) === key),
    }));
    return (ways.length > 0 ? ways : [{ name: `Make ${parent}`, cell: all[0].cell, own: all }]).map(
      ({ name, cell, own }) => {
        const locations = [...new Set(own.flatMap(({ location }) => location ?? []))];
        return {
          activity: list.add(name, cell).name,
          parent,
          cell,
          lines: own,
          locations: locations.length > 0 ? locations : [undefined],
        };
      },
    );
  });
}

function linesAt({ lines }: MadeActivity, location: string | undefined): RecipeLine[] {
  return lines.filter((line) => line.location === undefined || line.location === location);
}

function countsIn(period: number): (line: RecipeLine) => boolean {
  return ({ first, last }) => first <= period && period <= last;
}

/** The periods by name, or a single undefined where no line's dates cut the plan's time. */
function periodsOf(lines: readonly RecipeLine[], periods: readonly string[]): readonly (string | undefined)[] {
  const isCut = ({ first, last }: RecipeLine): boolean => first <= last && (first > 0 || last < periods.length - 1);
  return lines.some(isCut) ? periods : [undefined];
}

/** It can run while its components, its steps and the lines of its alternative have each a line that is valid. */
function openPlaces(made: MadeActivity, periods: readonly string[]): { places: Place[]; isAlwaysOpen: boolean } {
  let isAlwaysOpen = true;
  const places = made.locations.flatMap((location) => {
    const lines = linesAt(made, location);
    const parts = [
      lines.filter((line) => line.isStep),
      lines.filter((line) => !line.isStep),
      lines.filter((line) => line.alternative !== undefined),
    ];
    const all = periodsOf(lines, periods);
    const open = all.filter((_, period) => parts.every((part) => part.length === 0 || part.some(countsIn(period))));
    isAlwaysOpen &&= open.length === all.length;
    return (open.length === all.length ? [undefined] : open).map((period) => placeOf(location, period));
  });
  return { places, isAlwaysOpen };
}

/** A planner's rows for such an activity give it values, but do not make it exist anywhere else. */
function rowsWithin(places: readonly Place[], rows: readonly ActivityRow[]): ActivityRow[] {
  // A later row overrules an earlier one with the same keys, so the more exact rows come last.
  const exactness = ({ location, period }: Place): number =>
    Number(location !== undefined) + 2 * Number(period !== undefined);
  const agree = (one: string | undefined, other: string | undefined): boolean =>
    one === undefined || other === undefined || one === other;
  const sorted = [...rows].sort((a, b) => exactness(a) - exactness(b));
  return sorted.flatMap((row) =>
    places
      .filter(({ location, period }) => agree(location, row.location) && agree(period, row.period))
      .map((place) => ({
        ...row,
        ...place,
        ...(place.period !== undefined && row.period === undefined && { forEachPeriod: true as const }),
      })),
  );
}

/** The rows of Activities, with those that BOM and Routings stand for. */
export function withMadeActivities(
  stated: readonly ActivityRow[],
  all: readonly MadeActivity[],
  periods: readonly string[],
  problems: Problems,
): ActivityRow[] {
  const rowsOf = groupBy(stated, ({ activity }) => activity);
  const made = all.flatMap((each): ActivityRow[] => {
    const { activity, cell, parent } = each;
    const { places, isAlwaysOpen } = openPlaces(each, periods);
    const rows = rowsOf.get(activity) ?? [];
    rowsOf.delete(activity);
    if (!isAlwaysOpen) {
      const text = `${inQuotes(activity)} cannot run in ${places.length > 0 ? 'some periods' : 'any period'}, since no line for ${inQuotes(parent)} is valid then.`;
      problems.warn('not valid', cell, `${text} If it can, correct Valid from or Valid to.`);
    }
    for (const row of places.length > 0 ? rows.filter((own) => rowsWithin(places, [own]).length === 0) : []) {
      const text = `This row has no effect, since by its lines in BOM and Routings ${inQuotes(activity)} does not exist there or then.`;
      problems.warn('idle activity row', row.cell, `${text} To make it there, add lines with that Location.`);
    }
    return [...places.map((place) => ({ cell, activity, ...place })), ...rowsWithin(places, rows)];
  });
  return [...stated.filter(({ activity }) => rowsOf.has(activity)), ...made];
}

function recipeRow(
  keys: Pick<RecipeRow, 'cell' | 'activity' | 'item'> & Place,
  lines: readonly RecipeLine[],
  output: number,
): RecipeRow {
  const sumOf = (field: 'uses' | 'setup'): LineSum | undefined => {
    const given = lines.flatMap((line) => line[field] ?? []);
    return given.length === 0 ? undefined : given.reduce((sum, { value, cell }) => sum.add(value, cell), new LineSum());
  };
  const [uses, setup] = [sumOf('uses'), sumOf('setup')];
  const made = output + Math.max(0, -(uses?.value ?? 0));
  return {
    ...keys,
    ...(uses && uses.value >= 0 && { uses: uses.given() }),
    ...(made > 0 && { makes: uses && uses.value < 0 ? uses.given(made) : { value: made, cell: keys.cell } }),
    ...(setup && { setup: setup.given() }),
  };
}

/** The rows of Recipes: one for each item, or for each location and period where its lines differ by those. */
export function madeRecipes(made: MadeActivity, periods: readonly string[]): RecipeRow[] {
  const { activity, parent } = made;
  const byItem = new Map([[parent, []], ...groupBy(made.lines, ({ item }) => item)]);
  return [...byItem].flatMap(([item, all]) => {
    const locations = all.some(({ location }) => location !== undefined) ? made.locations : [undefined];
    return locations.flatMap((location) => {
      const lines = linesAt({ ...made, lines: all }, location);
      return periodsOf(lines, periods).flatMap((period, position) => {
        const valid = lines.filter(countsIn(position));
        if (valid.length === 0 && item !== parent) return [];
        const cell = item === parent ? made.cell : valid[0].cell;
        return recipeRow({ cell, activity, item, ...placeOf(location, period) }, valid, Number(item === parent));
      });
    });
  });
}
