import type { CellEdit } from '../../workbook/edits';
import { isWantedSheet } from '../../workbook/finding/tabs';
import type { Archive } from '../archive';
import { MAX_READ_BYTES } from '../refusals';
import { readTableParts, type TablePart } from '../table-parts';
import { readWorkbookPart, type SheetPart, type WorkbookPart } from '../workbook-part';
import { ChangedCells } from './changed-cells';
import { spreadChanges, type FormulaSheet, type Names } from './dependence';
import { formulaCells, withoutValues } from './formula-cells';
import { guardLostColumns } from './lost-columns';

/** What a write has replaced. */
export interface Replaced {
  /** The result sheets, and the tables that they had before. */
  readonly sheets: readonly string[];
  readonly tables: readonly string[];
  readonly names: readonly string[];
  readonly cells: readonly CellEdit[];
}

type TabledSheet = SheetPart & { readonly tables: readonly TablePart[] };

/**
 * Takes the stored values from the planner's formulas that depend on what was replaced. LibreOffice, previews and
 * Protected View do not recalculate a formula that has a value, and would show the last plan's figures as this one's.
 */
export function refreshFormulas(archive: Archive, replaced: Replaced): void {
  if (replaced.sheets.length === 0 && replaced.cells.length === 0) return;
  const workbook = readWorkbookPart(archive);
  const sheets = workbook.sheets.map((sheet) => ({ ...sheet, tables: readTableParts(archive, sheet.path) }));
  const names = {
    ...namesOf(workbook, sheets),
    replaced: new Set([...replaced.tables, ...replaced.names].map(lowerCase)),
  };
  const changed = new ChangedCells(new Set(replaced.sheets.map(lowerCase)));
  for (const cell of replaced.cells) changed.add(lowerCase(cell.sheet), cell);
  const resultTables = new Set(replaced.tables.map(lowerCase));
  const guard = (xml: string): string =>
    resultTables.size > 0 ? guardLostColumns(xml, resultTables, names.tables) : xml;

  const own = sheets.filter((sheet) => !sheet.isResult);
  const withFormulas = readFormulas(archive, own);
  spreadChanges(withFormulas, names, changed);
  for (const { name, path, cells } of withFormulas) {
    const stale = cells.filter((cell) => changed.has(name, cell));
    archive.change(path, (xml) => guard(withoutValues(xml, stale)));
  }
  for (const { path } of [workbook, ...own.flatMap((sheet) => sheet.tables)]) archive.change(path, guard);
}

/** Sheets beyond the limit on reading are left to Excel. */
function readFormulas(archive: Archive, sheets: readonly TabledSheet[]): (FormulaSheet & { path: string })[] {
  let allowance = MAX_READ_BYTES;
  return sheets.flatMap(({ name, path, tables }) => {
    if (path === null || !archive.has(path) || archive.size(path) > allowance) return [];
    allowance -= archive.size(path);
    const cells = formulaCells(archive.text(path));
    const tableNames = tables.map(({ table }) => table.name);
    return cells.length > 0 ? [{ name: lowerCase(name), path, cells, isInput: isWantedSheet(name, tableNames) }] : [];
  });
}

function namesOf({ definedNames }: WorkbookPart, sheets: readonly TabledSheet[]): Omit<Names, 'replaced'> {
  const defined = new Map<string, string[]>();
  for (const { name, formula } of definedNames) {
    defined.set(lowerCase(name), [...(defined.get(lowerCase(name)) ?? []), formula]);
  }
  const tables = sheets.flatMap(({ name, tables: parts }) =>
    parts.map(({ table }) => [lowerCase(table.name), { sheet: lowerCase(name), table }] as const),
  );
  return { defined, tables: new Map(tables) };
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}
