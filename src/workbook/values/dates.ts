import type { CellValue, WorkbookFormat } from '../cells';
import { isWeekday, monthNamed } from '../languages/vocabulary';
import type { DateOrder } from './conventions';
import { fold, isDate } from './names';

/** A date, or as much of one as a text such as `Mar 2027` gives. */
export interface DateParts {
  readonly year?: number;
  readonly month: number;
  readonly day?: number;
  /** Since midnight. */
  readonly minutes?: number;
  /** Set where the text has to be read in this order to give this date. */
  readonly order?: DateOrder;
}

const MINUTES_A_DAY = 1440;
const MS_A_MINUTE = 60_000;
const START_1900 = Date.UTC(1899, 11, 30);
const START_1904 = Date.UTC(1904, 0, 1);
/** The end of the year 2199. */
const LAST_SERIAL = 109_574;
const LAST_YEAR = 2199;
/** A year in two figures is of the 1900s from this one on. */
const FIRST_SHORT_YEAR = 80;
const LAST_EXCEL_DAY = 2_958_465;
const END_OF_TIME = /^(?:[29]999[-/.]?\d\d[-/.]?\d\d|\d\d?[-/.]\d\d?[-/.][29]999)\b/;
/** Spares reading the many dates that have no such year. */
const FAR_YEAR = /(?:2[2-9]|[3-9]\d)\d\d/;
const NO_DATE =
  /^(?:[0./-]+|null|(?:1753|1900|1899|0001)[-/.]?\d\d[-/.]?\d\d\b.*|\d\d?[-/.]\d\d?[-/.](?:1753|1900|0001)\b.*)$/i;
/** A date whose first figures could be its year as well as its last. With points, the day comes first. */
export const SHORT_DATE = /^(\d\d)([-/])(\d\d?)\2(\d\d)(?!\d)/;
const LONGEST_DATE = 48;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const ZONE = /(?<=:\d\d(?:\.\d+)?) ?(?:[-+]\d\d:?\d\d|utc|gmt)$/;
const TIME = /[ t](\d{1,2}):(\d\d)(?::\d\d(?:\.\d+)?)? ?([ap]m)?z?$/;

/** The serial number of a moment in the 1900 date system. */
export function serialOf(time: number): number {
  return (time - START_1900) / MS_A_MINUTE / MINUTES_A_DAY;
}

/** Days from 30 December 1899. A month beyond 12 runs on into later years. */
export function dayOf({ year = 0, month, day = 1, minutes = 0 }: DateParts): number {
  return serialOf(Date.UTC(year, month - 1, day, 0, minutes));
}

export function partsOfSerial(serial: number, date1904: boolean): DateParts {
  // Excel counts a 29 February 1900 that never was.
  const days = !date1904 && serial < 60 ? serial + 1 : serial;
  const date = new Date((date1904 ? START_1904 : START_1900) + Math.round(days * MINUTES_A_DAY) * MS_A_MINUTE);
  const minutes = date.getUTCHours() * 60 + date.getUTCMinutes();
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), minutes };
}

