import type { Edits, TableLayout } from '../../workbook/edits';
import { holdsAmounts } from '../../workbook/look';
import { type CellText, cellText } from './cell-text';

export interface TableRequest {
  /** Its place in `resultTables`. */
  readonly table: number;
  /** Words that a row must all have among its names. */
  readonly search: string;
  readonly first: number;
  readonly count: number;
}

export interface TablePage {
  readonly headers: readonly CellText[];
  readonly rows: readonly (readonly CellText[])[];
  /** Of those that match the search. */
  readonly rowCount: number;
}

interface ResultTable {
  readonly title: string;
  readonly layout: TableLayout;
  /** The columns that the sheet does not hide. */
  readonly shown: readonly number[];
}

/** The tables of the result sheets, each titled by its sheet and, where that has several, the heading above it. */
export function resultTables(edits: Edits): ResultTable[] {
  // The pane's own views say what the summary does, so its tables come last.
  const [summary, ...others] = edits.resultSheets;
  return [...others, summary].flatMap(({ name, tables, labels, widths, hiddenRows }) =>
    tables.map((whole) => {
      const isShown = (_: unknown, row: number): boolean => !hiddenRows?.has(whole.top + 1 + row);
      const layout = hiddenRows ? { ...whole, rows: whole.rows.filter(isShown) } : whole;
      const above = labels.filter(
        ({ style, row, column }) => style === 'heading' && row < layout.top && column === layout.left,
      );
      const heading = above.sort((a, b) => b.row - a.row)[0]?.text;
      const shown = [...layout.columns.keys()].filter((column) => widths[layout.left + column] !== 0);
      return { title: tables.length > 1 && heading ? `${name}: ${heading}` : name, layout, shown };
    }),
  );
}

export function tablePage(edits: Edits, request: TableRequest, date1904: boolean): TablePage {
  const { layout, shown } = resultTables(edits)[request.table];
  const { columns, rows } = layout;
  const words = request.search.toLowerCase().split(/\s+/).filter(Boolean);
  const named = shown.filter((column) => !holdsAmounts(columns[column]));
  const matches = (row: (typeof rows)[number]): boolean => {
    const names = named.map((column) => cellText(row[column], date1904, columns[column]).text);
    const text = names.join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const found = words.length === 0 ? rows : rows.filter(matches);
  const page = found
    .slice(request.first, request.first + request.count)
    .map((row) => shown.map((column) => cellText(row[column], date1904, columns[column])));
  const headers = shown.map((column) => ({ text: columns[column].header, isNumber: holdsAmounts(columns[column]) }));
  return { headers, rows: page, rowCount: found.length };
}
