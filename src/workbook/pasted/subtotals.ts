import type { HeadedBlock } from '../finding/blocks';
import { isSameSum, mentionsTotal } from '../finding/total-rows';
import { plainName } from '../values/names';
import { roughNumber } from '../values/number-text';

export interface LineColumns {
  readonly quantity: number;
  /** What a line is about. */
  readonly keys: readonly number[];
  /** What tells one line from another, and a subtotal leaves blank: a date, an order's number, a bin. */
  readonly details: readonly number[];
  /** Of those, the ones with free text, where a subtotal may say `Total Wheel` or `(All)`. */
  readonly labels: readonly number[];
}

/** What a pivot table or a report writes for all of a column's values. */
const ALL = /^\(?(?:all|alle|tous|todos|todas)\)?$/i;

/** The rows that add up the lines next to them, and name no value of a detail that those lines have. */
export function unlabelledSubtotals(block: HeadedBlock, columns: LineColumns): Set<number> {
  const below = subtotalsAfter(block, block.rows, columns);
  if (below.size > 0) return below;
  // A sheet that puts its subtotals above their lines starts with one.
  const above = subtotalsAfter(block, [...block.rows].reverse(), columns);
  return above.has(block.rows[0]) ? new Set([...above].sort((a, b) => a - b)) : below;
}

function subtotalsAfter(
  { cells }: HeadedBlock,
  rows: readonly number[],
  { quantity, keys, details, labels }: LineColumns,
): Set<number> {
  const [sure, alone] = [new Set<number>(), new Set<number>()];
  const verdicts = new Map<string, boolean>();
  const saysAll = (text: string): boolean => {
    // There are too many order numbers to look at each.
    if (/^\S*\d\S*$/.test(text)) return false;
    const verdict = verdicts.get(text) ?? (ALL.test(text) || mentionsTotal(text, 2));
    verdicts.set(text, verdict);
    return verdict;
  };
  const textAt = (row: number, column: number): string => plainName(cells.at(row, column) ?? '');
  const isBlank = (row: number, column: number): boolean => {
    const value = cells.at(row, column);
    if (value === null) return !cells.mergeAt(row, column);
    return typeof value === 'string' && labels.includes(column) && saysAll(value);
  };
  let others = 0;
  rows.forEach((row, index) => {
    if (index === 0 || !details.some((column) => isBlank(row, column))) return;
    const total = roughNumber(cells.at(row, quantity));
    const blanks = details.filter((column) => isBlank(row, column));
    const filled = [...keys, ...details].filter((column) => !isBlank(row, column));
    const terms: number[] = [];
    for (let above = index - 1; above >= 0 && total !== null; above--) {
      const line = rows[above];
      if (filled.some((column) => !isBlank(line, column) && textAt(line, column) !== textAt(row, column))) break;
      if (blanks.every((column) => isBlank(line, column))) break;
      if (!sure.has(line) && !alone.has(line)) terms.push(roughNumber(cells.at(line, quantity)) ?? 0);
    }
    if (total !== null && isSameSum(total, terms)) (terms.length > 1 ? sure : alone).add(row);
    else if (terms.length > 0) others += 1;
  });
  // A line that equals the one above it proves nothing, unless the sheet plainly has subtotals.
  return sure.size > 0 || (alone.size > 1 && others === 0) ? new Set([...sure, ...alone]) : sure;
}

export const SUBTOTAL =
  'This row adds up the lines next to it, so it is left out as a subtotal. If it is a line, fill it in as they are.';
