import { RULE_TABLES } from '../../planning/tables';
import type { TableId } from '../reading';
import type { ListedKind, TableSchema } from './columns';
import { HEDGE_TABLE, INVESTMENTS, LIMITS, SETTINGS } from './policy-tables';
import { ACTIVITIES, LOCATIONS, MATERIALS, PERIODS, RESOURCES } from './production-tables';
import { MAPPING, RECORD_TABLES } from './record-tables';
import { SALES } from './trade-tables';

/** A rule may plan on the sums of a record table's lines. The planner knows only the lines. */
const STATED_TABLES = RULE_TABLES.filter(({ id }) => !RECORD_TABLES.some((records) => records.id === id));

/** The format's tables. Reading, checks, starters, header help and the reference all come from here. */
export const TABLES: readonly TableSchema[] = [
  PERIODS,
  LOCATIONS,
  ...STATED_TABLES,
  ...RECORD_TABLES,
  MAPPING,
  HEDGE_TABLE,
  SETTINGS,
];

export function tableOf(id: TableId): TableSchema {
  const table = TABLES.find((known) => known.id === id);
  if (!table) throw new Error(`The format has no table "${id}".`);
  return table;
}

/** The table that lists each kind of name. */
export const LISTING: Readonly<Record<ListedKind, TableSchema>> = {
  period: PERIODS,
  location: LOCATIONS,
  material: MATERIALS,
  resource: RESOURCES,
  activity: ACTIVITIES,
  investment: INVESTMENTS,
  limit: LIMITS,
};

/** Sheets that hold one field, under a name shorter than `<Table> <Field>`. */
export const SHORT_SHEETS: readonly { readonly name: string; readonly table: TableSchema }[] = [
  { name: 'Demand', table: SALES },
  { name: 'Capacity', table: RESOURCES },
];

/** Headers of free text, which any table may have. */
export const FREE_TEXT: readonly string[] = ['Notes', 'Description', 'Unit'];
