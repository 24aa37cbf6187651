import type { CellValue } from '../../workbook/cells';
import type { ColumnLayout } from '../../workbook/edits';
import { holdsAmounts } from '../../workbook/look';
import { formatAs } from '../numbers';

const DAY = 86_400_000;
const EXCEL_DIGITS = 15;

export interface CellText {
  readonly text: string;
  readonly isNumber: boolean;
}

/** A cell as the web page shows it: by its column's format in a result table, and plainly elsewhere. */
export function cellText(value: CellValue | undefined, date1904: boolean, column?: ColumnLayout): CellText {
  const isNumber = column ? holdsAmounts(column) : typeof value === 'number';
  const text =
    typeof value === 'number' && column?.format && isNumber ? formatAs(column.format, value) : wording(value, date1904);
  return { text, isNumber };
}

function wording(value: CellValue | undefined, date1904: boolean): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(Number(value.toPrecision(EXCEL_DIGITS)));
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if ('error' in value) return value.error;
  const day = new Date((date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + value.date * DAY);
  return Number.isNaN(day.getTime()) ? String(value.date) : day.toISOString().slice(0, 10);
}
