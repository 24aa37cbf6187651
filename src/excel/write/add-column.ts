import { formatAddress } from '../../workbook/address';
import type { ColumnAddition } from '../../workbook/edits';
import { WorkbookError } from '../../workbook/workbook';
import { excelHas } from '../api-version';
import { listTables } from '../list-sheets';
import { AREA_PROPERTIES, areaOf } from '../ranges';
import { wireValue, type Requests } from './requests';
import { columnPoints, styleColumn } from './style-sheet';

/** Characters beyond the header's own, which leave room for a filter button. */
const HEADER_MARGIN = 4;

export async function writeAddedColumn(
  requests: Requests,
  sheet: Excel.Worksheet,
  addition: ColumnAddition,
): Promise<void> {
  const { row, column, layout } = addition;
  const used = sheet.getUsedRange(true).load(AREA_PROPERTIES);
  const [tables] = await listTables(requests, [sheet]);
  const table = tables.find(({ area }) => area.top === row && area.right === column - 1);
  const bottom = table ? table.area.bottom - Number(table.hasTotals) : Math.max(areaOf(used).bottom, row + 1);
  // Tracked, it stays the empty cell that was seen, whatever is inserted or deleted around it.
  const header = sheet.getCell(row, column).track().load('formulas');
  await requests.sync();
  // The header is there already when a write that failed is repeated.
  if (!['', layout.header].includes(header.formulas[0][0])) {
    const cell = formatAddress(addition.sheet, row, column);
    throw new WorkbookError(`${cell} is no longer empty, so the column ${layout.header} was not added. Try again.`);
  }
  requests.edit(addition.sheet);
  const widened = table && sheet.tables.getItem(table.name);
  if (excelHas('resizeTable')) widened?.resize(widened.getRange().getResizedRange(0, 1));
  else widened?.columns.add();
  // A column that is added to a table pushes the tracked cell aside.
  const added = widened ? widened.getRange().getRow(0).getLastCell() : header;
  const body = (): Excel.Range => added.getOffsetRange(1, 0).getResizedRange(bottom - row - 1, 0);
  added.values = [[wireValue(layout.header)]];
  if (layout.format) body().numberFormat = [[layout.format]];
  added.track();
  await requests.forLooks(() => {
    if (column > 0 && excelHas('copyFormats')) added.copyFrom(added.getOffsetRange(0, -1), 'Formats');
    added.format.columnWidth = columnPoints(layout.header.length + HEADER_MARGIN);
    styleColumn(added, body(), layout);
  });
  for (const range of new Set([header, added])) range.untrack();
}
