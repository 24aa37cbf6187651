import type { Area } from '../workbook/cells';

/** What `areaOf` needs loaded. */
export const AREA_PROPERTIES = 'rowIndex, columnIndex, rowCount, columnCount';

export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { top: rowIndex, left: columnIndex, bottom: rowIndex + rowCount - 1, right: columnIndex + columnCount - 1 };
}

export function height({ top, bottom }: Area): number {
  return bottom - top + 1;
}

export function width({ left, right }: Area): number {
  return right - left + 1;
}

export function cellCount(area: Area): number {
  return height(area) * width(area);
}

export function rangeOf(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return sheet.getRangeByIndexes(area.top, area.left, height(area), width(area));
}

export function wholeRows(sheet: Excel.Worksheet, top: number, count: number): Excel.Range {
  return sheet.getRange(`${top + 1}:${top + count}`);
}

/** Excel matches the names of sheets, tables and columns regardless of letter case. */
export function sameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}
