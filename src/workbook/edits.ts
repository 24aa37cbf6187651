import type { Address } from './address';
import type { Area, DateValue, WorkbookFormat } from './cells';

// What to write, said once for Excel and for files alike. Plain data, so that a worker can make it.

/** A string is always written as text, whatever it looks like. */
export type OutputValue = string | number | DateValue | null;

export interface ColumnLayout {
  readonly header: string;
  /** An Excel number format. */
  readonly format?: string;
  /** Data bars from 0 to 1. */
  readonly bars?: boolean;
  readonly wrap?: boolean;
  /** Shown when the header is selected. */
  readonly help?: string;
  /** A drop-down list: fixed words, or a column of another sheet from its second row down. */
  readonly choices?: readonly string[] | { readonly sheet: string; readonly column: number };
}

/** An Excel table whose header's first cell is at `top`, `left`. */
export interface TableLayout {
  readonly name: string;
  readonly top: number;
  readonly left: number;
  readonly columns: readonly ColumnLayout[];
  /** A table with no rows is written with one blank row, as Excel requires. */
  readonly rows: readonly (readonly OutputValue[])[];
  /** No filter buttons: for tables that stand one above another. */
  readonly plain?: boolean;
  /** The last row is a sum, in bold under a line. It is an ordinary row, not Excel's totals row. */
  readonly endsInSum?: boolean;
}

export interface LabelLayout {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  readonly style: 'title' | 'heading' | 'note' | 'alert';
}

/** A native chart of cells on its own sheet. `data` has a header row, then categories in its first column. */
export interface ChartLayout {
  readonly kind: 'column' | 'bar' | 'line';
  readonly title: string;
  readonly data: Area;
  readonly place: Area;
}

/** Cells from A1 that are no Excel table, as an export has them. Rows may be short. */
export interface PlainLayout {
  readonly rows: readonly (readonly OutputValue[])[];
  readonly width: number;
  /** The row that is set in bold. */
  readonly header: number;
}

/** Cells side by side that share a fill, with small text from the first of them on. */
export interface Stretch {
  readonly width: number;
  /** RRGGBB. */
  readonly colour?: string;
  readonly text?: string;
}

/** A row of a picture that is drawn in cells. */
export interface BandLayout {
  readonly row: number;
  readonly left: number;
  readonly stretches: readonly Stretch[];
}

export interface SheetLayout {
  readonly name: string;
  readonly labels: readonly LabelLayout[];
  readonly tables: readonly TableLayout[];
  readonly charts: readonly ChartLayout[];
  readonly plain?: PlainLayout;
  readonly bands?: readonly BandLayout[];
  /** A new input sheet takes the place of the cells of the planner's sheet of this name, with their consent. */
  readonly replaces?: boolean;
  /** In characters, from column A. A column of width 0 is hidden. */
  readonly widths: readonly number[];
  readonly hiddenRows?: ReadonlySet<number>;
  readonly frozenRows: number;
  readonly frozenColumns: number;
  readonly gridlines: boolean;
}

/** One cell of a planner's own sheet. Null clears it. */
export interface CellEdit {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly value: string | number | null;
}

/** A header for the empty column to the right of a table, which grows to take it in if it is an Excel table. */
export interface ColumnAddition {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly layout: ColumnLayout;
}

/** A name in the whole workbook for a cell of a result sheet. Without a cell it gives #N/A. */
export interface NamedFigure {
  readonly name: string;
  readonly cell: Address | null;
}

export interface Edits {
  /** Made or rewritten in place, and marked so that `Sheet.isResult` is true when they are next read. */
  readonly resultSheets: readonly SheetLayout[];
  /** What the result sheets' marks give as `Sheet.resultFormat`; 1 by default. */
  readonly resultFormat?: WorkbookFormat;
  /** New input sheets: a starter's, an added table, a tab of changes. A name is in use only by one that it `replaces`. */
  readonly newSheets: readonly SheetLayout[];
  readonly newColumns: readonly ColumnAddition[];
  readonly cells: readonly CellEdit[];
  /** The columns that tell which row each of `cells` belongs in. By default, the first that its sheet uses. */
  readonly keyColumns?: readonly Omit<Address, 'row'>[];
  /** Defined, or pointed anew. None is a name of the planner's. */
  readonly names?: readonly NamedFigure[];
}
