import { isRequired, MATERIAL } from '../schema/columns';
import type { ColumnSchema } from '../schema/columns';
import { PERIODS, RECIPES } from '../schema/production-tables';
import { BOM, COMPONENT } from '../schema/record-tables';
import { isNumeric } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import { fold, plainName } from '../values/names';
import { HeaderNames, isFreeText, PROPER_RANK } from './header-names';
import type { TabCells } from './tab-cells';
import { isExport } from './tab-names';

/** The rows that are searched for the header. A planner's own sheet may be long, and has none. */
const HEADER_WITHIN = 1000;
/** How far below a line of export details, such as `Period: 2027`, the real header may stand. */
const DETAIL_LINES = 12;
/** Only the first rows are searched for a misspelt header, since a near miss among data proves little. */
const MISSPELT_WITHIN = 30;

export interface Header {
  readonly column: number;
  /** Of the cell that holds the value, which differs from the header's row where cells are merged. */
  readonly row: number;
  /** What Mapping says that it means, or else what the cell holds. */
  readonly value: Filled;
  /** The cell's own text. */
  readonly written: string;
}

type Found = Map<ColumnSchema, { readonly column: number; readonly rank: number }>;

const ANY_MATERIAL = new HeaderNames({ name: '', columns: [MATERIAL] }, 2);
const ANY_COMPONENT = new HeaderNames({ name: BOM.name, columns: [COMPONENT] }, 2);

