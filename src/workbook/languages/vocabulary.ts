import { squash } from '../values/spelling';
import { DUTCH } from './dutch';
import { ENGLISH } from './english';
import { FRENCH } from './french';
import { GERMAN } from './german';
import { ITALIAN } from './italian';
import type { Language, Phrases, Words } from './language';
import { POLISH } from './polish';
import { PORTUGUESE } from './portuguese';
import { SPANISH } from './spanish';
import { SWEDISH } from './swedish';

/** Where two languages give a word different meanings, the earlier holds. */
export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  GERMAN,
  FRENCH,
  SPANISH,
  ITALIAN,
  PORTUGUESE,
  DUTCH,
  SWEDISH,
  POLISH,
];

export function wordList(words: Words | undefined): string[] {
  return words?.split(', ') ?? [];
}

function inAll(pick: (language: Language) => Words | undefined): string[] {
  return LANGUAGES.flatMap((language) => wordList(pick(language)));
}

export function sheetNamesFor(table: string): string[] {
  return inAll(({ tables }) => tables?.[table]);
}

/** `header` may be `Table.Header`. */
export function headersFor(header: string): string[] {
  return inAll(({ columns }) => columns?.[header]);
}

export function hintsFor(header: string): string[] {
  return inAll(({ hints }) => hints?.[header]);
}

export function sheetHintsFor(table: string): string[] {
  return inAll(({ sheetHints }) => sheetHints?.[table]);
}

export function phrasesFor(kind: keyof Phrases): string[] {
  return inAll(({ phrases }) => phrases?.[kind]);
}

export function unitWordsFor(symbol: string): string[] {
  return inAll(({ units }) => units?.[symbol]);
}

const SQUASHED = new Map<keyof Phrases, ReadonlySet<string>>();

export function isPhrase(kind: keyof Phrases, text: string): boolean {
  if (!SQUASHED.has(kind)) SQUASHED.set(kind, new Set(phrasesFor(kind).map(squash)));
  return SQUASHED.get(kind)?.has(squash(text)) ?? false;
}

const MONTH_NAMES = LANGUAGES.flatMap(({ months, shortMonths = {} }) => [
  ...wordList(months).map((name, index) => ({ name: squash(name), month: index + 1 })),
  ...Object.entries(shortMonths).map(([name, month]) => ({ name: squash(name), month })),
]);

/** From 1; 0 where the word starts no month's name, or those of two, as the French `jui` does. */
export function monthNamed(word: string): number {
  const start = squash(word);
  const months = new Set(MONTH_NAMES.filter(({ name }) => name.startsWith(start)).map(({ month }) => month));
  return months.size === 1 ? [...months][0] : 0;
}

const WEEKDAYS = inAll(({ weekdays }) => weekdays).map(squash);

export function isWeekday(word: string): boolean {
  const start = squash(word);
  return start.length > 1 && WEEKDAYS.some((name) => name.startsWith(start));
}
