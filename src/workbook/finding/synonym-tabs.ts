import type { WorkbookFormat } from '../cells';
import { LOCATION } from '../schema/columns';
import { ORDERS, RECEIPTS, STOCK_RECORDS } from '../schema/record-tables';
import type { Filled } from '../values/cell-reader';
import { parseDateText } from '../values/dates';
import { fold, isDate } from '../values/names';
import type { HeadedBlock } from './blocks';
import { MAPPED_RANK, withoutUnit } from './header-names';

/** Rows enough to tell whether two tables speak of the same things. */
const SAMPLE_ROWS = 5000;

const ANY_DATE = '\0date';

interface Blocks {
  readonly blocks: readonly HeadedBlock[];
}

/** Dates are written in too many ways to compare here, so any date is like any other. */
function likeness(value: Filled, format: WorkbookFormat): string {
  return isDate(value) || parseDateText(String(value), format).some(({ year }) => year)
    ? ANY_DATE
    : fold(String(value));
}

function firstKeys({ blocks }: Blocks): Filled[] {
  return blocks.flatMap(({ cells, header, rows }) => rows.flatMap((row) => cells.at(row, header.keyColumns[0]) ?? []));
}

/** Its headers that are not the format's, and the cells of its columns that hold names, or just `locations`. */
function namesIn({ blocks }: Blocks, only?: 'locations'): Set<Filled> {
  const names = new Set<Filled>();
  for (const { cells, headers, rows } of blocks) {
    for (const header of headers) {
      const { column, value } = header;
      const match = cells.tab.match(header);
      const role = match?.column.id === 'date' ? 'key' : match?.column.role;
      if (role === undefined) names.add(value).add(typeof value === 'string' ? withoutUnit(value) : value);
      if (role !== 'key' && role !== 'name') continue;
      if (only && !(match?.column.role === 'key' && match.column.names === 'location')) continue;
      for (const row of rows.slice(0, SAMPLE_ROWS)) names.add(cells.at(row, column) ?? '');
    }
  }
  return names;
}

/** Beside exports, a sheet such as `Location` may list bins. It counts where Mapping or a plain table names locations. */
function namesLocations({ blocks }: Blocks): boolean {
  return blocks.some(({ cells: { tab }, headers }) => {
    const header = tab.columnFor(LOCATION.id, headers);
    return !tab.meaning.mapped || (header !== undefined && tab.match(header)?.rank === MAPPED_RANK);
  });
}

/**
 * Whether a tab such as `Sites` shares a name with another table. If it does not, it is the planner's own list of
 * something else, and reading it would silently multiply the plan's locations or periods.
 */
export function relatesToOthers(input: Blocks, inputs: readonly Blocks[]): boolean {
  const { meaning, format } = input.blocks[0].cells.tab;
  const { table } = meaning;
  // Lines for materials that are not listed are left out, with a warning of their own.
  if (table.id === 'settings' || [ORDERS, RECEIPTS, STOCK_RECORDS].includes(table)) return true;
  const isList = table.id === 'periods' || table.id === 'locations';
  const own = new Set([...(isList ? firstKeys(input) : namesIn(input))].map((value) => likeness(value, format)));
  const { cells, headers } = input.blocks[0];
  if (table.id === 'periods' && ['start', 'end'].some((id) => cells.tab.columnFor(id, headers))) own.add(ANY_DATE);
  own.delete('');
  const others = inputs.filter(
    (other) =>
      other.blocks[0]?.cells.tab.meaning.table !== table && (table.id !== 'locations' || namesLocations(other)),
  );
  // Bins and parts are both numbered from 1, and share their names by chance.
  const only = table.id === 'locations' && format > 1 ? 'locations' : undefined;
  return others.some((other) => [...namesIn(other, only)].some((value) => own.has(likeness(value, format))));
}
