import type { Model } from '../../planning/model';
import type { HeadedBlock } from '../finding/blocks';
import { wordsOf } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { isPhrase } from '../languages/vocabulary';
import { PASTED } from '../problems';
import type { Problems } from '../problems';
import type { Layout, UnreadNumbers } from '../rows/layout';
import type { NameReader } from '../rows/name-reader';
import { hasPeriods, LOCATION, PERIOD } from '../schema/columns';
import type { AnyTable, KeyColumn, Measure } from '../schema/columns';
import { ACTIVITIES, MATERIALS, RECIPES, RESOURCES } from '../schema/production-tables';
import { RECEIPTS } from '../schema/record-tables';
import { PURCHASES, SALES } from '../schema/trade-tables';
import { HeaderNames } from '../finding/header-names';
import { isNumeric } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import { parseDateText } from '../values/dates';
import { fold, inQuotes, isDate } from '../values/names';

// Nothing that is passed over may quietly change the plan. These are the columns that would.

const SAMPLE_ROWS = 200;
const QUANTITIES: readonly Measure[] = ['quantity', 'amount', 'maximum', 'demand'];
const AS_RECEIPTS = new HeaderNames(RECEIPTS, 2);
const WHEN_OR_WHERE = new HeaderNames({ name: '', columns: [PERIOD, LOCATION] }, 2);

function valuesIn({ cells, rows }: HeadedBlock, { column }: Header): Filled[] {
  const values: Filled[] = [];
  for (const row of rows) {
    const value = cells.at(row, column);
    if (value !== null && values.push(value) === SAMPLE_ROWS) break;
  }
  return values;
}

function mostly(block: HeadedBlock, header: Header, test: (value: Filled) => boolean): boolean {
  const values = valuesIn(block, header);
  return values.filter(test).length * 2 > values.length;
}

function isDay(value: Filled): boolean {
  if (isDate(value)) return value.date >= 1;
  return typeof value === 'string' && !isNumeric(value) && parseDateText(value, 2).some(({ year, day }) => year && day);
}

function soundsLikeQuantity(header: string): boolean {
  return wordsOf(header).some(
    (word) => word === 'stock' || (isPhrase('value', word) && !/^(?:value|wert|valeur|valor)$/.test(word)),
  );
}

/** An order's number, a date and a quantity in Purchases. Gives the columns that show it. */
export function openOrderColumns(block: HeadedBlock): Header[] {
  const { meaning } = block.cells.tab;
  if (meaning.table !== PURCHASES) return [];
  const named = (ids: readonly string[]): Header | undefined =>
    block.headers.find(({ value }) => ids.includes(AS_RECEIPTS.match(String(value))?.column.id ?? ''));
  const found = [named(['order']), named(['date', 'period']), named(['quantity'])];
  return found.every((header) => header !== undefined) ? found : [];
}

export function reportOpenOrders({ cells }: HeadedBlock, [order]: readonly Header[], problems: Problems): void {
  const text = 'These are open purchase orders, but Purchases holds offers, from which the plan may buy or not.';
  const cure = 'Move them to a sheet called Receipts, with the columns Material, Date and Quantity.';
  problems.error(`${PASTED} open orders`, cells.tab.cell(order.row, order.column), `${text} ${cure}`);
}

/** The key that the table does not have, though this column says when or where a row holds. */
function lackedKey(header: Header, block: HeadedBlock, names: NameReader): KeyColumn | undefined {
  const { table, mapped } = block.cells.tab.meaning;
  const meant = WHEN_OR_WHERE.match(header.written)?.column;
  return [PERIOD, LOCATION].find((key) => {
    if (table.columns.some(({ id }) => id === key.id) || valuesIn(block, header).length === 0) return false;
    // Periods may be numbered, as tiers and positions are.
    const isListed = (value: Filled): boolean => !isNumeric(value) && names.find(key.names, value) !== undefined;
    if (key === LOCATION)
      return names.catalogue.location.size > 1 && (meant === key || mostly(block, header, isListed));
    // An export that Mapping names has dates of all sorts.
    if (mostly(block, header, isDay)) return !mapped;
    return (
      names.catalogue.period.size > 1 && (meant === key || isListed(header.value) || mostly(block, header, isListed))
    );
  });
}

