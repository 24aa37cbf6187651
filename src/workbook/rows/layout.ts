import type { Cell } from '../../planning/model';
import type { Header } from '../finding/header-rows';
import type { AnyTable, ColumnSchema, FieldColumn } from '../schema/columns';
import type { Outside } from '../values/calendar';

/** A column of numbers that is not read. Whether it is missed shows only when all the tables have been read. */
export interface UnreadNumbers {
  readonly table: AnyTable;
  readonly header: string;
  readonly cell: Cell;
}

export interface PlacedColumn<Meaning> {
  readonly column: number;
  readonly meaning: Meaning;
  readonly header: Header;
}

/** A column of one period. One whose date lies outside the plan has the first period, and says on which side it lies. */
export interface PeriodColumn extends PlacedColumn<string> {
  readonly outside?: Outside | 'past due';
}

/** What each column of a block holds. */
export interface Layout {
  /** The format's own columns, in the schema's order. */
  readonly known: readonly PlacedColumn<ColumnSchema>[];
  /** Periods across the columns. */
  readonly periods: readonly PeriodColumn[];
  /** The materials and resources of Activities' matrix. */
  readonly items: readonly PlacedColumn<string>[];
  /** Each To of a matrix of changeovers. */
  readonly setups: readonly PlacedColumn<string>[];
  /** The column that says which field a row's periods or setups hold. */
  readonly fieldColumn: number | null;
  /** What they hold where no such column says. */
  readonly onlyField: FieldColumn | null;
  readonly unitColumn: number | null;
  readonly priceUnitColumn: number | null;
  /** The columns of order numbers, positions and bins. */
  readonly labels: readonly number[];
  /** The other columns that are not read. */
  readonly remarks: readonly number[];
  readonly unreadNumbers: readonly UnreadNumbers[];
}
