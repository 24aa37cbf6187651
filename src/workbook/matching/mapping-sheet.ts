import type { Sheets } from '../cells';
import type { Edits } from '../edits';
import { filledTable } from '../extend/add-table';
import { baseTable, TableCells } from '../extend/table-cells';
import { meaningOfSheet } from '../finding/tab-names';
import { isPhrase } from '../languages/vocabulary';
import type { Reading } from '../reading';
import { MAPPING } from '../schema/record-tables';
import { sheetNameOf } from '../text/text-file';
import { isLikelyUnit } from '../units/unit-columns';
import { fold } from '../values/names';
import type { SheetMatch } from './match';
import { ownMatch } from './name-clues';
import { UNIT } from './targets';

export const MAPPING_HEADERS = ['Sheet', 'Table', 'Column', 'Means', 'Keep'] as const;
export const NO_TABLE = 'None';
export const NOT_READ = 'Notes';

export type MappingRow = Readonly<Record<(typeof MAPPING_HEADERS)[number], string | null>>;
export type WrittenRow = MappingRow & { readonly row: number };

function writtenIn(cells: TableCells): WrittenRow[] {
  let above: MappingRow | undefined;
  return cells.rows.map((row) => {
    const [Sheet, Table, Column, Means, Keep] = MAPPING_HEADERS.map((header) => cells.text(row, header) || null);
    // Sheet and Table may be written once for the rows below them.
    above = { Sheet: Sheet ?? above?.Sheet ?? null, Table: Table ?? above?.Table ?? null, Column, Means, Keep };
    return { ...above, row };
  });
}

/** What Mapping says now. */
export function writtenRows(sheets: Sheets, reading: Reading): WrittenRow[] {
  const found = baseTable(reading, MAPPING.id);
  return found ? writtenIn(new TableCells(sheets, found)) : [];
}

export function rowsAbout(rows: readonly WrittenRow[], sheet: string): WrittenRow[] {
  return rows.filter(
    ({ Sheet }) => Sheet !== null && [Sheet, sheetNameOf(Sheet)].some((name) => fold(name) === fold(sheet)),
  );
}

/** The rows that make a sheet be read just as its match says, whatever its headers would mean by themselves. */
export function mappingRows({ sheet, table, columns }: SheetMatch): MappingRow[] {
  const about = { Sheet: sheet, Table: table ?? NO_TABLE };
  const schema = table === null ? undefined : meaningOfSheet(table)?.table;
  const rows = columns.flatMap(({ header, means, keep }): MappingRow[] => {
    if (!schema) return [];
    // Left to itself it converts what it can, and warns of the rest. A row would make the rest an error.
    if (means === UNIT && isLikelyUnit(header) && keep.length === 0) return [];
    const isUnit = isPhrase('unit', header) || isLikelyUnit(header) || isPhrase('priceUnit', header);
    const readsItself = isUnit || ownMatch(schema, header) !== null;
    const Means = means ?? (readsItself ? NOT_READ : null);
    if (keep.length === 0) return Means === null ? [] : [{ ...about, Column: header, Means, Keep: null }];
    return keep.map((Keep, index) => ({ ...about, Column: header, Means: index === 0 ? Means : null, Keep }));
  });
  return rows.length > 0 ? rows : [{ ...about, Column: null, Means: null, Keep: null }];
}

/** A column's new rows take the places of its old ones, so that the planner's notes beside them stay true. */
function rewrite(cells: TableCells, old: readonly WrittenRow[], rows: readonly MappingRow[]): void {
  const spare = [...old];
  for (const row of rows) {
    const own = spare.findIndex(({ Column }) => fold(Column ?? '') === fold(row.Column ?? ''));
    if (own < 0) cells.append(row);
    else cells.set(spare.splice(own, 1)[0].row, row);
  }
  for (const { row } of spare) cells.set(row, { ...rows[0], Column: null, Means: null, Keep: null });
}

/** Writes the matches to Mapping, or to a new one. Its rows about other sheets stay as they are. */
export function mappingEdits(sheets: Sheets, reading: Reading, matches: readonly SheetMatch[]): Edits {
  const found = baseTable(reading, MAPPING.id);
  if (!found) {
    const rows = matches.flatMap(mappingRows).map((row) => MAPPING_HEADERS.map((header) => row[header]));
    return filledTable(sheets, MAPPING, MAPPING_HEADERS, rows);
  }
  const cells = new TableCells(sheets, found);
  const written = writtenIn(cells);
  for (const match of matches) rewrite(cells, rowsAbout(written, match.sheet), mappingRows(match));
  return cells.edits();
}
