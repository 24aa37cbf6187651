import { parseAddress } from '../address';
import type { Sheet, Sheets } from '../cells';
import type { Edits } from '../edits';
import { filledTable } from '../extend/add-table';
import { baseTable } from '../extend/table-cells';
import { meaningOfSheet } from '../finding/tab-names';
import { isPhrase } from '../languages/vocabulary';
import type { Reading } from '../reading';
import { RECORD_TABLES } from '../schema/record-tables';
import { LISTING } from '../schema/tables';
import type { Filled } from '../values/cell-reader';
import { dateName, dayOf, parseDateText, partsOfSerial } from '../values/dates';
import { fold, isDate, plainName } from '../values/names';
import { type MappingRow, rowsAbout, writtenRows } from './mapping-sheet';
import { type DateSpan, MOST_PERIODS, type PeriodLength, periodNames } from './period-names';
import { cellAt, nameAt } from './profile';

// Exports name materials, machines and dates, but seldom come with the lists of them that a plan needs.

export type ListKind = 'material' | 'resource';
export const LIST_KINDS: readonly ListKind[] = ['material', 'resource'];

const LONGEST_SPAN = 7 * (MOST_PERIODS.weeks - 1);

/** Whether a line counts, by what Mapping's Keep says of its sheet. */
function keptLines(sheet: Sheet, top: number, mapping: readonly MappingRow[]): (row: number) => boolean {
  const filters = (sheet.rows[top] ?? []).flatMap((_, column) => {
    const header = fold(nameAt(sheet, top, column));
    const values = mapping.flatMap(({ Column, Keep }) =>
      Keep !== null && fold(Column ?? '') === header ? fold(Keep) : [],
    );
    return values.length > 0 ? { column, values } : [];
  });
  return (row) => filters.every(({ column, values }) => values.includes(fold(nameAt(sheet, row, column))));
}

/** Each different cell under these headers of Base's tables, by its name. */
function cellsUnder(
  workbook: Sheets,
  reading: Reading,
  ids: readonly string[],
  headers: readonly string[],
): Map<string, Filled> {
  const cells = new Map<string, Filled>();
  for (const found of reading.tables.filter(({ table, scenario }) => scenario === null && ids.includes(table))) {
    const top = parseAddress(found.cell);
    const sheet = workbook.sheets.find(({ name }) => name === top?.sheet);
    if (!top || !sheet) continue;
    const mapping = rowsAbout(writtenRows(workbook, reading), found.name);
    const isKept = keptLines(
      sheet,
      top.row,
      mapping.filter(({ Table }) => meaningOfSheet(Table ?? '')?.table.id === found.table),
    );
    for (const { column } of found.columns.filter(({ header }) => headers.includes(header))) {
      const header = nameAt(sheet, top.row, column);
      for (let row = top.row + 1; row < sheet.rows.length; row++) {
        const cell = cellAt(sheet, row, column);
        if (cell !== null && isKept(row)) cells.set(nameAt(sheet, row, column), cell);
      }
      cells.delete(header);
    }
  }
  return cells;
}

/** Dates that could be read either way count only where the others tell which. */
function daysIn(cells: readonly Filled[], date1904: boolean): number[] {
  const readings = cells.map((cell) =>
    isDate(cell) ? [partsOfSerial(cell.date, date1904)] : parseDateText(plainName(cell), 2),
  );
  const orders = new Set(readings.flatMap((dates) => (dates.length === 1 && dates[0].order) || []));
  return readings.flatMap((dates) => {
    const [date, other] = dates.filter(
      ({ year, order }) => year !== undefined && (dates.length === 1 || !order || orders.has(order)),
    );
    return date && !other ? Math.floor(dayOf(date)) : [];
  });
}

/** Null where the workbook has Periods, or its orders have no dates. */
export function spanOfOrders(sheets: Sheets, reading: Reading): DateSpan | null {
  if (baseTable(reading, LISTING.period.id)) return null;
  const cells = [...cellsUnder(sheets, reading, ['orders'], ['Date']).values()];
  const days = daysIn(cells, sheets.date1904 === true).sort((a, b) => a - b);
  let [best, from] = [{ from: 0, to: 0 }, 0];
  days.forEach((day, to) => {
    while (day - days[from] > LONGEST_SPAN) from += 1;
    if (to - from >= best.to - best.from) best = { from, to };
  });
  return days.length === 0 ? null : { first: dateName(days[best.from], false), last: dateName(days[best.to], false) };
}

export function periodEdits(sheets: Sheets, length: PeriodLength, span: DateSpan): Edits {
  return filledTable(
    sheets,
    LISTING.period,
    ['Period'],
    periodNames(length, span).map((name) => [name]),
  );
}

/** The names that the records use, where the workbook has no table to list them. */
export function unlistedNames(sheets: Sheets, reading: Reading, kind: ListKind): string[] {
  if (reading.tables.some(({ table }) => table === LISTING[kind].id)) return [];
  const headers = kind === 'material' ? ['Material', 'Parent', 'Component'] : ['Resource'];
  const names = [
    ...cellsUnder(
      sheets,
      reading,
      RECORD_TABLES.map(({ id }) => id),
      headers,
    ).keys(),
  ];
  return [...new Map(names.filter((name) => !isPhrase('total', name)).map((name) => [fold(name), name])).values()];
}

/** The list, with empty columns for what the exports cannot say. */
export function listEdits(sheets: Sheets, reading: Reading, kind: ListKind): Edits {
  const headers = kind === 'material' ? ['Material', 'Buy price', 'Sell price'] : ['Resource', 'Capacity'];
  return filledTable(
    sheets,
    LISTING[kind],
    headers,
    unlistedNames(sheets, reading, kind).map((name) => [name]),
  );
}
