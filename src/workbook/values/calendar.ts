import type { PeriodSpan } from '../../planning/model';
import { fold } from './names';
import { dayOf, partsOfSerial } from './dates';

export type Outside = 'before' | 'after';

const WEEK = '(?:w|wk|week|cw|kw|woche|s|sem|semaine|semana)\\.? ?';
const QUARTER = '(?:q|t|quarter ?)';
const APART = '[-/., ]*';
const SHORT_YEAR = '(?<year>[2-7]\\d)';
/** Each pattern gives a year and a number. */
const WEEKS = [
  `(?<year>\\d{4})${APART}${WEEK}(?<number>\\d\\d?)`,
  `${WEEK}(?<number>\\d\\d?)[-/., ]+(?<year>\\d{4})`,
  // `W14-26` is a run of weeks, and `S1/27` may be half a year.
  `(?!s ?\\d/)${WEEK}(?<number>\\d\\d?)(?:[/.]| ?')${SHORT_YEAR}`,
];
const QUARTERS = [
  `(?<year>\\d{4})${APART}${QUARTER}(?<number>[1-4])`,
  `${QUARTER}(?<number>[1-4])[-/., ]+(?<year>\\d{4})`,
  `q(?<number>[1-4])[-/.' ]+${SHORT_YEAR}`,
  '(?<number>[1-4])(?:\\.|º|er|e|st|nd|rd|th)? ?(?:quartal|quarter|trimestre) (?<year>\\d{4})',
];
const [WEEK_NAMES, QUARTER_NAMES] = [WEEKS, QUARTERS].map((all) => all.map((one) => new RegExp(`^${one}$`)));
const WEEK_HEADER = new RegExp(`^${WEEK}(?:no\\.?|nr\\.?|number)?$`);
const BARE_WEEK = /^(?:\d{4}[-/]\d\d|\d\d?[-/.]\d{4})$/;
/** Serial number 2 is a Monday. */
const A_MONDAY = 2;

export function mondayOf(day: number): number {
  return Math.floor((day - A_MONDAY) / 7) * 7 + A_MONDAY;
}

export function monthsFrom(year: number, month: number, count = 1): PeriodSpan {
  return { start: dayOf({ year, month }), end: dayOf({ year, month: month + count }) };
}

function numbered(text: string, patterns: readonly RegExp[]): [year: number, number: number] | null {
  const groups = patterns.map((pattern) => pattern.exec(text)?.groups).find((found) => found);
  return groups ? [Number(groups.year.padStart(4, '20')), Number(groups.number)] : null;
}

/** The days of an ISO week such as `2027-W05`, or of a quarter such as `Q1 2027`. */
export function spanNamed(name: string): PeriodSpan | null {
  const quarter = numbered(fold(name), QUARTER_NAMES);
  if (quarter) return monthsFrom(quarter[0], 3 * quarter[1] - 2, 3);
  const week = numbered(fold(name), WEEK_NAMES);
  if (!week) return null;
  // Week 1 is the one with 4 January in it.
  const [first, next] = [week[0], week[0] + 1].map((year) => mondayOf(dayOf({ year, month: 1, day: 4 })));
  const start = first + 7 * (week[1] - 1);
  return start >= first && start < next ? { start, end: start + 7 } : null;
}

/** `KW 21/22` may be two weeks, and not a week of 2022. */
export function isWeekPair(name: string): boolean {
  const [, first, second] = /^\D+(\d\d)[/.](\d\d)$/.exec(name) ?? [];
  return Number(second) === Number(first) + 1;
}

/** Under a header such as `Week`, `2027-05` is a week, though it reads as a month. */
export function isBareWeek(header: string, value: unknown): boolean {
  return typeof value === 'string' && BARE_WEEK.test(value.trim()) && WEEK_HEADER.test(fold(header));
}

/** The day as far beyond `edge` as `neighbour` is before it: by the calendar where they are whole months apart. */
export function mirrored(neighbour: number, edge: number): number {
  const [from, to] = [neighbour, edge].map((day) => partsOfSerial(day, false));
  const months = ((to.year ?? 0) - (from.year ?? 0)) * 12 + to.month - from.month;
  return months !== 0 && from.day === to.day ? dayOf({ ...to, month: to.month + months }) : 2 * edge - neighbour;
}

/** The days of the periods. Each lasts until the next begins. */
export class Calendar {
  constructor(readonly spans: readonly PeriodSpan[]) {}

  /** Null for a single period without an end. */
  get averageDays(): number | null {
    const days = (this.spans[this.spans.length - 1].end - this.spans[0].start) / this.spans.length;
    return Number.isFinite(days) ? days : null;
  }

  /** The position of the period that holds the moment. */
  place(day: number): number | Outside {
    const { spans } = this;
    if (day < spans[0].start) return 'before';
    if (day >= spans[spans.length - 1].end) return 'after';
    let [low, high] = [0, spans.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (spans[middle].start <= day) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
