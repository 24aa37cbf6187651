import { groupBy, joinNames } from '../../planning/facts';
import type { HedgeResult } from '../../planning/hedge/result';
import { HEDGE } from '../../planning/hedge/terms';
import type { Placed, ScenarioResult } from '../../planning/plan';
import { CURRENT_PLAN } from '../../planning/rules/current-plan/table';
import { formatAddress, parseAddress } from '../address';
import { type CellValue, type Sheet, SHEET_COLUMNS, type Sheets } from '../cells';
import type { ColumnLayout, Edits, OutputValue, SheetLayout } from '../edits';
import type { Reading } from '../reading';
import { fold } from '../values/names';
import { WorkbookError } from '../workbook';
import { columnLayout, newSheets, tableSheet } from './table-sheet';
import { freeTableName, hasSheet, listsIn } from './workbook-lists';

/** The sheet that a replaced plan moves to, with a number after it. */
const EARLIER = 'Earlier plan';
const LEVEL_FORMAT = '#,##0.00;-#,##0.00;0';
const LEVEL_WIDTH = 12;

/** What is kept of a plan. The rows of `materials` give its periods. */
export type Levels = Pick<ScenarioResult, 'name' | 'profit' | 'activities' | 'materials'>;

/** After the committed periods, a hedge's levels depend on the scenario. */
export function committedLevels({ profit, outcomes, committedPeriods }: HedgeResult): Levels {
  const { activities = [], materials = [] } = outcomes.at(0) ?? {};
  const isCommitted = ({ period }: Placed): boolean => committedPeriods.includes(period);
  return { name: HEDGE, profit, activities: activities.filter(isCommitted), materials: materials.filter(isCommitted) };
}

/** The sheet that keeping a plan would replace. Refuses one that is shared, is one of several, or holds formulas. */
export function sheetToReplace({ sheets }: Sheets, { tables }: Reading): Sheet | undefined {
  const sheetOf = ({ cell }: { cell: string }): string | undefined => parseAddress(cell)?.sheet;
  const own = tables.filter(({ table, scenario }) => table === CURRENT_PLAN.id && scenario === null);
  const sheet = sheets.find(({ name }) => fold(name) === fold(CURRENT_PLAN.name));
  const elsewhere = own.find((table) => sheetOf(table) !== sheet?.name);
  const guest = tables.find((table) => sheetOf(table) === sheet?.name && !own.includes(table));
  if (elsewhere ?? guest) {
    throw new WorkbookError(
      `A plan is kept on a sheet of its own, called ${CURRENT_PLAN.name}, and "${(elsewhere ?? guest)?.name}" is in the way. ` +
        (elsewhere ? 'Give it another name, so that it is no longer read.' : 'Move it to another sheet.'),
    );
  }
  if (sheet && own.length === 0) {
    throw new WorkbookError(`The sheet "${sheet.name}" is not read as a current plan. Rename it, and try again.`);
  }
  const [formula] = sheet?.formulas ?? [];
  if (sheet && formula !== undefined) {
    const cell = formatAddress(sheet.name, Math.floor(formula / SHEET_COLUMNS), formula % SHEET_COLUMNS);
    throw new WorkbookError(
      `${cell} is a formula, which would be lost. To keep it, rename the sheet to ${EARLIER}; or paste values over the formulas. Then try again.`,
    );
  }
  return sheet;
}

/** Whether keeping a plan would replace levels, so that the planner must be asked first. */
export function hasCurrentPlan({ tables }: Reading): boolean {
  return tables.some(({ table, scenario, rowCount }) => table === CURRENT_PLAN.id && scenario === null && rowCount > 0);
}

