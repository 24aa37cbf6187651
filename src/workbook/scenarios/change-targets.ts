import type { Cell, Change, Model } from '../../planning/model';
import { RULE_TABLES } from '../../planning/tables';
import { HeaderNames, withoutUnit } from '../finding/header-names';
import { meaningOfSheet, nearestTabName } from '../finding/tab-names';
import type { NameReader } from '../rows/name-reader';
import { type FieldColumn, fieldsOf, knownTo, type NumberColumn, type TableSchema } from '../schema/columns';
import { SETTINGS } from '../schema/policy-tables';
import { ACTIVITIES } from '../schema/production-tables';
import { RECORD_TABLES } from '../schema/record-tables';
import { inQuotes, series } from '../values/names';
import { suggest } from '../values/spelling';

// What the Table and Field of a row of changes point at.

export interface ChangedTable {
  readonly table: TableSchema;
  /** The field that a name such as `Demand` implies. */
  readonly implied: FieldColumn | null;
}

/** A field of numbers, or a material or resource in Activities' matrix. */
export type ChangedField = NumberColumn | { readonly role: 'item'; readonly item: string };

export const CHANGEABLE = [...RULE_TABLES.filter((table) => fieldsOf(table).length > 0), SETTINGS];

export function readChangedTable(text: string, cell: Cell, { reader }: NameReader): ChangedTable | null {
  const { format } = reader.conventions;
  const meaning = meaningOfSheet(text, format);
  // The lines of BOM and Routings are rows of Recipes by now.
  const [table] = [meaning, meaning?.otherwise].flatMap((each) => CHANGEABLE.filter(({ id }) => id === each?.table.id));
  if (table && meaning?.scenario === null) return { table, implied: meaning.onlyField };
  const cure =
    meaning && RECORD_TABLES.includes(meaning.table)
      ? 'Change the Opening stock of Materials, or copy the sheet for this scenario.'
      : `Write ${series([...knownTo(format, CHANGEABLE).map(({ name }) => name), 'Scenario'], 'or')}.`;
  const problem = meaning ? `A row of changes cannot alter ${inQuotes(text)}.` : `There is no table ${inQuotes(text)}.`;
  reader.problems.error(
    `table ${text}`,
    cell,
    `${problem} ${meaning ? cure : suggest(nearestTabName(text, format), cure)}`,
  );
  return null;
}

export function readChangedField(table: TableSchema, text: string, cell: Cell, names: NameReader): ChangedField | null {
  const { format } = names.catalogue;
  const fields = knownTo(format, fieldsOf(table)).filter((field) => field.role === 'number');
  const headerNames = new HeaderNames({ name: table.name, columns: fields }, format);
  const match = headerNames.match(text);
  const item = table === ACTIVITIES ? (names.find('item', text) ?? names.find('item', withoutUnit(text))) : undefined;
  if (item !== undefined && match?.rank !== 0) return { role: 'item', item };
  if (match?.column.role === 'number') return match.column;
  const near =
    headerNames.nearMiss(text)?.header ?? (table === ACTIVITIES ? names.suggestion('item', text) : undefined);
  const cure = suggest(
    near,
    `Write ${series(
      fields.map(({ header }) => header),
      'or',
    )}.`,
  );
  names.reader.problems.error(
    `field ${text}`,
    cell,
    `${table.name} has no field ${inQuotes(text)} that holds a number. ${cure}`,
  );
  return null;
}

/** A change to a field, in the model's terms. */
export function changeOfField(
  table: TableSchema,
  field: NumberColumn,
  change: Omit<Change, 'table' | 'field'>,
): Change {
  const lifts = field.measure === 'demand' && change.amount.value === Infinity;
  const id = field.shortFor?.field ?? field.id;
  return { ...change, table: field.shortFor?.table ?? table.id, field: lifts ? 'max' : id };
}

/** A change to a signed amount in the matrix, as changes to Uses and Makes. Null where it is unclear which. */
export function changesOfItem(item: string, model: Model, change: Omit<Change, 'table' | 'field'>): Change[] | null {
  const { operation, amount, keys } = change;
  const on = (field: string, value: number): Change => ({
    table: 'recipes',
    keys: { ...keys, item },
    field,
    operation,
    amount: { value, cell: amount.cell },
  });
  if (model.resources.some(({ resource }) => resource === item)) return [on('uses', amount.value)];
  const rows = model.recipes.filter((row) => row.item === item && (keys.activity ?? row.activity) === row.activity);
  const sides = (['uses', 'makes'] as const).filter((side) => rows.some((row) => row[side]?.value));
  if (operation === 'set') {
    const side = amount.value === 0 ? undefined : amount.value > 0 ? 'makes' : 'uses';
    const cleared = sides.filter((other) => other !== side).map((other) => on(other, 0));
    return side ? [...cleared, on(side, Math.abs(amount.value))] : sides.length > 0 ? cleared : [on('uses', 0)];
  }
  if (operation === 'multiply') return (sides.length > 0 ? sides : ['uses']).map((side) => on(side, amount.value));
  return sides.length === 1 ? [on(sides[0], sides[0] === 'makes' ? amount.value : -amount.value)] : null;
}
