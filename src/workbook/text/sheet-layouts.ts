import type { Sheet, Sheets } from '../cells';
import type { Edits, OutputValue, SheetLayout } from '../edits';
import { likelyHeaderRow } from './header-row';

/** Reads the same as a number and as text. Eight figures might be a date, and a decimal mark is a clue to others. */
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d{0,6})$/;
const MEASURED_ROWS = 200;
const NARROWEST = 8;
const WIDEST = 40;
/** More rows than this would leave no room to scroll. */
const MOST_FROZEN = 6;

function layoutOf({ name, rows }: Sheet): SheetLayout {
  const texts = rows as readonly (readonly (string | null)[])[];
  const header = likelyHeaderRow(rows);
  const width = texts.reduce((widest, { length }) => Math.max(widest, length), 0);
  const columns = Array.from({ length: width }, (_, column) => column);
  // A whole column or none of it: Excel's sums pass over text in silence.
  const isNumbers = columns.map((column) =>
    texts.every((row, at) => at <= header || WHOLE_NUMBER.test(row[column] ?? '0')),
  );
  const typed = (row: readonly (string | null)[]): OutputValue[] =>
    row.map((text, column) => (text !== null && isNumbers[column] ? Number(text) : text));
  const measured = texts.slice(header, header + MEASURED_ROWS);
  const longest = (column: number): number => Math.max(...measured.map((row) => row[column]?.length ?? 0));
  return {
    name,
    labels: [],
    tables: [],
    charts: [],
    plain: { rows: texts.map((row, at) => (at > header ? typed(row) : row)), width, header },
    widths: columns.map((column) => Math.min(WIDEST, Math.max(NARROWEST, longest(column) + 2))),
    frozenRows: header < MOST_FROZEN ? header + 1 : 0,
    frozenColumns: 0,
    gridlines: true,
  };
}

/** The edits, after the sheets that `readTextFiles` gave, each cell at its own address and with its meaning. */
export function withTextSheets({ sheets }: Sheets, edits: Edits): Edits {
  const stays = ({ name }: Sheet): boolean => !edits.newSheets.some((sheet) => sheet.replaces && sheet.name === name);
  return { ...edits, newSheets: [...sheets.filter(stays).map(layoutOf), ...edits.newSheets] };
}
