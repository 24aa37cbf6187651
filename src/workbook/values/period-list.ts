import type { Cell, PeriodSpan, Settings } from '../../planning/model';
import { DATE_NOISE } from '../../planning/tolerances';
import type { WorkbookFormat } from '../cells';
import type { Problems } from '../problems';
import { monthsFrom, spanNamed } from './calendar';
import type { Calendar, Outside } from './calendar';
import type { DateOrder } from './conventions';
import type { Filled } from './cell-reader';
import { CellReader, columnOf, nameOf } from './cell-reader';
import { dayOf, daysInMonth, parseDateText, partsOfSerial, SHORT_DATE } from './dates';
import type { DateParts } from './dates';
import { NameList } from './name-list';
import { inQuotes, isDate } from './names';

/** Plain numbers that are taken for dates which lost their format: the years 1954 to 2119. */
export const SERIALS = { from: 20_000, to: 80_000 };

/** From the start of the 1900 date system to that of 1904's. */
const DAYS_TO_1904 = 1462;

type Index = Map<string, Set<string>>;

function keyOf({ year, month, day, minutes }: DateParts): string {
  return [year, month, day, minutes || undefined].join();
}

function serialIn(value: Filled, format: WorkbookFormat): number | null {
  if (isDate(value)) return value.date;
  const figures = format > 1 ? /^\s*\d{5}(?:[.,]\d+)?\s*$/ : /^\s*\d{5}\s*$/;
  const number = typeof value === 'string' && figures.test(value) ? Number(value.replace(',', '.')) : value;
  return typeof number === 'number' && number >= SERIALS.from && number <= SERIALS.to ? number : null;
}

/** Without its figures, so that `Week 7` and `Week 12` are alike. All dates are alike too. */
export function shapeOf(name: string, format: WorkbookFormat): string {
  return parseDateText(name, format).length > 0 ? 'date' : name.toLowerCase().replace(/\s*\d+/g, '#');
}

/** The periods. A date among them answers to every way of writing it that leaves no doubt. */
export class PeriodList extends NameList {
  /** Under format 2, where the periods have dates. */
  calendar: Calendar | null = null;
  /** The positions of the first and last period that are planned. */
  window = { first: 0, last: Infinity };
  private inOrder: readonly string[] | null = null;
  private readonly indexes = new Map<boolean, Index>();
  private shapes: Set<string> | null = null;

  /** The dates that a cell could mean, less those that the workbook's order of day and month rules out. */
  datesOf(value: Filled, date1904 = this.conventions.date1904): DateParts[] {
    const serial = serialIn(value, this.conventions.format);
    if (serial !== null) return [partsOfSerial(serial, date1904)];
    const text = nameOf(value, this.conventions);
    const dates = parseDateText(text, this.conventions.format);
    const { dateOrder, shortDates } = this.conventions;
    if (dates.length > 0 && SHORT_DATE.test(text)) shortDates.add(text);
    if (dates.length === 1 && dates[0].order) dateOrder.note(dates[0].order);
    if (dates.length < 2 || !dates[0].order) return dates;
    const orders = dateOrder.ways();
    return orders.length === 1 ? dates.filter(({ order }) => order === orders[0]) : dates;
  }

  /** The stretches of time that a cell could mean: a moment, which ends as it starts, or a week, month or quarter. */
  spansOf(value: Filled): PeriodSpan[] {
    const moment = (day: number): PeriodSpan => ({ start: day, end: day });
    const serial = serialIn(value, this.conventions.format);
    if (serial !== null) {
      const day = serial + (this.conventions.date1904 ? DAYS_TO_1904 : 0);
      return serial < 1 ? [] : [moment(Math.max(day, Math.floor(day + DATE_NOISE)))];
    }
    const named = typeof value === 'string' ? spanNamed(value) : null;
    if (named) return [named];
    return this.datesOf(value).flatMap((date) => {
      if (date.year === undefined) return [];
      return date.day === undefined ? monthsFrom(date.year, date.month) : moment(dayOf(date));
    });
  }

  /** The one stretch of time that a cell means. Null means reported. */
  readSpan(value: Filled, cell: Cell, header: string, problems: Problems): PeriodSpan | null {
    const spans = this.spansOf(value);
    if (spans.length === 1) return spans[0];
    const text = new CellReader(this.conventions, problems).name(value, cell);
    if (text === null) return null;
    const cure = 'Type it as a date, or as year-month-day, such as 2027-02-01.';
    if (spans.length > 1)
      problems.error('doubtful date', cell, `${inQuotes(text)} could mean more than one date. ${cure}`);
    else problems.error(`no date ${columnOf(cell)}`, cell, `${header} needs a date, not ${inQuotes(text)}. ${cure}`);
    return null;
  }

