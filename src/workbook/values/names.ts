import type { CellValue, DateValue, ErrorValue } from '../cells';

const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
/** Latin letters and figures as East Asian keyboards type them. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const QUOTED_LENGTH = 60;

/** Without outer, doubled, non-breaking or invisible spaces. */
export function tidySpaces(text: string): string {
  return text.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
}

/** The form in which two spellings of one name are equal. */
export function fold(text: string): string {
  return tidySpaces(text)
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .normalize('NFC')
    .toLowerCase();
}

/** A number as Excel shows it, without the noise of binary fractions. */
export function numberName(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** A value as text, where it is not expected to be a date. */
export function plainName(value: Exclude<CellValue, null>): string {
  if (typeof value === 'object') return 'date' in value ? String(value.date) : value.error;
  return typeof value === 'number' ? numberName(value) : tidySpaces(String(value));
}

export function isDate(value: CellValue): value is DateValue {
  return typeof value === 'object' && value !== null && 'date' in value;
}

export function isError(value: CellValue): value is ErrorValue {
  return typeof value === 'object' && value !== null && 'error' in value;
}

/** A planner's text inside a message. */
export function inQuotes(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** `A, B or C`. */
export function series(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}
