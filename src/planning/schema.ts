// How a rule declares its tables, fields and settings. Reading, scenarios, the pane's menus and the reference go by these.
import type { ChangeTarget, Reach } from './changes/target';
import type { Model } from './model';
import type { LowerOrUpper, Input } from './planning-matrix';

/** Names that a table of their own lists. */
export type ListedKind = 'period' | 'location' | 'material' | 'resource' | 'activity' | 'investment' | 'limit';

/** An item is a material or a resource. Markets, suppliers and properties come into being by being named. A setup is an activity or a group of them. */
export type NameKind = ListedKind | 'item' | 'market' | 'supplier' | 'property' | 'setup';

/** The numbers that a field accepts. */
export type Measure =
  | 'money'
  | 'quantity'
  | 'amount'
  | 'maximum'
  | 'demand'
  | 'share'
  | 'periods'
  | 'lifetime'
  | 'positive'
  | 'signed'
  | 'signed maximum';

interface Described {
  /** The property of the model's rows. */
  readonly id: string;
  readonly header: string;
  readonly help: string;
  /** Other headers that mean the same, the likeliest first. */
  readonly synonyms: readonly string[];
  /** The first version of the workbook format that has it, if that is not 1. */
  readonly since?: 2;
}

export interface KeyColumn extends Described {
  readonly role: 'key';
  readonly names: NameKind;
  readonly required: boolean;
}

export interface NumberColumn extends Described {
  readonly role: 'number';
  readonly measure: Measure;
  /** The field of another table that this one is short for. */
  readonly shortFor?: { readonly table: string; readonly field: string };
  /** The value in effect where none is given, to which a scenario can add. Null if there is then none. */
  readonly missing: number | null;
  /** A blank in this key, or in the table's Market, Supplier or Material, means the total over it instead of each. */
  readonly total?: 'location' | 'period';
  /** It counts in just this period, whichever its row matches. */
  readonly onlyIn?: 'first' | 'last';
  /** How it follows the unit of its row's material or resource: so many kg or hours, or money for each. */
  readonly unit?: 'amount' | 'per unit';
  /** It calls for whole numbers: as a multiple, as a least level, or as a cost or use that falls once above 0. */
  readonly whole?: 'multiple' | 'least' | 'fixed cost' | 'fixed use';
  /** It tells rows with the same keys apart, as a key does. A scenario picks out one of them by its Item. */
  readonly identifies?: true;
  /** The values that a scenario's change matches, where they are not those that its table finds. */
  targets?(reach: Reach): ChangeTarget[];
  /** For a value among the coefficients: that at which it limits nothing, if this is not 0. */
  loosest?(model: Model, input: Input, side: LowerOrUpper): number;
  /** The word `never` stands for Infinity. */
  readonly takesNever?: true;
  /** Giving it lets the row's material be stocked at the row's location. */
  readonly stocks?: true;
  /** Set on a length of time: how one in days or weeks is rounded, once it is turned into periods. */
  readonly rounds?: 'nearest' | 'down' | 'never';
}

/** A field that holds one of a few fixed words. */
export interface WordColumn extends Described {
  readonly role: 'word';
  readonly words: readonly string[];
}

/** A field that holds a name: of a listed sort, of the sort that the row's Kind says, or any text for its rule to judge. */
export interface NameColumn extends Described {
  readonly role: 'name';
  readonly names: NameKind | 'of the kind' | 'text';
}

/** A column that Etaplan fills. */
export interface ResultColumn extends Described {
  readonly role: 'result';
}

/** A column of Settings or of a tab of changes, whose meaning depends on the rest of its row. */
export interface OpenColumn extends Described {
  readonly role: 'open';
  readonly required: boolean;
}

export type FieldColumn = NumberColumn | WordColumn | NameColumn;
export type ColumnSchema = KeyColumn | FieldColumn | ResultColumn | OpenColumn;

export interface TableSchema {
  /** The property of the model that holds its rows. */
  readonly id: string;
  readonly name: string;
  readonly help: string;
  readonly synonyms: readonly string[];
  readonly since?: 2;
  /** The names that its first key lists. */
  readonly lists?: ListedKind;
  readonly columns: readonly ColumnSchema[];
  /** The fields that a newly added table starts with, by id. */
  readonly usual: readonly string[];
  /** Headers that could mean any of some fields, given by id. */
  readonly vague?: { readonly headers: readonly string[]; readonly fields: readonly string[] };
}

/** Fields that a rule adds to another rule's table, by that table's id. */
export type AddedFields = Readonly<Record<string, readonly FieldColumn[]>>;

