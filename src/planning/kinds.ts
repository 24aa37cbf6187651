import type { LimitKind } from './model';
import type { MaterialResult, Placed } from './plan';

/** The columns of a material's balance in the plan. */
export type MaterialFlow = Exclude<
  keyof MaterialResult,
  keyof Placed | 'material' | 'shadowPrice' | 'belowMin' | 'aboveCover' | 'cover'
>;

/** What code that treats all columns alike needs to know of one sort of them. All columns are 0 or more. */
interface ColumnTraits {
  /** Where the plan shows what the column puts into a balance, and what it takes out. */
  readonly into?: MaterialFlow;
  readonly outOf?: MaterialFlow;
  /** It only takes a material to a later period or to another location. */
  readonly carries?: 'in time' | 'between locations';
  /** Its entries in capacities are use of the resource, in the plan and in Limits. */
  readonly usesResources?: true;
  /** It stretches a limit, at a price. */
  readonly relieves?: true;
  /** The Kind by which Limits counts it. */
  readonly countedAs?: LimitKind;
  /** How to tell of it in a chain that earns without limit: `verb` amount `link` name, and the `limit` that it lacks. */
  readonly step?: { readonly rank: number; readonly verb: string; readonly link?: string; readonly limit?: string };
}

interface RowTraits {
  /** level - M indicator <= 0, where M is derived from the other inputs and holds only while they do. */
  readonly bigM?: true;
  /** level - least indicator >= 0 */
  readonly leastLevel?: true;
  /** It need not stop a column from being lowered: the rule's `tightenBigM` says how far that may go. */
  readonly allowsLowering?: true;
  /** What a column takes of it, in a reason: "room to ramp up". The cell behind it is then named too. */
  readonly takenAs?: (name: string) => string;
  /** Its input is no plain bound, yet a current plan can be said to break it: by an amount, or outright. */
  readonly breakable?: 'by an amount' | 'outright';
  /** Once full, it is why no more of a material can be had. */
  readonly limitsSupply?: true;
  readonly countedAs?: LimitKind;
}

/** A sort of row or column. Its name begins their names in an exported matrix. */
export interface Kind extends ColumnTraits, RowTraits {
  readonly name: string;
  /** The plan gives the range of such a column's cost, or of such a row's bound. */
  readonly ranged?: true;
}

export function columnKind(name: string, traits: ColumnTraits & Pick<Kind, 'ranged'> = {}): Kind {
  return { name, ...traits };
}

export function rowKind(name: string, traits: RowTraits & Pick<Kind, 'ranged'> = {}): Kind {
  return { name, ...traits };
}
