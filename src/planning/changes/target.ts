import { horizonOf } from '../rules/horizon';
import type { Spot } from '../facts';
import { BLANK, type Grid } from '../grid';
import type { Change, Model } from '../model';
import { type AnyRow, givenOf } from '../rows';
import { hasKey, type NumberColumn, type TableSchema } from '../schema';

/** One value that a change can alter. */
export interface ChangeTarget {
  readonly spot: Spot;
  readonly field: string;
  /** The row that gives the value now. */
  readonly row?: AnyRow;
  /** The value in effect, if there is one. */
  readonly value?: number;
  /**
   * Altering it would bring in something that the model does not have, such as a sale where no price applies. A change
   * does that only if it names its thing and matches nothing else.
   */
  readonly opens?: boolean;
}

/** A change, with the rows of one thing that it names. There are none if the thing is new to the table. */
export interface Reach {
  readonly grid: Grid;
  readonly change: Change;
  /** The declaration of the field that it alters. */
  readonly field: NumberColumn;
  /** The model before any change, and the declarations of its tables. */
  readonly model: Model;
  readonly tables: readonly TableSchema[];
  readonly rows: readonly AnyRow[];
  /** Throws once a scenario's changes have looked at too many values. */
  readonly reserve: (values: number) => void;
}

/** The change's location, or else the `usual` ones, in each of the change's periods. A key that the table lacks is blank. */
export function spotsOf(
  { model, grid, change, field, tables, reserve }: Reach,
  usual: readonly number[],
  party?: string,
): Spot[] {
  const { location, period } = change.keys;
  const has = (key: string): boolean => tables.some((table) => table.id === change.table && hasKey(table, key));
  const locations = location !== undefined ? [grid.location(location)] : has('location') ? usual : [BLANK];
  const asked = period !== undefined ? [grid.period(period)] : has('period') ? grid.allPeriods : [BLANK];
  const periods = field.onlyIn
    ? asked.filter((when) => when === horizonOf(model)[field.onlyIn === 'first' ? 0 : 1])
    : asked;
  reserve(locations.length * periods.length);
  return locations.flatMap((at) => periods.map((when) => ({ party, location: at, period: when })));
}

/** `missing` is the value in effect where the row gives none. */
export function targetOf(
  spot: Spot,
  field: string,
  row: AnyRow | undefined,
  missing?: number | null,
  opens = false,
): ChangeTarget {
  return { spot, field, row, value: givenOf(row, field)?.value ?? missing ?? undefined, opens };
}
