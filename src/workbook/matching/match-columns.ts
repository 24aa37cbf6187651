import { unitOf, wordsOf } from '../finding/header-names';
import { isPhrase } from '../languages/vocabulary';
import type { AnyTable, ColumnSchema } from '../schema/columns';
import { isLikelyUnit } from '../units/unit-columns';
import { isUnitWord } from '../units/units';
import { holdsNames, type KnownNames, mayHoldNames } from './known-names';
import type { ColumnMatch } from './match';
import { CERTAIN, headerClue, isOfNoUse, ownMatch } from './name-clues';
import type { ColumnProfile, SheetProfile } from './profile';
import { hasPrice, PRICE_UNIT, type TargetTable, UNIT } from './targets';

export interface Known {
  readonly material: KnownNames;
  readonly resource: KnownNames;
  /** Folded. A Location or a Period is proposed only where its own table lists the names. */
  readonly location: ReadonlySet<string>;
  readonly period: ReadonlySet<string>;
}

interface Evidence {
  readonly weight: number;
  readonly reason: string;
}

export interface ColumnPairing extends Evidence {
  readonly meant: ColumnSchema;
  readonly column: ColumnProfile;
}

const BY_HEADER = 'By its header';
const SAFETY_STOCK = 'May be Stock min, which needs a Stock penalty wherever the stock starts below it';
const DATE_COLUMNS = ['Date', 'Start', 'End', 'Valid from', 'Valid to', 'Expires'];
/** What values alone are worth, where a table needs a date or an amount and no header says which. */
const GUESS = 0.2;
/** No plan has a lead time of more periods than this as its longest. */
const MOST_PERIODS = 8;
const MOST_STATUSES = 12;

function namesEvidence(
  kind: keyof Known,
  { meant, column }: Omit<ColumnPairing, keyof Evidence>,
  said: number,
  known: Known,
): Evidence | null {
  if (kind === 'location' || kind === 'period') {
    const held = holdsNames(column, known[kind]);
    return held > 0 && (said > 0 || !column.isNumbers)
      ? { weight: said + held / 2, reason: `Holds known ${kind}s` }
      : null;
  }
  const { names, master } = known[kind];
  if (column === master) return { weight: said + CERTAIN, reason: `Lists the ${kind}s that other sheets name` };
  const held = holdsNames(column, names);
  // A parent stands on each of its components' lines.
  const order = meant.header === 'Parent' ? GUESS * column.repeats - column.values.size / 1e7 : 0;
  if (held > 0) return { weight: said + held + order, reason: `Holds known ${kind}s` };
  return said > 0 && mayHoldNames(column) ? { weight: names.size > 0 ? said / 4 : said, reason: BY_HEADER } : null;
}

/** Amounts differ from line to line. Serial numbers are long, and positions go up in tens. */
function likenessToAmounts({ header, numbers, filled, position }: ColumnProfile): number {
  const isSerial = numbers.every((number) => Number.isInteger(number) && number >= 10_000);
  const isPosition = numbers.every((number) => number % 10 === 0 && number <= 10 * numbers.length);
  const isLabel = /(?:id|no|nr)$/i.test(header) || isPhrase('lineLabel', header) || isPhrase('orderNumber', header);
  const doubts = [isSerial, isPosition, isLabel, isOfNoUse(header), numbers.length < 2, filled < 0.9].filter(Boolean);
  return (GUESS - position / 10_000) / (1 + doubts.length);
}

function evidenceFor(
  { table, needs }: TargetTable,
  meant: ColumnSchema,
  column: ColumnProfile,
  known: Known,
): Evidence | null {
  const said = headerClue(table, meant, column.header);
  const byHeader = said > 0 ? { weight: said, reason: BY_HEADER } : null;
  const isNeeded = needs.includes(meant.header);
  const isEmpty = column.values.size === 0;
  if (
    meant.role === 'key' &&
    meant.names in known &&
    (table.lists !== meant.names || meant.names === 'material' || meant.names === 'resource')
  ) {
    return namesEvidence(meant.names as keyof Known, { meant, column }, said, known);
  }
  if (DATE_COLUMNS.includes(meant.header) && meant.role === 'open') {
    if (column.typicalDate === null) return isEmpty ? byHeader : null;
    // Goods are due after they are ordered, so the latest dates are the likeliest.
    const guess = { weight: GUESS + column.typicalDate / 1e7, reason: 'Holds dates' };
    return byHeader ?? (isNeeded && !isOfNoUse(column.header) ? guess : null);
  }
  if (meant.role !== 'number') return column.typicalDate === null ? byHeader : null;
  if (!column.isNumbers) return said > 0.9 && column.typicalDate === null ? byHeader : null;
  return byHeader ?? (isNeeded ? { weight: likenessToAmounts(column), reason: 'A guess: it holds numbers' } : null);
}

