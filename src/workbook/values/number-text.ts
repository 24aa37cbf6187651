import type { CellValue } from '../cells';
import type { DecimalMark } from './conventions';
import { tidySpaces } from './names';

/** A text's value under each decimal mark with which it is a number. Where both fit, they may differ. */
export interface NumberText {
  readonly values: Readonly<Partial<Record<DecimalMark, number>>>;
  readonly currency: string | null;
  readonly isPercentage: boolean;
}

const LONGEST_NUMBER = 64;
const CODES = 'EUR|USD|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|SGD|HKD|KRW|TRY';
export const CURRENCY = `(?:US|CA?|AU?|NZ|HK|R|S)?\\$|\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Fr\\.|Rs\\.?`;
const CURRENCY_AT_AN_END = new RegExp(`^([-+(]?) ?(${CURRENCY}) ?|(?<=[\\d)-]) ?(${CURRENCY})(?=[-)]?$)`, 'iu');
const PLAIN_DIGITS = /^\d+$/;
const SIGNED = /^(?:\((.+)\)|-(.+)|(.+)-|\+?(.+))$/;

function pattern(mark: string, separator: string): RegExp {
  // Groups of three, or India's groups of two before the last three.
  const grouped = `[1-9]\\d{0,2}([${separator} '’])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?(?:,\\d{2})+,\\d{3}(?!,)`;
  return new RegExp(`^(?=[${mark}]?\\d)(?:${grouped}|\\d*)(?:[${mark}]\\d*)?(?:e[-+]?\\d+)?$`, 'i');
}

const WITH_POINT = pattern('.', ',');
const WITH_COMMA = pattern(',', '.');

function valuesOf(digits: string, sign: number, isPercentage: boolean): NumberText['values'] {
  const value = (plain: string): number => {
    const number = sign * Number(plain);
    return isPercentage ? Number((number / 100).toPrecision(15)) : number;
  };
  const values: Partial<Record<DecimalMark, number>> = {};
  if (WITH_POINT.test(digits)) values['.'] = value(digits.replace(/[, '’]/g, ''));
  if (WITH_COMMA.test(digits) && !/,.*[,.]/.test(digits)) {
    values[','] = value(digits.replace(/[. '’]/g, '').replace(',', '.'));
  }
  return values;
}

/** Reads a number as people and their systems write it, or gives null. */
export function parseNumberText(text: string): NumberText | null {
  if (text.length > LONGEST_NUMBER) return null;
  if (PLAIN_DIGITS.test(text))
    return { values: { '.': Number(text), ',': Number(text) }, currency: null, isPercentage: false };
  let currency: string | null = null;
  const bare = tidySpaces(text)
    .normalize('NFKC')
    .replace(/^'/, '')
    .replace(/[−–]/g, '-')
    .replace(CURRENCY_AT_AN_END, (_, sign = '', before?: string, after?: string) => {
      currency = (before ?? after ?? '').toUpperCase();
      return sign;
    });
  const isPercentage = /%\)?$/.test(bare);
  // 12,- is twelve, where 12- is minus twelve.
  const parts = SIGNED.exec(bare.replace(/ ?%(?=\)?$)/, '').replace(/(?<=\d[.,])-+$/, '00'));
  if (!parts) return null;
  const negative = parts[1] ?? parts[2] ?? parts[3];
  const values = valuesOf((negative ?? parts[4]).trim(), negative === undefined ? 1 : -1, isPercentage);
  return values['.'] === undefined && values[','] === undefined ? null : { values, currency, isPercentage };
}

/** A cell's number under whichever decimal mark fits. It serves to recognise totals, never to plan on. */
export function roughNumber(value: CellValue): number | null {
  if (typeof value !== 'string') return typeof value === 'number' ? value : null;
  const values = parseNumberText(value)?.values;
  return values?.['.'] ?? values?.[','] ?? null;
}
