import type { CellValue, Sheet, Sheets } from './cells';
import { serialOf } from './values/dates';
import { WorkbookError } from './workbook';

/** A `Date` counts by its day and time in UTC, as `new Date('2027-03-01')` gives them. */
export type PlainValue = string | number | boolean | Date | null | undefined;

/** Rows of cells with the header first, or one object a row with the headers as its keys. */
export type PlainTable = readonly (readonly PlainValue[])[] | readonly Readonly<Record<string, PlainValue>>[];

/** Tables by the names that their sheets would have. */
export type PlainTables = Readonly<Record<string, PlainTable>>;

function cellValue(value: unknown): CellValue {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return String(value);
  // Not instanceof, which fails for a Date from another realm.
  const time = Object.prototype.toString.call(value) === '[object Date]' ? (value as Date).getTime() : NaN;
  return Number.isNaN(time) ? { error: '#VALUE!' } : { date: serialOf(time) };
}

function rowsOf(name: string, table: unknown): readonly (readonly unknown[])[] {
  if (Array.isArray(table) && table.every(Array.isArray)) return table;
  const isRecord = (row: unknown): row is object => typeof row === 'object' && row !== null && !Array.isArray(row);
  if (!Array.isArray(table) || !table.every(isRecord)) {
    throw new WorkbookError(`The table "${name}" must be an array of rows, either all arrays or all objects.`);
  }
  const records = table.map((row) => new Map<string, unknown>(Object.entries(row)));
  const headers = [...new Set(records.flatMap((record) => [...record.keys()]))];
  return [headers, ...records.map((record) => headers.map((header) => record.get(header)))];
}

/** A sheet with nothing but values. */
export function plainSheet(name: string, rows: Sheet['rows']): Sheet {
  return { name, rows, tables: [], merged: [], hasHiddenRows: false, formulas: new Set(), isResult: false };
}

/** Each table as a sheet that starts at A1, so that messages name cells as they do for a workbook. */
export function sheetsFromTables(tables: PlainTables): Sheets {
  const sheets = Object.entries(tables).map(([name, table]) =>
    plainSheet(
      name,
      rowsOf(name, table).map((row) => row.map(cellValue)),
    ),
  );
  return { sheets, date1904: false };
}
