import { unitOf, withoutUnit } from '../finding/header-names';
import { isPhrase, phrasesFor } from '../languages/vocabulary';
import type { NumberColumn } from '../schema/columns';
import { isMoney, isUnitWord, parseUnit, unitWords } from './units';
import type { UnitText } from './units';

/** Thousands or millions, which are never converted: they may be of money or of the amount. */
const SCALED_UNIT = /\b0{3}|thousand|million|^(?:k|m|mn) ?(?:\p{Sc}|eur|usd|gbp)|^\p{Sc} ?(?:k|m|mn)$/iu;

const PER = new RegExp(`/|\\b(?:${phrasesFor('per').join('|')})\\b`, 'i');

export function isScale(text: string): boolean {
  return SCALED_UNIT.test(text) || unitWords(text).some((word) => isPhrase('scale', word));
}

/** What a header's brackets say before any `per`. */
export function ownPart(bracketed: string): string {
  return bracketed.split(PER)[0].trim();
}

/** Whether a header ends in a currency, as `Demand in €` and `Forecast (EUR/week)` do. */
export function isInMoney(header: string): boolean {
  const words = ownPart(unitOf(header) ?? header).split(/[\s_]+|(?=\p{Sc})/u);
  return isMoney(words[words.length - 1].replace(/^euros?$/i, 'EUR'));
}

/** The words of a header that are not those of its column's name. */
function extraWords(header: string, { header: name }: NumberColumn): string[] {
  const words = unitWords(withoutUnit(header));
  for (const word of unitWords(name)) if (words.includes(word)) words.splice(words.indexOf(word), 1);
  return words;
}

export function isTime(field: NumberColumn): boolean {
  return field.rounds !== undefined || /^rate$|time$/i.test(field.header);
}

/** What a header says in brackets, or else at its end. In that of a time any word counts, as in `Days to make`. */
export function unitInHeader(header: string, field: NumberColumn): UnitText {
  const bracketed = unitOf(header);
  if (bracketed !== null) {
    const isScaled = isScale(ownPart(bracketed));
    const parsed = parseUnit(unitWords(bracketed));
    if (parsed.unit || parsed.per.length > 0) return isScaled ? { ...parsed, unit: null } : parsed;
  }
  const words = extraWords(header, field);
  let start = words.length;
  while (start > 0 && (isTime(field) || isUnitWord(words[start - 1], words[start - 2] ?? ''))) start -= 1;
  return parseUnit(words.slice(start));
}

/** Of a column that Mapping renames, the unit that it gives or else the one in the sheet's own header. */
export function unitOfColumn(meant: string, written: string, field: NumberColumn): UnitText {
  const stated = unitInHeader(meant, field);
  return stated.unit || stated.per.length > 0 || meant === written ? stated : unitInHeader(written, field);
}
