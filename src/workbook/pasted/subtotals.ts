import type { HeadedBlock } from '../finding/blocks';
import { isSameSum } from '../finding/total-rows';
import { plainName } from '../values/names';
import { roughNumber } from '../values/number-text';

export interface LineColumns {
  readonly quantity: number;
  /** What a line is about. */
  readonly keys: readonly number[];
  /** What tells one line from another, and a subtotal leaves blank: a date, an order's number, a bin. */
  readonly details: readonly number[];
}

/** The rows without a label that add up the lines above them, and leave blank a detail that those lines have. */
export function unlabelledSubtotals(
  { cells, rows }: HeadedBlock,
  { quantity, keys, details }: LineColumns,
): Set<number> {
  const [sure, alone] = [new Set<number>(), new Set<number>()];
  const textAt = (row: number, column: number): string => plainName(cells.at(row, column) ?? '');
  const isBlank = (row: number, column: number): boolean =>
    cells.at(row, column) === null && !cells.mergeAt(row, column);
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
  'This row adds up the lines above it, so it is left out as a subtotal. If it is a line, fill in its blank cells.';
