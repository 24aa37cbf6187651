import type { Cell, Given, Model } from '../../planning/model';
import { rowsOf } from '../../planning/rows';
import type { NameColumn } from '../../planning/schema';
import { RULE_TABLES } from '../../planning/tables';
import type { Problems } from '../problems';
import type { DateParts } from '../values/dates';
import type { Listed, NameList } from '../values/name-list';
import { inQuotes, isDate } from '../values/names';
import { shapeOf } from '../values/period-list';
import type { PeriodList } from '../values/period-list';
import { slips, squash } from '../values/spelling';
import type { Catalogue } from './catalogue';

// A list takes any name, so a slip in one makes a new thing instead of an error. These are the signs of one.

/** Each suspect is compared with every other name, so only so many are. */
const MOST_SUSPECTS = 100;
/** A name that breaks a pattern is suspect where at least this share of its list keeps to it. */
const MOST = 0.66;
const WORDS_OF_A_NOTE = 3;

type Named = Pick<Listed, 'name' | 'cell'>;

/** `Line 1` and `Line 2`, or `Grade A` and `Grade B`, are a series rather than a slip. */
export function isSlipFor(name: string, other: string): boolean {
  const stem = (text: string): string => squash(text.replace(/\d+|(?<!\p{L})\p{L}{1,2}(?!\p{L})/gu, ''));
  const [typed, known] = [squash(name), squash(other)];
  return typed === known ? typed !== '' : slips(typed, known) === 1 && typed.length > 3 && stem(name) !== stem(other);
}

function warnOfTwins(kind: string, suspects: readonly Named[], others: readonly string[], problems: Problems): void {
  for (const { name, cell } of suspects.slice(0, MOST_SUSPECTS)) {
    const twin = others.find((other) => Math.abs(other.length - name.length) < 3 && isSlipFor(name, other));
    if (twin === undefined) continue;
    const text = `${inQuotes(name)} is read as a ${kind} of its own, which nothing else names. Did you mean "${twin}"?`;
    problems.warn(`twin ${name}`, cell, text);
  }
}

function warnOfUnused(kind: string, list: NameList, used: ReadonlySet<string | undefined>, problems: Problems): void {
  const suspects = list.entries.filter(({ name }) => !used.has(name));
  warnOfTwins(
    kind,
    suspects,
    list.names.filter((name) => used.has(name)),
    problems,
  );
}

function warnOfRare<Row extends { readonly cell: Cell }>(
  kind: string,
  rows: readonly Row[],
  nameIn: (row: Row) => string | undefined,
  problems: Problems,
): void {
  const uses = new Map<string, Named & { count: number }>();
  for (const row of rows) {
    const name = nameIn(row);
    if (name === undefined) continue;
    const use = uses.get(name) ?? { name, cell: row.cell, count: 0 };
    use.count += 1;
    uses.set(name, use);
  }
  const all = [...uses.values()];
  const common = all.filter(({ count }) => count > 1).map(({ name }) => name);
  warnOfTwins(
    kind,
    all.filter(({ count }) => count === 1),
    common,
    problems,
  );
}

function timeOf({ year = 0, month, day = 0, minutes = 0 }: DateParts): number {
  return ((year * 12 + month) * 32 + day) * 1440 + minutes;
}

