import type { Cell, PeriodSpan } from '../../planning/model';
import type { HeadedBlock } from '../finding/blocks';
import type { Problems } from '../problems';
import { Calendar, isBareWeek, isWeekPair, mirrored, monthsFrom } from '../values/calendar';
import type { Filled } from '../values/cell-reader';
import { partsOfSerial } from '../values/dates';
import type { Listed } from '../values/name-list';
import { inQuotes } from '../values/names';
import type { PeriodList } from '../values/period-list';

interface Dated {
  readonly value: Filled | null;
  readonly cell: Cell;
}

const YEAR = /^(?:19|20|21)\d\d$/;

function rises(days: readonly number[]): boolean {
  return days.every((day, index) => index === 0 || day > days[index - 1]);
}

function spansBetween(edges: readonly number[]): PeriodSpan[] {
  return edges.slice(1).map((end, index) => ({ start: edges[index], end }));
}

function fromStarts(starts: readonly number[], end?: number): PeriodSpan[] {
  const [neighbour, last] = starts.length > 1 ? starts.slice(-2) : [];
  return spansBetween([...starts, end ?? (last === undefined ? Infinity : mirrored(neighbour, last))]);
}

/** Each end is the day after the period's last. */
function fromEnds(ends: readonly number[], start?: number): PeriodSpan[] {
  return spansBetween([start ?? (ends.length > 1 ? mirrored(ends[1], ends[0]) : -Infinity), ...ends]);
}

/** The one reading of some cells that puts them in time order. That tells the order of day and month, too. */
function spansInOrder(values: readonly Filled[], periods: PeriodList): PeriodSpan[] | null {
  const readings = values.map((value) => periods.spansOf(value));
  if (readings.some((spans) => spans.length === 0)) return null;
  if (readings.every((spans) => spans.length === 1)) return readings.flat();
  const ways = [0, 1].map((way) => readings.map((spans) => spans[way] ?? spans[0]));
  const rising = ways.filter((spans) => rises(spans.map(({ start }) => start)));
  if (rising.length !== 1) return null;
  periods.noteDateOrder(rising[0] === ways[0] ? 'day first' : 'month first');
  return rising[0];
}

/** What the periods' own names say. */
function namedSpans(entries: readonly Listed[], periods: PeriodList): PeriodSpan[] | null {
  const areYears = entries.every(({ name }) => YEAR.test(name));
  const spans = areYears
    ? entries.map(({ name }) => monthsFrom(Number(name), 1, 12))
    : spansInOrder(
        entries.map(({ value }) => value),
        periods,
      );
  if (!spans) return null;
  const starts = spans.map(({ start }) => start);
  const last = spans[spans.length - 1];
  if (!rises(starts)) return null;
  if (last.end > last.start) return fromStarts(starts, last.end);
  if (!starts.every((day) => Number.isInteger(day) && partsOfSerial(day + 1, false).day === 1))
    return fromStarts(starts);
  const { year = 0, month } = partsOfSerial(starts[0], false);
  const ends = starts.map((day) => day + 1);
  return fromEnds(ends, ends.length === 1 ? monthsFrom(year, month).start : undefined);
}

/** The cells of Start or End, one for each period; null where the column is missing or empty. */
function columnOf(id: string, blocks: readonly HeadedBlock[], entries: readonly Listed[]): Dated[] | null {
  const byKeyCell = new Map<Cell, Dated>();
  for (const { cells, header, headers, rows } of blocks) {
    const { tab } = cells;
    const [key] = header.keyColumns;
    const column = tab.columnFor(
      id,
      headers.filter((other) => other.column !== key),
    )?.column;
    if (column === undefined) continue;
    for (const row of rows)
      byKeyCell.set(tab.cell(row, key), { value: cells.at(row, column), cell: tab.cell(row, column) });
  }
  const column = entries.map(({ cell }) => byKeyCell.get(cell) ?? { value: null, cell });
  return column.some(({ value }) => value !== null) ? column : null;
}

