import type { HeadedBlock } from '../finding/blocks';
import { fold, plainName } from '../values/names';

function isBlank({ cells }: HeadedBlock, row: number, column: number): boolean {
  return cells.at(row, column) === null && cells.mergeAt(row, column) === undefined;
}

/** Whether two lines in a row state the same in a column, which shows that it is not written just once. */
export function repeats({ cells, rows }: HeadedBlock, column: number): boolean {
  const textAt = (row: number): string => fold(plainName(cells.at(row, column) ?? ''));
  return rows.some(
    (row, index) => index > 0 && cells.at(row, column) !== null && textAt(row) === textAt(rows[index - 1]),
  );
}

/**
 * The lines that leave a column blank under one that fills it, each with that line. In an outline the outer keys stand
 * to the left, so such a line leaves those of the `keys` blank too, and fills one to the right.
 */
export function linesUnder(block: HeadedBlock, column: number, keys: readonly number[]): Map<number, number> {
  const heads = new Map<number, number>();
  let head: number | undefined;
  for (const row of block.rows) {
    if (block.cells.at(row, column) !== null) head = row;
    else if (head !== undefined && isBlank(block, row, column)) {
      const filled = keys.filter((key) => !isBlank(block, row, key));
      if (filled.length > 0 && filled.every((key) => key > column)) heads.set(row, head);
      else if (filled.length > 0) head = undefined;
    }
  }
  return heads;
}

export function filledDown(header: string): string {
  return `${header} is written once for the lines below it, so it is filled down to them. If they are not its lines, fill in each.`;
}
