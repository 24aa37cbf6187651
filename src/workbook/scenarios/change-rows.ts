import type { Cell } from '../../planning/model';
import type { InputTab } from '../finding/find-inputs';
import { layoutOf } from '../rows/read-layout';
import type { NameReader } from '../rows/name-reader';
import type { Filled } from '../values/cell-reader';
import { fold } from '../values/names';

export interface Written {
  readonly value: Filled;
  readonly cell: Cell;
}

/** A row of a tab of changes, as it is written. */
export interface ChangeRow {
  /** Its filled cells, by their columns' ids. */
  readonly cells: ReadonlyMap<string, Written>;
  /** The cell in a column, or the row's Table cell if the tab lacks that column. */
  cellIn(id: string): Cell;
}

const OPERATIONS = ['set', 'add', 'multiply'];

export function changeRowsOf({ blocks }: InputTab, names: NameReader): ChangeRow[] {
  return blocks.flatMap((block) => {
    const { cells, header } = block;
    const columns = new Map(layoutOf(block, names).known.map(({ meaning, column }) => [meaning.id, column]));
    return block.rows.flatMap((row) => {
      const filled = new Map<string, Written>();
      for (const [id, column] of columns) {
        const merge = cells.mergeAt(row, column);
        const top = merge && merge.top > header.row ? merge.top : row;
        const value = cells.at(top, column);
        if (value !== null) filled.set(id, { value, cell: cells.tab.cell(top, column) });
      }
      const cellIn = (id: string): Cell => cells.tab.cell(row, columns.get(id) ?? header.keyColumns[0]);
      return filled.size > 0 ? { cells: filled, cellIn } : [];
    });
  });
}

/** Whether the row takes in another scenario, rather than changing a table. */
export function buildsOnAnother({ cells }: ChangeRow): boolean {
  return /^scenarios?$/.test(fold(String(cells.get('table')?.value)));
}

export function operationsOf({ cells }: ChangeRow): string[] {
  return OPERATIONS.filter((id) => cells.has(id));
}
