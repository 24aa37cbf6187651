import type { Placed } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { Lookups, sortedInto } from '../../verify/lookup';
import type { CoverRow } from './matrix';

export function verifyCover(audit: Audit): void {
  const rows: readonly CoverRow[] = audit.model.materials;
  if (!rows.some((row) => row.coverMin ?? row.coverMax ?? row.stockPenalty)) return;
  const materials = new Lookups(rows, (row) => row.material);
  const drawn = (material: string, place: Placed | undefined): number =>
    place ? audit.outflow('used').of(material, place) + audit.outflow('sold').of(material, place) : 0;
  const isDrawn = drawingPlaces(audit);
  for (const row of audit.plan.materials) {
    const { material, stock } = row;
    const given = materials.of(material);
    const needOver = (cover: number): number => {
      let need = 0;
      for (let ahead = 1; ahead < cover + 1 && ahead < audit.periods.length; ahead++) {
        need += Math.min(1, cover + 1 - ahead) * drawn(material, audit.later(row, ahead));
      }
      return need;
    };
    const coverMax = given.value('coverMax', row);
    const holdsMax =
      coverMax !== undefined && audit.later(row, Math.ceil(coverMax)) && isDrawn.has(`${material}\0${row.location}`);
    const [least, most] = [needOver(given.value('coverMin', row) ?? 0), holdsMax ? needOver(coverMax) : Infinity];
    const about = checked(material, row);
    const penalty = given.value('stockPenalty', row);
    if (penalty === undefined) {
      audit.within('the stock, going by its cover,', about, stock, least, most);
      continue;
    }
    const below = Math.max(0, Math.max(least, given.value('stockMin', row) ?? 0) - stock);
    const above = Math.max(0, stock - most);
    audit.equal('the gap below the minimum', about, row.belowMin ?? 0, below, stock);
    audit.equal('the stock above its cover', about, row.aboveCover ?? 0, above, stock);
    audit.pay('Stock penalties', row.period, penalty, (row.belowMin ?? 0) + (row.aboveCover ?? 0));
  }
}

/** Each material with each location at which the plan could use or sell it in some period. */
function drawingPlaces(audit: Audit): Set<string> {
  const { model, plan } = audit;
  const places = new Set<string>();
  for (const { material, location } of plan.sales) places.add(`${material}\0${location}`);
  for (const { component, location } of plan.blends) places.add(`${component}\0${location}`);
  const activities = new Lookups(model.activities, (row) => row.activity);
  const recipes = sortedInto(model.recipes, (row) => row.activity);
  for (const [activity, runs] of sortedInto(plan.activities, (row) => row.activity)) {
    const possible = runs.filter((run) => audit.later(run, activities.of(activity).value('leadTime', run)));
    for (const [item, amounts] of new Lookups(recipes.get(activity) ?? [], (row) => row.item).all) {
      for (const run of possible)
        if (amounts.value('uses', run) || amounts.value('setup', run)) places.add(`${item}\0${run.location}`);
    }
  }
  return places;
}
