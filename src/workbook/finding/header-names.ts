import type { WorkbookFormat } from '../cells';
import { headersFor, isPhrase, phrasesFor } from '../languages/vocabulary';
import { isUnitWord } from '../units/units';
import { fieldsOf, isRequired, knownTo } from '../schema/columns';
import type { AnyTable, ColumnSchema } from '../schema/columns';
import { FREE_TEXT } from '../schema/tables';
import { fold, tidySpaces } from '../values/names';
import { CURRENCY } from '../values/number-text';
import { isAscii, nearest, squash } from '../values/spelling';
import type { MappedColumn } from './tab-names';

/** A header that names a column. Where two headers name the same one, the lower `rank` wins. */
export interface HeaderMatch {
  readonly column: ColumnSchema;
  readonly rank: number;
}

/** The column's own header, with or without a unit. Any higher rank is another word for it. */
export const PROPER_RANK = 1;
const SYNONYM_RANK = 2;
/** Below the synonyms that a table declares. */
const VOCABULARY_RANK = 100;
/** Mapping says so, and no other header can compete. */
export const MAPPED_RANK = -1;
const LONGEST_HEADER = 100;

const UNITS = `${CURRENCY}|units?|pieces?|pcs|each|ea|kg|t|tons?|tonnes?|lbs?|l|litres?|liters?|h|hrs?|hours?|periods?`;
const BRACKETS = /(?: ?(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}))+[:*]?$/;
const BARE_UNIT = new RegExp(`(?:(?:,? (?:in |per )?| ?/ ?)(?:${UNITS}))+$`, 'iu');
const SAME_WORDS: ReadonlyMap<string, string> = new Map([
  ['minimum', 'min'],
  ['maximum', 'max'],
  ['inventory', 'stock'],
  ['costs', 'cost'],
  ['qty', 'quantity'],
]);
/** Words that add nothing to the header of a field (`Unit price`, `Max quantity`) or of a key (`Material code`). */
const FIELD_FILLERS: ReadonlySet<string> = new Set(['unit', 'quantity', 'available']);
const KEY_FILLERS: ReadonlySet<string> = new Set(['name', 'code', 'id', 'no', 'nr', 'number']);
const FREE_TEXT_NAMES = new Set([...FREE_TEXT, 'Note', 'Comment', 'Comments', 'Remarks', 'Units', 'UoM'].map(squash));

const SUM_OF = new RegExp(`^(?:${phrasesFor('sumOf').join('|')}) `, 'i');

export function withoutUnit(header: string): string {
  return tidySpaces(header).replace(BRACKETS, '');
}

/** A pivot table's `Sum of Demand` is the Demand. */
export function withoutSumOf(header: string): string {
  return header.replace(SUM_OF, '');
}

/** The unit in brackets after a header. */
export function unitOf(header: string): string | null {
  return BRACKETS.exec(tidySpaces(header))?.[0].replace(/^ ?[([{] ?| ?[)\]}][:*]?$/g, '') ?? null;
}

export function wordsOf(header: string): string[] {
  const words = isAscii(header)
    ? header.split(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/)
    : header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').split(/[^\p{L}\p{N}]+/u);
  return words.filter((word) => word !== '').map((word) => SAME_WORDS.get(squash(word)) ?? squash(word));
}

