import type { Message } from '../../planning/model';
import type { Sheets } from '../../workbook/cells';
import { missingColumns } from '../../workbook/extend/add-column';
import { missingTables } from '../../workbook/extend/add-table';
import { freeScenarioName } from '../../workbook/extend/new-scenario';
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
  /** All but the result sheets. */
  readonly ownSheets: readonly string[];
  readonly hasResults: boolean;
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
    ownSheets: sheets.sheets.filter(({ isResult }) => !isResult).map(({ name }) => name),
    hasResults: sheets.sheets.some((sheet) => sheet.isResult),
    mergesUnasked: sheets.sheets.some((sheet) => sheet.mergesUnasked),
    changedSinceRun,
  };
}

function tableOverview(table: FoundTable): TableOverview {
  const { name, scenario, cell, rowCount } = table;
  const offers = missingColumns(table).map(({ header, help }) => ({ id: header, help }));
  return { name, scenario, cell, rowCount, missingColumns: offers };
}