/** Reports a column that is not read, if its values show that the plan would be wrong without it. */
export function isMissed(
  header: Header,
  block: HeadedBlock,
  layout: Pick<Layout, 'known' | 'periods'>,
  names: NameReader,
): boolean {
  const { tab } = block.cells;
  const { table, mapped } = tab.meaning;
  const cell = tab.cell(header.row, header.column);
  const fail = (text: string, cure: string): true => {
    const otherwise = mapped ? 'let it mean Notes in Mapping' : 'call it Notes';
    const message = `The column ${inQuotes(header.written)} ${text} ${cure} If it is not for the plan, ${otherwise}.`;
    names.reader.problems.error(`${PASTED} column ${cell}`, cell, message);
    return true;
  };
  const meanings = layout.known.map(({ meaning }) => meaning);
  const amounts = meanings.filter((meaning) => meaning.role === 'number' && QUANTITIES.includes(meaning.measure));
  const isUndated = hasPeriods(table) && !meanings.includes(PERIOD) && layout.periods.length === 0;
  // An export that Mapping names has dates of all sorts. Only demand is plainly wrong without one.
  if (isUndated && (!mapped || (table === SALES && amounts.length > 0)) && mostly(block, header, isDay)) {
    const { period } = names.catalogue;
    const needs =
      period.size === 0
        ? 'add a Periods table with dates, and '
        : period.calendar
          ? ''
          : 'give Periods a Start column, and ';
    return fail(
      'holds dates, but is not read, so each row would hold in every period.',
      `If they say when, ${needs}head it Period.`,
    );
  }
  const lacked = table.since && lackedKey(header, block, names);
  if (lacked && !mapped?.has(fold(header.written))) {
    const text = `cannot be read: ${table.name} has no ${lacked.header}, so each row would hold in every ${lacked.id}.`;
    const cure = 'Keep only the rows that should, and delete the column.';
    if (!mapped) return fail(text, cure);
    names.reader.problems.warn(`column ${cell}`, cell, `The column ${inQuotes(header.written)} ${text} ${cure}`);
    return true;
  }
  if (mapped) return false;
  if (table === ACTIVITIES && mostly(block, header, (value) => names.find('resource', value) !== undefined)) {
    return fail(
      'names resources, but is not read, so no activity would use them.',
      'Give their use in Recipes or Routings.',
    );
  }
  const lacksAmounts =
    table === RECIPES || ((table === MATERIALS || table === PURCHASES) && soundsLikeQuantity(header.written));
  if (lacksAmounts && amounts.length === 0 && layout.periods.length === 0 && mostly(block, header, isNumeric)) {
    return fail(
      `holds numbers, but is not read, and ${table.name} has no other quantity.`,
      `If it is one, head it ${headersOfAmounts(table)}.`,
    );
  }
  return false;
}

function headersOfAmounts(table: AnyTable): string {
  if (table === MATERIALS) return 'Opening stock, or as the field that it is';
  return table === RECIPES
    ? 'Uses or Makes'
    : table === RESOURCES
      ? 'Capacity'
      : table === SALES
        ? 'Demand or Max'
        : 'Max';
}

export function unreadNumbers(block: HeadedBlock, headers: readonly Header[]): UnreadNumbers[] {
  const { tab } = block.cells;
  const { table } = tab.meaning;
  if (table !== SALES && table !== RESOURCES) return [];
  const numeric = headers.filter((header) => mostly(block, header, isNumeric));
  return numeric.map(({ written, row, column }) => ({ table, header: written, cell: tab.cell(row, column) }));
}

/** Sales and Resources may have their quantities on other sheets, so they are judged as a whole. */
export function checkQuantities(model: Model, unread: readonly UnreadNumbers[], problems: Problems): void {
  const isLimited = model.sales.some((row) => row.min ?? row.max ?? row.demand) || (model.orderLines?.length ?? 0) > 0;
  const hasCapacity =
    model.resources.some((row) => row.capacity ?? row.overtimeMax ?? row.overtimeCost) || model.investments.length > 0;
  for (const { table, header, cell } of unread) {
    if (table === SALES ? isLimited : hasCapacity) continue;
    const text = `The column ${inQuotes(header)} holds numbers, but is not read, and ${table.name} has no other quantity.`;
    problems.error(
      `${PASTED} quantity ${table.id}`,
      cell,
      `${text} If it is one, head it ${headersOfAmounts(table)}. If it is not for the plan, call it Notes.`,
    );
  }
}
