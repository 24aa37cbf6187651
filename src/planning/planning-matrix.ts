import type { Problem } from '../solver/problem';
import type { Kind } from './kinds';
import type { Cell, Given, Message } from './model';

/** By the names that the tables' rows use. A key is absent where it is blank, a total, or not in the workbook. */
export type Keys = Readonly<Partial<Record<string, string>>>;

export interface Meaning {
  readonly kind: string;
  /** The material, resource, activity, product, investment or limit; empty for a route's total. */
  readonly name: string;
  /** `name` under its own key, with `location`, `period`, `market`, `supplier`, `from`, `to`, `component`, `property`. */
  readonly keys: Keys;
  /** The period's position, or -1 for a sum over the horizon. */
  readonly period: number;
  /** The planner's amount per unit of the variable: the Batch size where there is one, else 1. */
  readonly unit: number;
}

/** An input that shapes a bound or a cost. `{table, keys, field, operation: 'set'}` is a Change of just this value. */
export interface Input {
  readonly cell: Cell;
  readonly table: string;
  readonly keys: Keys;
  readonly field: string;
  /** In the planner's units. A Capacity that no row gives is 0, with the cell that names the resource. */
  readonly value: number;
  /**
   * The input contributes `value * scale` to the bound or cost, discounting and batches included. It is 0 where the
   * input sits in the coefficients (shares, qualities, Min run, Batch size): such a bound can be lifted, not shifted.
   */
  readonly scale: number;
  /** What comes on top of the value, as overdue orders do on a forecast. */
  readonly offset?: number;
  /** Where the value is a sum of lines. */
  readonly lines?: Given['lines'];
}

export type LowerOrUpper = 'lower' | 'upper';

/** The model as a minimisation of minus the profit. A *variable* is a column, or `columns + row`. */
export interface PlanningMatrix {
  /** `integer` is set only where there are whole-number decisions, whose bounds are rounded to whole batches. */
  readonly problem: Problem;
  /** Each column's period, or -1. */
  readonly stage: Int32Array;
  /** Each Min above its Max. With any there is no plan and `problem` has crossed bounds: these are the causes. */
  readonly contradictions: readonly { readonly variable: number; readonly min: Input; readonly max: Input }[];

  /** The name of its kind. */
  kind(variable: number): string;
  traits(variable: number): Kind;
  meaning(variable: number): Meaning;
  /**
   * The inputs behind a bound, tightest first; with all of them lifted a column lies between 0 and infinity. There are
   * two where they vie, as Stock min and Final stock do, and none where the bound is a rule of the format. One input may shape
   * several bounds: Demand both sides of its row and the top of `short`, Opening stock both sides of a balance (lifted,
   * it is 0).
   */
  boundInputs(variable: number, side: LowerOrUpper): Input[];
  /** The prices and costs that add up to a column's cost. */
  costInputs(column: number): Input[];
  /** The Batch size, Min run, Setup cost or Setup uses that make a column whole. */
  wholeInputs(column: number): Input[];
  /** A number for each variable that stays the same from one scenario to another. See `carryBasis`. */
  identities(): Float64Array;
}

export interface Built<Matrix extends PlanningMatrix = PlanningMatrix> {
  /** Null where the messages hold an error. */
  readonly matrix: Matrix | null;
  /** Those of `checkModel` and those that only building finds. */
  readonly messages: readonly Message[];
}

/** The bound that an input asks for. */
export function askedBound({ value, offset = 0, scale }: Input): number {
  return (value + offset) * scale;
}