const KEY_SYNONYMS: Readonly<Record<NameKind, readonly string[]>> = {
  period: ['Month', 'Week', 'Quarter', 'Date', 'Day', 'Year'],
  location: ['Plant', 'Site', 'Factory', 'Facility', 'Depot', 'Warehouse'],
  material: ['Product', 'Item', 'SKU', 'Part', 'Article'],
  resource: ['Machine', 'Work centre', 'Work center'],
  activity: ['Process', 'Operation', 'Recipe'],
  investment: ['Project'],
  limit: ['Rule', 'Constraint'],
  item: ['Component', 'Ingredient', 'Material', 'Resource'],
  market: ['Customer', 'Client', 'Channel'],
  supplier: ['Vendor'],
  setup: [],
  property: ['Quality', 'Attribute', 'Nutrient'],
};

/** `Holding cost` is `holdingCost`. */
function idOf(header: string): string {
  return header.toLowerCase().replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
}

export function described(header: string, help: string, synonyms: readonly string[] = []): Described {
  return { id: idOf(header), header, help, synonyms };
}

export function key(header: string, names: NameKind, help: string, synonyms = KEY_SYNONYMS[names]): KeyColumn {
  return { ...described(header, help, synonyms), role: 'key', names, required: true };
}

/** The first key of a table that lists names, which may also be headed `Name`. */
export function listKey(header: string, names: ListedKind, help: string): KeyColumn {
  return key(header, names, help, [...KEY_SYNONYMS[names], 'Name']);
}

export function optionalKey(header: string, names: NameKind, help: string): KeyColumn {
  return { ...key(header, names, help), required: false };
}

/** These are 0 where they are not given. A missing maximum or size is none at all. */
const ZERO_IF_MISSING: readonly Measure[] = ['money', 'quantity', 'amount', 'share', 'periods'];

export function number(header: string, measure: Measure, help: string, ...synonyms: string[]): NumberColumn {
  const missing = ZERO_IF_MISSING.includes(measure) ? 0 : null;
  return { ...described(header, help, synonyms), role: 'number', measure, missing };
}

export function leadTime(help: string, ...synonyms: string[]): NumberColumn {
  return { ...number('Lead time', 'periods', help, ...synonyms), rounds: 'nearest' };
}

export function total(field: NumberColumn, over: NumberColumn['total'] = 'location'): NumberColumn {
  return { ...field, total: over };
}

/** So many of the row's material or resource. */
export function inUnits(field: NumberColumn): NumberColumn {
  return { ...field, unit: 'amount' };
}

/** Money for each unit of the row's material or resource. */
export function perUnit(header: string, help: string, ...synonyms: string[]): NumberColumn {
  return { ...number(header, 'money', help, ...synonyms), unit: 'per unit' };
}

export function stockField(field: NumberColumn): NumberColumn {
  return { ...field, stocks: true };
}

/** Marks what a workbook of format 1 does not have. */
export function ofFormat2<Column extends ColumnSchema>(...columns: Column[]): Column[] {
  return columns.map((column) => ({ ...column, since: 2 }));
}

export function open(header: string, help: string, ...synonyms: string[]): OpenColumn {
  return { ...described(header, help, synonyms), role: 'open', required: false };
}

export const MATERIAL = key('Material', 'material', 'A material from the Materials table.');
export const LOCATION = optionalKey('Location', 'location', 'Where the row applies. Blank means each location.');
export const PERIOD = optionalKey('Period', 'period', 'When the row applies. Blank means each period.');

export function isRequired(column: ColumnSchema): boolean {
  return (column.role === 'key' || column.role === 'open') && column.required;
}

export function isField(column: ColumnSchema): column is FieldColumn {
  return column.role === 'number' || column.role === 'word' || column.role === 'name';
}

export function keysOf(table: TableSchema): KeyColumn[] {
  return table.columns.filter((column) => column.role === 'key');
}

export function fieldsOf(table: TableSchema): FieldColumn[] {
  return table.columns.filter(isField);
}

export function hasPeriods(table: TableSchema): boolean {
  return table.columns.includes(PERIOD);
}

/** The keys that say which thing a row is about. They are never blank. */
export function nameKeysOf(table: TableSchema): string[] {
  return keysOf(table).flatMap(({ id, required }) => (required && id !== 'period' ? id : []));
}

/** The key, other than Location and Period, that may be blank. */
export function partyKeyOf(table: TableSchema): string | undefined {
  return keysOf(table).find(({ id, required }) => !required && id !== 'location' && id !== 'period')?.id;
}

export function hasKey(table: TableSchema, id: string): boolean {
  return table.columns.some((column) => column.role === 'key' && column.id === id);
}

/** The fields that the model's rows hold as numbers. A shorthand stands in the rows of another table. */
export function numbersOf(table: TableSchema): NumberColumn[] {
  return table.columns.filter((column): column is NumberColumn => column.role === 'number' && !column.shortFor);
}

/** The key that a scenario's Name stands for: the first that is no place or time. */
export function subjectKeyOf(table: TableSchema): KeyColumn | undefined {
  return keysOf(table).find(({ names }) => names !== 'location' && names !== 'period');
}

/** From format 2 on, since an export writes 0 for no batch size. */
export function isZeroBlank({ whole }: NumberColumn, format: number): boolean {
  return format > 1 && whole === 'multiple';
}
