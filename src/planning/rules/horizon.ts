import { groupBy, joinNames } from '../facts';
import type { Findings } from '../findings';
import type { Draft } from '../matrix/draft';
import type { Change, CurrentPlanRow, Model, PurchaseRow, SaleRow } from '../model';
import { type AnyRow, givenOf, rowsOf } from '../rows';
import type { Rule } from '../rule';
import { described, type NameColumn, ofFormat2 } from '../schema';
import type { Audit } from '../verify/audit';
import { headerOf } from '../wording';

function periodSetting(header: string, help: string, ...synonyms: string[]): NameColumn {
  return { ...described(header, help, synonyms), role: 'name', names: 'period' };
}

/** Only the periods from the First period to the Last are planned. */
export const horizon: Rule<void> = {
  name: 'First period and Last period',
  tables: [],
  fields: {},
  settings: ofFormat2(
    periodSetting('First period', 'The first period to plan. Earlier orders and receipts are overdue.', 'Start period'),
    periodSetting('Last period', 'The last period to plan.', 'End period'),
  ),
  kinds: [],
  money: [],
  wording: {},
  sheets: [],
  sheetColumns: {},
  prepare: withinHorizon,
  build: warnOfUnplannedRows,
  read: () => ({}),
  verify: verifyHorizon,
};

/** The positions of the first and the last period that are planned. */
export function horizonOf({ periods, settings }: Pick<Model, 'periods' | 'settings'>): [first: number, last: number] {
  const [first, last] = [settings.firstPeriod, settings.lastPeriod].map((name) => periods.indexOf(name ?? ''));
  return [Math.max(0, first), last < 0 ? Math.max(0, periods.length - 1) : last];
}

export function plannedPeriods(model: Pick<Model, 'periods' | 'settings'>): string[] {
  const [first, last] = horizonOf(model);
  return model.periods.slice(first, last + 1);
}

/** The model without the other periods, but for the little that their rows still show. */
function withinHorizon(model: Model): Model {
  const periods = plannedPeriods(model);
  if (periods.length === model.periods.length) return model;
  const [first, last] = horizonOf(model);
  const planned = new Set(periods);
  const isOutside = ({ period }: { readonly period?: string }): boolean => period !== undefined && !planned.has(period);
  const tables = Object.entries(model).flatMap(([id, rows]) =>
    Array.isArray(rows) ? [[id, (rows as AnyRow[]).filter((row) => !isOutside(row))]] : [],
  );
  const inside: Model = { ...model, ...(Object.fromEntries(tables) as Partial<Model>) };
  const later = new Set(model.periods.slice(last + 1));
  return {
    ...inside,
    periods,
    unplanned: {
      materials: model.materials.filter(isOutside),
      activities: model.activities.filter(isOutside),
      resources: model.resources.filter(isOutside),
      currentPlan: model.currentPlan?.filter(isOutside),
    },
    calendar: model.calendar?.slice(first, last + 1),
    materials: model.materials.map((row) => (isOutside(row) ? { cell: row.cell, material: row.material } : row)),
    lots: model.lots?.flatMap((lot) =>
      later.has(lot.period ?? '') ? { ...lot, period: undefined } : isOutside(lot) ? [] : lot,
    ),
    resources: stillListed(model, inside),
    sales: [...inside.sales, ...termsShownBy(model.sales.filter(isOutside))],
    purchases: [...inside.purchases, ...termsShownBy(model.purchases.filter(isOutside))],
    currentPlan: inside.currentPlan?.concat(reachingPast(model.currentPlan ?? [], later, model.periods[last])),
  };
}

/** A resource with rows only for other periods has no capacity, but is still a resource. */
function stillListed(model: Model, inside: Model): Model['resources'] {
  const listed = new Set(inside.resources.map(({ resource }) => resource));
  const others = model.resources.filter(({ resource }) => !listed.has(resource));
  return [...inside.resources, ...others.map(({ cell, resource, location }) => ({ cell, resource, location }))];
}

/** That a Price or a Max is given for another period still closes the periods that have none. */
function termsShownBy<Row extends SaleRow & PurchaseRow>(outside: readonly Row[]): (SaleRow & PurchaseRow)[] {
  const shown = new Map<string, SaleRow & PurchaseRow>();
  for (const { cell, material, market, supplier, location, changed, price, max, demand } of outside) {
    if (changed || !(price ?? max ?? demand)) continue;
    const id = joinNames(material, market, supplier, location);
    const known = shown.get(id)?.elsewhere;
    const elsewhere = { price: known?.price ?? price, max: known?.max ?? max ?? demand };
    shown.set(id, { cell, material, market, supplier, location, changed: true, elsewhere });
  }
  return [...shown.values()];
}

/** A current plan that names a later period covers all that are planned. */
function reachingPast(rows: readonly CurrentPlanRow[], later: ReadonlySet<string>, last: string): CurrentPlanRow[] {
  const row = rows.find(({ period }) => period !== undefined && later.has(period));
  return row ? [{ cell: row.cell, activity: row.activity, location: row.location, period: last }] : [];
}

/** Fields that are about the thing or the start of the plan, so that a row's Period is easily overlooked. */
const TIMELESS = [
  { table: 'materials', key: 'material', fields: ['openingStock', 'shelfLife', 'shippingWeight', 'group'] },
  { table: 'activities', key: 'activity', fields: ['openingLevel', 'group'] },
  { table: 'resources', key: 'resource', fields: ['openingSetup', 'group'] },
] as const;

function warnOfUnplannedRows({ model, findings }: Draft): void {
  const { unplanned, periods } = model;
  if (!unplanned) return;
  for (const { table, key, fields } of TIMELESS) {
    const planned = groupBy(rowsOf(model, table), (row) => row[key]);
    for (const row of unplanned[table] as readonly AnyRow[]) {
      for (const field of fields) {
        const given = givenOf(row, field);
        if (!given || row.changed || (field === 'openingStock' && given.value === 0)) continue;
        const standsIn = (other: AnyRow): unknown =>
          other[field] && (other.location ?? row.location) === (row.location ?? other.location);
        if (planned.get(row[key])?.some(standsIn)) continue;
        const text = `This ${headerOf(field)} of ${row[key]} is in a row for ${row.period}, which is not planned, so it has no effect. If it holds for the plan from ${periods[0]}, give it in a row with a blank Period.`;
        findings.warn('values in periods that are not planned', given.cell, text, `${row[key]} ${field}`);
      }
    }
  }
}

/** A scenario for a week that is past would else pass for one that does no harm. */
export function warnOfUnplannedChange(findings: Findings, model: Model, { keys: { period }, amount }: Change): void {
  if (period === undefined || plannedPeriods(model).includes(period)) return;
  const text = `This row is for ${period}, which is not planned, so it has no effect. Give it a period from the First period to the Last.`;
  findings.warn('changes in periods that are not planned', amount.cell, text, amount.cell);
}

function verifyHorizon(audit: Audit): void {
  const { firstPeriod = audit.periods[0], lastPeriod = audit.periods.at(-1) } = audit.model.settings;
  if (firstPeriod === audit.periods[0] && lastPeriod === audit.periods.at(-1)) return;
  audit.fail(
    { name: 'the plan', location: null, period: null },
    `it does not run from ${firstPeriod} to ${lastPeriod}`,
  );
}
