import { parseAddress } from '../address';
import type { Sheet, Sheets } from '../cells';
import type { Reading } from '../reading';
import { rowsAbout, writtenRows } from './mapping-sheet';

function looksLikeTable({ rows }: Sheet): boolean {
  const [first, second] = rows
    .slice(0, 100)
    .filter((row) => (row?.filter((cell) => (cell ?? '') !== '').length ?? 0) > 1);
  return first !== undefined && second !== undefined;
}

/** The sheets with rows and columns that are not understood, and of which Mapping says nothing. A glimpse is enough. */
export function unmatchedSheets(workbook: Sheets, reading: Reading): string[] {
  if (reading.format === 1) return [];
  const mapping = writtenRows(workbook, reading);
  const understood = reading.tables
    .filter(({ columns }) => columns.length > 0)
    .map(({ cell }) => parseAddress(cell)?.sheet);
  return workbook.sheets
    .filter((sheet) => !sheet.isResult && !understood.includes(sheet.name) && looksLikeTable(sheet))
    .map(({ name }) => name)
    .filter((name) => rowsAbout(mapping, name).length === 0);
}
