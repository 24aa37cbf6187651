import { isPhrase, unitWordsFor } from '../languages/vocabulary';
import { CURRENCY } from '../values/number-text';
import { squash } from '../values/spelling';

/** Units convert within a kind. A case, a pallet or a word of the planner's own is a kind to itself. */
export interface Unit {
  readonly name: string;
  readonly kind: string;
  /** In the kind's smallest usual unit. */
  readonly size: number;
  /** For `100 kg`, the kg. */
  readonly one?: Unit;
}

/** What a header or a cell of a Unit column says: `kg`, `EUR per 100 kg`, `h/day`. */
export interface UnitText {
  readonly unit: Unit | null;
  /** What follows each `per`. A plain count, as in `per 100`, has the kind `any`. */
  readonly per: readonly Unit[];
}

export const ANY = 'any';
export const TIME = 'time';
/** Days and longer, in days. They are kept apart from hours, since a day's work may have 8 hours or 24. */
export const CALENDAR = 'calendar';

const SIZES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  mass: { mg: 0.001, g: 1, kg: 1000, t: 1e6, oz: 28.349523125, lb: 453.59237 },
  volume: { ml: 1, cl: 10, dl: 100, l: 1000, hl: 1e5, m3: 1e6 },
  length: { mm: 1, cm: 10, m: 1000, km: 1e6, inch: 25.4, ft: 304.8, yd: 914.4 },
  area: { cm2: 1, m2: 1e4 },
  energy: { kwh: 1, mwh: 1000 },
  count: { pcs: 1, dozen: 12 },
  [TIME]: { ms: 0.001, s: 1, min: 60, h: 3600 },
  [CALENDAR]: { day: 1, workday: 7 / 5, week: 7, month: 365.25 / 12, quarter: 365.25 / 4, year: 365.25 },
};
/** A ton, a hundredweight and a gallon differ from country to country, so they convert to nothing. */
const KINDS_TO_THEMSELVES = 'ton cwt gal case box carton pallet bag drum roll pack bottle shift'.split(' ');

const UNITS: readonly Unit[] = [
  ...Object.entries(SIZES).flatMap(([kind, sizes]) =>
    Object.entries(sizes).map(([name, size]) => ({ name, kind, size })),
  ),
  ...KINDS_TO_THEMSELVES.map((name) => ({ name, kind: name, size: 1 })),
];
const BY_WORD = new Map(
  UNITS.flatMap((unit) => [unit.name, ...unitWordsFor(unit.name)].map((word) => [squash(word), unit])),
);
const MONEY = new RegExp(`^(?:${CURRENCY})$`, 'iu');
const WHATEVER = /^(?:units?|quantity|qty|periods?)$/;

export const HOURS: Unit = { name: 'h', kind: TIME, size: SIZES[TIME].h };

function isPer(word: string): boolean {
  return isPhrase('per', word);
}

function countNamed(word: string): number | undefined {
  return isPhrase('hundred', word) ? 100 : isPhrase('thousand', word) ? 1000 : undefined;
}

/** Whether a word of a header, after the word `before`, could be part of a unit. */
export function isUnitWord(word: string, before: string): boolean {
  if (/^\d+$/.test(word) || countNamed(word)) return isPer(before);
  return BY_WORD.has(word) || isPer(word) || word === 'in' || word === 'en' || WHATEVER.test(word) || MONEY.test(word);
}

/** In lower case and without accents. A stroke is `per`, and `1,000` one word. */
export function unitWords(text: string): string[] {
  return text
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})|(?<=\d)(?=\p{L})/gu, ' ')
    .replace(/(?<=\d)[.,' ](?=000)/g, '')
    .replace(/\b(?:work(?:ing)?|business) days?\b/gi, 'workday')
    .replace(/\bp\.a\b/gi, '/year')
    .replaceAll('/', ' per ')
    .split(/[^\p{L}\p{N}]+/u)
    .map(squash)
    .filter((word) => word !== '');
}

/** The unit among some words, with the count before it. */
function unitAmong(words: readonly string[], isAfterPer: boolean): Unit | null {
  // Before any `per`, other figures are likelier to be a year than a count.
  const count = Number(
    words.find((word) => (isAfterPer ? /^[1-9]\d*$/ : /^10+$/).test(word)) ?? words.map(countNamed).find(Boolean) ?? 1,
  );
  const named = words.map((word) => BY_WORD.get(word)).find((found) => found);
  const isWorking = named?.name === 'day' && words.some((word) => isPhrase('working', word));
  const unit = isWorking ? BY_WORD.get('workday') : named;
  if (count === 1) return unit ?? null;
  return unit
    ? { ...unit, name: `${count} ${unit.name}`, size: count * unit.size, one: unit }
    : { name: isAfterPer ? `per ${count}` : String(count), kind: ANY, size: count };
}

export function isMoney(word: string): boolean {
  return MONEY.test(word);
}

/** Whether a header says per cent. */
export function saysPerCent(header: string): boolean {
  const words = unitWords(header);
  return (
    header.includes('%') ||
    words.some((word, k) => [word, word + words[k + 1]].some((each) => isPhrase('perCent', each)))
  );
}

export function parseUnit(words: readonly string[]): UnitText {
  const parts: string[][] = [[]];
  for (const word of words) {
    if (isPer(word)) parts.push([]);
    else parts[parts.length - 1].push(word);
  }
  const [unit, ...per] = parts.map((part, index) => unitAmong(part, index > 0));
  return { unit, per: per.filter((each) => each !== null) };
}

/** A cell of a Unit column. Any word is a unit there, but `BOX10` is not `BOX`. */
export function unitInCell(written: string): UnitText {
  // SAP's code for a tonne, which in a header would be the word "to".
  const text = written.trim() === 'TO' ? 't' : written.replace(/\(e?[sn]\)$/i, '');
  const words = unitWords(text).filter((word) => !WHATEVER.test(word) && !MONEY.test(word));
  const parsed = parseUnit(words);
  const own = words.slice(0, words.some(isPer) ? words.findIndex(isPer) : undefined);
  const isPlain =
    own.length === 0 ||
    (own.length === 1 && BY_WORD.has(own[0])) ||
    (own.length === 2 && parsed.unit?.one !== undefined && BY_WORD.has(own[1]));
  if (isPlain || parsed.unit?.kind === TIME || parsed.unit?.name === 'workday') return parsed;
  return { ...parsed, unit: { name: text.trim(), kind: own.join('').replace(/(?<=..)s$/, ''), size: 1 } };
}
