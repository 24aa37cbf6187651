import type { Cell } from '../../planning/model';
import { FORMULA_NOISE } from '../../planning/tolerances';
import type { Account } from '../account';
import { wordsOf } from '../finding/header-names';
import { PASTED } from '../problems';
import type { ColumnSchema, NumberColumn } from '../schema/columns';
import { unitInHeader } from '../units/header-units';
import { CALENDAR } from '../units/units';
import type { Unit, UnitText } from '../units/units';
import type { DateParts } from '../values/dates';
import type { PeriodList } from '../values/period-list';
import type { NameReader } from './name-reader';

interface TimeUnit {
  readonly name: string;
  /** A word for it in a header. */
  readonly word: RegExp;
  /** A word in the name of a period that long. */
  readonly period?: RegExp;
  /** The fewest and most days from one such period to the next. */
  readonly days?: readonly [number, number];
}

const MS_A_DAY = 86_400_000;
/** For dates without a year. It is a leap year, so that each of them exists. */
const ANY_YEAR = 2000;
const TIME_UNITS: readonly TimeUnit[] = [
  { name: 'minutes', word: /^(?:mins?|minutes?)$/ },
  { name: 'hours', word: /^(?:h|hrs?|hours?)$/, period: /^(?:hr|hour)$/ },
  { name: 'shifts', word: /^shifts?$/, period: /^shift$/ },
  {
    name: 'days',
    word: /^(?:d|(?:work)?days?)$/,
    period: /^(?:d|\w*day|mon|tues?|wed|thu|thurs?|fri|sat|sun)$/,
    days: [1, 1],
  },
  { name: 'weeks', word: /^(?:w|wks?|weeks?)$/, period: /^(?:w|wk|cw|kw|week)$/, days: [7, 7] },
  { name: 'months', word: /^(?:mos?|mths?|months?)$/, period: /^(?:m|mth|month)$/, days: [28, 31] },
  { name: 'quarters', word: /^(?:q|qtrs?|quarters?)$/, period: /^(?:q|qtr|quarter)$/, days: [89, 92] },
  { name: 'years', word: /^(?:y|yrs?|years?)$/, period: /^(?:y|yr|fy|year)$/, days: [365, 366] },
];

/** The shortest unit that a name speaks of, since `Year 1 Q2` is a quarter. */
function unitNamedBy(period: string): TimeUnit | undefined {
  const words = /^(?:19|20|21)\d\d$/.test(period) ? ['year'] : period.toLowerCase().split(/\P{L}+/u);
  return TIME_UNITS.find((unit) => words.some((word) => unit.period?.test(word)));
}

function daysBetween(earlier: DateParts, later: DateParts): number {
  const [from, to] = [earlier, later].map(({ year = ANY_YEAR, month, day = 1 }) => Date.UTC(year, month - 1, day));
  const passesNewYear = later.year === undefined && to < from;
  return (to - from) / MS_A_DAY + (passesNewYear ? 366 : 0);
}

function unitBetween(dates: readonly DateParts[]): TimeUnit | undefined {
  const gaps = dates.slice(1).map((date, k) => daysBetween(dates[k], date));
  return TIME_UNITS.find(({ days }) => days && gaps.every((gap) => gap >= days[0] && gap <= days[1]));
}

/** Dates such as 01/02/2027 and 01/03/2027 may be a day or a month apart, and so show neither. */
function areEachOne(unit: TimeUnit, periods: PeriodList): boolean {
  const dates = periods.entries.map(({ value }) => periods.datesOf(value));
  const areDates = dates.length > 1 && dates.every((readings) => readings.length > 0);
  const shown = areDates
    ? [0, 1].flatMap((way) => unitBetween(dates.map((readings) => readings[way] ?? readings[0])) ?? [])
    : periods.names.map(unitNamedBy);
  return shown.length > 0 && shown.every((each) => each === unit);
}

