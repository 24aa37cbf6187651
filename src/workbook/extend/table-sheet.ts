import type { ColumnLayout, Edits, OutputValue, SheetLayout } from '../edits';
import type { ColumnSchema, Measure, NameKind, TableSchema } from '../schema/columns';
import { isDate } from '../values/names';

/** Where each kind of name is listed, for drop-downs. */
export type Lists = Partial<Record<NameKind, NonNullable<ColumnLayout['choices']>>>;

/** Room for a header's filter button. */
const BUTTON_WIDTH = 5;
const NARROWEST = 10;
const NARROWEST_NAME = 16;
const WIDEST = 70;

/** Money from here up is shown without its pennies. */
const LARGE_AMOUNT = 10_000;

/** A format that hides no digit of the numbers given. Having one at all sets a column to the right. */
export function numberFormat(values: readonly OutputValue[], measure?: Measure): string {
  if (measure === 'share') return '0.0#%';
  const numbers = values.filter((value) => typeof value === 'number');
  const isWholeFrom = (size: number): boolean =>
    numbers.some((number) => number >= size) && numbers.every(Number.isInteger);
  if (measure === 'money') return isWholeFrom(LARGE_AMOUNT) ? '#,##0' : '#,##0.00##';
  return isWholeFrom(1000) ? '#,##0' : 'General';
}

function formatOf(column: ColumnSchema, values: readonly OutputValue[]): string | undefined {
  if (column.role === 'result') return '#,##0.00';
  if (column.role === 'number') return numberFormat(values, column.measure);
  return ['value', 'set', 'add', 'multiply'].includes(column.id) ? 'General' : undefined;
}

function choicesOf(table: TableSchema, column: ColumnSchema, lists: Lists): ColumnLayout['choices'] {
  if (column.role === 'word') return column.words;
  if (column.role === 'name') return column.names === 'resource' ? lists.resource : undefined;
  return column.role === 'key' && column.names !== table.lists ? lists[column.names] : undefined;
}

/** A column with its help, its format and its drop-down. */
export function columnLayout(
  table: TableSchema,
  column: ColumnSchema,
  lists: Lists,
  values: readonly OutputValue[] = [],
): ColumnLayout {
  const { header, help } = column;
  return { header, help, format: formatOf(column, values), choices: choicesOf(table, column, lists) };
}

/** A sheet that holds one Excel table, from A1. Its first `keyCount` columns hold names. */
export function tableSheet(
  names: { readonly sheet: string; readonly table: string },
  columns: readonly ColumnLayout[],
  rows: readonly (readonly OutputValue[])[],
  keyCount: number,
): SheetLayout {
  const widths = columns.map(({ header }, index) => {
    const longest = Math.max(0, ...rows.map((row) => (isDate(row[index]) ? 10 : String(row[index] ?? '').length)));
    const least = index < keyCount && longest === 0 ? NARROWEST_NAME : NARROWEST;
    return Math.min(WIDEST, Math.max(least, header.length + BUTTON_WIDTH, longest + 2));
  });
  return {
    name: names.sheet,
    labels: [],
    tables: [{ name: names.table, top: 0, left: 0, columns, rows }],
    charts: [],
    widths,
    frozenRows: 1,
    frozenColumns: 1,
    gridlines: true,
  };
}

export function newSheets(sheets: readonly SheetLayout[]): Edits {
  return { resultSheets: [], newSheets: sheets, newColumns: [], cells: [] };
}
