import { SAME_TOTAL } from '../../planning/tolerances';
import type { WorkbookFormat } from '../cells';
import { isPhrase } from '../languages/vocabulary';
import type { Filled } from '../values/cell-reader';
import { fold } from '../values/names';
import type { TabCells } from './tab-cells';

const TOTAL = /^\s*(?:grand\s+|sub[-\s]?)?totals?\s*:?\s*$/i;
const MENTIONS_TOTAL = /\b(?:sub)?totals?\b|^\s*(?:sum|average)\s*:?\s*$/i;

interface Rows {
  readonly cells: TabCells;
  readonly header: { readonly keyColumns: readonly number[] };
  readonly rows: readonly number[];
}

/** `Total`, `Grand total` or `Subtotal`. */
export function isTotal(value: Filled | null, format: WorkbookFormat): boolean {
  if (typeof value !== 'string' || value.length >= 20) return false;
  return TOTAL.test(value) || (format > 1 && !/\d/.test(value) && isPhrase('total', value));
}

/** Also `Prod 1 Total` and `Sum`, which are totals unless a table lists them as names. */
export function mentionsTotal(value: Filled | null, format: WorkbookFormat): boolean {
  if (typeof value !== 'string') return false;
  const words = value.trim().split(' ');
  return MENTIONS_TOTAL.test(value) || [value, words[0], words[words.length - 1]].some((part) => isTotal(part, format));
}

export function isSameSum(total: number, terms: readonly number[]): boolean {
  const sum = terms.reduce((a, b) => a + b, 0);
  return total !== 0 && Math.abs(total - sum) <= SAME_TOTAL * Math.abs(total);
}

/** Whether some cell of a row is the sum of the cells above it in the given rows. */
function addsUp(cells: TabCells, row: number, above: readonly number[], formulasOnly: boolean): boolean {
  return cells.filledIn(row).some((column) => {
    const total = cells.at(row, column);
    if (typeof total !== 'number' || (formulasOnly && !cells.isFormula(row, column))) return false;
    return isSameSum(
      total,
      above.map((term) => cells.at(term, column)).filter((term) => typeof term === 'number'),
    );
  });
}

/** Excel's Subtotal command puts `Grinder Total`, with formulas, under the rows of Grinder. */
function isSubtotal({ cells, header, rows }: Rows, index: number): boolean {
  const [column] = header.keyColumns;
  const label = cells.at(rows[index], column);
  if (typeof label !== 'string' || !/ total\s*$/i.test(label)) return false;
  const name = fold(label).slice(0, -' total'.length);
  let first = index;
  while (first > 0 && fold(String(cells.at(rows[first - 1], column))) === name) first -= 1;
  return first < index && addsUp(cells, rows[index], rows.slice(first, index), true);
}

/** A last row that adds up those above, with no label or one such as `Total stock`. */
function endsInSum({ cells, header, rows }: Rows): boolean {
  if (rows.length < 3) return false;
  const row = rows[rows.length - 1];
  const [column] = header.keyColumns;
  const label = cells.at(row, column);
  if (label === null ? cells.mergeAt(row, column) : !mentionsTotal(label, cells.tab.format)) return false;
  return addsUp(cells, row, rows.slice(0, -1), label === null);
}

/** The rows whose numbers show them to be totals. Those that just say `Total` are left to their keys. */
export function sumRows(block: Rows): Set<number> {
  const sums = new Set(block.rows.filter((_, index) => isSubtotal(block, index)));
  const rows = sums.size > 0 ? block.rows.filter((row) => !sums.has(row)) : block.rows;
  return endsInSum({ ...block, rows }) ? sums.add(rows[rows.length - 1]) : sums;
}
