import type { Sheet, Sheets } from '../cells';
import type { Edits, OutputValue, SheetLayout } from '../edits';
import { plainName } from '../values/names';
import { likelyHeaderRow } from './header-row';

/** Reads the same as a number and as text. Eight figures might be a date, and a decimal mark is a clue to others. */
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d{0,6})$/;
const MEASURED_ROWS = 200;
const NARROWEST = 8;
const WIDEST = 40;
/** More rows than this would leave no room to scroll. */
const MOST_FROZEN = 6;

/** Plain cells from A1, with their header in the given row. */
export function exportSheet(name: string, rows: readonly (readonly OutputValue[])[], header: number): SheetLayout {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const measured = rows.slice(header, header + MEASURED_ROWS);
  const longest = (column: number): number => Math.max(...measured.map((row) => plainName(row[column] ?? '').length));
  return {
    name,
    labels: [],
    tables: [],
    charts: [],
    plain: { rows, width, header },
    widths: Array.from({ length: width }, (_, column) => Math.min(WIDEST, Math.max(NARROWEST, longest(column) + 2))),
    frozenRows: header < MOST_FROZEN ? header + 1 : 0,
    frozenColumns: 0,
    gridlines: true,
  };
}

function layoutOf({ name, rows }: Sheet): SheetLayout {
  const texts = rows as readonly (readonly (string | null)[])[];
  const header = likelyHeaderRow(rows);
  // A whole column or none of it: Excel's sums pass over text in silence.
  const isNumbers: boolean[] = [];
  const typed = (text: string | null, column: number): OutputValue => {
    isNumbers[column] ??= texts.every((row, at) => at <= header || WHOLE_NUMBER.test(row[column] ?? '0'));
    return text !== null && isNumbers[column] ? Number(text) : text;
  };
  return exportSheet(
    name,
    texts.map((row, at) => (at > header ? row.map(typed) : row)),
    header,
  );
}

/** The edits, after the sheets that `readTextFiles` gave, each cell at its own address and with its meaning. */
export function withTextSheets({ sheets }: Sheets, edits: Edits): Edits {
  const stays = ({ name }: Sheet): boolean => !edits.newSheets.some((sheet) => sheet.replaces && sheet.name === name);
  return { ...edits, newSheets: [...sheets.filter(stays).map(layoutOf), ...edits.newSheets] };
}
