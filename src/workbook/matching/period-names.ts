import { mondayOf } from '../values/calendar';
import { dayOf, parseDateText, partsOfSerial } from '../values/dates';

export const PERIOD_LENGTHS = ['weeks', 'months'] as const;
export type PeriodLength = (typeof PERIOD_LENGTHS)[number];

/** A first and a last day, as `2027-01-04`. */
export interface DateSpan {
  readonly first: string;
  readonly last: string;
}

/** A stray date, such as the year 2099 for "not known", must not stretch the plan past these. */
export const MOST_PERIODS: Readonly<Record<PeriodLength, number>> = { weeks: 156, months: 36 };
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function weekName(monday: number): string {
  // A week belongs to the year of its Thursday.
  const { year } = partsOfSerial(monday + 3, false);
  const week = Math.floor((monday + 3 - dayOf({ year, month: 1 })) / 7) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

/** Names that bring their own dates, for the periods from the first day to the last. None if either is no date. */
export function periodNames(length: PeriodLength, span: DateSpan): string[] {
  const [first, last] = [span.first, span.last].map((text) => parseDateText(text, 2).at(0));
  if (first?.year === undefined || last?.year === undefined) return [];
  const from = length === 'weeks' ? mondayOf(dayOf(first)) : first.year * 12 + first.month - 1;
  const count = length === 'weeks' ? Math.floor((dayOf(last) - from) / 7) + 1 : last.year * 12 + last.month - from;
  return Array.from({ length: Math.min(Math.max(1, count), MOST_PERIODS[length] + 1) }, (_, index) =>
    length === 'weeks'
      ? weekName(from + 7 * index)
      : `${MONTHS[(from + index) % 12]} ${Math.floor((from + index) / 12)}`,
  );
}