  noteDateOrder(order: DateOrder): void {
    this.conventions.dateOrder.note(order);
  }

  planOnly({
    firstPeriod,
    lastPeriod,
  }: Settings & { readonly firstPeriod?: string; readonly lastPeriod?: string }): void {
    const [first, last] = [firstPeriod, lastPeriod].map((name) => this.names.indexOf(name ?? ''));
    if (last < 0 || first <= last) this.window = { first: Math.max(0, first), last: last < 0 ? Infinity : last };
  }

  nameAt(position: number): string {
    return (this.inOrder ??= this.names)[position];
  }

  /** Where a cell falls by the calendar, if all that it could mean falls there. */
  fall(value: Filled): number | Outside | undefined {
    const { calendar } = this;
    if (!calendar) return undefined;
    const places = this.spansOf(value).flatMap(({ start, end }) =>
      [start, Math.max(start, end - 1)].map((day) => calendar.place(day)),
    );
    return places.every((place) => place === places[0]) ? places[0] : undefined;
  }

  /** The periods that a cell could mean by its date. More than one leaves it unread. */
  candidates(value: Filled, date1904 = this.conventions.date1904): string[] {
    const index = this.index(date1904);
    return [...new Set(this.datesOf(value, date1904).flatMap((date) => [...(index.get(keyOf(date)) ?? [])]))];
  }

  /** Whether a header is written like a period, listed or not. */
  resembles(value: Filled): boolean {
    const { format } = this.conventions;
    this.shapes ??= new Set(this.names.map((name) => shapeOf(name, format)));
    return (
      typeof value === 'number' || this.datesOf(value).length > 0 || this.shapes.has(shapeOf(String(value), format))
    );
  }

  protected override search(value: Filled): string | undefined {
    const named = super.search(value);
    if (named !== undefined) return named;
    let candidates = this.candidates(value);
    if (candidates.length === 0 && this.conventions.mayBe1904) {
      candidates = this.candidates(value, true);
      if (candidates.length === 1) this.conventions.note1904();
    }
    if (candidates.length === 1 && this.agreesOnOrder(value)) return candidates[0];
    const place = this.fall(value);
    return typeof place === 'number' ? this.nameAt(place) : undefined;
  }

  /** That only one reading of `01/02/2027` is a period shows the order, unless other cells show the other. */
  private agreesOnOrder(value: Filled): boolean {
    const dates = this.datesOf(value);
    const index = this.index(this.conventions.date1904);
    const matching = dates.filter((date) => index.has(keyOf(date)));
    if (dates.length < 2 || matching.length !== 1 || !matching[0].order) return true;
    this.conventions.dateOrder.note(matching[0].order);
    return this.conventions.dateOrder.ways().length === 1;
  }

  private index(date1904: boolean): Index {
    const known = this.indexes.get(date1904);
    if (known) return known;
    const periods = this.entries.map(({ name, value }) => ({ name, dates: this.datesOf(value, date1904) }));
    const months = periods.flatMap(({ dates }) => dates.slice(0, 1).map(({ year, month }) => `${year} ${month}`));
    const isMonthly = new Set(months).size === months.length;
    const index: Index = new Map();
    for (const { name, dates } of periods) {
      for (const key of dates.flatMap((date) => this.spellingsOf(date, isMonthly)).map(keyOf)) {
        index.set(key, (index.get(key) ?? new Set<string>()).add(name));
      }
    }
    this.indexes.set(date1904, index);
    return index;
  }

  /** An Excel table turns the dates in its header into text as they were shown, often without day or year. */
  private spellingsOf(date: DateParts, isMonthly: boolean): DateParts[] {
    const { year, month, day, minutes } = date;
    if (year === undefined) return [date];
    const withDays = day === undefined ? [1, daysInMonth(year, month)].map((end) => ({ year, month, day: end })) : [];
    // Without its year, a date in the wrong date system would match its neighbour.
    const withoutYear = this.conventions.mayBe1904 ? [] : [{ month, day, minutes }, ...(isMonthly ? [{ month }] : [])];
    return [date, ...withDays, ...withoutYear, ...(isMonthly ? [{ year, month }] : [])];
  }
}
