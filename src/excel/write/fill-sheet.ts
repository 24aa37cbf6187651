import type { LabelLayout, SheetLayout, TableLayout } from '../../workbook/edits';
import { LABEL_FONTS } from '../../workbook/look';
import { excelHas } from '../api-version';
import { addChart } from './add-chart';
import { fillPlain } from './fill-plain';
import { fillTable } from './fill-table';
import { ACTION_BYTES, wireBytes, wireValue, type Requests } from './requests';

/** A column's width in points, from characters of the default font: 7 pixels each, 5 of padding, at 96 to the inch. */
export function columnPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export function writeLabel(sheet: Excel.Worksheet, { row, column, text, style }: LabelLayout): void {
  const cell = sheet.getCell(row, column);
  const { size, bold, colour } = LABEL_FONTS[style];
  cell.values = [[wireValue(text)]];
  cell.format.font.size = size;
  cell.format.font.bold = bold;
  cell.format.font.color = `#${colour}`;
}

function freeze(sheet: Excel.Worksheet, { frozenRows, frozenColumns }: SheetLayout): void {
  const { freezePanes } = sheet;
  freezePanes.unfreeze();
  if (frozenRows > 0 && frozenColumns > 0)
    freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozenRows, frozenColumns));
  else if (frozenRows > 0) freezePanes.freezeRows(frozenRows);
  else if (frozenColumns > 0) freezePanes.freezeColumns(frozenColumns);
}

/** Writes a layout to a sheet that is empty but for the tables in `kept`. */
export async function fillSheet(
  requests: Requests,
  sheet: Excel.Worksheet,
  layout: SheetLayout,
  { kept, onRows }: { kept: ReadonlySet<TableLayout>; onRows: (count: number) => void },
): Promise<void> {
  // Widths come first: wrapped rows take their height from them, and charts their size.
  for (const [column, characters] of layout.widths.entries()) {
    await requests.reserve(ACTION_BYTES);
    const cell = sheet.getCell(0, column);
    cell.columnHidden = characters === 0;
    if (characters > 0) cell.format.columnWidth = columnPoints(characters);
  }
  for (const label of layout.labels) {
    await requests.reserve(2 * ACTION_BYTES + wireBytes(label.text));
    writeLabel(sheet, label);
  }
  for (const table of layout.tables) await fillTable(requests, sheet, table, { exists: kept.has(table), onRows });
  if (layout.plain) await fillPlain(requests, sheet, layout.plain);
  layout.charts.forEach((chart, index) => addChart(sheet, chart, index + 1));
  freeze(sheet, layout);
  if (excelHas('gridlines')) sheet.showGridlines = layout.gridlines;
}
