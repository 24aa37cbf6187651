import type { Cell } from '../../planning/model';
import { formatAddress } from '../address';
import type { Edits } from '../edits';

/** Where the planner goes on after an extension: at the changed cell, under the new header, or on the new sheet. */
export function firstCellOf({ newColumns, newSheets, cells }: Edits): Cell | null {
  if (newSheets.length === 0 && cells.length > 0) return formatAddress(cells[0].sheet, cells[0].row, cells[0].column);
  if (newColumns.length > 0) return formatAddress(newColumns[0].sheet, newColumns[0].row + 1, newColumns[0].column);
  return newSheets.length > 0 ? formatAddress(newSheets[0].name, newSheets[0].tables.length > 0 ? 1 : 0, 0) : null;
}
