import { RULES } from './rules';
import type { FieldColumn, TableSchema } from './schema';

/** Added fields stand after the table's own, and before the columns that Etaplan fills. */
function withAddedFields(table: TableSchema): TableSchema {
  const added = RULES.flatMap(({ fields }) => fields[table.id] ?? []);
  const results = table.columns.filter(({ role }) => role === 'result');
  return { ...table, columns: [...table.columns.filter(({ role }) => role !== 'result'), ...added, ...results] };
}

/** The tables that the rules declare, each with the fields that other rules add to it. */
export const RULE_TABLES: readonly TableSchema[] = RULES.flatMap(({ tables }) => tables).map(withAddedFields);

export const RULE_SETTINGS: readonly FieldColumn[] = RULES.flatMap(({ settings }) => settings);

export function ruleTable(id: string): TableSchema {
  const table = RULE_TABLES.find((known) => known.id === id);
  if (!table) throw new Error(`No rule declares the table "${id}".`);
  return table;
}
