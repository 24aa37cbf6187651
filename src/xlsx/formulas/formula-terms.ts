import type { Area } from '../../workbook/cells';
import { parseArea } from '../references';

/** Cells that a formula names. Its sheet is in lower case, and null for the formula's own. */
export interface RangeTerm {
  readonly sheet: string | null;
  readonly text: string;
}

/** A defined name, or a table with those of its columns that are named in brackets. All in lower case. */
export interface NameTerm {
  readonly name: string;
  readonly columns: readonly string[];
  readonly text: string;
}

export type FormulaTerm = RangeTerm | NameTerm;

/** Excel's own limit. Anything longer is no formula, and is not worth the time. */
const MAX_FORMULA = 8192;
const WORD = String.raw`[\p{L}\p{N}_.\\]`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const RANGE = String.raw`${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const IN_BRACKETS = String.raw`(?:[^\[\]']|'.)`;
const TERM = new RegExp(
  [
    String.raw`"(?:[^"]|"")*"`,
    String.raw`(?:'(?<quoted>(?:[^']|'')+)'!|(?<plain>(?:\[\d+\])?${WORD}+)!)?` +
      String.raw`(?:(?<range>${RANGE})(?!${WORD}|[(\[])|(?<name>${WORD}+)(?<brackets>\[(?:${IN_BRACKETS}|\[${IN_BRACKETS}*\])*\])?)`,
  ].join('|'),
  'gu',
);
const COLUMN = new RegExp(String.raw`\[(?!#)(${IN_BRACKETS}+)\]`, 'gu');

/** Rewrites the ranges and names of a formula, leaving its quoted text alone. */
export function replaceTerms(formula: string, replace: (term: FormulaTerm, written: string) => string): string {
  if (formula.length > MAX_FORMULA) return formula;
  return formula.replace(TERM, (written: string, ...rest: unknown[]) => {
    const { quoted, plain, range, name, brackets = '' } = rest.at(-1) as Record<string, string | undefined>;
    const sheet = (quoted?.replaceAll("''", "'") ?? plain)?.toLowerCase() ?? null;
    if (range !== undefined) return replace({ sheet, text: range }, written);
    if (name === undefined || sheet?.startsWith('[')) return written;
    const columns = [...brackets.matchAll(COLUMN)].map(([, column]) => column.replace(/'(.)/g, '$1').toLowerCase());
    return replace({ name: name.toLowerCase(), columns, text: name + brackets }, written);
  });
}

export function formulaTerms(formula: string): FormulaTerm[] {
  const terms: FormulaTerm[] = [];
  replaceTerms(formula, (term, written) => {
    terms.push(term);
    return written;
  });
  return terms;
}

/** A range as it reads when its formula is copied that many rows down and columns across. */
export function shiftedArea(range: string, down: number, across: number): Area | null {
  const area = parseArea(range);
  if (!area) return null;
  const [first, last = first] = range.split(':');
  const rows = (corner: string): number => (/(^|[A-Z])\d/.test(corner) ? down : 0);
  const columns = (corner: string): number => (/^[A-Z]/.test(corner) ? across : 0);
  const { top, left, bottom, right } = area;
  return {
    top: top + rows(first),
    left: left + columns(first),
    bottom: bottom + rows(last),
    right: right + columns(last),
  };
}
