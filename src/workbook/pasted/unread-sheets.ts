import type { Cell } from '../../planning/model';
import { formatAddress } from '../address';
import type { Sheet, WorkbookFormat } from '../cells';
import type { Problems } from '../problems';
import type { Catalogue } from '../rows/catalogue';
import { isNumeric } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';

/** The used rows of a sheet that are looked at. */
export const GLIMPSE_ROWS = 200;

/** The first cell of a column that mostly holds listed names, in rows that hold numbers too. */
function firstListedName({ name, rows }: Sheet, { material, resource }: Catalogue): string | undefined {
  const columns = new Map<number, { first: number; listed: Set<Filled>; other: Set<Filled> }>();
  let looked = 0;
  for (let row = 0; row < rows.length && looked < GLIMPSE_ROWS; row++) {
    const cells = rows[row] ?? [];
    const numbers = cells.filter((value) => isNumeric(value ?? null)).length;
    if (cells.length > 0) looked += 1;
    cells.forEach((value, column) => {
      if (value === null || value === undefined || value === '' || numbers < (isNumeric(value) ? 2 : 1)) return;
      const seen = columns.get(column) ?? { first: -1, listed: new Set(), other: new Set() };
      columns.set(column, seen);
      const isListed = (material.find(value) ?? resource.find(value)) !== undefined;
      (isListed ? seen.listed : seen.other).add(value);
      if (isListed && seen.first < 0) seen.first = row;
    });
  }
  const found = [...columns].find(([, { listed, other }]) => listed.size > 0 && listed.size >= other.size);
  return found && formatAddress(name, found[1].first, found[0]);
}

/** The sheets that are not read, though they give figures for the plan's materials or resources. */
export function unreadFigures(unread: readonly Sheet[], catalogue: Catalogue): { name: string; cell: Cell }[] {
  return unread.flatMap((sheet) => {
    // `Plan Sales` is a result sheet, even if it has lost its mark.
    const cell = /^plan /i.test(sheet.name) ? undefined : firstListedName(sheet, catalogue);
    return cell === undefined ? [] : { name: sheet.name, cell };
  });
}

export function warnOfUnreadFigures(
  sheets: ReturnType<typeof unreadFigures>,
  format: WorkbookFormat,
  problems: Problems,
): void {
  const mapping = format > 1 ? ', or say in Mapping what it is. If not, give it the Table None there' : '';
  for (const { name, cell } of sheets) {
    if (problems.mentions(`near ${name}`, `unheaded ${name}`, `not changes ${name}`)) continue;
    const text = `The sheet "${name}" is not read, though it has figures for the plan's materials or resources.`;
    problems.warn(`unread ${name}`, cell, `${text} If it is input, give it a table's name${mapping}.`);
  }
}
