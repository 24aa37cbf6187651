import type { Cell } from '../../planning/model';
import type { Repair } from '../../planning/plan';
import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { addColumn } from '../../workbook/extend/add-column';
import { addTable } from '../../workbook/extend/add-table';
import { firstCellOf } from '../../workbook/extend/first-cell';
import { newScenario, saveRepairs } from '../../workbook/extend/new-scenario';
import type { Reading, TableId } from '../../workbook/reading';
import { loadStarter } from '../../workbook/starters/catalogue';
import { WorkbookError } from '../../workbook/workbook';

/** Something that the planner asks the pane to put into the workbook. */
export type Addition =
  | { readonly kind: 'starter'; readonly name: string }
  | { readonly kind: 'table'; readonly table: TableId }
  | { readonly kind: 'column'; readonly table: Cell; readonly header: string }
  | { readonly kind: 'scenario'; readonly name: string }
  | { readonly kind: 'repair'; readonly scenario: string; readonly repairs: readonly Repair[] };

export interface PreparedAddition {
  readonly edits: Edits;
  /** Where the planner goes on from. */
  readonly cell: Cell;
  /** Null where the pane's next view says it all. */
  readonly report: string | null;
}

export async function prepareAddition(sheets: Sheets, reading: Reading, addition: Addition): Promise<PreparedAddition> {
  const edits = await editsOf(sheets, reading, addition);
  return { edits, cell: firstCellOf(edits), report: reportOf(addition, edits.newSheets.at(0)?.name) };
}

function reportOf(addition: Addition, sheet = ''): string | null {
  switch (addition.kind) {
    case 'starter':
      return null;
    case 'table':
      return `Added the sheet ${sheet}. Select a header there to see what goes under it.`;
    case 'column':
      return `Added the column ${addition.header}.`;
    case 'scenario':
      return `Added the sheet ${sheet}. List its changes there, one to a row.`;
    case 'repair':
      return `Saved as the sheet ${sheet}. Your own figures are unchanged.`;
  }
}

async function editsOf(sheets: Sheets, reading: Reading, addition: Addition): Promise<Edits> {
  switch (addition.kind) {
    case 'starter':
      return withFreeNames(sheets, await loadStarter(addition.name));
    case 'table':
      return addTable(sheets, reading, addition.table);
    case 'column': {
      const table = reading.tables.find(({ cell }) => cell === addition.table);
      if (!table) throw new WorkbookError('That table has moved. Choose Add a column again.');
      return addColumn(reading, table, addition.header);
    }
    case 'scenario':
      return newScenario(sheets, reading, addition.name);
    case 'repair':
      return saveRepairs(sheets, reading, addition.scenario, addition.repairs);
  }
}

function withFreeNames({ sheets }: Sheets, edits: Edits): Edits {
  const inUse = new Set(sheets.map(({ name }) => name.toLowerCase()));
  const clash = edits.newSheets.find(({ name }) => inUse.has(name.toLowerCase()));
  if (!clash) return edits;
  throw new WorkbookError(
    `This example has a sheet called ${clash.name}, and so has your workbook. Rename yours, or use a new workbook.`,
  );
}
