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

/** So many rows stay in the processor's cache while each column goes through them. */
const ROWS_AT_ONCE = 256;

/** What a column holds. */
interface Contents {
  readonly amounts: Float64Array;
  count: number;
  /** The width of the widest value that is no amount. */
  widestName: number;
  isUsed: boolean;
}

/** Rids the draft's own rows of rounding error, and gives each column a format and a width that suit its values. */
export function fitTable({ columns, rows }: DraftTable): FittedTable {
  const contents = tidyColumns({ columns, rows });
  const compared = decimalsFor(
    contents.flatMap(({ amounts }, index) => (columns[index].kind === 'compared' ? [amounts] : [])),
  );
  const headers = distinctHeaders(columns.map((column) => column.header));
  const fitted = columns.map((column, index) => {
    const decimals = column.kind === 'amount' ? decimalsFor([contents[index].amounts]) : compared;
    return {
      layout: { header: headers[index], ...(column.help && { help: column.help }), ...lookOf(column, decimals) },
      width: contents[index].isUsed ? widthOf(column, contents[index], decimals) : 0,
    };
  });
  return { columns: fitted.map((each) => each.layout), rows, widths: fitted.map((each) => each.width) };
}

/** A table may have a million rows, so they are not copied. */
function tidyColumns({ columns, rows }: DraftTable): Contents[] {
  const contents = columns.map(({ kind }): Contents => {
    const amounts = new Float64Array(kind === 'name' ? 0 : rows.length);
    return { amounts, count: 0, widestName: 0, isUsed: rows.length === 0 };
  });
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    const some = rows.slice(first, first + ROWS_AT_ONCE);
    columns.forEach((column, index) => tidyColumn(some, column, index, contents[index]));
  }
  return contents.map((own) => ({ ...own, amounts: own.amounts.subarray(0, own.count) }));
}

function tidyColumn(
  rows: DraftTable['rows'],
  { kind, optional }: DraftColumn,
  index: number,
  contents: Contents,
): void {
  const holdsAmounts = kind !== 'name';
  let lastName: OutputValue = null;
  for (let at = 0; at < rows.length; at++) {
    const value = rows[at][index] ?? null;
    if (value === null || value === lastName) continue;
    if (typeof value === 'number' && holdsAmounts) {
      const amount = value === 0 ? 0 : shownAmount(value);
      if (amount !== value || amount === 0) rows[at][index] = amount;
      contents.amounts[contents.count++] = amount;
      contents.isUsed ||= !optional || amount !== 0;
    } else {
      const width = typeof value === 'object' ? DATE_WIDTH : textWidth(`${value}`);
      contents.widestName = Math.max(contents.widestName, width);
      contents.isUsed = true;
      lastName = value;
    }
  }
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
