import type { ActivityRow, RecipeRow } from '../../model';
import type { ActivityResult, Placed } from '../../plan';
import { Audit, checked, isAboveZero, namesItsPeriod } from '../../verify/audit';
import { Lookup, Lookups, sortedInto } from '../../verify/lookup';

interface Item {
  readonly item: string;
  readonly isResource: boolean;
  readonly given: Lookup<RecipeRow>;
}

export function verifyActivities(audit: Audit): void {
  const { model, plan } = audit;
  const activities = new Lookups(model.activities, (row) => row.activity);
  const resources = new Set(model.resources.map((row) => row.resource));
  const recipes = new Map<string, Item[]>();
  for (const [activity, rows] of sortedInto(model.recipes, (row) => row.activity)) {
    const items = [...new Lookups(rows, (row) => row.item).all];
    recipes.set(
      activity,
      items.map(([item, given]) => ({ item, isResource: resources.has(item), given })),
    );
  }
  plan.activities.forEach((row) => {
    const given = activities.of(row.activity);
    const cost = given.value('cost', row) ?? 0;
    if (row.cost !== cost) audit.equal('the cost that is listed', checked(row.activity, row), row.cost, cost);
    if (row.level !== 0 || row.setup) verifyRun(audit, given, recipes.get(row.activity) ?? [], row);
  });
  for (const [activity, given] of activities.all) {
    for (const place of given.gives('min') || given.gives('max') ? audit.places : [])
      verifyLevel(audit, activity, given, place);
  }
}

function verifyRun(audit: Audit, given: Lookup<ActivityRow>, recipe: readonly Item[], row: ActivityResult): void {
  const { activity, period, level } = row;
  const about = checked(activity, row);
  const end = audit.later(row, given.value('leadTime', row));
  if (!end || !given.exists(row)) return audit.fail(about, 'it runs where it cannot');
  const runs = row.setup === 1 || isAboveZero(level) ? 1 : 0;
  audit.equal('the setup', about, row.setup ?? runs, runs);
  audit.within('the level', about, level, runs * (given.value('minRun', row) ?? 0));
  audit.inMultiples('the level', about, level, given.value('batchSize', row));
  audit.pay('Activity costs', period, row.cost, level);
  audit.pay('Setup costs', period, given.value('setupCost', row), runs);
  audit.counted('Activity').add(activity, row, level);
  audit.counted('Setup').add(activity, row, runs);
  recipe.forEach(({ item, isResource, given: amounts }) => {
    const use = (amounts.value('uses', row) ?? 0) * level + (amounts.value('setup', row) ?? 0) * runs;
    const made = (amounts.value('makes', row) ?? 0) * level;
    if (use !== 0) (isResource ? audit.counted('Resource') : audit.outflow('used')).add(item, row, use);
    if (made !== 0) audit.inflow('made').add(item, end, made);
  });
}

function verifyLevel(audit: Audit, activity: string, given: Lookup<ActivityRow>, place: Placed): void {
  if (!given.exists(place)) return;
  const least = given.winner((row) => row.min, place);
  const holds = audit.later(place, given.value('leadTime', place)) !== undefined || namesItsPeriod(least);
  const level = audit.counted('Activity').of(activity, place);
  audit.within('the level', checked(activity, place), level, holds ? least?.min?.value : 0, given.value('max', place));
}
