import { isPhrase } from '../languages/vocabulary';
import { isRequired } from '../schema/columns';
import type { AnyTable } from '../schema/columns';
import { BOM, ORDERS, RECEIPTS } from '../schema/record-tables';
import { parseDateText } from '../values/dates';
import { isDate, series } from '../values/names';
import { roughNumber } from '../values/number-text';
import { SERIALS } from '../values/period-list';
import { squash } from '../values/spelling';
import type { HeadedBlock } from './blocks';
import { HeaderNames, withoutUnit } from './header-names';
import type { Header } from './header-rows';

// What the headers of a sheet with the name of a record table say that it holds.

export function needsDates(table: AnyTable): boolean {
  return table === ORDERS || table === RECEIPTS;
}

/** `the columns Parent and Component`. */
export function keyHeaders(table: AnyTable, hasPeriods: boolean): string {
  const keys = table.columns.filter(isRequired).map(({ header }) => header);
  if (hasPeriods && needsDates(table)) keys.push('Date or Period');
  return `${keys.length > 1 ? 'the columns' : 'the column'} ${series(keys, 'and')}`;
}

const AS_ORDERS = new HeaderNames(ORDERS, 2);

/** Beside a `Due date` that holds any, a plain `Date` is the day on which the order was taken. */
export function outranksDate(header: Header, plain: Header, { cells, rows }: HeadedBlock): boolean {
  const isPlain = ({ written }: Header): boolean => isPhrase('stocktaking', withoutUnit(written));
  if (!isPlain(plain) || isPlain(header) || AS_ORDERS.match(header.written)?.column.id !== 'date') return false;
  const row = rows.find((each) => cells.at(each, header.column) !== null);
  const value = row === undefined ? null : cells.at(row, header.column);
  // `Due` may be a quantity, though not one as large as a date that has lost its format.
  return value !== null && !((roughNumber(value) ?? Infinity) < SERIALS.from && !isDate(value));
}

export function lacksDates({ cells: { tab }, headers }: HeadedBlock): boolean {
  return needsDates(tab.meaning.table) && !['date', 'period'].some((id) => tab.columnFor(id, headers));
}

/** Whether its headers could be periods: dates, names with a figure, or months. */
export function isDated({ cells, headers }: HeadedBlock): boolean {
  const others = headers.filter((header) => !cells.tab.match(header));
  return others.some(
    ({ value, written }) => isDate(value) || /\d/.test(written) || parseDateText(written, 2).length > 0,
  );
}

/** Beside a routing's Material and Resource, `Activity` is the step. So may `Operation` be in a bill of materials. */
export function suitsRecipes({ cells: { tab }, headers }: HeadedBlock): boolean {
  const isActivity = ({ written }: Header): boolean => squash(written) === 'activity';
  return tab.meaning.table === BOM && (headers.some(isActivity) || !tab.columnFor('quantity', headers));
}
