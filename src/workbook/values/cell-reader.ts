import { fitted, type Misfit } from '../../planning/measures';
import type { Cell } from '../../planning/model';
import { NO_STORED_VALUE } from '../cells';
import type { CellValue, ErrorValue } from '../cells';
import type { Problems } from '../problems';
import type { Measure } from '../schema/columns';
import type { Conventions } from './conventions';
import { dateName } from './dates';
import { fold, inQuotes, isDate, isError, numberName, tidySpaces } from './names';
import { parseNumberText } from './number-text';
import type { NumberText } from './number-text';

/** A cell that is not blank. */
export type Filled = Exclude<CellValue, null>;

/** The column, setting or change that a number is read for. */
export interface NumberRule {
  readonly header: string;
  readonly measure: Measure;
  readonly takesNever?: true;
}

const UNLIMITED = /^\+?(?:unlimited|inf|∞|infinite|infinity|no limit)$/;
const NOTHING = /^(?:[-–—]+|n\/?a|none|nil|null)$/;
const PASTED_ERROR = /^#(?:N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/;

/** A cell's value as a name. Numbers and dates are names too. */
export function nameOf(value: Filled, conventions: Conventions): string {
  if (typeof value === 'string') return tidySpaces(value);
  if (typeof value === 'number') return numberName(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return isDate(value) ? dateName(value.date, conventions.date1904) : value.error;
}

/** `Sales!C` for `Sales!C7`. */
export function columnOf(cell: Cell): string {
  return cell.replace(/\d+$/, '');
}

export function isNumeric(value: Filled | null): boolean {
  return typeof value === 'number' || (typeof value === 'string' && parseNumberText(value) !== null);
}

/** The error that a cell holds, even if it was pasted as text. */
export function errorIn(value: Filled): ErrorValue | null {
  if (typeof value === 'string') return value[0] === '#' && PASTED_ERROR.test(value) ? { error: value } : null;
  return isError(value) ? value : null;
}

/** Turns cells into numbers and names, and says what is wrong with those that are neither. Null means reported. */
export class CellReader {
  constructor(
    readonly conventions: Conventions,
    readonly problems: Problems,
  ) {}

  name(value: Filled, cell: Cell): string | null {
    return this.isFaulty(value, cell) ? null : nameOf(value, this.conventions);
  }

  number(value: Filled, cell: Cell, rule: NumberRule): number | null {
    const number = this.anyNumber(value, cell, rule);
    return number === null ? null : this.inRange(number, cell, rule);
  }

  /** Whatever its size or sign. */
  anyNumber(value: Filled, cell: Cell, rule: NumberRule): number | null {
    return typeof value === 'number' ? this.finite(value, cell) : this.converted(value, cell, rule);
  }

  private fail(cause: string, cell: Cell, text: string): null {
    this.problems.error(`${cause} ${columnOf(cell)}`, cell, text);
    return null;
  }

  private isFaulty(value: Filled, cell: Cell): boolean {
    const error = errorIn(value)?.error;
    if (error === NO_STORED_VALUE) {
      const text = 'This formula was saved without its result. Open the workbook in Excel, recalculate and save it.';
      this.problems.error(error, cell, text);
    } else if (error !== undefined) {
      this.problems.error(error, cell, `This cell holds the error ${error}. Mend its formula, or type a value.`);
    }
    return error !== undefined;
  }

  private finite(number: number, cell: Cell): number | null {
    if (Number.isNaN(number) || number === -Infinity) return this.fail('not a number', cell, 'This is not a number.');
    return number;
  }

  private converted(value: Exclude<Filled, number>, cell: Cell, { header, takesNever }: NumberRule): number | null {
    if (this.isFaulty(value, cell)) return null;
    if (isDate(value)) {
      const text = `${header} needs a number, but this is a date or a time. Format the cell as a number and type it again.`;
      return this.fail('date', cell, text);
    }
    const text = nameOf(value, this.conventions);
    const parsed = parseNumberText(text);
    if (parsed) return this.decided(parsed, text, cell);
    if (UNLIMITED.test(fold(text)) || (takesNever && fold(text) === 'never')) return Infinity;
    const cure = NOTHING.test(fold(text))
      ? 'Write 0 for zero, or clear the cell if it is not given.'
      : 'Write the number alone, in figures; a unit goes in brackets after the header.';
    const forbidding = takesNever || fold(text) === 'never' ? ' To forbid a changeover, write never as its Time.' : '';
    return this.fail('not a number', cell, `${header} needs a number, not ${inQuotes(text)}. ${cure}${forbidding}`);
  }

  private decided({ values, currency }: NumberText, text: string, cell: Cell): number | null {
    if (currency !== null) this.noteCurrency(currency, cell);
    const { '.': point, ',': comma } = values;
    if (point === undefined || comma === undefined) {
      const mark = point === undefined ? ',' : '.';
      this.conventions.decimalMark.note(mark);
      this.conventions.decimalMarkIn(columnOf(cell)).note(mark);
    } else if (point !== comma) return this.either(point, comma, text, cell);
    return this.finite(point ?? comma ?? NaN, cell);
  }

  /** `1,500` is read as its own column writes numbers or, failing that, as the rest of the workbook does. */
  private either(point: number, comma: number, text: string, cell: Cell): number | null {
    const { conventions } = this;
    const own = conventions.decimalMarkIn(columnOf(cell)).ways();
    const marks = own.length > 0 && conventions.format > 1 ? own : conventions.decimalMark.ways();
    if (marks.length !== 1) {
      const why = marks.length === 0 ? 'no other text in the workbook tells which' : 'the workbook uses both marks';
      const message = `The text ${inQuotes(text)} could mean ${point} or ${comma}, and ${why}. Type it again as a number.`;
      return this.fail('ambiguous number', cell, message);
    }
    const [number, other, mark] = marks[0] === '.' ? [point, comma, 'point'] : [comma, point, 'comma'];
    if (own.length === 0) {
      const how = `The text ${inQuotes(text)} is read as ${number}, since other columns have a decimal ${mark}.`;
      this.problems.warn(
        `decimal mark ${cell.replace(/!\w+$/, '')}`,
        cell,
        `${how} If it means ${other}, type it again as a number.`,
      );
    }
    return number;
  }

  private noteCurrency(currency: string, cell: Cell): void {
    const symbol = { EUR: '€', GBP: '£', USD: '$', US$: '$' }[currency] ?? currency;
    const [first = symbol] = this.conventions.currency.ways();
    this.conventions.currency.note(symbol);
    if (symbol === first) return;
    const text = `This amount is in ${symbol} and others are in ${first}. Nothing is converted: use one currency.`;
    this.problems.warn('currencies', cell, text);
  }

  inRange(number: number, cell: Cell, { header, measure }: NumberRule): number | null {
    const fit = fitted(measure, number);
    return typeof fit === 'number' ? fit : this.fail(fit, cell, `${header} ${misfitText(fit, number)}`);
  }
}

function misfitText(misfit: Misfit, number: number): string {
  const typed = numberName(number);
  switch (misfit) {
    case 'unlimited':
      return 'cannot be unlimited. Write a number, or clear the cell.';
    case 'negative':
      return `cannot be negative, and this is ${typed}. Write 0 or more.`;
    case 'zero':
      return 'must be more than 0. Clear the cell to do without it.';
    case 'above 1': {
      const cure = `If you mean ${typed} per cent, write ${typed}% or ${numberName(number / 100)}.`;
      return `is a share from 0 to 1 (100%), and this is ${typed}. ${number <= 100 ? cure : 'Write less.'}`;
    }
    case 'fraction':
      return `is in whole periods, and this is ${typed}. Write ${Math.floor(number)} or ${Math.ceil(number)}.`;
  }
}
