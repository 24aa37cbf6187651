// A guess at a scenario's work, made before its matrix is built, to decide whether a worker is worth starting.
import type { Scenario } from '../planning/model';
import { rowsOf } from '../planning/rows';
import { numbersOf } from '../planning/schema';
import { declarationOf, RULE_TABLES } from '../planning/tables';

const WHOLE_FIELDS = RULE_TABLES.flatMap((table) =>
  numbersOf(table).flatMap(({ id, whole }) => (whole ? { table: table.id, field: id } : [])),
);

export function hasWholeNumbers({ model, changes }: Scenario): boolean {
  if (!model) return false;
  return (
    WHOLE_FIELDS.some(({ table, field }) => rowsOf(model, table).some((row) => field in row)) ||
    model.limits.some((row) => row.kind?.value === 'Setup') ||
    changes.some((change) => change.table !== 'settings' && declarationOf(change).whole)
  );
}

/** No size says how long whole numbers take: they are infinite. */
export function estimateWork(scenario: Scenario): number {
  return hasWholeNumbers(scenario) ? Infinity : estimateSize(scenario);
}

/** Roughly the rows and columns. */
export function estimateSize({ model }: Scenario): number {
  if (!model) return 0;
  const perPlace =
    new Set(model.materials.map((row) => row.material)).size +
    new Set(model.resources.map((row) => row.resource)).size +
    new Set(model.activities.map((row) => row.activity)).size;
  const perPeriod = perPlace * Math.max(1, model.locations.length) + model.routes.length + model.blends.length;
  return perPeriod * Math.max(1, model.periods.length) + model.sales.length + model.purchases.length;
}

/** Up to this work a solve is over before anyone could cancel it. */
export const INSTANT_WORK = 2_000;
/** Up to this size a search for whole numbers is seldom long enough to gain by assistants. */
export const UNASSISTED_SIZE = 100;
/** Up to this total, workers lose more by starting cold than they win side by side. */
export const SERIAL_WORK = 30_000;
