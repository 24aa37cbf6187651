import type { Cell } from '../../planning/model';
import type { WorkbookFormat } from '../cells';
import { sheetNamesFor } from '../languages/vocabulary';
import { fieldsOf, knownTo } from '../schema/columns';
import type { AnyTable, FieldColumn } from '../schema/columns';
import { RECIPES } from '../schema/production-tables';
import { BOM, ORDERS, RECORD_TABLES, ROUTINGS } from '../schema/record-tables';
import { CHANGES, FORMAT } from '../schema/policy-tables';
import { SHORT_SHEETS, TABLES } from '../schema/tables';
import { tidySpaces } from '../values/names';
import { nearest, squash } from '../values/spelling';
import { plural } from './header-names';

/** What the rows of Mapping say of one of a sheet's columns. */
export interface MappedColumn {
  readonly header: string;
  readonly cell: Cell;
  readonly means: string | undefined;
  /** Empty where every line counts. */
  readonly keep: readonly string[];
}

/** What the name of a sheet or an Excel table says that it holds. */
export interface TabMeaning {
  readonly table: AnyTable;
  /** The one field of a sheet such as `Sales Max`. */
  readonly onlyField: FieldColumn | null;
  readonly scenario: string | null;
  /** The format does not claim this name, so the planner may mean something else by it. */
  readonly isSynonym: boolean;
  /** Set on a tab that feeds its table beside others, to tell it from them. */
  readonly part?: string;
  /** Set on a tab that Mapping names: its columns, by their folded headers. */
  readonly mapped?: ReadonlyMap<string, MappedColumn>;
  /** What the name means where the headers do not bear this out. */
  readonly otherwise?: Pick<TabMeaning, 'table' | 'onlyField' | 'part'>;
}

/** Whether a tab comes from another system, so that columns which are not known are nothing to remark on. */
export function isExport({ table, mapped }: TabMeaning): boolean {
  return mapped !== undefined || RECORD_TABLES.includes(table);
}

/** Whether two names may mean the same table, as `BOM` and `Recipes` may. */
export function isAkin(first: TabMeaning, second: TabMeaning): boolean {
  return [first, first.otherwise].some((one) => one && [second.table, second.otherwise?.table].includes(one.table));
}

interface KnownName extends Omit<TabMeaning, 'scenario'> {
  readonly name: string;
}

const TAB_OF_CHANGES = /^scenario(?:[ _]+[-–]? ?|-|(?=[\d(]))(.+)$/i;
const COPY = /^([^(]+)\((.+)\)$/;

function shortSheet({ name, table }: (typeof SHORT_SHEETS)[number]): Pick<TabMeaning, 'table' | 'onlyField'> {
  return { table, onlyField: fieldsOf(table).find(({ header }) => header === name) ?? null };
}

/** With an Activity column, BOM and Routings are Recipes. With periods across, an order book is the Demand. */
function otherMeaning(table: AnyTable, name: string): TabMeaning['otherwise'] {
  if (table === BOM || table === ROUTINGS) return { table: RECIPES, onlyField: null, part: table.id };
  return table === ORDERS && name !== table.name ? shortSheet(SHORT_SHEETS[0]) : undefined;
}

/** Where two have the same name, the later holds. */
function* knownNames(format: WorkbookFormat): Generator<KnownName> {
  const usualNames = (name: string): string[] => (format > 1 ? sheetNamesFor(name) : []);
  for (const table of knownTo(format, TABLES)) {
    for (const name of usualNames(table.name)) {
      yield { name, table, onlyField: null, isSynonym: true, otherwise: otherMeaning(table, name) };
    }
    for (const name of [table.name, ...table.synonyms]) {
      const isSynonym = name !== table.name;
      yield { name, table, onlyField: null, isSynonym, otherwise: otherMeaning(table, name) };
      if (RECORD_TABLES.includes(table)) continue;
      for (const onlyField of knownTo(format, fieldsOf(table)).filter(({ role }) => role === 'number')) {
        yield { name: `${name} ${onlyField.header}`, table, onlyField, isSynonym };
        yield { name: plural(`${name} ${onlyField.header}`), table, onlyField, isSynonym: true };
      }
    }
  }
  for (const short of SHORT_SHEETS) {
    yield { name: short.name, ...shortSheet(short), isSynonym: false };
    for (const name of [plural(short.name), ...usualNames(short.name)])
      yield { name, ...shortSheet(short), isSynonym: true };
  }
}

const KNOWN = new Map<WorkbookFormat, ReadonlyMap<string, KnownName>>();

function namesIn(format: WorkbookFormat): ReadonlyMap<string, KnownName> {
  const names = KNOWN.get(format) ?? new Map([...knownNames(format)].map((known) => [squash(known.name), known]));
  KNOWN.set(format, names);
  return names;
}

function lookUp(name: string, scenario: string | null, format: WorkbookFormat): TabMeaning | null {
  // Tabs are often numbered to keep their order, and Excel tables given a prefix.
  const bare = name.replace(/^\d{1,2}[.)_ -]+|^(?:tbl|table)_?/i, '');
  const known = namesIn(format).get(squash(bare));
  if (!known) return null;
  const isDecorated = /[^\p{L} _]/u.test(name) || bare !== name;
  const { table, onlyField, otherwise } = known;
  return { table, onlyField, scenario, isSynonym: known.isSynonym || isDecorated, otherwise };
}

/** `Resources (Strike)` is a copy of `Resources` for the scenario `Strike`. */
export function splitCopy(name: string): { readonly original: string; readonly scenario: string } | null {
  const match = COPY.exec(tidySpaces(name));
  if (!match || tidySpaces(match[2]) === '') return null;
  // Excel calls a copy of that copy `Resources (Strike) (2)`.
  return { original: tidySpaces(match[1]), scenario: tidySpaces(match[2].replace(/^([^(]*)\) ?\((.*)$/, '$1 ($2)')) };
}

export function meaningOfSheet(name: string, format: WorkbookFormat = FORMAT): TabMeaning | null {
  const changes = TAB_OF_CHANGES.exec(tidySpaces(name));
  if (changes) {
    const scenario = tidySpaces(changes[1].replace(/^\(([^()]+)\)$/, '$1'));
    return { table: CHANGES, onlyField: null, scenario, isSynonym: false };
  }
  const copy = splitCopy(name);
  return copy ? lookUp(copy.original, copy.scenario, format) : lookUp(tidySpaces(name), null, format);
}

/** Copying a sheet makes Excel number its tables: `Resources` becomes `Resources2`. */
export function meaningOfExcelTable(name: string, sheetName: string, format: WorkbookFormat): TabMeaning | null {
  const copy = splitCopy(sheetName);
  const unnumbered = name.replace(/_?\d+$/, '');
  return copy && unnumbered !== name
    ? lookUp(unnumbered, copy.scenario, format)
    : meaningOfSheet(name.replaceAll('_', ' '), format);
}

/** The table's name that a sheet's name is likely to be a slip for. */
export function nearestTabName(name: string, format: WorkbookFormat = FORMAT): string | undefined {
  const proper = [...namesIn(format)].filter(([, { isSynonym }]) => !isSynonym);
  const copy = splitCopy(name);
  const near = nearest(copy?.original ?? name, proper, ([squashed]) => squashed)?.[1].name;
  if (near !== undefined) return copy ? `${near} (${copy.scenario})` : near;
  const [first, ...rest] = tidySpaces(name).split(' ');
  const isChanges = rest.length > 0 && nearest(first, [CHANGES.name], squash) !== undefined;
  return isChanges ? `${CHANGES.name} ${rest.join(' ')}` : undefined;
}