/** The best of a row's columns whose header is among `names`, other than those that are `taken`. */
function bestFor(names: HeaderNames, cells: TabCells, row: number, taken: readonly number[]): number | undefined {
  const ranked = cells.filledIn(row).flatMap((column) => {
    const text = String(cells.at(row, column));
    const match = taken.includes(column) || cells.tab.headerNames.meant(text) ? null : names.match(text);
    return match ? { column, rank: match.rank } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.column;
}

/** In a bill of materials `Item` may be the parent, the component or the position. The other headers tell which. */
function settleParts(cells: TabCells, row: number, found: Found): void {
  const { table } = cells.tab.meaning;
  const [whole, part] = table.columns;
  const [parent, component] = [found.get(whole), found.get(part)];
  if (table === RECIPES && component?.rank === 0) {
    const column = bestFor(ANY_COMPONENT, cells, row, [component.column]);
    if (column !== undefined) found.set(part, { column, rank: 0 });
  } else if (table === PERIODS && parent === undefined && component) {
    // A list of nothing but start dates.
    found.set(whole, component).delete(part);
  } else if (table === BOM && (parent === undefined) !== (component === undefined)) {
    const column = bestFor(
      ANY_MATERIAL,
      cells,
      row,
      [...found.values()].map((placed) => placed.column),
    );
    if (column !== undefined) found.set(parent ? part : whole, { column, rank: Number.MAX_VALUE });
  }
}

export interface HeaderRow {
  readonly row: number;
  /** Where the columns that the table must have stand, in the schema's order. */
  readonly keyColumns: readonly number[];
  /** All those columns are there under their own names, not under synonyms. */
  readonly isProper: boolean;
  /** How many of the table's other columns it names. */
  readonly others: number;
}

/** The row as a header, or null where it lacks a key column. */
function asHeaderRow(cells: TabCells, row: number, forgiving = false): HeaderRow | null {
  const { headerNames, meaning } = cells.tab;
  const best: Found = new Map();
  for (const column of cells.filledIn(row)) {
    const value = cells.at(row, column);
    if (typeof value !== 'string') continue;
    const missed = forgiving && !isExport(meaning) ? headerNames.nearMiss(value) : undefined;
    const match = headerNames.match(value) ?? (missed && { column: missed, rank: Number.MAX_VALUE });
    if (match && match.rank < (best.get(match.column)?.rank ?? Infinity)) best.set(match.column, { ...match, column });
  }
  if (cells.tab.format > 1) settleParts(cells, row, best);
  const keys = meaning.table.columns.filter(isRequired).map((column) => best.get(column));
  if (!keys.every((key) => key !== undefined)) return null;
  return {
    row,
    keyColumns: keys.map(({ column }) => column),
    isProper: keys.every(({ rank }) => rank <= PROPER_RANK),
    others: best.size - keys.length,
  };
}

function firstFrom(cells: TabCells, from: number, to: number, forgiving = false): HeaderRow | null {
  for (let row = from; row <= Math.min(to, cells.bounds.bottom); row++) {
    const header = asHeaderRow(cells, row, forgiving);
    if (header) return header;
  }
  return null;
}

/** `Period | 2027` or `Material: all`: a label with its value, which the header further down does not repeat. */
function isDetailLine(cells: TabCells, { row, keyColumns: [column] }: HeaderRow, next: HeaderRow): boolean {
  if (String(cells.at(row, column)).trim().endsWith(':')) return true;
  const [label, second, ...rest] = cells.filledIn(row);
  if (label !== column || second === undefined || rest.length > 0 || !next.isProper) return false;
  const value = cells.at(row, second);
  return !isFreeText(String(value)) && !cells.filledIn(next.row).some((other) => cells.at(next.row, other) === value);
}

/** A title or a line of details may hold a key's name. The header below it is then the better one. */
function yieldsTo(cells: TabCells, first: HeaderRow, next: HeaderRow): boolean {
  if (next.others > first.others && first.others <= 1 && !hasNumbersBetween(cells, first.row, next.row)) return true;
  if (first.others > 0 || (!next.isProper && next.others === 0)) return false;
  if ((next.isProper && !first.isProper) || isDetailLine(cells, first, next)) return true;
  for (let row = first.row + 1; row < next.row; row++) {
    if (cells.at(row, first.keyColumns[0]) !== null) return false;
  }
  return true;
}

/** Whether data, rather than more details and a blank row, lie between two would-be headers. */
function hasNumbersBetween(cells: TabCells, above: number, below: number): boolean {
  for (let row = above + 1; row < below; row++) {
    if (cells.filledIn(row).some((column) => isNumeric(cells.at(row, column)))) return true;
  }
  return false;
}

/** The first row that holds the table's key columns, titles apart; failing that, one that misspells them. */
export function findHeaderRow(cells: TabCells): HeaderRow | null {
  const { top } = cells.bounds;
  const { excelTable, sheet, meaning } = cells.tab;
  if (excelTable) return excelTable.hasHeader ? (asHeaderRow(cells, top) ?? asHeaderRow(cells, top, true)) : null;
  const isFixed = ({ row }: HeaderRow): boolean => sheet.tables.some(({ area }) => area.top === row);
  const misspelt = (row: number): HeaderRow | null => {
    const header = asHeaderRow(cells, row, true);
    return header && header.others > 0 ? header : null;
  };
  const best = (found: HeaderRow): HeaderRow => {
    for (let row = found.row + 1; row <= found.row + DETAIL_LINES && !isFixed(found); row++) {
      const next = asHeaderRow(cells, row) ?? misspelt(row);
      if (next && yieldsTo(cells, found, next)) return best(next);
    }
    return found;
  };
  const first = firstFrom(cells, top, top + HEADER_WITHIN);
  if (first) return best(first);
  return meaning.isSynonym ? null : firstFrom(cells, top, top + MISSPELT_WITHIN, true);
}

/** Whether a row below the header is a header again, as at the top of a second block or a printed page. */
export function asLaterHeader(cells: TabCells, row: number, above: HeaderRow): HeaderRow | null {
  const texts = above.keyColumns.map((column) => cells.at(row, column));
  // No key's header has a figure, and most names in a long table do.
  const isKeyHeader = (text: unknown, index: number): unknown =>
    text === cells.at(above.row, above.keyColumns[index]) ||
    (typeof text === 'string' && !/\d/.test(text) && cells.tab.headerNames.match(text));
  if (!texts.every(isKeyHeader)) return null;
  const header = asHeaderRow(cells, row);
  if (!header || header.others > 0) return header;
  const repeats = (column: number): boolean =>
    fold(JSON.stringify(cells.at(row, column))) === fold(JSON.stringify(cells.at(above.row, column)));
  return cells.filledIn(row).every(repeats) ? header : null;
}

/** The headers of a row. Where the keys' cells are merged over two rows, the lower one holds the detail. */
export function headersOf(cells: TabCells, { row, keyColumns }: HeaderRow): { headers: Header[]; lastRow: number } {
  const lastRow = Math.min(cells.mergeAt(row, keyColumns[0])?.bottom ?? row, row + 2);
  const headers: Header[] = [];
  const add = (column: number, at: number, value: Filled): void => {
    const written = plainName(value);
    headers.push({ column, row: at, value: cells.tab.headerNames.meant(written) ?? value, written });
  };
  for (let column = cells.bounds.left; column <= cells.bounds.right; column++) {
    const upper = cells.at(row, column);
    const lower = lastRow > row && !keyColumns.includes(column) ? cells.at(lastRow, column) : null;
    if (lower === null) {
      if (upper !== null) add(column, row, upper);
      continue;
    }
    const group = cells.at(row, cells.mergeAt(row, column)?.left ?? column);
    const joined = typeof group === 'string' && typeof lower === 'string' ? `${group} ${lower}` : null;
    add(column, lastRow, joined !== null && cells.tab.headerNames.match(joined) ? joined : lower);
  }
  return { headers, lastRow };
}