/** Null means reported. */
function datesIn(
  column: readonly Dated[],
  header: string,
  periods: PeriodList,
  problems: Problems,
): PeriodSpan[] | null {
  const values = column.flatMap(({ value }) => value ?? []);
  const spans = values.length === column.length ? spansInOrder(values, periods) : null;
  if (spans) {
    const back = spans.findIndex(({ start }, index) => index > 0 && start <= spans[index - 1].start);
    if (back < 0) return spans;
    const text = `This ${header} is not after that of the period above. Correct it, or put the periods in time order.`;
    problems.error('time order', column[back].cell, text);
    return null;
  }
  for (const { value, cell } of column) {
    if (value !== null) periods.readSpan(value, cell, header, problems);
    else problems.error(`no ${header}`, cell, `This period has no ${header}, though others have one. Fill it in.`);
  }
  return null;
}

function checkEnds(
  starts: readonly number[],
  ends: readonly number[],
  cells: readonly Dated[],
  problems: Problems,
): void {
  ends.forEach((end, index) => {
    if (end <= starts[index])
      problems.error('end', cells[index].cell, 'This End is before its Start. Correct one of them.');
    // An End may be written as the day on which the next period starts.
    else if (end > starts[index + 1] + 1) {
      problems.error('overlap', cells[index].cell, "This End is after the next period's Start. Correct one of them.");
    }
  });
}

function listsBareWeeks({ cells, header, headers, rows }: HeadedBlock): boolean {
  const key = headers.find(({ column }) => column === header.keyColumns[0]);
  return key !== undefined && rows.some((row) => isBareWeek(key.written, cells.at(row, key.column)));
}

/** Gives the periods their calendar, from Start, End or their names, where these have one. */
export function readCalendar(blocks: readonly HeadedBlock[], periods: PeriodList, problems: Problems): void {
  const { entries } = periods;
  if (entries.length === 0) return;
  const [startCells, endCells] = ['start', 'end'].map((id) => columnOf(id, blocks, entries));
  const before = problems.errorCount;
  const starts = startCells && datesIn(startCells, 'Start', periods, problems)?.map(({ start }) => start);
  const ends = endCells && datesIn(endCells, 'End', periods, problems)?.map(endOf);
  if (starts && ends && endCells) checkEnds(starts, ends, endCells, problems);
  if (problems.errorCount > before) return void (periods.isComplete = false);
  if (!starts && !ends && (blocks.some(listsBareWeeks) || entries.every(({ name }) => isWeekPair(name)))) return;
  const named = starts || ends ? (entries.length === 1 ? periods.spansOf(entries[0].value)[0] : undefined) : undefined;
  const own = named && named.end > named.start ? named : undefined;
  const endsOnNextStart =
    starts && ends && ends.length > 1 && ends.slice(0, -1).every((end, k) => end === starts[k + 1] + 1);
  const lastEnd = ends ? ends[ends.length - 1] - (endsOnNextStart ? 1 : 0) : own?.end;
  const spans = starts ? fromStarts(starts, lastEnd) : ends ? fromEnds(ends, own?.start) : namedSpans(entries, periods);
  if (spans) periods.calendar = new Calendar(spans);
  else if (!starts && !ends) checkNamedOrder(entries, periods, problems);
}

/** A date without a time of day takes in its whole day. */
function endOf({ start, end }: PeriodSpan): number {
  return end === start && Number.isInteger(start) ? start + 1 : end;
}

/** `2027-W05` after `2027-W06`. Dates and months out of order have a check of their own. */
function checkNamedOrder(entries: readonly Listed[], periods: PeriodList, problems: Problems): void {
  const starts = entries.map(({ value }) =>
    periods.datesOf(value).length > 0 ? NaN : periods.spansOf(value)[0]?.start,
  );
  const back = starts.findIndex((start, index) => start < starts[index - 1]);
  if (back < 0) return;
  const text = `${inQuotes(entries[back].name)} is listed after ${inQuotes(entries[back - 1].name)}. Put the periods in time order.`;
  problems.error('time order', entries[back].cell, text);
  periods.isComplete = false;
}