/** `2027-03-01`, `2027-03-01 06:00`, or `06:00` for a time without a date. */
export function dateName(serial: number, date1904: boolean): string {
  const { year, month, day = 1, minutes = 0 } = partsOfSerial(serial, date1904);
  const two = (number: number): string => String(number).padStart(2, '0');
  const time = `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
  if (serial >= 0 && serial < 1) return time;
  return `${year}-${two(month)}-${two(day)}${minutes > 0 ? ` ${time}` : ''}`;
}

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

function exists({ year = 2000, month, day = 1 }: DateParts): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month) && year >= 1900 && year <= LAST_YEAR;
}

function yearOf(digits: string): number {
  return digits.length === 2 ? 2000 + Number(digits) : Number(digits);
}

function inFigures(text: string): DateParts[] {
  const yearFirst = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [{ year: Number(yearFirst[1]), month: Number(yearFirst[2]), day: Number(yearFirst[3]) }];
  const yearMonth = /^(\d{4})[-/](\d\d)$/.exec(text) ?? /^(\d{4})年(\d\d?)月$/.exec(text);
  if (yearMonth) return [{ year: Number(yearMonth[1]), month: Number(yearMonth[2]) }];
  const monthYear = /^(\d\d?)[-/.](\d{4})$/.exec(text);
  if (monthYear) return [{ year: Number(monthYear[2]), month: Number(monthYear[1]) }];
  const yearLast = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (!yearLast) return [];
  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), yearOf(yearLast[4])];
  if (first === second || yearLast[2] === '.') return [{ year, month: second, day: first }];
  return [
    { year, month: second, day: first, order: 'day first' },
    { year, month: first, day: second, order: 'month first' },
  ];
}

/** `1 de março de 2027` as `1 march 2027`, and a time such as `, 10h30` or `10:30 Uhr` as ` 10:30`. */
function inEnglish(text: string): string {
  return text
    .replace(ZONE, '')
    .replace(/^(\d{8})t?([0-2]\d)([0-5]\d)[0-5]\dz?$/, '$1 $2:$3')
    .replace(/(?<= \d\d?)h(?=\d\d$)/, ':')
    .replace(/(?<=:\d\d) ?(?:uhr|h|([ap])\. ?m\.)$/, (_, half?: string) => (half ? `${half}m` : ''))
    .replace(/(?:,| um| à| at| -) (?=\d\d?:\d\d)|(?<=\p{L}\d{4}):/u, ' ')
    .replace(/(?<=\.\d{4})\.(?= |$)|(?<=^1)(?:er|º)(?= )/, '')
    .replace(/ del? /g, ' ')
    .replace(/\p{L}{3,}/gu, (word) => MONTHS[monthNamed(word) - 1] ?? word);
}

function inWords(text: string): DateParts[] {
  const parts = /^(?:(\d+)[-/. ]*)?([a-z]{3,9})[-/.,' ]*(?:(\d+)(?:[-/., ]+(\d+))?)?$/.exec(
    text.replace(/(?<=\d)(?:st|nd|rd|th)\b/, ''),
  );
  if (!parts) return [];
  const month = MONTHS.findIndex((name) => name.startsWith(parts[2])) + 1;
  const [first, second, third] = [parts[1], parts[3], parts[4]].filter((digits) => digits !== undefined);
  if (third !== undefined) return [];
  if (first === undefined) return [{ month }];
  if (second !== undefined) {
    const [year, day] = first.length === 4 ? [first, second] : [second, first];
    return [{ year: yearOf(year), month, day: Number(day) }];
  }
  // Jan-27 is a month of 2027, or a day in January.
  return [
    { year: yearOf(first), month },
    { month, day: Number(first) },
  ];
}

/** What exports write for no date at all: 31 December 9999, 1 January 1753, zeros. */
export function isEndless(value: CellValue): boolean {
  if (isFarFuture(value)) return true;
  if (isDate(value)) return value.date < 3;
  return value === 0 || NO_DATE.test(String(value).trim());
}

/** Of such dates, those at the far end of time. */
export function isFarFuture(value: CellValue): boolean {
  if (isDate(value)) return value.date > LAST_SERIAL;
  const text = String(value).trim();
  if (text === String(LAST_EXCEL_DAY) || END_OF_TIME.test(text)) return true;
  if (!FAR_YEAR.test(text)) return false;
  return readingsOf(text, 2).some((date) => {
    const { year = 0, day } = date;
    return day !== undefined && year > LAST_YEAR && exists({ ...date, year: 2000 });
  });
}

/** `01.03.98` is long past, but `31.12.99` is what is left of 31 December 9999. */
function inItsCentury(date: DateParts, text: string): DateParts {
  const { year = 0, month, day } = date;
  const isShort = year >= 2000 + FIRST_SHORT_YEAR && year < 2100 && !text.includes(String(year));
  const isLastDay = year === 2099 && month === 12 && day === 31;
  return isShort && day !== undefined && !isLastDay ? { ...date, year: year - 100 } : date;
}

function readingsOf(text: string, format: WorkbookFormat): DateParts[] {
  if (text.length > LONGEST_DATE) return [];
  const written = fold(text).replace(WEEKDAY, '');
  const whole = format > 1 ? inEnglish(written) : written;
  const time = TIME.exec(whole);
  const date = time ? whole.slice(0, time.index) : whole;
  const hours = time?.[3] ? (Number(time[1]) % 12) + (time[3] === 'pm' ? 12 : 0) : Number(time?.[1] ?? 0);
  const minutes = hours * 60 + Number(time?.[2] ?? 0);
  const readings = [...inFigures(date), ...inWords(date)].map((parts) => ({ ...parts, minutes }));
  if (format === 1) return readings;
  // The `mar` of `mar. 2 février` is a Tuesday, but only where it cannot be March.
  const [, first, rest] = (readings.length === 0 && /^(\p{L}+)\.?,? (\d.*)$/u.exec(written)) || [];
  if (first && isWeekday(first)) return readingsOf(rest, format).filter(({ year, day }) => year && day);
  return readings.map((parts) => inItsCentury(parts, date));
}

/** Every date that a text could mean: none, one, or two as for `01/02/2027`. */
export function parseDateText(text: string, format: WorkbookFormat): DateParts[] {
  return readingsOf(text, format).filter(exists);
}
