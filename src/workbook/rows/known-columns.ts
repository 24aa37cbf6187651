import type { HeadedBlock } from '../finding/blocks';
import { wordsOf } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { PASTED } from '../problems';
import { isRequired, LOCATION, PERIOD } from '../schema/columns';
import type { ColumnSchema } from '../schema/columns';
import { PURCHASES, SALES } from '../schema/trade-tables';
import { inQuotes } from '../values/names';
import { squash } from '../values/spelling';
import type { NameReader } from './name-reader';
import { warnOfTimeUnit } from './time-units';

// Second looks at a column whose header is known.

/** A column called `Date` or `Site` is a key only if it holds periods or locations. */
export function holdsItsKeys(
  { column, value: title }: Header,
  schema: ColumnSchema,
  block: HeadedBlock,
  names: NameReader,
): boolean {
  const kind = [PERIOD, LOCATION].find(({ id }) => id === schema.id)?.names;
  if (kind === undefined || isRequired(schema)) return true;
  const values = block.rows.flatMap((row) => block.cells.at(row, column) ?? []);
  if (values.length === 0 || values.some((value) => names.find(kind, value) !== undefined)) return true;
  // They may all be misspelt, or beyond the last period. A Date may be any date, such as that of the last edit.
  const { period } = names.catalogue;
  const isDemand = block.cells.tab.meaning.table === SALES;
  if (
    kind === 'period' &&
    block.cells.tab.format > 1 &&
    isDemand &&
    period.size > 0 &&
    period.spansOf(values[0]).length > 0
  )
    return true;
  if (kind === 'period' && squash(String(title)) !== 'date') return period.size > 0 && period.resembles(values[0]);
  return kind === 'location' && names.suggestion(kind, String(values[0])) !== undefined;
}

/** A header that is read, but says something else than its column means. */
export function warnOfHeader(meaning: ColumnSchema, header: Header, block: HeadedBlock, names: NameReader): void {
  const { value, written } = header;
  const cell = block.cells.tab.cell(header.row, header.column);
  warnOfTimeUnit(meaning, value === written ? written : `${written} ${String(value)}`, cell, names);
  if (block.cells.tab.format === 1 || block.cells.tab.meaning.table !== PURCHASES || meaning.id !== 'min') return;
  if (!wordsOf(String(value)).some((word) => word === 'quantity' || word === 'mindestmenge')) return;
  const text = `${inQuotes(written)} is read as Min: at least this much is bought in every period. For "none, or at least this much", head it Min order.`;
  names.reader.problems.warn(`${PASTED} min order`, cell, text);
}