export function plural(noun: string): string {
  return `${noun.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

/** Equal for `Stock max` and `Maximum inventory`. */
function signature(words: readonly string[]): string {
  return [...words].sort().join(' ');
}

/** The columns of a table by their squashed headers, and by the signatures of all their other names. */
interface Dictionary {
  readonly columns: readonly ColumnSchema[];
  readonly proper: ReadonlyMap<string, ColumnSchema>;
  readonly synonyms: ReadonlyMap<string, HeaderMatch>;
}

type Columns = Pick<AnyTable, 'name' | 'columns'>;

function compile(table: Columns, format: WorkbookFormat): Dictionary {
  const columns = knownTo(format, table.columns);
  const synonyms = new Map<string, HeaderMatch>();
  for (const column of columns) {
    [column.header, ...column.synonyms].forEach((header, index) => {
      // Any of a key's synonyms may stand beside another. Two of a field's leave it in doubt.
      const rank = SYNONYM_RANK + (column.role === 'key' ? index : Math.min(index, 1));
      synonyms.set(signature(wordsOf(header)), { column, rank });
      if (column.role === 'key') synonyms.set(signature(wordsOf(plural(header))), { column, rank: rank + 0.5 });
    });
  }
  const learn = (column: ColumnSchema, headers: readonly string[]): void => {
    for (const words of format > 1 ? headers.map((header) => signature(wordsOf(header))) : []) {
      if (!synonyms.has(words)) synonyms.set(words, { column, rank: VOCABULARY_RANK + synonyms.size });
    }
  };
  for (const column of columns) learn(column, headersFor(`${table.name}.${column.header}`));
  for (const column of columns) learn(column, headersFor(column.header));
  const first = columns.find(isRequired);
  if (first?.role === 'key') learn(first, phrasesFor('rowLabels'));
  return { columns, proper: new Map(columns.map((column) => [squash(column.header), column])), synonyms };
}

const DICTIONARIES = { 1: new WeakMap<object, Dictionary>(), 2: new WeakMap<object, Dictionary>() };

/** Knows one list of columns by all the headers that planners give them. */
export class HeaderNames {
  private readonly matches = new Map<string, HeaderMatch | null>();

  constructor(
    private readonly table: Columns,
    private readonly format: WorkbookFormat,
    private readonly mapped?: ReadonlyMap<string, MappedColumn>,
  ) {}

  private get dictionary(): Dictionary {
    const { table, format } = this;
    let dictionary = DICTIONARIES[format].get(table.columns);
    if (!dictionary) DICTIONARIES[format].set(table.columns, (dictionary = compile(table, format)));
    return dictionary;
  }

  /** What Mapping says that a header means, if it says. */
  meant(header: string): string | undefined {
    return this.mapped?.get(fold(header))?.means;
  }

  match(header: string): HeaderMatch | null {
    let match = this.matches.get(header);
    if (match !== undefined) return match;
    const meant = this.meant(header);
    if (meant === undefined && header.length > LONGEST_HEADER) return null;
    match = this.search(meant ?? header);
    if (match && meant !== undefined) match = { column: match.column, rank: MAPPED_RANK };
    this.matches.set(header, match);
    return match;
  }

  /** The column whose header this one is a slip for. */
  nearMiss(header: string): ColumnSchema | undefined {
    const bare = withoutUnit(header);
    const spellings = this.dictionary.columns.flatMap((column) =>
      [column.header, ...column.synonyms.filter((synonym) => synonym.length > 9)].map((text) => ({ column, text })),
    );
    return nearest(bare, spellings, ({ text }) => squash(text))?.column;
  }

  private search(header: string): HeaderMatch | null {
    const whole = this.dictionary.proper.get(squash(header));
    if (whole) return { column: whole, rank: 0 };
    const bare = withoutUnit(header);
    const column = this.dictionary.proper.get(squash(bare));
    if (column) return { column, rank: PROPER_RANK };
    for (const text of [header, bare, bare.replace(BARE_UNIT, '')]) {
      const match = this.byWords(wordsOf(text));
      if (match) return match;
    }
    if (this.format === 1) return null;
    return SUM_OF.test(bare)
      ? this.search(withoutSumOf(bare))
      : this.beforeUnit(wordsOf(bare.replaceAll('/', ' per ')));
  }

  private byWords(words: string[]): HeaderMatch | undefined {
    return (
      this.dictionary.synonyms.get(signature(words)) ??
      this.without(FIELD_FILLERS, words, 'number') ??
      this.without(KEY_FILLERS, words, 'key') ??
      (this.format > 1 ? this.without(KEY_FILLERS, words, 'open') : undefined)
    );
  }

  /** `Run time in minutes`, `Price per 100 kg`. A figure counts only after `per`, so that `Max week 1` is no Max. */
  private beforeUnit(words: string[]): HeaderMatch | null {
    for (let end = words.length - 1; end > 0 && isUnitWord(words[end], words[end - 1]); end--) {
      const match = this.byWords(words.slice(0, end));
      if (match?.column.role !== 'number') continue;
      // Elsewhere than after a time, `min` is a minimum.
      return words[end] !== 'min' || /time$/i.test(match.column.header) ? match : null;
    }
    return null;
  }

  private without(fillers: ReadonlySet<string>, words: string[], role: ColumnSchema['role']): HeaderMatch | undefined {
    const match = this.dictionary.synonyms.get(signature(words.filter((word) => !fillers.has(word))));
    return match?.column.role === role ? match : undefined;
  }
}

export function isFreeText(header: string): boolean {
  return FREE_TEXT_NAMES.has(squash(withoutUnit(header)));
}

function isPhraseOf(kind: 'orderNumber' | 'lineLabel', header: string): boolean {
  return (
    isPhrase(kind, header) ||
    isPhrase(
      kind,
      wordsOf(header)
        .filter((word) => !KEY_FILLERS.has(word))
        .join(' '),
    )
  );
}

export function isOrderNumber(header: string): boolean {
  return isPhraseOf('orderNumber', header);
}

/** Whether a column tells one line from another, as an order's number, a position or a bin does. */
export function isLabel(header: string): boolean {
  return isOrderNumber(header) || isPhraseOf('lineLabel', header);
}

/** The fields that a header such as `Price` or `Quantity` could mean. */
export function vagueMeanings(table: AnyTable, format: WorkbookFormat, header: string): ColumnSchema[] {
  const all = knownTo(format, fieldsOf(table));
  const words = wordsOf(withoutUnit(header));
  const { headers = [], fields = [] } = table.vague ?? {};
  if (headers.some((vague) => signature(wordsOf(vague)) === signature(words))) {
    return all.filter(({ id }) => fields.includes(id));
  }
  const telling = words.filter((word) => !FIELD_FILLERS.has(word));
  if (telling.length === 0) return [];
  return all.filter((field) => telling.every((word) => wordsOf(field.header).includes(word)));
}
