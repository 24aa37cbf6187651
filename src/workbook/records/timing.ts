import type { Cell } from '../../planning/model';
import type { NameReader } from '../rows/name-reader';
import { isBareWeek } from '../values/calendar';
import type { Outside } from '../values/calendar';
import { columnOf } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import { isFarFuture } from '../values/dates';
import { inQuotes, isDate } from '../values/names';

/** Where a line's Date or Period falls. */
export interface Timing {
  /** Absent outside the plan, and where the workbook has no periods. */
  readonly period?: string;
  readonly outside?: Outside;
  readonly day?: number;
}

/** Puts lines in their periods. Exports repeat few dates many times, so each is worked out once. */
export class Timings {
  private readonly known = new Map<string | number | boolean, Timing>();
  private readonly serials = new Map<number, Timing>();

  constructor(private readonly names: NameReader) {}

  /** `written` is the header as the sheet has it. Null means reported. */
  of(value: Filled, cell: Cell, header: string, written: string): Timing | null {
    const known =
      typeof value !== 'object' ? this.known.get(value) : isDate(value) ? this.serials.get(value.date) : undefined;
    if (known) return known;
    const { period: periods } = this.names.catalogue;
    if (isBareWeek(written, value) && !periods.names.includes(String(value).trim())) {
      const text = `${inQuotes(String(value))} could be a week or a month. Write a week as 2027-W05, or give a date in it.`;
      this.names.reader.problems.error(`bare week ${columnOf(cell)}`, cell, text);
      return null;
    }
    const timing = this.place(value, cell, header);
    if (timing && typeof value !== 'object') this.known.set(value, timing);
    else if (timing && isDate(value)) this.serials.set(value.date, timing);
    return timing;
  }

  private place(value: Filled, cell: Cell, header: string): Timing | null {
    const { period: periods } = this.names.catalogue;
    const { problems } = this.names.reader;
    const spans = periods.spansOf(value);
    const day = spans.length === 1 && spans[0].start === spans[0].end ? spans[0].start : undefined;
    const fall = periods.fall(value);
    const period = day !== undefined && fall !== undefined ? undefined : periods.find(value);
    const place = period === undefined ? fall : periods.names.indexOf(period);
    if (typeof place === 'string') return { outside: place, day };
    if (place !== undefined) {
      const { first, last } = periods.window;
      return place < first || place > last
        ? { outside: place < first ? 'before' : 'after', day }
        : { period: periods.nameAt(place), day };
    }
    if (periods.calendar && isFarFuture(value)) return { outside: 'after' };
    if (periods.size === 0 && periods.isComplete && spans.length > 0) {
      const text =
        'There is no Periods table, so all lines count in one period, whatever their dates. To plan week by week, add one with a Start column.';
      if (this.known.size + this.serials.size === 0) problems.warn('no periods', cell, text);
      return { day };
    }
    if (spans.length === 0 && (header === 'Period' || periods.resembles(value))) this.names.read('period', value, cell);
    else if (!periods.readSpan(value, cell, header, problems)) return null;
    else this.names.reportUnlisted('period', value, cell);
    return null;
  }
}
