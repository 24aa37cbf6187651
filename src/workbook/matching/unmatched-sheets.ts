import { parseAddress } from '../address';
import type { Sheet, Sheets } from '../cells';
import type { FoundTable, Reading } from '../reading';
import { rowsAbout, writtenRows } from './mapping-sheet';
import { TARGETS } from './targets';

/** So many headers may be mistyped in a table of the planner's own, where the message has the cure. */
const SLIPS = 2;

function looksLikeTable({ rows }: Sheet): boolean {
  const [first, second] = rows
    .slice(0, 100)
    .filter((row) => (row?.filter((cell) => (cell ?? '') !== '').length ?? 0) > 1);
  return first !== undefined && second !== undefined;
}

/** A sheet such as `Product` may be read by its name, and be an export all the same: its headers then get errors. */
export function isMisreadExport({ cell, table }: FoundTable, { messages }: Reading): boolean {
  const header = parseAddress(cell);
  const aboutHeaders = messages.filter((message) => {
    const at = message.cell === null ? null : parseAddress(message.cell);
    return at !== null && at.sheet === header?.sheet && at.row === header.row;
  });
  return (
    aboutHeaders.length > SLIPS &&
    aboutHeaders.some(({ severity }) => severity === 'error') &&
    TARGETS().some((target) => target.isProposed && target.table.id === table)
  );
}

/** The sheets with rows and columns that are not understood, and of which Mapping says nothing. A glimpse is enough. */
export function unmatchedSheets(workbook: Sheets, reading: Reading): string[] {
  if (reading.format === 1) return [];
  const mapping = writtenRows(workbook, reading);
  const understood = reading.tables
    .filter((found) => found.columns.length > 0 && !isMisreadExport(found, reading))
    .map(({ cell }) => parseAddress(cell)?.sheet);
  return workbook.sheets
    .filter((sheet) => !sheet.isResult && !understood.includes(sheet.name) && looksLikeTable(sheet))
    .map(({ name }) => name)
    .filter((name) => rowsAbout(mapping, name).length === 0);
}
