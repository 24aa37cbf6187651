import { HEDGE_SETTINGS } from './hedge/terms';
import type { Input } from './planning-matrix';
import type { RuleTable } from './rule';
import { RULES } from './rules';
import { type FieldColumn, number, type NumberColumn, numbersOf } from './schema';

/** Added fields stand after the table's own, and before the columns that Etaplan fills. */
function withAddedFields(table: RuleTable): RuleTable {
  const added = RULES.flatMap(({ fields }) => fields[table.id] ?? []);
  const results = table.columns.filter(({ role }) => role === 'result');
  return { ...table, columns: [...table.columns.filter(({ role }) => role !== 'result'), ...added, ...results] };
}

/** The tables that the rules declare, each with the fields that other rules add to it. */
export const RULE_TABLES: readonly RuleTable[] = RULES.flatMap(({ tables }) => tables).map(withAddedFields);

/** Those of the plan as a whole, then those that rules declare, then a hedge's. */
export const MODEL_SETTINGS: readonly FieldColumn[] = [
  number('Discount rate', 'share', 'Per period. The default is 0.'),
  number('Time limit', 'positive', 'Seconds for each scenario. The default is 60.'),
  number('Gap', 'share', 'How near the best a plan with whole numbers must be. The default is 0.01%.', 'MIP gap'),
  ...RULES.flatMap(({ settings }) => settings),
  ...HEDGE_SETTINGS,
];

export function ruleTable(id: string): RuleTable {
  const table = RULE_TABLES.find((known) => known.id === id);
  if (!table) throw new Error(`No rule declares the table "${id}".`);
  return table;
}

const NUMBERS = new Map([
  ...RULE_TABLES.flatMap((table) => numbersOf(table).map((field) => [`${table.id} ${field.id}`, field] as const)),
  ...MODEL_SETTINGS.flatMap((field) => (field.role === 'number' ? [[`settings ${field.id}`, field] as const] : [])),
]);

/** Whether a scenario can change it. The date of a lot, for one, has no field. */
export function isChangeable({ table, field }: Input): boolean {
  return NUMBERS.has(`${table} ${field}`);
}

/** The declaration of the field or setting that an input or a change names. */
export function declarationOf({ table, field }: { readonly table: string; readonly field: string }): NumberColumn {
  const declared = NUMBERS.get(`${table} ${field}`);
  if (!declared) throw new Error(`No rule declares the field "${field}" of "${table}".`);
  return declared;
}