/** Without a calendar `Lead time (days)` is read as periods all the same, which is right only where each period is a day. */
export function warnOfTimeUnit(column: ColumnSchema, header: string, cell: Cell, names: NameReader): void {
  if (column.role !== 'number' || !column.rounds) return;
  const stated = unitInHeader(header, column).unit;
  if (daysInPeriod(stated, names) !== null) return;
  // The `min` of `Cover min` is no unit.
  const words = wordsOf(header).filter((word) => !wordsOf(column.header).includes(word));
  // Format 2 knows the units of other languages too.
  if (stated && names.catalogue.format > 1 && (stated.kind === CALENDAR || stated.name === 'h'))
    words.push(stated.name);
  const unit = TIME_UNITS.find(({ word }) => words.some((each) => word.test(each)));
  if (unit === undefined || areEachOne(unit, names.catalogue.period)) return;
  const text =
    `${column.header} is read as a number of periods, not of ${unit.name}. ` +
    'If those differ, convert the numbers. Then write "(periods)" as the unit.' +
    (names.catalogue.format > 1 && unit.days ? ' With a Start column in Periods, Etaplan converts them.' : '');
  names.reader.problems.warn(`${column.header} in ${unit.name}`, cell, text);
}

/** The average period's days, where a figure in this unit can be turned into periods. */
function daysInPeriod(unit: Unit | null, { catalogue }: NameReader): number | null {
  return unit?.kind === CALENDAR ? (catalogue.period.calendar?.averageDays ?? null) : null;
}

/** Months differ in length, so a month and an average period of 30 days are the same. */
const SAME_LENGTH = 0.05;
/** A length that rounding moves by this much of a period gets a warning. */
const NOTABLE_ROUNDING = 0.25;

interface Length {
  readonly field: NumberColumn;
  readonly unit: Unit | null;
  readonly cell: Cell;
  /** Its header. */
  readonly column: string;
}

/** A length of time in days or weeks, as periods of the average length. */
export function inPeriods(
  stated: number,
  { field, unit, cell, column }: Length,
  names: NameReader,
  account: Account,
): number {
  const days = daysInPeriod(unit, names);
  if (days === null || unit === null || !Number.isFinite(stated) || stated < 0) return stated;
  const isSame = unit.size > 7 && Math.abs(unit.size / days - 1) < SAME_LENGTH;
  const exact = isSame ? stated : (stated * unit.size) / days;
  if (!isSame && unit.size !== days) account.convert(column, `${unit.name}s`, 'periods');
  if (field.rounds === 'never') return exact;
  const whole = Math.floor(exact + (field.rounds === 'nearest' ? 0.5 : 0) + FORMULA_NOISE);
  if (Math.abs(whole - exact) >= NOTABLE_ROUNDING - FORMULA_NOISE) {
    const text = `This ${field.header} of ${stated} ${unit.name}s is ${Number(exact.toFixed(2))} periods, and counts as ${whole}.`;
    names.reader.problems.warn(`rounded ${field.header}`, cell, `${text} For another rounding, give it in periods.`);
  }
  return whole;
}

/** `Capacity (h/day)` is read as a figure for each period, since only the planner knows the working days. */
export function warnOfRatePer(field: NumberColumn, { per }: UnitText, cell: Cell, names: NameReader): void {
  const { period: periods } = names.catalogue;
  const rate = per.find(({ kind }) => kind === CALENDAR || kind === 'shift');
  const unit = TIME_UNITS.find(({ name }) => rate !== undefined && name === `${rate.name.replace('work', '')}s`);
  if (!rate || !unit || periods.size === 0 || areEachOne(unit, periods)) return;
  const days = daysInPeriod(rate, names);
  if (days !== null && Math.abs(rate.size / days - 1) < SAME_LENGTH) return;
  if (!periods.calendar && !TIME_UNITS.some((other) => areEachOne(other, periods))) return;
  const text = `${field.header} is read as a figure for each period, not for each ${rate.name}, and the periods are of another length.`;
  names.reader.problems.warn(
    `${PASTED} rate ${cell}`,
    cell,
    `${text} Give it for a whole period, and drop "per ${rate.name}".`,
  );
}
