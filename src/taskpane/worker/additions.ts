import type { Cell } from '../../planning/model';
import type { Repair } from '../../planning/plan';
import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { addColumn } from '../../workbook/extend/add-column';
import { addTable } from '../../workbook/extend/add-table';
import { firstCellOf } from '../../workbook/extend/first-cell';
import { hasCurrentPlan, keepPlanEdits, keptReport, type Levels } from '../../workbook/extend/keep-plan';
import { newScenario, saveRepairs } from '../../workbook/extend/new-scenario';
import { allowUnmetDemand, sellOnlyDemand, switchFormat } from '../../workbook/extend/set-settings';
import { mappingEdits } from '../../workbook/matching/mapping-sheet';
import type { SheetMatch } from '../../workbook/matching/match';
import { listEdits, type ListKind, periodEdits } from '../../workbook/matching/missing-lists';
import type { DateSpan, PeriodLength } from '../../workbook/matching/period-names';
import type { Reading, TableId } from '../../workbook/reading';
import { WorkbookError } from '../../workbook/workbook';

/** Something that the planner asks the pane to put into the workbook. */
export type Addition =
  | { readonly kind: 'starter'; readonly name: string }
  /** A `scenario` of null is the hedge. */
  | { readonly kind: 'plan'; readonly scenario: string | null; readonly replaces: boolean }
  | { readonly kind: 'unmet'; readonly as: 'short' | 'late' }
  | { readonly kind: 'table'; readonly table: TableId }
  | { readonly kind: 'column'; readonly table: Cell; readonly header: string }
  | { readonly kind: 'scenario'; readonly name: string }
  | { readonly kind: 'repair'; readonly scenario: string; readonly repairs: readonly Repair[] }
  | { readonly kind: 'format' }
  | { readonly kind: 'demand only' }
  | { readonly kind: 'mapping'; readonly matches: readonly SheetMatch[] }
  | { readonly kind: 'periods'; readonly length: PeriodLength; readonly span: DateSpan }
  | { readonly kind: 'list'; readonly of: ListKind };

export interface PreparedAddition {
  readonly edits: Edits;
  /** Where the planner goes on from. Null where the workbook says it all already. */
  readonly cell: Cell | null;
  /** Null where the pane's next view says it all. */
  readonly report: string | null;
}

/** Gives the last run's plan for a scenario, or for null what its hedge commits. */
type Plans = (scenario: string | null) => Levels;

export async function prepareAddition(
  sheets: Sheets,
  reading: Reading,
  addition: Addition,
  plans: Plans,
): Promise<PreparedAddition> {
  const edits = await editsOf(sheets, reading, addition, plans);
  return { edits, cell: firstCellOf(edits), report: reportOf(addition, edits) };
}

function reportOf(addition: Addition, edits: Edits): string | null {
  const sheet = edits.newSheets.at(0)?.name ?? '';
  switch (addition.kind) {
    case 'starter':
      return null;
    case 'plan':
      return keptReport(edits);
    case 'unmet':
      return `Set Unmet demand to ${addition.as} in Settings. To go back, set it to stop there.`;
    case 'table':
      return `Added the sheet ${sheet}. Select a header there to see what goes under it.`;
    case 'column':
      return `Added the column ${addition.header}.`;
    case 'scenario':
      return `Added the sheet ${sheet}. List its changes there, one to a row.`;
    case 'repair':
      return `Saved as the sheet ${sheet}. Your own figures are unchanged.`;
    case 'format':
      return 'Set Format to 2 in Settings. To go back, set it to 1 there.';
    case 'demand only':
      return 'Set Sell without demand to no in Settings. To go back, set it to yes there.';
    case 'mapping':
      return 'Saved on the sheet Mapping. Tick the totals under What was read.';
    case 'periods':
    case 'list':
      return `Added the sheet ${sheet}.`;
  }
}

async function editsOf(sheets: Sheets, reading: Reading, addition: Addition, plans: Plans): Promise<Edits> {
  switch (addition.kind) {
    case 'starter':
      // Loaded only now, so that their data does not weigh on the pane's start.
      return withFreeNames(sheets, (await import('../../workbook/starters/starter-edits')).starterEdits(addition.name));
    case 'plan':
      if (hasCurrentPlan(reading) && !addition.replaces)
        throw new WorkbookError('The workbook now has a Current plan. To replace it, choose Keep this plan again.');
      return keepPlanEdits(sheets, reading, plans(addition.scenario));
    case 'unmet':
      return allowUnmetDemand(sheets, reading, addition.as);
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
    case 'format':
      return switchFormat(sheets, reading);
    case 'demand only':
      return sellOnlyDemand(sheets, reading);
    case 'mapping':
      return mappingEdits(sheets, reading, addition.matches);
    case 'periods':
      return periodEdits(sheets, addition.length, addition.span);
    case 'list':
      return listEdits(sheets, reading, addition.of);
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
