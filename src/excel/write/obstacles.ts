import { SHEET_COLUMNS, SHEET_ROWS, type DefinedName } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { tableArea } from '../../workbook/look';
import { listNames, listSheets, type ListedSheet } from '../list-sheets';
import { sameName } from '../ranges';

export interface SheetState extends ListedSheet {
  readonly isProtected: boolean;
  readonly tableNames: readonly string[];
}

export interface WorkbookState {
  readonly sheets: readonly SheetState[];
  readonly definedNames: readonly DefinedName[];
  readonly isStructureProtected: boolean;
}

export async function readState(context: Excel.RequestContext): Promise<WorkbookState> {
  const listed = await listSheets(context);
  const asked = listed.map((sheet) => ({
    sheet,
    protection: sheet.worksheet.protection.load('protected'),
    tables: sheet.worksheet.tables.load('items/name'),
  }));
  const structure = context.workbook.protection.load('protected');
  const definedNames = await listNames(context, listed);
  const sheets = asked.map(({ sheet, protection, tables }) => ({
    ...sheet,
    isProtected: protection.protected,
    tableNames: tables.items.map(({ name }) => name),
  }));
  return { sheets, definedNames, isStructureProtected: structure.protected };
}

export function findSheet({ sheets }: WorkbookState, name: string): SheetState | undefined {
  return sheets.find((sheet) => sameName(sheet.name, name));
}

/** What stands in the way of these edits, and its cure. `unfinished` has the ids of sheets that a failed write added. */
export function* obstacles(state: WorkbookState, edits: Edits, unfinished: ReadonlySet<string>): Generator<string> {
  const layouts = [...edits.resultSheets, ...edits.newSheets];
  for (const layout of layouts) {
    const sheet = findSheet(state, layout.name);
    if (!sheet && state.isStructureProtected) {
      yield (
        `The workbook's structure is protected, so ${layout.name} cannot be added. ` +
        'Choose Review > Protect Workbook to lift that, and try again.'
      );
    }
    if (
      sheet &&
      !(edits.resultSheets.includes(layout) ? sheet.isResult : layout.replaces || unfinished.has(sheet.id))
    ) {
      yield `${sheet.name} is a sheet of your own, which Etaplan does not overwrite. Rename it, and try again.`;
    }
    for (const table of layout.tables) {
      const { bottom, right } = tableArea(table);
      if (bottom >= SHEET_ROWS || right >= SHEET_COLUMNS) {
        yield `${layout.name} would be larger than a sheet can be. Optimise fewer scenarios at a time.`;
      }
      if (edits.resultSheets.includes(layout) && state.definedNames.some(({ name }) => sameName(name, table.name))) {
        if (!sheet?.tableNames.some((name) => sameName(name, table.name))) {
          yield `${layout.name} needs the table name ${table.name}, which is now a defined name. Optimise again.`;
        }
      }
      const owner = state.sheets.find(({ tableNames }) => tableNames.some((name) => sameName(name, table.name)));
      if (owner && !(owner.isResult && layouts.some(({ name }) => sameName(name, owner.name))) && owner !== sheet) {
        yield `${layout.name} needs the table name ${table.name}, which ${owner.name} uses. Rename that table, and try again.`;
      }
    }
  }
  for (const name of [...layouts.map((layout) => layout.name), ...edits.newColumns.map(({ sheet }) => sheet)]) {
    if (findSheet(state, name)?.isProtected) {
      yield `${name} is protected. Choose Review > Unprotect Sheet there, and try again.`;
    }
  }
}
