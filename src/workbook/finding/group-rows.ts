import { roughNumber } from '../values/number-text';
import { fold, plainName } from '../values/names';
import type { HeadedBlock } from './blocks';
import { isSameSum } from './total-rows';

const GROUP = /^(.*\S) \((\d+)\)\s*$/;

interface Group {
  readonly column: number;
  readonly name: string;
  readonly count: number;
}

function groupAt({ cells, headers }: HeadedBlock, row: number): Group | null {
  const column = headers.find((header) => cells.at(row, header.column) !== null)?.column ?? 0;
  const text = cells.at(row, column);
  const parts = typeof text === 'string' && text.includes(')') ? GROUP.exec(text) : null;
  return parts && { column, name: fold(parts[1]), count: Number(parts[2]) };
}

function heads(block: HeadedBlock, row: number, { column, name, count }: Group, lines: readonly number[]): boolean {
  const { cells } = block;
  if (count === 0 || lines.length < count) return false;
  const isNamed = (line: number): boolean =>
    cells.filledIn(line).some((other) => fold(plainName(cells.at(line, other) ?? '')) === name);
  const figures = cells.filledIn(row).filter((other) => other !== column && roughNumber(cells.at(row, other)) !== null);
  const numberAt = (line: number, other: number): number => roughNumber(cells.at(line, other)) ?? 0;
  const isSum = (other: number): boolean => {
    const terms = lines.map((line) => numberAt(line, other));
    return isSameSum(numberAt(row, other), terms);
  };
  const isSparse = cells.filledIn(row).length < cells.filledIn(lines[0]).length;
  const isBare = figures.every((other) => numberAt(row, other) === 0);
  // A part may be called `Bolt (1)`, and stand above `Bolt` with figures of its own.
  if (lines.every(isNamed)) return isSparse || isBare || figures.some(isSum);
  // Outside a list, the group may be of something that its lines do not show.
  return !cells.tab.meaning.table.lists && isSparse && figures.some(isSum);
}

/** The rows such as `Frame (4)`, which a grouped export puts above its four lines. Groups may lie within groups. */
export function groupRows(block: HeadedBlock): Set<number> {
  const found = new Set<number>();
  /** The lines below the row in hand, the nearest last. */
  const below: number[] = [];
  for (let index = block.rows.length - 1; index >= 0; index--) {
    const row = block.rows[index];
    const group = groupAt(block, row);
    if (group && heads(block, row, group, below.slice(-group.count).reverse())) found.add(row);
    else below.push(row);
  }
  return found;
}
