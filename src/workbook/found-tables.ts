import type { Address } from './address';
import { SHEET_COLUMNS } from './cells';
import type { HeadedBlock } from './finding/blocks';
import type { InputTab } from './finding/find-inputs';
import { contains } from './finding/tab-cells';
import type { FoundTable } from './reading';

/** The cell after the last header, if its column is free all the way down the table. */
function freeHeader({ cells, headers, rows, header }: HeadedBlock): Address | null {
  const { sheet } = cells.tab;
  const column = headers[headers.length - 1].column + 1;
  const { row } = header;
  const isFilled = (at: number): boolean =>
    (sheet.rows[at]?.[column] ?? '') !== '' || cells.mergeAt(at, column) !== undefined;
  const touchesTable = sheet.tables.some(({ area }) => [row, ...rows].some((at) => contains(area, at, column)));
  return column >= SHEET_COLUMNS || touchesTable || [row, ...rows].some(isFilled)
    ? null
    : { sheet: sheet.name, row, column };
}

export function foundTable({ tab, scenario, blocks }: InputTab): FoundTable {
  const first: HeadedBlock | undefined = blocks[0];
  return {
    table: tab.meaning.table.id,
    name: tab.name,
    scenario,
    onlyField: tab.meaning.onlyField?.header ?? null,
    cell: first ? tab.cell(first.header.row, first.headers[0].column) : tab.corner,
    rowCount: blocks.reduce((count, { rows }) => count + rows.length, 0),
    format: tab.format,
    columns: (first?.headers ?? []).flatMap((written) => {
      const header = tab.match(written)?.column.header;
      return header === undefined ? [] : { header, column: written.column };
    }),
    freeHeader: first ? freeHeader(first) : null,
  };
}
