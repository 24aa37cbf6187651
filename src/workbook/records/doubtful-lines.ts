import type { InputTab } from '../finding/find-inputs';
import type { Header } from '../finding/header-rows';
import { isLabel, withoutUnit, wordsOf } from '../finding/header-names';
import type { Phrases } from '../languages/language';
import { isPhrase } from '../languages/vocabulary';
import { whateverStatus } from '../pasted/mixed-lines';
import type { Problems } from '../problems';
import { BOM, ORDERS, RECEIPTS, ROUTINGS, STOCK_RECORDS } from '../schema/record-tables';
import { unitColumnsOf } from '../units/unit-columns';
import { unitInCell } from '../units/units';
import { fold, inQuotes, plainName } from '../values/names';
import { roughNumber } from '../values/number-text';
import type { RecordLines } from './lines';

// An export's own columns are passed over without a word, unless they show that its lines should not simply add up.

const SAMPLE_ROWS = 1000;
/** This many lines that come twice, in the same order, are no chance. */
const REPEATED_LINES = 3;

/** The fields whose absence nothing else reports. */
const OPTIONAL_FIELDS = ['scrap', 'baseQuantity', 'setupTime', 'validFrom', 'validTo', 'expires'];

type Doubt = (header: Header, lines: RecordLines) => string | undefined;

function is(kind: keyof Phrases, { written }: Header): boolean {
  return isPhrase(kind, withoutUnit(written).replace('%', ''));
}

function textsIn({ column }: Header, { block: { cells, rows } }: RecordLines, most = rows.length): string[] {
  const texts = [...new Set(rows.slice(0, most).map((row) => cells.at(row, column) ?? ''))].map((value) =>
    plainName(value),
  );
  return [...new Set(texts)].filter((text) => text !== '');
}

function hasNumber(
  { column }: Header,
  { block: { cells, rows } }: RecordLines,
  test: (number: number) => boolean,
): boolean {
  return rows.some((row) => test(roughNumber(cells.at(row, column)) ?? NaN));
}

function isOpenQuantity(lines: RecordLines): boolean {
  return isPhrase('openQuantity', withoutUnit(lines.label('quantity')?.written ?? ''));
}

function status(kind: 'finished' | 'blocked'): Doubt {
  return (header, lines) => {
    const { written } = header;
    const held = is('status', header) ? textsIn(header, lines).find((text) => isPhrase(kind, text)) : undefined;
    if (held === undefined || (isOpenQuantity(lines) && !isPhrase('blocked', held))) return undefined;
    return whateverStatus(written, held);
  };
}

const delivered: Doubt = (header, lines) =>
  is('delivered', header) && !isOpenQuantity(lines) && hasNumber(header, lines, (number) => number > 0)
    ? `${inQuotes(header.written)} is not taken off the Quantity. If it should be, export the open quantity, or work it out in a column "Open quantity".`
    : undefined;

function everyCount({ written }: Header): string {
  return `The lines of every ${written} add up to the opening stock. To count just one, give it as Keep in Mapping.`;
}

const severalCounts: Doubt = (header, lines) =>
  is('bucket', header) && textsIn(header, lines).length > 1 ? everyCount(header) : undefined;

/** Dates beside a bin or a lot say when it came in. Without one they are likelier to be those of stocktakings. */
const severalDays: Doubt = (header, lines) => {
  const { cells, rows, headers } = lines.block;
  if (!is('stocktaking', header) || headers.some(({ written }) => isLabel(written))) return undefined;
  const days = new Map<string, string>();
  for (const row of rows) {
    const place = ['material', 'location', 'expires'].map((id) => plainName(lines.value(id, row) ?? '')).join('\n');
    const day = plainName(cells.at(row, header.column) ?? '');
    if ((days.get(place) ?? day) !== day) return everyCount(header);
    days.set(place, day);
  }
  return undefined;
};

/** `Std setup time` or `Comp. scrap %`, where the sheet has no column for that field. */
const likeAField: Doubt = (header, lines) => {
  const words = wordsOf(withoutUnit(header.written));
  const { tab } = lines.block.cells;
  const field = tab.meaning.table.columns.find(({ id }) => {
    if (!OPTIONAL_FIELDS.includes(id) || lines.label(id)) return false;
    // The last words say what a column is: `Setup time code` is no time.
    return words.some((_, start) => start > 0 && tab.headerNames.match(words.slice(start).join(' '))?.column.id === id);
  });
  if (!field) return undefined;
  const isNeutral = (number: number): boolean => number === 0 || (field.id === 'baseQuantity' && number === 1);
  const matters =
    field.role === 'number'
      ? hasNumber(header, lines, (number) => Number.isFinite(number) && !isNeutral(number))
      : textsIn(header, lines).length > 0;
  return matters
    ? `${inQuotes(header.written)} is not read. If it is the ${field.header}, give it that header, or say so in Mapping.`
    : undefined;
};

