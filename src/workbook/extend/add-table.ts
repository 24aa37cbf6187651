import { DEFAULT_SETTINGS } from '../../planning/model';
import type { Sheets } from '../cells';
import type { Edits, OutputValue } from '../edits';
import type { Reading, TableId } from '../reading';
import { isRequired, keysOf, knownTo } from '../schema/columns';
import type { ColumnSchema, TableSchema } from '../schema/columns';
import { SETTING_LIST, SETTINGS } from '../schema/policy-tables';
import { tableOf, TABLES } from '../schema/tables';
import { WorkbookError } from '../workbook';
import { columnLayout, newSheets, tableSheet } from './table-sheet';
import { freeTableName, hasSheet, listsIn } from './workbook-lists';

/** The tables that Base does not have yet. */
export function missingTables({ tables, format }: Reading): TableSchema[] {
  const present = tables.filter(({ scenario, onlyField }) => scenario === null && onlyField === null);
  return knownTo(format, TABLES).filter(({ id }) => !present.some(({ table }) => table === id));
}

function startsWith(table: TableSchema, column: ColumnSchema, { periods, locations }: Reading): boolean {
  if (isRequired(column) || table.usual.includes(column.id)) return true;
  if (column.role !== 'key') return false;
  return column.names === 'period' ? periods.length > 0 : column.names !== 'location' || locations.length > 0;
}

function defaultSettings(): OutputValue[][] {
  const defaults = new Map(Object.entries(DEFAULT_SETTINGS));
  return SETTING_LIST.flatMap(({ id, header }) => (id === 'format' ? [] : [[header, defaults.get(id) ?? null]]));
}

/** A new sheet that holds the table with these of its columns, and these rows. */
export function filledTable(
  sheets: Sheets,
  table: TableSchema,
  headers: readonly string[],
  rows: readonly (readonly OutputValue[])[],
): Edits {
  if (hasSheet(sheets, table.name)) {
    throw new WorkbookError(
      `The workbook has a sheet ${table.name} that is not read as that table. Rename or delete it, and try again.`,
    );
  }
  const columns = headers.flatMap((header) => table.columns.filter((column) => column.header === header));
  const names = { sheet: table.name, table: freeTableName(sheets, table.name) };
  return newSheets([
    tableSheet(
      names,
      columns.map((column) => columnLayout(table, column, {})),
      rows,
      1,
    ),
  ]);
}

/** A new sheet with the table's usual columns. It has no facts yet, so the plan stays as it was. */
export function addTable(sheets: Sheets, reading: Reading, id: TableId): Edits {
  const table = tableOf(id);
  if (!missingTables(reading).includes(table) || hasSheet(sheets, table.name)) {
    throw new WorkbookError(
      `The workbook already has a sheet or a table for ${table.name}. Use that one, or rename it first.`,
    );
  }
  const lists = listsIn(reading);
  const columns = knownTo(reading.format, table.columns).filter((column) => startsWith(table, column, reading));
  const names = { sheet: table.name, table: freeTableName(sheets, table.name) };
  const layouts = columns.map((column) => columnLayout(table, column, lists));
  const keyCount = Math.max(1, keysOf(table).filter((key) => columns.includes(key)).length);
  return newSheets([tableSheet(names, layouts, table === SETTINGS ? defaultSettings() : [], keyCount)]);
}
