import { cellKey, type Sheet } from '../cells';
import { likelyHeaderRow } from '../text/header-row';
import { isUnitWord } from '../units/units';
import { spanNamed } from '../values/calendar';
import type { Filled } from '../values/cell-reader';
import { dayOf, parseDateText } from '../values/dates';
import { fold, isDate, plainName } from '../values/names';
import { parseNumberText } from '../values/number-text';

/** What a column's values look like. Each share is of its different values, unless it says otherwise. */
export interface ColumnProfile {
  readonly header: string;
  readonly position: number;
  /** Its different values as they are written, by their folded form. */
  readonly values: ReadonlyMap<string, string>;
  /** The share of lines that fill it. */
  readonly filled: number;
  readonly isUnique: boolean;
  /** The share of lines that repeat the one above. */
  readonly repeats: number;
  readonly numbers: readonly number[];
  readonly isNumbers: boolean;
  /** As days since 1900, roughly: enough to tell the later of two columns. Null where it holds no dates. */
  readonly typicalDate: number | null;
  readonly isUnits: boolean;
}

export interface SheetProfile {
  readonly sheet: Sheet;
  /** The rows under the header that hold something. */
  readonly rows: readonly number[];
  readonly columns: readonly ColumnProfile[];
}

/** Enough lines to hold a whole item master, spread over a longer sheet. */
const SAMPLE_LINES = 50_000;
const SAMPLE_VALUES = 200;
/** An export may end in a total, and hold a few slips. */
const NEARLY_ALL = 0.8;

export function cellAt({ rows }: Sheet, row: number, column: number): Filled | null {
  const value = rows[row]?.[column] ?? null;
  return typeof value === 'string' && value.trim() === '' ? null : value;
}

/** A name in a cell, as it is shown: with the zeros of `007`. */
export function nameAt(sheet: Sheet, row: number, column: number): string {
  return sheet.shownAs?.get(cellKey(row, column)) ?? plainName(cellAt(sheet, row, column) ?? '');
}

export function isPeriodName(header: string): boolean {
  return spanNamed(header) !== null || (/\d/.test(header) && parseDateText(header, 2).length > 0);
}

function spread<Item>(items: readonly Item[], most: number): Item[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, index) => index % step === 0);
}

function roughDay(value: Filled): number[] {
  if (isDate(value)) return [value.date];
  const [parts] = parseDateText(plainName(value), 2).filter(({ year, day }) => year !== undefined && day !== undefined);
  return parts ? [dayOf(parts)] : [];
}

function numberIn(value: Filled): number[] {
  if (typeof value !== 'string') return typeof value === 'number' ? [value] : [];
  // Zeros in front mark a code.
  const values = /^\s*0\d/.test(value) ? undefined : parseNumberText(value)?.values;
  return values ? [values['.'] ?? values[','] ?? 0] : [];
}

function columnProfile(sheet: Sheet, header: string, position: number, rows: readonly number[]): ColumnProfile {
  const cells = new Map<string, Filled>();
  let [filled, repeats, above] = [0, 0, ''];
  for (const row of rows) {
    const cell = cellAt(sheet, row, position);
    if (cell === null) continue;
    const name = nameAt(sheet, row, position);
    filled += 1;
    if (name === above) repeats += 1;
    cells.set((above = name), cell);
  }
  const sample = spread([...cells.values()], SAMPLE_VALUES);
  const isMost = ({ length }: readonly unknown[]): boolean => length > 0 && length >= NEARLY_ALL * sample.length;
  const [numbers, days] = [sample.flatMap(numberIn), sample.flatMap(roughDay).sort((a, b) => a - b)];
  return {
    header,
    position,
    values: new Map([...cells.keys()].map((name) => [fold(name), name])),
    filled: filled / Math.max(1, rows.length),
    isUnique: cells.size === filled,
    repeats: repeats / Math.max(1, filled),
    numbers,
    isNumbers: isMost(numbers) && !isMost(days),
    typicalDate: isMost(days) ? days[days.length >> 1] : null,
    isUnits: isMost(sample.filter((value) => typeof value === 'string' && isUnitWord(fold(value), ''))),
  };
}

/** `headerRow` is given where the reader has found it. */
export function profileOf(sheet: Sheet, headerRow?: number): SheetProfile {
  const table = sheet.tables.length === 1 && sheet.tables[0].hasHeader ? sheet.tables[0] : undefined;
  const top = headerRow ?? table?.area.top ?? likelyHeaderRow(sheet.rows);
  const headed = Array.from(sheet.rows[top] ?? [], (_, position) => ({
    position,
    header: nameAt(sheet, top, position),
  }));
  // Mapping names a column by its header, so it cannot tell two with the same one apart.
  const named = headed.filter(
    ({ header }, index) => header !== '' && headed.findIndex((other) => fold(other.header) === fold(header)) === index,
  );
  const rows: number[] = [];
  for (let row = top + 1; row < sheet.rows.length; row++) {
    if (named.some(({ position }) => cellAt(sheet, row, position) !== null)) rows.push(row);
  }
  const sample = spread(rows, SAMPLE_LINES);
  return { sheet, rows, columns: named.map(({ header, position }) => columnProfile(sheet, header, position, sample)) };
}

/** The share of a column's different values that are among some names. */
export function shareAmong({ values }: ColumnProfile, names: { has(name: string): boolean }): number {
  let count = 0;
  for (const value of values.keys()) if (names.has(value)) count += 1;
  return count / Math.max(1, values.size);
}
