import type { Message } from '../../planning/model';
import type { Sheets, WorkbookFormat } from '../../workbook/cells';
import { missingColumns } from '../../workbook/extend/add-column';
import { missingTables } from '../../workbook/extend/add-table';
import { hasCurrentPlan } from '../../workbook/extend/keep-plan';
import { freeScenarioName } from '../../workbook/extend/new-scenario';
import { LIST_KINDS, type ListKind, spanOfOrders, unlistedNames } from '../../workbook/matching/missing-lists';
import type { DateSpan } from '../../workbook/matching/period-names';
import { unmatchedSheets } from '../../workbook/matching/unmatched-sheets';
import { SWITCH_TO_FORMAT_2 } from '../../workbook/passed-over';
import { SELL_ONLY_DEMAND } from '../../workbook/pasted/endless-sales';
import type { FoundTable, Reading, SheetAccount, TableId } from '../../workbook/reading';

export interface Offer<Id extends string = string> {
  readonly id: Id;
  readonly help: string;
}

export interface TableOverview extends Pick<FoundTable, 'name' | 'scenario' | 'cell' | 'rowCount'> {
  /** By header. */
  readonly missingColumns: readonly Offer[];
}

/** What the pane says of a workbook before a run. */
export interface Overview {
  /** Those that reading alone finds. */
  readonly messages: readonly Message[];
  readonly tables: readonly TableOverview[];
  readonly periods: readonly string[];
  readonly locations: readonly string[];
  readonly scenarios: readonly string[];
  readonly missingTables: readonly (Offer<TableId> & { readonly name: string })[];
  readonly freeScenarioName: string;
  readonly accounts: readonly SheetAccount[];
  readonly format: WorkbookFormat;
  /** A message says that format 2 would read more. */
  readonly needsFormat2: boolean;
  /** A message says that materials without demand can be sold. */
  readonly sellsWithoutDemand: boolean;
  readonly unmatchedSheets: readonly string[];
  /** The dates of the orders, where there are no periods for them to fall in. */
  readonly orderSpan: DateSpan | null;
  /** The names that records use, where no table lists their kind. */
  readonly unlisted: readonly { readonly kind: ListKind; readonly count: number }[];
  /** All but the result sheets. */
  readonly ownSheets: readonly string[];
  readonly hasResults: boolean;
  readonly hasCurrentPlan: boolean;
  /** Merged cells may have been read as blanks, which a run will not do. */
  readonly mergesUnasked: boolean;
  /** The inputs are no longer those of the last run. */
  readonly changedSinceRun: boolean;
}

export function overview(sheets: Sheets, reading: Reading, changedSinceRun: boolean): Overview {
  return {
    messages: reading.messages,
    tables: reading.tables.map(tableOverview),
    periods: reading.periods,
    locations: reading.locations,
    scenarios: reading.scenarios.map(({ name }) => name),
    missingTables: missingTables(reading).map(({ id, name, help }) => ({ id, name, help })),
    freeScenarioName: freeScenarioName(sheets, reading, 'What if'),
    accounts: reading.accounts,
    format: reading.format,
    needsFormat2: reading.format === 1 && reading.messages.some(({ text }) => text.includes(SWITCH_TO_FORMAT_2)),
    sellsWithoutDemand: reading.format > 1 && reading.messages.some(({ text }) => text.includes(SELL_ONLY_DEMAND)),
    unmatchedSheets: unmatchedSheets(sheets, reading),
    orderSpan: spanOfOrders(sheets, reading),
    unlisted: LIST_KINDS.map((kind) => ({ kind, count: unlistedNames(sheets, reading, kind).length })).filter(
      ({ count }) => count > 0,
    ),
    ownSheets: sheets.sheets.filter(({ isResult }) => !isResult).map(({ name }) => name),
    hasResults: sheets.sheets.some((sheet) => sheet.isResult),
    hasCurrentPlan: hasCurrentPlan(reading),
    mergesUnasked: sheets.sheets.some((sheet) => sheet.mergesUnasked),
    changedSinceRun,
  };
}

function tableOverview(table: FoundTable): TableOverview {
  const { name, scenario, cell, rowCount } = table;
  const offers = missingColumns(table).map(({ header, help }) => ({ id: header, help }));
  return { name, scenario, cell, rowCount, missingColumns: offers };
}