/** Dates out of order are an error. Names that look sorted by the alphabet, as Apr, Feb, Jan do, get a warning. */
export function checkTimeOrder(periods: PeriodList, problems: Problems): void {
  const { entries, names } = periods;
  const dates = entries.map(({ value }) => periods.datesOf(value));
  const isCertain = (index: number): boolean =>
    isDate(entries[index].value) || (dates[index].length === 1 && /\d{4}\D|\D\d{4}/.test(names[index]));
  const cure = 'The periods are planned in the order of their rows: put them in time order.';
  for (let index = 1; index < entries.length; index++) {
    if (!isCertain(index - 1) || !isCertain(index) || timeOf(dates[index][0]) >= timeOf(dates[index - 1][0])) continue;
    // Times of day alone pass midnight.
    if (/^\d\d:/.test(names[index])) continue;
    return problems.error(
      'time order',
      entries[index].cell,
      `${names[index]} is listed after ${names[index - 1]}. ${cure}`,
    );
  }
  const isAlphabetical = names.every(
    (name, index) => index === 0 || name.toLowerCase() > names[index - 1].toLowerCase(),
  );
  if (!isAlphabetical || names.length < 4) return;
  const natural = new Intl.Collator('en', { numeric: true });
  const isMonths = dates.every((readings) => readings.length > 0);
  const stepsBack = (index: number): boolean =>
    isMonths
      ? timeOf(dates[index][0]) < timeOf(dates[index - 1][0])
      : natural.compare(names[index], names[index - 1]) < 0;
  const back = names.findIndex((_, index) => index > 0 && stepsBack(index));
  if (back < 0) return;
  problems.warn(
    'time order',
    entries[back].cell,
    `The periods seem to be sorted by the alphabet, with ${names[back]} after ${names[back - 1]}. ${cure}`,
  );
}

/** The names of these kinds in any table but the one that lists them. A blank is among them, if there is one. */
function namesUsed(model: Model, ...kinds: NameColumn['names'][]): Set<string | undefined> {
  const used = new Set<string | undefined>();
  for (const table of RULE_TABLES) {
    const rows = rowsOf(model, table.id);
    for (const column of table.columns.slice(table.lists ? 1 : 0)) {
      if (!('names' in column) || !kinds.includes(column.names)) continue;
      for (const row of rows) {
        const name = row[column.id] as string | Given<string> | undefined;
        used.add(typeof name === 'object' ? name.value : name);
      }
    }
  }
  return used;
}

/** A heading typed among the periods or locations would add a whole one to the plan. */
function warnOfIntruders(model: Model, { period, location, format }: Catalogue, problems: Problems): void {
  const [periods, locations] = [namesUsed(model, 'period'), namesUsed(model, 'location')];
  const shapes = period.names.map((name) => shapeOf(name, format));
  const usual = shapes[shapes.length >> 1];
  const warn = (kind: string, odd: readonly Listed[], size: number): void => {
    const areFew = size - odd.length >= size * MOST;
    for (const { name, cell } of odd.filter((listed) => areFew || listed.name.split(' ').length >= WORDS_OF_A_NOTE)) {
      const text = `${inQuotes(name)} is planned as a ${kind}, though no other table names it. If it is a heading or a note, delete it.`;
      problems.warn(`intruding ${kind}`, cell, text);
    }
  };
  if (location.size > 1 && locations.size === 1 && locations.has(undefined)) {
    const text = 'No other table names a location, so the whole plan is repeated at each of them.';
    problems.warn('unnamed locations', location.entries[0].cell, `${text} Add a Location column where they differ.`);
  }
  const unlike = period.entries.filter((_, index) => shapes[index] !== usual);
  if (!period.calendar && period.size - unlike.length >= period.size * MOST)
    warn(
      'period',
      unlike.filter(({ name }) => !periods.has(name)),
      period.size,
    );
  warn(
    'location',
    location.entries.filter(({ name }) => !locations.has(name)),
    location.size,
  );
}

export function warnOfSlips(model: Model, catalogue: Catalogue, problems: Problems): void {
  const { sales, purchases, limits } = model;
  const used = namesUsed(model, 'material', 'resource', 'item', 'of the kind');
  warnOfUnused('material', catalogue.material, used, problems);
  warnOfUnused('resource', catalogue.resource, used, problems);
  warnOfRare('market', sales, ({ market }) => market, problems);
  warnOfRare('supplier', purchases, ({ supplier }) => supplier, problems);
  warnOfRare('property', model.qualities, ({ property }) => property, problems);
  warnOfRare('limit', limits, ({ limit }) => limit, problems);
  warnOfIntruders(model, catalogue, problems);
}
