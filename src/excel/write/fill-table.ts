import type { Area } from '../../workbook/cells';
import { isDateFormat } from '../../workbook/date-format';
import type { ColumnLayout, OutputValue, TableLayout } from '../../workbook/edits';
import {
  BAR_COLOUR,
  DATE_FORMAT,
  hasButtonsBelow,
  HEADER_FILL,
  HEADER_TEXT,
  holdsAmounts,
  isIndented,
  TABLE_STYLE,
} from '../../workbook/look';
import { excelHas } from '../api-version';
import { rangeOf } from '../ranges';
import { addGuides } from './column-guides';
import { tableArea } from './fit-tables';
import { ACTION_BYTES, REQUEST_BYTES, wireBytes, wireValue, type Requests, type WireValue } from './requests';

/** The most actions that one column's look takes. */
const COLUMN_ACTIONS = 12;
const TALL_HEADER_POINTS = 30;

function isDate(value: OutputValue | undefined): boolean {
  return typeof value === 'object' && value !== null;
}

type Rows = TableLayout['rows'];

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
export async function writeRows(
  requests: Requests,
  sheet: Excel.Worksheet,
  place: Omit<Area, 'bottom'>,
  rows: Rows,
  onRows?: (count: number) => void,
): Promise<void> {
  for (let first = 0; first < rows.length;) {
    const { values, bytes } = nextBlock(rows, place.right - place.left + 1, first);
    await requests.reserve(bytes);
    const top = place.top + first;
    rangeOf(sheet, { ...place, top, bottom: top + values.length - 1 }).values = values;
    first += values.length;
    onRows?.(values.length);
  }
}

/** Dates go in as numbers, so they need a date's format. Text does not mind one, but other numbers do. */
async function formatDates(
  requests: Requests,
  sheet: Excel.Worksheet,
  table: TableLayout,
  index: number,
): Promise<void> {
  const { rows, top, left } = table;
  for (let first = 0; first < rows.length; first++) {
    if (!isDate(rows[first][index])) continue;
    let last = first;
    while (last + 1 < rows.length && typeof rows[last + 1][index] !== 'number') last++;
    await requests.reserve(ACTION_BYTES);
    sheet.getRangeByIndexes(top + 1 + first, left + index, last - first + 1, 1).numberFormat = [[DATE_FORMAT]];
    first = last;
  }
}

function addBars(body: Excel.Range): void {
  const { dataBar } = body.conditionalFormats.add('DataBar');
  dataBar.lowerBoundRule = { type: 'Number', formula: '0' };
  dataBar.upperBoundRule = { type: 'Number', formula: '1' };
  dataBar.positiveFormat.fillColor = `#${BAR_COLOUR}`;
  dataBar.positiveFormat.gradientFill = false;
}

/** Formats one column, given its area with the header. */
export function formatColumn(sheet: Excel.Worksheet, area: Area, column: ColumnLayout): void {
  const body = rangeOf(sheet, { ...area, top: area.top + 1 });
  if (column.format) body.numberFormat = [[column.format]];
  if (column.wrap) body.format.wrapText = true;
  if (column.bars) addBars(body);
  addGuides(sheet.getCell(area.top, area.left), body, column);
}

function formatHeader(format: Excel.RangeFormat, table: TableLayout): void {
  format.font.bold = true;
  format.font.color = `#${HEADER_TEXT}`;
  format.fill.color = `#${HEADER_FILL}`;
  if (!hasButtonsBelow(table)) return;
  format.rowHeight = TALL_HEADER_POINTS;
  format.verticalAlignment = 'Top';
}

async function formatTable(requests: Requests, sheet: Excel.Worksheet, table: TableLayout): Promise<void> {
  const area = tableArea(table);
  for (const [index, column] of table.columns.entries()) {
    await requests.reserve(COLUMN_ACTIONS * ACTION_BYTES);
    const columnArea = { ...area, left: area.left + index, right: area.left + index };
    const { format } = rangeOf(sheet, columnArea);
    format.horizontalAlignment = holdsAmounts(column) ? 'Right' : 'Left';
    if (isIndented(table.columns, index) && excelHas('indent')) format.indentLevel = 1;
    formatColumn(sheet, columnArea, column);
    if (!isDateFormat(column.format ?? '')) await formatDates(requests, sheet, table, index);
  }
  if (table.columns.some(({ wrap }) => wrap)) {
    const { format } = rangeOf(sheet, area);
    format.verticalAlignment = 'Top';
    format.autofitRows();
  }
  formatHeader(rangeOf(sheet, { ...area, bottom: area.top }).format, table);
  if (table.endsInSum) {
    const sum = rangeOf(sheet, { ...area, top: area.bottom }).format;
    sum.font.bold = true;
    sum.borders.getItem('EdgeTop').style = 'Continuous';
  }
}

/** Writes a table to an empty area, where it may already stand. Laying it over its values afterwards is far quicker. */
export async function fillTable(
  requests: Requests,
  sheet: Excel.Worksheet,
  table: TableLayout,
  { exists, onRows }: { exists: boolean; onRows: (count: number) => void },
): Promise<void> {
  const area = tableArea(table);
  rangeOf(sheet, { ...area, bottom: area.top }).values = [table.columns.map(({ header }) => wireValue(header))];
  await writeRows(requests, sheet, { ...area, top: area.top + 1 }, table.rows, onRows);
  if (!exists) {
    const added = sheet.tables.add(rangeOf(sheet, area), true);
    added.name = table.name;
    added.style = TABLE_STYLE;
    if (table.plain) added.showFilterButton = false;
  }
  await formatTable(requests, sheet, table);
}