/** The plan's levels as the table Current plan. The one that it replaces is first copied to a sheet of its own. */
export function keepPlanEdits(sheets: Sheets, reading: Reading, plan: Levels): Edits {
  if (reading.format === 1) {
    throw new WorkbookError(
      'This workbook has format 1, which has no Current plan. Set Format to 2 in Settings first.',
    );
  }
  if (plan.profit === null) throw new WorkbookError(`${plan.name} has no plan to keep.`);
  if (plan.activities.length === 0) throw new WorkbookError('This plan has no activities, and so no levels to keep.');
  const old = sheetToReplace(sheets, reading);
  const names = {
    sheet: old?.name ?? CURRENT_PLAN.name,
    table: old?.tables.at(0)?.name ?? freeTableName(sheets, 'Current_plan'),
  };
  const kept = { ...levelSheet(names, reading, plan), replaces: old !== undefined };
  const isWorthCopying = old && (hasCurrentPlan(reading) || old.rows.length > 2);
  return newSheets(isWorthCopying ? [kept, copyOf(old, sheets)] : [kept]);
}

/** What the planner is told afterwards. */
export function keptReport({ newSheets: [kept, earlier] }: Edits): string {
  return `The plan's levels are kept on the sheet ${kept.name}.${earlier ? ` What was there is now on ${earlier.name}.` : ''}`;
}

/** With the periods across. Every level is written, 0 too, so that the table covers them all. */
function levelSheet(names: { sheet: string; table: string }, reading: Reading, plan: Levels): SheetLayout {
  const periods = [...new Set(plan.materials.map(({ period }) => period))];
  const [activity, location, , level] = CURRENT_PLAN.columns.map((column) =>
    columnLayout(CURRENT_PLAN, column, listsIn(reading)),
  );
  const isPlaced = plan.activities[0].location !== null;
  const isTimed = periods[0] !== null;
  const field: ColumnLayout = { header: 'Field', help: 'Says that the columns of the periods hold the Level.' };
  const keys = [activity, ...(isPlaced ? [location] : []), ...(isTimed ? [field] : [])];
  if (keys.length + periods.length > SHEET_COLUMNS)
    throw new WorkbookError('A sheet has too few columns for all the periods.');
  const levels = periods.map((period) => ({ ...level, header: period ?? level.header, format: LEVEL_FORMAT }));
  const series = groupBy(plan.activities, (row) => joinNames(row.activity, row.location ?? undefined));
  const rows = [...series.values()].map((own): OutputValue[] => {
    const byPeriod = new Map(own.map((row) => [row.period, row.level]));
    const labels = [own[0].activity, ...(isPlaced ? [own[0].location] : []), ...(isTimed ? [level.header] : [])];
    // Fewer digits could take a frozen level past the capacity that it fills.
    return [...labels, ...periods.map((period) => Number((byPeriod.get(period) ?? 0).toPrecision(15)))];
  });
  const sheet = tableSheet(
    names,
    [...keys, ...levels],
    rows.map((row) => row.slice(0, keys.length)),
    keys.length,
  );
  const widths = sheet.widths.map((width, at) => (at < keys.length ? width : Math.max(width, LEVEL_WIDTH)));
  return { ...sheet, tables: [{ ...sheet.tables[0], rows }], widths };
}

function copyOf({ rows }: Sheet, sheets: Sheets): SheetLayout {
  let number = 1;
  while (hasSheet(sheets, `${EARLIER} ${number}`)) number++;
  const values = Array.from(rows, (row) => Array.from(row ?? [], asOutput));
  const width = values.reduce((widest, { length }) => Math.max(widest, length), 1);
  return {
    name: `${EARLIER} ${number}`,
    labels: [],
    tables: [],
    charts: [],
    plain: { rows: values, width, header: 0 },
    widths: Array.from({ length: width }, (_, column) => (column === 0 ? 2 : 1) * LEVEL_WIDTH),
    frozenRows: 0,
    frozenColumns: 0,
    gridlines: true,
  };
}

function asOutput(value: CellValue | undefined): OutputValue {
  if (typeof value === 'boolean') return String(value).toUpperCase();
  return value && typeof value === 'object' && 'error' in value ? value.error : (value ?? null);
}
