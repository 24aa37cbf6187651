import { groupBy } from '../../planning/facts';
import type { RecipeRow } from '../../planning/model';
import type { Problems } from '../problems';
import { inQuotes } from '../values/names';
import type { MadeActivity } from './made-activities';
import type { RecipeLine } from './recipe-lines';

const MOST_STEPS_NAMED = 6;

/** Depth first and without recursion, since a bill of materials may be thousands of levels deep by mistake. */
export function warnOfCircles(lines: readonly RecipeLine[], problems: Problems): void {
  const needs = groupBy(
    lines.filter(({ isStep, uses, first, last }) => !isStep && first <= last && (uses?.value ?? 0) > 0),
    ({ parent }) => parent,
  );
  const isOpen = new Map<string, boolean>();
  for (const root of needs.keys()) {
    if (isOpen.has(root)) continue;
    const path = [{ parent: root, next: 0 }];
    isOpen.set(root, true);
    while (path.length > 0) {
      const step = path[path.length - 1];
      const line = needs.get(step.parent)?.[step.next++];
      if (!line) {
        isOpen.set(step.parent, false);
        path.pop();
      } else if (!isOpen.has(line.item)) {
        isOpen.set(line.item, true);
        path.push({ parent: line.item, next: 0 });
      } else if (isOpen.get(line.item)) {
        const through = path.slice(path.findIndex(({ parent }) => parent === line.item) + 1).slice(0, MOST_STEPS_NAMED);
        const way = through.length > 0 ? `, through ${through.map(({ parent }) => inQuotes(parent)).join(', ')}` : '';
        problems.warn(
          'circle',
          line.cell,
          `${inQuotes(line.item)} needs itself${way}. Unless some of it is really reworked, correct this line.`,
        );
      }
    }
  }
}

/** A routing without a bill of materials, where other materials have one. */
export function warnOfMakingFromNothing(
  all: readonly MadeActivity[],
  recipes: readonly RecipeRow[],
  resources: ReadonlySet<string>,
  problems: Problems,
): void {
  const consuming = new Set(
    recipes.filter(({ item, uses }) => uses && !resources.has(item)).map(({ activity }) => activity),
  );
  if (consuming.size === 0) return;
  for (const { activity, parent, cell, lines } of all) {
    if (consuming.has(activity) || lines.some(({ isStep }) => !isStep)) continue;
    const text = `${inQuotes(activity)} has steps in Routings but no components, so it makes ${inQuotes(parent)} out of nothing.`;
    problems.warn('from nothing', cell, `${text} If that is wrong, add its lines to BOM.`);
  }
}

/** An activity exists at each location that either table names, so one that only the other names lacks half its recipe. */
export function warnOfHalfRecipes(
  all: readonly MadeActivity[],
  recipes: readonly RecipeRow[],
  resources: ReadonlySet<string>,
  problems: Problems,
): void {
  const rowsOf = groupBy(recipes, ({ activity }) => activity);
  for (const { activity, parent, lines, locations } of all.filter((made) => made.locations.length > 1)) {
    for (const isStep of [false, true]) {
      const rows = (rowsOf.get(activity) ?? []).filter(
        ({ item, uses, setup }) => (uses ?? setup) && resources.has(item) === isStep,
      );
      if (rows.length === 0) continue;
      for (const location of locations) {
        const here = lines.filter((line) => (line.location ?? location) === location);
        if (here.some((line) => line.isStep === isStep)) continue;
        if (rows.some((row) => (row.location ?? location) === location)) continue;
        const [lack, effect, table] = isStep
          ? ['steps', 'takes no capacity', 'Routings']
          : ['components', `makes ${inQuotes(parent)} out of nothing`, 'BOM'];
        const text = `${inQuotes(activity)} has ${lack} at other locations but none at ${location}, so there it ${effect}.`;
        const { cell } = here.find((line) => line.location === location) ?? here[0];
        problems.warn(`no ${lack} here`, cell, `${text} If that is wrong, add its lines for ${location} to ${table}.`);
      }
    }
  }
}
