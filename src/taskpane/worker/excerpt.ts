import type { Cell } from '../../planning/model';
import { columnLetters, parseAddress } from '../../workbook/address';
import type { Sheets } from '../../workbook/cells';
import { type CellText, cellText } from './cell-text';

const ROWS = 14;
const COLUMNS = 14;

/** The part of a sheet around a cell: the web page's stand-in for selecting it. */
export interface Excerpt {
  readonly letters: readonly string[];
  readonly rows: readonly { readonly number: number; readonly cells: readonly CellText[] }[];
  readonly marked: { readonly number: number; readonly letter: string };
  readonly rowsInSheet: number;
}

export function excerpt({ sheets, date1904 }: Sheets, cell: Cell, headerRow = 0): Excerpt | null {
  const address = parseAddress(cell);
  const sheet = sheets.find(({ name }) => name === address?.sheet);
  if (!address || !sheet) return null;
  const rows = around(address.row, ROWS, sheet.rows.length, headerRow);
  const width = Math.max(...rows.map((row) => sheet.rows[row]?.length ?? 0));
  const columns = around(address.column, COLUMNS, width, 0);
  return {
    letters: columns.map(columnLetters),
    rows: rows.map((row) => ({
      number: row + 1,
      cells: columns.map((column) => cellText(sheet.rows[row]?.[column], date1904 === true)),
    })),
    marked: { number: address.row + 1, letter: columnLetters(address.column) },
    rowsInSheet: sheet.rows.length,
  };
}

/** A run of lines about `centre`, after the `pinned` one that holds their names. */
function around(centre: number, count: number, length: number, pinned: number): number[] {
  const end = Math.min(Math.max(length, centre + 1), Math.max(count, centre + count / 2));
  const first = Math.max(0, end - count);
  const run = Array.from({ length: end - first }, (_, offset) => first + offset);
  return pinned < first ? [pinned, ...run] : run;
}
