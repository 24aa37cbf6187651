import type { Message } from '../planning/model';

/** A number shown as a date: days in the workbook's date system. */
export interface DateValue {
  readonly date: number;
}

/** An error value such as `#N/A`, or `NO_STORED_VALUE`. */
export interface ErrorValue {
  readonly error: string;
}

/** The error of a formula that was saved without its result. */
export const NO_STORED_VALUE = 'no stored value';

export type CellValue = string | number | boolean | DateValue | ErrorValue | null;

/** Rows and columns count from 0, and both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** An Excel table. Its area includes its header and totals rows. */
export interface ExcelTable {
  readonly name: string;
  readonly area: Area;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
  /** Its columns' names. Needed on result sheets only, whose cells are not read. */
  readonly headers?: readonly string[];
}

/** A version of the workbook format. */
export type WorkbookFormat = 1 | 2;

export interface Sheet {
  readonly name: string;
  /** Values from A1, formulas by their results. Rows may be short or missing. Empty for a sheet that was not wanted. */
  readonly rows: readonly (readonly (CellValue | undefined)[] | undefined)[];
  /** The sheet was not wanted, and `rows` has only its first ones. */
  readonly isGlimpse?: true;
  readonly tables: readonly ExcelTable[];
  readonly merged: readonly Area[];
  /** The host cannot report merged cells, as Excel before 2021 cannot. */
  readonly mergesUnknown?: true;
  /** It can, but was not asked, and `merged` may lack some. Never so in a read for a plan. */
  readonly mergesUnasked?: true;
  readonly hasHiddenRows: boolean;
  /** The cells that hold formulas, by `cellKey`. */
  readonly formulas: ReadonlySet<number>;
  /** Etaplan wrote this sheet, and may replace it. */
  readonly isResult: boolean;
  /** On a result sheet, the format by which its inputs were read. */
  readonly resultFormat?: WorkbookFormat;
  /** The text of whole numbers whose format pads them with zeros, by `cellKey`. Absent where there are none. */
  readonly shownAs?: ReadonlyMap<number, string>;
}

export interface DefinedName {
  readonly name: string;
  /** With or without its equals sign. A reader may leave it empty for a name that does not begin like Etaplan's. */
  readonly formula: string;
  /** It holds on one sheet only. */
  readonly isLocal?: boolean;
}

/** A workbook's cells, as plain data that can be posted to a worker. */
export interface Sheets {
  readonly sheets: readonly Sheet[];
  /** No table may share a name with one of these. */
  readonly definedNames?: readonly DefinedName[];
  /** Null where the host does not say. */
  readonly date1904: boolean | null;
  /** Doubts about the cells themselves, such as the encoding of the files that they came from. */
  readonly warnings?: readonly Message[];
}

export const SHEET_COLUMNS = 16_384;
export const SHEET_ROWS = 1_048_576;
/** The most columns in a glimpse of a sheet. */
export const GLIMPSE_COLUMNS = 100;

export function cellKey(row: number, column: number): number {
  return row * SHEET_COLUMNS + column;
}