const severalVersions: Doubt = (header, lines) => {
  if (!is('version', header)) return undefined;
  const { cells, rows } = lines.block;
  const versions = new Map<string, string>();
  for (const row of rows) {
    const owner = ['parent', 'material', 'location', 'alternative', 'validFrom'].map((id) =>
      plainName(lines.value(id, row) ?? ''),
    );
    const [key, version] = [owner.join('\n'), plainName(cells.at(row, header.column) ?? '')];
    if (version === '' || owner[0] + owner[1] === '') continue;
    if ((versions.get(key) ?? version) !== version) {
      const text = `${inQuotes(owner[0] + owner[1])} has lines of more than one ${header.written}, and they all add up.`;
      return `${text} In Mapping, Keep one, or say that this column means Alternative.`;
    }
    versions.set(key, version);
  }
  return undefined;
};

const lotSize: Doubt = (header, lines) =>
  is('lotSize', header) && !lines.label('baseQuantity') && hasNumber(header, lines, (number) => number > 1)
    ? `${inQuotes(header.written)} is not read, so each line is for one unit. If it is for that many, say in Mapping that this column means Base quantity.`
    : undefined;

const losses: Doubt = (header, lines) =>
  is('yield', header) && hasNumber(header, lines, (number) => number > 0 && number !== 1 && number !== 100)
    ? `${inQuotes(header.written)} is not read. If the figures do not allow for it yet, work it into them.`
    : undefined;

/** A column of units under a header that does not say so, such as `MEINS`. */
const unreadUnits: Doubt = (header, lines) => {
  const { cells, rows } = lines.block;
  if (unitColumnsOf(lines.block).headers.length > 0 || /weight|gewicht|poids|peso|volum/i.test(header.written))
    return undefined;
  const texts = textsIn(header, lines, SAMPLE_ROWS);
  if (texts.length === 0 || texts.some((text) => text.length > 12 || roughNumber(text) !== null)) return undefined;
  const id = ['component', 'resource', 'material'].find((each) => lines.label(each)) ?? '';
  for (const row of rows.slice(0, SAMPLE_ROWS)) {
    const thing = lines.find(id, row, id === 'resource' ? 'resource' : 'material') ?? '';
    const [own, given] = [
      lines.names.catalogue.units.get(thing)?.unit,
      unitInCell(plainName(cells.at(row, header.column) ?? '')).unit,
    ];
    if (own && given && own.kind === given.kind && own.size !== given.size) {
      const text = `${inQuotes(header.written)} seems to hold units but is not read, so ${inQuotes(thing)} counts in ${own.name}, not in ${given.name}.`;
      return `${text} If it does, say in Mapping that this column means Unit.`;
    }
  }
  return undefined;
};

const OF_ORDERS = [status('finished'), status('blocked'), delivered, unreadUnits];
const OF_RECIPES = [status('blocked'), severalVersions, lotSize, losses, unreadUnits, likeAField];
const DOUBTS = new Map([
  [ORDERS, OF_ORDERS],
  [RECEIPTS, OF_ORDERS],
  [STOCK_RECORDS, [status('blocked'), severalCounts, severalDays, unreadUnits, likeAField]],
  [BOM, OF_RECIPES],
  [ROUTINGS, OF_RECIPES],
]);

export function warnOfUnreadColumns(lines: RecordLines): void {
  const { tab } = lines.block.cells;
  for (const header of lines.unread.filter(({ written }) => !tab.meaning.mapped?.has(fold(written)))) {
    const cell = tab.cell(header.row, header.column);
    for (const doubt of DOUBTS.get(tab.meaning.table) ?? []) {
      const text = doubt(header, lines);
      if (text !== undefined) lines.names.reader.problems.warn(`doubt ${cell}`, cell, text);
    }
  }
}

/** An export that is pasted under itself, or over a longer one, ends in lines that it has already. True if so. */
export function warnOfRepeatedEnd({ blocks }: InputTab, problems: Problems): boolean {
  if (blocks.length === 0) return false;
  const { cells, headers } = blocks[0];
  const rows = blocks.length === 1 ? blocks[0].rows : blocks.flatMap((block) => block.rows);
  const areAlike = (first: number, second: number): boolean =>
    headers.every(({ column }) => {
      const [a, b] = [cells.at(rows[first], column), cells.at(rows[second], column)];
      return a === b || (typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b));
    });
  const last = rows.length - 1;
  // Lines that are all alike are likelier to be one line that was split.
  if (last < 3 || areAlike(last - 1, last)) return false;
  for (let earlier = last - 2; earlier > 0; earlier--) {
    let count = 0;
    while (count <= earlier && count < last - earlier && areAlike(earlier - count, last - count)) count += 1;
    if (count < REPEATED_LINES && 2 * count !== rows.length) continue;
    const [copy, original] = [last, earlier].map((end) => cells.tab.cell(rows[end - count + 1], headers[0].column));
    const text = `The ${count.toLocaleString('en')} lines from here on repeat those from ${original} on, and count twice.`;
    problems.warn(`repeated ${copy}`, copy, `${text} If they are left from an earlier paste, delete them.`);
    return true;
  }
  return false;
}
