import type { InputTab } from '../finding/find-inputs';
import type { Problems } from '../problems';
import type { Calendar } from '../values/calendar';
import { parseDateText, partsOfSerial, SHORT_DATE } from '../values/dates';
import { inQuotes, tidySpaces } from '../values/names';

/** A plan that starts before this year may itself have been read from such dates. */
const RECENT = 2020;
/** A reading that is nearer to the plan by more years than this leaves little doubt. */
const TELLING_YEARS = 2;

/**
 * `27-02-03` is read with its year last. That is reported where the year first is nearer to the plan: as an error,
 * unless the difference is small or other dates show that the year does come last.
 */
export function checkShortDates(
  texts: ReadonlySet<string>,
  { spans }: Calendar,
  inputs: readonly InputTab[],
  problems: Problems,
): void {
  const [start, end] = [spans[0], spans[spans.length - 1]].map((span) => partsOfSerial(span.start, false).year ?? 0);
  const [from, to] = start < RECENT ? [RECENT, RECENT + 20] : [start, end];
  const away = (year: number): number => Math.max(from - year, year - to, 0);
  const doubts = new Map<string, { gain: number; question: string }>();
  let isShown = false;
  for (const text of texts) {
    const [, first, , month, last] = SHORT_DATE.exec(text) ?? [];
    const other = `20${first}-${month}-${last}`;
    const year = parseDateText(text, 2)[0]?.year ?? 0;
    const gain = parseDateText(other, 2).length > 0 ? away(year) - away(2000 + Number(first)) : -Infinity;
    if (gain > 0)
      doubts.set(text, { gain, question: `${inQuotes(text)} reads as a date in ${year}, but may mean ${other}.` });
    isShown ||= gain < -TELLING_YEARS;
  }
  if (doubts.size === 0) return;
  for (const { cells, header, headers, rows } of inputs.flatMap(({ blocks }) => blocks)) {
    for (const row of [header.row, ...rows]) {
      for (const { column } of headers) {
        const value = cells.at(row, column);
        const doubt = typeof value === 'string' && /\d[-/]\d/.test(value) && doubts.get(tidySpaces(value));
        if (!doubt) continue;
        const text = `${doubt.question} Type it as a date, or write its year in four figures.`;
        const report = isShown || doubt.gain <= TELLING_YEARS ? 'warn' : 'error';
        problems[report](`short date ${cells.tab.name}`, cells.tab.cell(row, column), text);
      }
    }
  }
}
