// What a sheet says. How it looks is in style-sheet.ts.
import { isDateFormat } from '../../workbook/date-format';
import type { BandLayout, LabelLayout, OutputValue, PlainLayout, SheetLayout, TableLayout } from '../../workbook/edits';
import { bandArea, DATE_FORMAT, tableArea } from '../../workbook/look';
import { rangeOf } from '../ranges';
import { ACTION_BYTES, REQUEST_BYTES, wireBytes, wireValue, type Requests, type WireValue } from './requests';

type Rows = TableLayout['rows'];

interface Place {
  readonly sheet: Excel.Worksheet;
  readonly top: number;
  readonly left: number;
  readonly right: number;
}

export interface Filling {
  /** The tables that already stand in their places. */
  readonly kept: ReadonlySet<TableLayout>;
  readonly onRows: (count: number) => void;
}

/** A1 is written last, and until then says that the sheet is not current. */
export function isFirstCell({ row, column }: LabelLayout): boolean {
  return row === 0 && column === 0;
}

export function writeLabel(sheet: Excel.Worksheet, { row, column, text }: LabelLayout): void {
  sheet.getCell(row, column).values = [[wireValue(text)]];
}

/** For each cell of a band. */
export function bandTexts({ stretches }: BandLayout): (string | null)[] {
  return stretches.flatMap(({ width, text }) => Array.from({ length: width }, (_, k) => (k === 0 && text) || null));
}

/** The rows from `first` on that fit in one request. */
function nextBlock(rows: Rows, width: number, first: number): { values: WireValue[][]; bytes: number } {
  const values: WireValue[][] = [];
  let bytes = ACTION_BYTES;
  for (let row = first; row < rows.length && bytes < REQUEST_BYTES; row++) {
    const line = Array.from({ length: width }, (_, column) => wireValue(rows[row][column]));
    for (const value of line) bytes += wireBytes(value);
    values.push(line);
  }
  return { values, bytes };
}

/** Writes rows from the top of `place` down, in as many requests as they need. */
async function writeRows(requests: Requests, place: Place, rows: Rows, onRows?: Filling['onRows']): Promise<void> {
  for (let first = 0; first < rows.length;) {
    const { values, bytes } = nextBlock(rows, place.right - place.left + 1, first);
    await requests.reserve(bytes);
    const top = place.top + first;
    const block = rangeOf(place.sheet, { ...place, top, bottom: top + values.length - 1 });
    // A filter may have been set since the last request.
    block.rowHidden = false;
    block.values = values;
    first += values.length;
    onRows?.(values.length);
  }
}

function isDate(value: OutputValue | undefined): boolean {
  return typeof value === 'object' && value !== null;
}

/** Dates go in as numbers, so they need a date's format. Text does not mind one, but other numbers do. */
async function formatDates(requests: Requests, { sheet, top, left }: Place, rows: Rows, index: number): Promise<void> {
  for (let first = 0; first < rows.length; first++) {
    if (!isDate(rows[first][index])) continue;
    let last = first;
    while (last + 1 < rows.length && typeof rows[last + 1][index] !== 'number') last++;
    await requests.reserve(ACTION_BYTES);
    sheet.getRangeByIndexes(top + first, left + index, last - first + 1, 1).numberFormat = [[DATE_FORMAT]];
    first = last;
  }
}

/** Writes a table to an empty area, where it may already stand. Laying it over its values afterwards is far quicker. */
async function fillTable(
  requests: Requests,
  sheet: Excel.Worksheet,
  table: TableLayout,
  filling: Filling,
): Promise<void> {
  const area = tableArea(table);
  const body = { ...area, sheet, top: area.top + 1 };
  await writeRows(requests, { ...area, sheet }, [table.columns.map(({ header }) => header)]);
  await writeRows(requests, body, table.rows, filling.onRows);
  if (!filling.kept.has(table)) sheet.tables.add(rangeOf(sheet, area), true).name = table.name;
  for (const [index, { format }] of table.columns.entries()) {
    await requests.reserve(ACTION_BYTES);
    if (format)
      rangeOf(sheet, { ...body, left: area.left + index, right: area.left + index }).numberFormat = [[format]];
    if (!isDateFormat(format ?? '')) await formatDates(requests, body, table.rows, index);
  }
}

/** The header comes last, so that half of an export is not read as if it were all. */
async function fillPlain(
  requests: Requests,
  sheet: Excel.Worksheet,
  { rows, header, width }: PlainLayout,
): Promise<void> {
  const place = { sheet, top: 0, left: 0, right: width - 1 };
  await writeRows(
    requests,
    place,
    rows.map((row, index) => (index === header ? [] : row)),
  );
  await writeRows(requests, { ...place, top: header }, rows.slice(header, header + 1));
}

/** Writes a layout, but for A1's label, to a sheet that is empty but for the tables that are kept. */
export async function fillSheet(
  requests: Requests,
  sheet: Excel.Worksheet,
  layout: SheetLayout,
  filling: Filling,
): Promise<void> {
  requests.edit(layout.name);
  for (const label of layout.labels.filter((each) => !isFirstCell(each))) {
    await requests.reserve(ACTION_BYTES + wireBytes(label.text));
    writeLabel(sheet, label);
  }
  for (const table of layout.tables) await fillTable(requests, sheet, table, filling);
  for (const band of layout.bands ?? []) {
    await writeRows(requests, { ...bandArea(band), sheet }, [bandTexts(band)]);
  }
  if (layout.plain?.width) await fillPlain(requests, sheet, layout.plain);
}
