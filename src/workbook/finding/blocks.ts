import type { Area, ExcelTable } from '../cells';
import type { Problems } from '../problems';
import { asLaterHeader, findHeaderRow, headersOf } from './header-rows';
import type { Header, HeaderRow } from './header-rows';
import { contains } from './tab-cells';
import type { TabCells } from './tab-cells';
import { groupRows } from './group-rows';
import { sumRows } from './total-rows';

/** A header and the rows under it. Most tabs have one block; a repeated header starts another. */
export interface HeadedBlock {
  readonly cells: TabCells;
  readonly header: HeaderRow;
  readonly headers: readonly Header[];
  /** The rows with something under a header. */
  readonly rows: readonly number[];
  /** The rows that are no part of the table, though they stand in it. */
  readonly leftOut: readonly { readonly reason: string; readonly rows: readonly number[] }[];
  /** The columns that it spans, headed or not. */
  readonly left: number;
  readonly right: number;
}

type Span = Pick<Area, 'left' | 'right'>;

export const A_TOTAL = 'a total of other lines';

export function without(block: HeadedBlock, reason: string, isLeftOut: (row: number) => boolean): HeadedBlock {
  const [rows, others]: number[][] = [[], []];
  for (const row of block.rows) (isLeftOut(row) ? others : rows).push(row);
  return others.length === 0 ? block : { ...block, rows, leftOut: [...block.leftOut, { reason, rows: others }] };
}

function withoutSums(block: HeadedBlock): HeadedBlock {
  const groups = block.cells.tab.format > 1 ? groupRows(block) : new Set();
  const lines = without(block, A_TOTAL, (row) => groups.has(row));
  const sums = sumRows(lines);
  return without(lines, A_TOTAL, (row) => sums.has(row));
}

/** The blocks of a tab; none where it has no header. */
export function blocksOf(cells: TabCells, problems: Problems): HeadedBlock[] {
  const blocks: HeadedBlock[] = [];
  let header = findHeaderRow(cells);
  while (header) {
    const [block, next] = blockAt(cells, header, problems);
    blocks.push(block);
    header = next;
  }
  return blocks;
}

function blockAt(cells: TabCells, header: HeaderRow, problems: Problems): [HeadedBlock, HeaderRow | null] {
  const { tab } = cells;
  const table = tab.sheet.tables.find(
    ({ area }) => area.top === header.row && contains(area, area.top, header.keyColumns[0]),
  );
  const all = headersOf(cells, header);
  const own = table ? spanOfTable(cells, table) : spanOfHeaders(cells, header, all.headers, problems);
  const span = { left: Math.min(own.left, ...header.keyColumns), right: Math.max(own.right, ...header.keyColumns) };
  const headers = all.headers.filter(({ column }) => column >= span.left && column <= span.right);
  const bottom = table ? bottomOfTable(cells, table, header) : cells.bounds.bottom;
  const totalsRow = table?.hasTotals ? table.area.bottom : -1;
  const rows: number[] = [];
  let next: HeaderRow | null = null;
  for (let row = all.lastRow + 1; row <= bottom && !next; row++) {
    if (row === totalsRow || !tab.sheet.rows[row]) continue;
    if (!headers.some(({ column }) => cells.at(row, column) !== null)) continue;
    next = asLaterHeader(cells, row, header);
    if (!next) rows.push(row);
  }
  if (table && !next) next = afterTable(cells, header, bottom, problems);
  return [withoutSums({ cells, header, headers, rows, leftOut: [], ...span }), next];
}

/** On a sheet that bears the table's name, columns typed against the Excel table count, whether or not it grew. */
function spanOfTable(cells: TabCells, { area }: ExcelTable): Span {
  const { sheet, excelTable } = cells.tab;
  const adjoins = (column: number): boolean =>
    !excelTable &&
    cells.at(area.top, column) !== null &&
    !sheet.tables.some((other) => contains(other.area, area.top, column));
  let { left, right } = area;
  while (left > 0 && adjoins(left - 1)) left -= 1;
  while (adjoins(right + 1)) right += 1;
  return { left, right };
}

/** So do rows typed against it. */
function bottomOfTable(cells: TabCells, { area }: ExcelTable, header: HeaderRow): number {
  let bottom = Math.min(area.bottom, cells.bounds.bottom);
  const continues = (row: number): boolean => cells.at(row, header.keyColumns[0]) !== null;
  while (!cells.tab.excelTable && continues(bottom + 1)) bottom += 1;
  return bottom;
}

/** Looks below an Excel table for another block, and warns of rows that seem meant for the table. */
function afterTable(cells: TabCells, header: HeaderRow, bottom: number, problems: Problems): HeaderRow | null {
  const { tab } = cells;
  const [column] = header.keyColumns;
  const last = tab.excelTable ? bottom + 1 : cells.bounds.bottom;
  for (let row = bottom + 1; row <= last; row++) {
    if (cells.at(row, column) === null) continue;
    const next = tab.excelTable ? null : asLaterHeader(cells, row, header);
    if (next) return next;
    if (tab.sheet.tables.some(({ area }) => contains(area, row, column))) continue;
    const text = 'This is below the Excel table, and is not read. To count it, drag the corner of the table over it.';
    problems.warn(`below ${tab.name}`, tab.cell(row, column), text);
  }
  return null;
}

/** A second table beside the first, such as a pivot, repeats the key after an empty column. It is left out. */
function spanOfHeaders(cells: TabCells, header: HeaderRow, headers: readonly Header[], problems: Problems): Span {
  const { tab, bounds } = cells;
  const meaningOf = ({ value }: Header): unknown => typeof value === 'string' && tab.headerNames.match(value)?.column;
  const at = headers.findIndex(({ column }) => column === header.keyColumns[0]);
  const key = headers[at] && meaningOf(headers[at]);
  let gap = -1;
  for (let index = at + 1; key && index < headers.length; index++) {
    if (headers[index].column > headers[index - 1].column + 1) gap = index;
    if (gap < 0 || meaningOf(headers[index]) !== key) continue;
    const text = 'A second table starts here, beside the first, and is not read. To count its rows, move them below.';
    problems.warn(`beside ${tab.name}`, tab.cell(header.row, headers[gap].column), text);
    return { left: bounds.left, right: headers[gap - 1].column };
  }
  return { left: bounds.left, right: bounds.right };
}
