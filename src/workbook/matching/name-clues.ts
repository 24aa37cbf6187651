import { type HeaderMatch, HeaderNames, withoutUnit, wordsOf } from '../finding/header-names';
import { meaningOfSheet } from '../finding/tab-names';
import { headersFor, hintsFor, sheetHintsFor, sheetNamesFor, wordList } from '../languages/vocabulary';
import type { AnyTable, ColumnSchema } from '../schema/columns';
import { FIELD_CODES, TABLE_CODES } from './field-codes';

// How much a header or a sheet's name says, from 0 to `CERTAIN`. The reader wants a whole name. A proposal is confirmed
// by the planner, so it may go by a part.

export const CERTAIN = 1;
const WHOLE_PHRASE = 0.9;
const PART = 0.35;
const PART_BY_LENGTH = 0.4;
/** A shorter word turns up inside others by chance. Two Chinese or Japanese signs are a word. */
const STANDS_OUT = /^(?:.{5,}|[\u2e80-\ud7a3]{2,})$/u;
/** They say that a column holds names, and not of what. */
const FILLERS = new Set(['id', 'no', 'nr', 'code', 'number', 'key']);

/** These limit a plan or open a trade. A header that only has their word in it is too little to go by. */
const BY_WHOLE_NAME = /\b(?:min|max|final|cover)\b|^(?:sell|buy) /i;

function likeness(text: string, phrases: readonly string[], mayBePart: boolean): number {
  const words = wordsOf(withoutUnit(text)).filter((word) => !FILLERS.has(word) && !/^\d+$/.test(word));
  const whole = words.join('');
  const likenesses = phrases.map((phrase) => {
    const parts = wordsOf(phrase).filter((word) => !FILLERS.has(word));
    const joined = parts.join('');
    if (joined === '') return 0;
    if (joined === whole) return WHOLE_PHRASE;
    const isPart = parts.every((part) => words.includes(part)) || (STANDS_OUT.test(joined) && whole.includes(joined));
    return mayBePart && isPart ? PART + (PART_BY_LENGTH * joined.length) / whole.length : 0;
  });
  return Math.max(0, ...likenesses);
}

const HEADER_NAMES = new Map<AnyTable, HeaderNames>();

/** How the reader takes a header of this table where Mapping does not name it. */
export function ownMatch(table: AnyTable, header: string): HeaderMatch | null {
  const names = HEADER_NAMES.get(table) ?? new HeaderNames(table, 2);
  HEADER_NAMES.set(table, names);
  return names.match(header);
}

function hintsAt(header: string): string[] {
  return [...hintsFor(header), ...wordList(FIELD_CODES[header])];
}

/** Such as the date of entry, which is no due date. */
export function isOfNoUse(header: string): boolean {
  return likeness(header, hintsAt('Notes'), true) > 0;
}

export function headerClue(table: AnyTable, column: ColumnSchema, header: string): number {
  const own = ownMatch(table, header);
  // Of two headers that the reader knows, the one that it prefers.
  if (own?.column === column) return CERTAIN - Math.min(own.rank, 1000) / 20_000;
  const keys = [column.header, `${table.name}.${column.header}`];
  const phrases = [column.header, ...column.synonyms, ...keys.flatMap(headersFor), ...keys.flatMap(hintsAt)];
  return likeness(header, phrases, !BY_WHOLE_NAME.test(column.header) && !isOfNoUse(header));
}

/** `target` is a table's name, or `Demand`. */
export function sheetClue(target: string, sheetName: string): number {
  const [meant, named] = [meaningOfSheet(target), meaningOfSheet(sheetName)];
  if (named && named.table === meant?.table && named.onlyField === meant.onlyField) return CERTAIN;
  const synonyms = meant?.onlyField ? [] : (meant?.table.synonyms ?? []);
  return likeness(
    sheetName,
    [target, ...synonyms, ...sheetNamesFor(target), ...sheetHintsFor(target), ...wordList(TABLE_CODES[target])],
    true,
  );
}
