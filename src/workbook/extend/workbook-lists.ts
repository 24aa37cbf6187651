import { parseAddress } from '../address';
import type { Sheets } from '../cells';
import { claimName, namesInUse } from '../defined-names';
import type { Reading } from '../reading';
import { TABLES } from '../schema/tables';
import { fold } from '../values/names';
import type { Lists } from './table-sheet';

/** The lists that a drop-down can draw on: Base's tables whose header is in the first row. */
export function listsIn({ tables }: Reading): Lists {
  const lists: Lists = {};
  for (const { id, lists: kind, columns } of TABLES) {
    const found = tables.find(
      ({ table, scenario, onlyField }) => table === id && scenario === null && onlyField === null,
    );
    const header = found && parseAddress(found.cell);
    const column = found?.columns.find((known) => known.header === columns[0].header)?.column;
    if (kind && header?.row === 0 && column !== undefined) lists[kind] = { sheet: header.sheet, column };
  }
  return lists;
}

export function hasSheet({ sheets }: Sheets, name: string): boolean {
  return sheets.some((sheet) => fold(sheet.name) === fold(name));
}

/** The stem, or the stem and a number: no table may share its name with another, or with a defined name. */
export function freeTableName(sheets: Sheets, stem: string): string {
  return claimName(stem, '_', namesInUse(sheets));
}