/** The surest pairs first, each column and each meaning once. */
export function pairsFor(target: TargetTable, { columns }: SheetProfile, known: Known): ColumnPairing[] {
  const candidates = target.columns.flatMap((meant) =>
    columns.flatMap((column): ColumnPairing[] => {
      const evidence = evidenceFor(target, meant, column, known);
      return evidence ? [{ ...evidence, meant, column }] : [];
    }),
  );
  const pairs: ColumnPairing[] = [];
  for (const pair of candidates.sort((a, b) => b.weight - a.weight)) {
    const isRival = ({ meant, column }: ColumnPairing): boolean =>
      column === pair.column ||
      meant === pair.meant ||
      (target.rivals.includes(meant.header) && target.rivals.includes(pair.meant.header));
    if (!pairs.some(isRival)) pairs.push(pair);
  }
  return pairs;
}

function statesUnit(header: string): boolean {
  return unitOf(header) !== null || wordsOf(header).some((word, index) => index > 0 && isUnitWord(word, ''));
}

/** An ERP system counts days where the format counts periods, and seldom says so. */
function withUnit({ meant, column, reason }: ColumnPairing): Pick<ColumnMatch, 'means' | 'reason'> {
  const { header, numbers } = column;
  const isOurs =
    header.toLowerCase() === meant.header.toLowerCase() && numbers.every((number) => number <= MOST_PERIODS);
  if (meant.role === 'number' && meant.rounds && !statesUnit(header) && !isOurs) {
    return { means: `${meant.header} (days)`, reason: `${reason}. Days are a guess` };
  }
  const lacksUnit = /^(?:Run|Setup) time$/.test(meant.header) && !statesUnit(header);
  return { means: meant.header, reason: lacksUnit ? `${reason}. Check its unit` : reason };
}

/** The statuses of open lines, where some lines have another. */
function openStatuses({ header, values }: ColumnProfile): string[] {
  const open = [...values.values()].filter((value) => !isPhrase('finished', value));
  const isStatus = isPhrase('status', header) || open.length > 0;
  return isStatus && values.size <= MOST_STATUSES && open.length < values.size ? open : [];
}

function unitColumn(table: AnyTable, free: readonly ColumnProfile[]): ColumnProfile | undefined {
  if (table.lists === 'period' || table.lists === 'location') return undefined;
  // The unit of a weight or a size is given only for some lines.
  return (
    free.find(({ header }) => isPhrase('unit', header)) ??
    free.find(({ header, isNumbers }) => isLikelyUnit(header) && !isNumbers) ??
    free.find(({ isUnits, filled }) => isUnits && filled > 0.9)
  );
}

export function matchesOf(
  { table, needs }: TargetTable,
  { columns }: SheetProfile,
  pairs: readonly ColumnPairing[],
): ColumnMatch[] {
  const free = columns.filter((column) => !pairs.some((pair) => pair.column === column));
  const unit = unitColumn(table, free);
  return columns.map((column): ColumnMatch => {
    const { header } = column;
    const pair = pairs.find((each) => each.column === column);
    if (pair?.meant.header === 'Stock min' && ownMatch(table, header) === null)
      return { header, means: null, keep: [], reason: SAFETY_STOCK };
    if (pair) return { header, keep: [], ...withUnit(pair) };
    if (column === unit) return { header, means: UNIT, keep: [], reason: column.isUnits ? 'Holds units' : BY_HEADER };
    if (hasPrice(table) && isPhrase('priceUnit', header))
      return { header, means: PRICE_UNIT, keep: [], reason: BY_HEADER };
    const keep = needs.includes('Date') ? openStatuses(column) : [];
    return { header, means: null, keep, ...(keep.length > 0 && { reason: 'Its other lines are finished' }) };
  });
}
