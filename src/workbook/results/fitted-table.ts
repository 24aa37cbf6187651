import type { ColumnLayout, OutputValue } from '../edits';
import { amountFormat, amountText, decimalsFor, shownAmount } from './numbers';

export interface DraftColumn {
  readonly header: string;
  /** `load` is a share with a bar. The columns of kind `compared` have one format between them. */
  readonly kind: 'name' | 'sentence' | 'amount' | 'compared' | 'gap' | 'load';
  readonly help?: string;
  /** Hidden if it is all zeros. Any column is hidden if it is all blank. */
  readonly optional?: boolean;
}

export interface DraftTable {
  readonly columns: readonly DraftColumn[];
  readonly rows: readonly OutputValue[][];
}

export interface FittedTable {
  readonly columns: readonly ColumnLayout[];
  readonly rows: readonly (readonly OutputValue[])[];
  /** What each column's contents need, or 0 if it has nothing to show. */
  readonly widths: readonly number[];
}

const DATE_WIDTH = 11;
const WIDEST_NAME = 48;
const WIDEST_SENTENCE = 96;
const NARROWEST = 9;
const BAR_WIDTH = 18;
const MARGIN = 2;
/** Bold letters and the filter button. */
const HEADER_MARGIN = 4;
const MAX_HEADER = 250;

/** What a column holds. */
interface Contents {
  readonly amounts: Float64Array;
  /** The width of the widest value that is no amount. */
  readonly widestName: number;
  readonly isUnused: boolean;
}

/** Rids the draft's own rows of rounding error, and gives each column a format and a width that suit its values. */
export function fitTable({ columns, rows }: DraftTable): FittedTable {
  const contents = columns.map((column, index) => tidyColumn(rows, column, index));
  const compared = decimalsFor(
    contents.flatMap(({ amounts }, index) => (columns[index].kind === 'compared' ? [amounts] : [])),
  );
  const headers = distinctHeaders(columns.map((column) => column.header));
  const fitted = columns.map((column, index) => {
    const decimals = column.kind === 'amount' ? decimalsFor([contents[index].amounts]) : compared;
    return {
      layout: { header: headers[index], ...(column.help && { help: column.help }), ...lookOf(column, decimals) },
      width: contents[index].isUnused ? 0 : widthOf(column, contents[index], decimals),
    };
  });
  return { columns: fitted.map((each) => each.layout), rows, widths: fitted.map((each) => each.width) };
}

/** A table may have a million rows, so they are passed once for each column, and are not copied. */
function tidyColumn(rows: DraftTable['rows'], { kind, optional }: DraftColumn, index: number): Contents {
  const holdsAmounts = kind !== 'name';
  const amounts = new Float64Array(holdsAmounts ? rows.length : 0);
  let count = 0;
  let widestName = 0;
  let isUsed = rows.length === 0;
  let lastName: OutputValue = null;
  for (let at = 0; at < rows.length; at++) {
    const value = rows[at][index] ?? null;
    if (value === null || value === lastName) continue;
    if (typeof value === 'number' && holdsAmounts) {
      const amount = shownAmount(value);
      if (amount !== value || amount === 0) rows[at][index] = amount;
      amounts[count++] = amount;
      isUsed ||= !optional || amount !== 0;
    } else {
      widestName = Math.max(widestName, typeof value === 'object' ? DATE_WIDTH : textWidth(`${value}`));
      lastName = value;
      isUsed = true;
    }
  }
  return { amounts: amounts.subarray(0, count), widestName, isUnused: !isUsed };
}

function lookOf({ kind }: DraftColumn, decimals: number): Omit<ColumnLayout, 'header'> {
  if (kind === 'name') return {};
  if (kind === 'sentence') return { wrap: true };
  if (kind === 'gap') return { format: '0.00%' };
  return kind === 'load' ? { format: '0.0%', bars: true } : { format: amountFormat(decimals) };
}

function widthOf({ kind, header }: DraftColumn, { amounts, widestName }: Contents, decimals: number): number {
  let largest = 0;
  for (let at = 0; at < amounts.length; at++) largest = Math.max(largest, Math.abs(amounts[at]));
  const contents = Math.max(widestName, largest === 0 ? 0 : amountText(-largest, decimals).length) + MARGIN;
  const needed = Math.max(contents, textWidth(header) + HEADER_MARGIN, kind === 'load' ? BAR_WIDTH : NARROWEST);
  return Math.min(needed, kind === 'sentence' ? WIDEST_SENTENCE : WIDEST_NAME);
}

/** Widths are counted in digits. Capitals are a little wider than those, and East Asian letters twice as wide. */
function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    width += code >= 0x2e80 ? 2 : code >= 65 && code <= 90 ? 1.25 : 1;
  }
  return Math.ceil(width);
}

/** Excel wants a table's headers short, and different in more than letter case. A period may be called Total. */
function distinctHeaders(headers: readonly string[]): string[] {
  const used = new Set<string>();
  return headers.map((header) => {
    const stem = header.slice(0, MAX_HEADER).trim() || 'Column';
    let distinct = stem;
    for (let number = 2; used.has(distinct.toLowerCase()); number++) distinct = `${stem} ${number}`;
    used.add(distinct.toLowerCase());
    return distinct;
  });
}
