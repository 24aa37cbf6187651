import { SHEET_COLUMNS, SHEET_ROWS, type Area } from '../../workbook/cells';
import type { TableLayout } from '../../workbook/edits';
import { CHART_NAME_PREFIX, tableArea } from '../../workbook/look';
import { rangeOf } from '../ranges';
import { fitTables, type LaidOutSheet } from './fit-tables';
import type { Requests } from './requests';

/** Where the warning stands that a sheet is not current. */
const FIRST_CELL: Area = { top: 0, left: 0, bottom: 0, right: 0 };

/** The whole sheet but these areas, each of which is part of one row. */
function areasAround(spared: readonly Area[]): Area[] {
  const areas: Area[] = [];
  const right = SHEET_COLUMNS - 1;
  let [row, column] = [0, 0];
  const passTo = (top: number, left: number): void => {
    if (top > row) {
      areas.push({ top: row, bottom: row, left: column, right }, { top: row + 1, bottom: top - 1, left: 0, right });
      [row, column] = [top, 0];
    }
    areas.push({ top: row, bottom: row, left: column, right: left - 1 });
  };
  for (const area of [...spared].sort((first, second) => first.top - second.top || first.left - second.left)) {
    passTo(area.top, area.left);
    column = Math.max(column, area.right + 1);
  }
  passTo(SHEET_ROWS, 0);
  return areas.filter((area) => area.top <= area.bottom && area.left <= area.right);
}

async function clearLooks(requests: Requests, sheets: readonly LaidOutSheet[]): Promise<void> {
  const charts = sheets.map(({ worksheet }) => worksheet.charts.load('items/name'));
  await requests.sync();
  sheets.forEach(({ worksheet, layout }, index) => {
    requests.edit(layout.name);
    for (const chart of charts[index].items) if (chart.name.startsWith(CHART_NAME_PREFIX)) chart.delete();
    worksheet.getRange().conditionalFormats.clearAll();
    worksheet.getUsedRange().columnHidden = false;
  });
}

/** Empties sheets that we wrote before, for their new layouts. Returns the tables that are already in place. */
export async function clearSheets(requests: Requests, sheets: readonly LaidOutSheet[]): Promise<Set<TableLayout>> {
  const kept = await fitTables(requests, sheets);
  await requests.forLooks(() => clearLooks(requests, sheets));
  for (const { worksheet, layout } of sheets) {
    requests.edit(layout.name);
    // Clearing a header would rename its column, and clearing a whole table would delete it.
    const headers = layout.tables.flatMap((table) =>
      kept.has(table) ? { ...tableArea(table), bottom: table.top } : [],
    );
    for (const area of areasAround([FIRST_CELL, ...headers])) rangeOf(worksheet, area).clear();
  }
  return kept;
}
