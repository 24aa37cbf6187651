import type { HeadedBlock } from '../finding/blocks';
import { isPhrase } from '../languages/vocabulary';
import { PASTED } from '../problems';
import type { Layout } from '../rows/layout';
import type { NameReader } from '../rows/name-reader';
import { PERIOD } from '../schema/columns';
import type { Filled } from '../values/cell-reader';
import { partsOfSerial } from '../values/dates';
import { fold, inQuotes, plainName, series } from '../values/names';

// Figures that are read as they stand, though they are in another currency, or for a longer time than a period.

const SHORTER_THAN_A_MONTH = 25;
const FEWEST_MONTHS = 3;

function differentValues({ cells, rows }: HeadedBlock, column: number): Filled[] {
  const values = rows.flatMap((row) => cells.at(row, column) ?? []);
  return [...new Map(values.map((value) => [fold(plainName(value)), value])).values()];
}

function warnOfCurrencies(block: HeadedBlock, { known }: Pick<Layout, 'known'>, { reader }: NameReader): void {
  const header = block.headers.find(({ written }) => isPhrase('currency', written));
  if (!header || !known.some(({ meaning }) => meaning.role === 'number' && meaning.measure === 'money')) return;
  const currencies = differentValues(block, header.column).map((value) => inQuotes(plainName(value)));
  if (currencies.length < 2) return;
  const cell = block.cells.tab.cell(header.row, header.column);
  const text = `These rows are in ${series(currencies.slice(0, 4), 'and')}, but all their figures count as one currency.`;
  reader.problems.warn(`${PASTED} currencies ${cell}`, cell, `${text} Convert them to one.`);
}

/** How many different values a column has, or 0 as soon as one fails the test. A block may have many thousand lines. */
function countIfAll({ cells, rows }: HeadedBlock, column: number, passes: (value: Filled) => boolean): number {
  const seen = new Set<string>();
  for (const row of rows) {
    const value = cells.at(row, column);
    if (value === null) continue;
    const key = fold(plainName(value));
    if (!seen.has(key) && !passes(value)) return 0;
    seen.add(key);
  }
  return seen.size;
}

/** A spreadsheet turns `Mar 2027` into the date of its first day. */
function warnOfMonths(
  block: HeadedBlock,
  { known, periods }: Pick<Layout, 'known' | 'periods'>,
  names: NameReader,
): void {
  const { period } = names.catalogue;
  if (!((period.calendar?.averageDays ?? Infinity) < SHORTER_THAN_A_MONTH)) return;
  const down = known.find(({ meaning }) => meaning === PERIOD);
  const across = periods.filter(({ outside }) => outside !== 'past due');
  const isFirstOfMonth = (date: Filled): boolean =>
    period.spansOf(date).some(({ start }) => partsOfSerial(start, false).day === 1);
  const isMonthly = down
    ? countIfAll(block, down.column, isFirstOfMonth) >= FEWEST_MONTHS
    : across.length >= FEWEST_MONTHS && across.every(({ header }) => isFirstOfMonth(header.value));
  if (!isMonthly) return;
  const { row, column } = (down ?? across[0]).header;
  const cell = block.cells.tab.cell(row, column);
  const text = 'These dates are all firsts of months, and each figure counts in the one period that holds that day.';
  const cure = 'If they are for whole months, split them by period, or plan in months.';
  names.reader.problems.warn(`${PASTED} months ${cell}`, cell, `${text} ${cure}`);
}

export function warnOfMixedMeasures(
  block: HeadedBlock,
  layout: Pick<Layout, 'known' | 'periods'>,
  names: NameReader,
): void {
  warnOfCurrencies(block, layout, names);
  warnOfMonths(block, layout, names);
}
