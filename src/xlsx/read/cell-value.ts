import { NO_STORED_VALUE, type CellValue } from '../../workbook/cells';
import type { NumberStyle } from '../../workbook/number-style';
import { decodeExcelText, isTrue } from '../xml';

/** What the cells of all sheets refer to. */
export interface CellContext {
  readonly strings: readonly string[];
  readonly styles: readonly (NumberStyle | undefined)[];
  readonly date1904: boolean;
}

/** A cell as the file has it. */
export interface StoredCell {
  type: string;
  style: number;
  /** Null where there is no value element at all. */
  text: string | null;
  hasFormula: boolean;
}

const DAY = 86_400_000;
const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?\s*$/;

/** Null for a blank; undefined where the stored text is not of the cell's type. */
export function cellValue(cell: StoredCell, context: CellContext): CellValue | undefined {
  const { type, text } = cell;
  const isText = type === 'str' || type === 'inlineStr';
  if (text === null || (!isText && text.trim() === '')) return cell.hasFormula ? { error: NO_STORED_VALUE } : null;
  if (isText) return decodeExcelText(text) || null;
  switch (type) {
    case 'n':
      return numberValue(text, context.styles[cell.style]?.isDate === true);
    case 's': {
      const shared = context.strings[Number(text)];
      return shared === '' ? null : shared;
    }
    case 'b':
      return isTrue(text.trim().toLowerCase());
    case 'e':
      return { error: text };
    case 'd':
      return isoDate(text.trim(), context.date1904);
    default:
      return undefined;
  }
}

function numberValue(text: string, isDate: boolean): CellValue {
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  // Some libraries store NaN or INF. Only that cell is at fault, and only if the plan needs it.
  if (!Number.isFinite(number)) return { error: '#NUM!' };
  return isDate ? { date: number } : number;
}

/** A date, a time or both, as days in the workbook's date system. */
function isoDate(text: string, date1904: boolean): CellValue {
  const parts = /^(\d{4}-\d\d-\d\d)?T?(?:(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[-+]\d\d:\d\d)?$/.exec(text);
  if (!parts) return { error: '#VALUE!' };
  const [, day, hours = 0, minutes = 0, seconds = 0] = parts;
  const time = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;
  if (day === undefined) return { date: time };
  const days = (Date.parse(day) - (date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30))) / DAY;
  return Number.isNaN(days) ? { error: '#VALUE!' } : { date: days + time };
}
