import type { ColumnLayout, OutputValue } from '../edits';
import { amountFormat, amountText, decimalsFor, tidy } from './numbers';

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
  readonly rows: readonly (readonly OutputValue[])[];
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

/** Rids a table of rounding error, and gives each column a format and a width that suit its values. */
export function fitTable(draft: DraftTable): FittedTable {
  const isAmount = draft.columns.map(({ kind }) => kind !== 'name');
  const rows = draft.rows.map((row) => tidied(row, isAmount));
  const valuesOf = (index: number): OutputValue[] => rows.map((row) => row[index] ?? null);
  const compared = decimalsFor(
    draft.columns.flatMap(({ kind }, index) => (kind === 'compared' ? numbersAmong(valuesOf(index)) : [])),
  );
  const headers = distinctHeaders(draft.columns.map((column) => column.header));
  const fitted = draft.columns.map((column, index) => {
    const values = valuesOf(index);
    const decimals = column.kind === 'amount' ? decimalsFor(numbersAmong(values)) : compared;
    const isUnused = rows.length > 0 && values.every((value) => value === null || (column.optional && value === 0));
    return {
      layout: { header: headers[index], ...(column.help && { help: column.help }), ...lookOf(column, decimals) },
      width: isUnused ? 0 : widthOf(column, values, decimals),
    };
  });
  return { columns: fitted.map((each) => each.layout), rows, widths: fitted.map((each) => each.width) };
}

function tidied(row: readonly OutputValue[], isAmount: readonly boolean[]): OutputValue[] {
  const cells = row.slice();
  for (let index = 0; index < cells.length; index++) {
    const value = cells[index];
    if (typeof value === 'number' && isAmount[index] && !Number.isInteger(value)) cells[index] = tidy(value);
    else if (Object.is(value, -0)) cells[index] = 0;
  }
  return cells;
}

function numbersAmong(values: readonly OutputValue[]): number[] {
  return values.filter((value) => typeof value === 'number');
}

function lookOf({ kind }: DraftColumn, decimals: number): Omit<ColumnLayout, 'header'> {
  if (kind === 'name') return {};
  if (kind === 'sentence') return { wrap: true };
  if (kind === 'gap') return { format: '0.00%' };
  return kind === 'load' ? { format: '0.0%', bars: true } : { format: amountFormat(decimals) };
}

function widthOf({ kind, header }: DraftColumn, values: readonly OutputValue[], decimals: number): number {
  let largest = 0;
  const names = new Set<OutputValue>();
  for (const value of values) {
    if (typeof value === 'number' && kind !== 'name') largest = Math.max(largest, Math.abs(value));
    else if (value !== null) names.add(value);
  }
  let longest = 0;
  for (const name of names) longest = Math.max(longest, typeof name === 'object' ? DATE_WIDTH : textWidth(`${name}`));
  const contents = Math.max(longest, largest === 0 ? 0 : amountText(-largest, decimals).length) + MARGIN;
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
