// How a sheet looks. None of this may fail a write.
import type { BandLayout, ColumnLayout, LabelLayout, SheetLayout, TableLayout } from '../../workbook/edits';
import {
  BAND_FONT,
  bandArea,
  BAR_COLOUR,
  hasButtonsBelow,
  HEADER_FILL,
  HEADER_TEXT,
  holdsAmounts,
  isIndented,
  LABEL_FONTS,
  TABLE_STYLE,
  tableArea,
} from '../../workbook/look';
import { excelHas } from '../api-version';
import { rangeOf, wholeRows } from '../ranges';
import { addChart } from './add-chart';
import { addGuides } from './column-guides';
import type { LaidOutSheet } from './fit-tables';
import { ACTION_BYTES, type Requests } from './requests';

/** The most actions that one column's look takes. */
const COLUMN_ACTIONS = 12;
const TALL_HEADER_POINTS = 30;

/** A column's width in points, from characters of the default font: 7 pixels each, 5 of padding, at 96 to the inch. */
export function columnPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export function styleLabel(sheet: Excel.Worksheet, { row, column, style }: LabelLayout): void {
  const { font } = sheet.getCell(row, column).format;
  const { size, bold, colour } = LABEL_FONTS[style];
  font.size = size;
  font.bold = bold;
  font.color = `#${colour}`;
}

function addBars(body: Excel.Range): void {
  const { dataBar } = body.conditionalFormats.add('DataBar');
  dataBar.lowerBoundRule = { type: 'Number', formula: '0' };
  dataBar.upperBoundRule = { type: 'Number', formula: '1' };
  dataBar.positiveFormat.fillColor = `#${BAR_COLOUR}`;
  dataBar.positiveFormat.gradientFill = false;
}

export function styleColumn(header: Excel.Range, body: Excel.Range, column: ColumnLayout): void {
  if (column.wrap) body.format.wrapText = true;
  if (column.bars) addBars(body);
  addGuides(header, body, column);
}

function styleHeader(format: Excel.RangeFormat, table: TableLayout): void {
  format.font.bold = true;
  format.fill.color = `#${HEADER_FILL}`;
  format.font.color = `#${HEADER_TEXT}`;
  if (!hasButtonsBelow(table)) return;
  format.rowHeight = TALL_HEADER_POINTS;
  format.verticalAlignment = 'Top';
}

async function styleTable(
  requests: Requests,
  sheet: Excel.Worksheet,
  table: TableLayout,
  isNew: boolean,
): Promise<void> {
  const area = tableArea(table);
  if (isNew) sheet.tables.getItem(table.name).style = TABLE_STYLE;
  if (isNew && table.plain) sheet.tables.getItem(table.name).showFilterButton = false;
  for (const [index, column] of table.columns.entries()) {
    await requests.reserve(COLUMN_ACTIONS * ACTION_BYTES);
    const whole = { ...area, left: area.left + index, right: area.left + index };
    const { format } = rangeOf(sheet, whole);
    format.horizontalAlignment = holdsAmounts(column) ? 'Right' : 'Left';
    if (isIndented(table.columns, index) && excelHas('indent')) format.indentLevel = 1;
    styleColumn(sheet.getCell(whole.top, whole.left), rangeOf(sheet, { ...whole, top: whole.top + 1 }), column);
  }
  if (table.columns.some(({ wrap }) => wrap)) {
    const { format } = rangeOf(sheet, area);
    format.verticalAlignment = 'Top';
    format.autofitRows();
  }
  styleHeader(rangeOf(sheet, { ...area, bottom: area.top }).format, table);
  if (table.endsInSum) {
    const sum = rangeOf(sheet, { ...area, top: area.bottom }).format;
    sum.font.bold = true;
    sum.borders.getItem('EdgeTop').style = 'Continuous';
  }
}

async function styleBand(requests: Requests, sheet: Excel.Worksheet, band: BandLayout): Promise<void> {
  await requests.reserve(2 * (band.stretches.length + 1) * ACTION_BYTES);
  const { font } = rangeOf(sheet, bandArea(band)).format;
  font.size = BAND_FONT.size;
  font.color = `#${BAND_FONT.colour}`;
  let { left } = band;
  for (const { width, colour } of band.stretches) {
    if (colour) sheet.getRangeByIndexes(band.row, left, 1, width).format.fill.color = `#${colour}`;
    left += width;
  }
}

function hideRows(sheet: Excel.Worksheet, rows: ReadonlySet<number>): void {
  for (const top of rows) {
    if (rows.has(top - 1)) continue;
    let count = 1;
    while (rows.has(top + count)) count++;
    wholeRows(sheet, top, count).rowHidden = true;
  }
}

async function styleSheet(
  requests: Requests,
  { worksheet, layout }: LaidOutSheet,
  kept: ReadonlySet<TableLayout>,
): Promise<void> {
  requests.edit(layout.name);
  // Widths come first: wrapped rows take their height from them, and charts their size.
  for (const [column, characters] of layout.widths.entries()) {
    await requests.reserve(ACTION_BYTES);
    const cell = worksheet.getCell(0, column);
    cell.columnHidden = characters === 0;
    if (characters > 0) cell.format.columnWidth = columnPoints(characters);
  }
  hideRows(worksheet, layout.hiddenRows ?? new Set());
  for (const label of layout.labels) {
    await requests.reserve(2 * ACTION_BYTES);
    styleLabel(worksheet, label);
  }
  for (const table of layout.tables) await styleTable(requests, worksheet, table, !kept.has(table));
  for (const band of layout.bands ?? []) await styleBand(requests, worksheet, band);
  const { plain } = layout;
  if (plain?.width) worksheet.getRangeByIndexes(plain.header, 0, 1, plain.width).format.font.bold = true;
  layout.charts.forEach((chart, index) => addChart(worksheet, chart, index + 1));
}

/** These belong to the window, and Excel refuses them while another workbook is in front. */
function setView(sheet: Excel.Worksheet, { frozenRows, frozenColumns, gridlines }: SheetLayout): void {
  const { freezePanes } = sheet;
  freezePanes.unfreeze();
  if (frozenRows > 0 && frozenColumns > 0)
    freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozenRows, frozenColumns));
  else if (frozenRows > 0) freezePanes.freezeRows(frozenRows);
  else if (frozenColumns > 0) freezePanes.freezeColumns(frozenColumns);
  if (excelHas('gridlines')) sheet.showGridlines = gridlines;
}

export async function styleSheets(
  requests: Requests,
  sheets: readonly LaidOutSheet[],
  kept: ReadonlySet<TableLayout>,
): Promise<void> {
  for (const sheet of sheets) await requests.forLooks(() => styleSheet(requests, sheet, kept));
  await requests.forLooks(() => sheets.forEach(({ worksheet, layout }) => setView(worksheet, layout)));
}
