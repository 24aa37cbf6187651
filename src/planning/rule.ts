import { Lowering } from './big-m/lowering';
import type { ChangeTarget, Reach } from './changes/target';
import type { Findings } from './findings';
import type { Kind } from './kinds';
import { Draft } from './matrix/draft';
import { SolvedMatrix } from './matrix/solved';
import type { Validities } from './matrix/validities';
import type { Cell, Given, Model } from './model';
import type { PlanTables } from './plan';
import type { Keys } from './planning-matrix';
import type { ResultSheet, SheetColumn } from './result-sheet';
import type { AnyRow } from './rows';
import type { AddedFields, FieldColumn, TableSchema } from './schema';
import { Audit } from './verify/audit';

/**
 * All that the rest of Etaplan knows of a planning rule. `Part` says where the rule went in the matrix, for reading the
 * plan back and for later rules to build on. CONTRIBUTING.md shows how to add one.
 */
export interface Rule<Part = unknown> {
  /** As a planner would call it. */
  readonly name: string;
  readonly tables: readonly RuleTable[];
  readonly fields: AddedFields;
  /** Each stands in the model's `settings` under its id, where it is given. */
  readonly settings: readonly FieldColumn[];
  readonly kinds: readonly Kind[];
  readonly money: readonly MoneyLine[];
  readonly wording: Wording;
  readonly sheets: readonly ResultSheet<unknown>[];
  /** Columns at the end of other rules' sheets, by the sheet's name. */
  readonly sheetColumns: Readonly<Record<string, readonly SheetColumn<unknown>[]>>;

  /** Restates the rule in the terms of other tables, after a scenario's changes and before any rule builds. */
  prepare?(model: Model): Model;
  build(draft: Draft): Part;
  /** Comes when every rule has built. */
  finish?(draft: Draft, part: Part): void;
  /** Without this, no column is lowered that could break one of the rule's rows. That is safe, but may be loose. */
  tightenBigM?(lowering: Lowering, part: Part): void;
  /** Clears what the solver has left on for no reason, such as a free setup with nothing made, before any rule reads. */
  clearIdle?(solved: SolvedMatrix, part: Part): void;
  /** The tables that it adds to the plan, or replaces. `plan` has those of the rules before it. */
  read(solved: SolvedMatrix, part: Part, plan: PlanTables): Partial<PlanTables>;
  /** Gives its rows of the finished plan their ranges. Those are worked out for the kinds that are `ranged`. */
  addRanges?(validities: Validities, part: Part, plan: PlanTables): void;
  /** What it holds back in this plan, by variable, where no bound shows that. For telling why a demand is missed. */
  hindrances?(solved: SolvedMatrix, part: Part): (readonly [variable: number, Hindrance])[];
  /** Warns of what the plan does that the rule allows, but that may not be meant. */
  review?(draft: Draft, part: Part, plan: PlanTables, findings: Findings): void;
  /** Checks the plan's tables against the model. It must use nothing that `build` uses. */
  verify(audit: Audit): void;
}

/** Why a column stays at 0, or what takes up a row: "Mixer is not set up for White in March". */
export interface Hindrance {
  readonly clause: string;
  readonly cell: Cell;
}

/** A table, with the way in which a scenario's changes reach its values. */
export interface RuleTable extends TableSchema {
  /** The values that a change matches. Each altered one becomes a row that overrules the others there. */
  targets(reach: Reach): ChangeTarget[];
  /** A change may name a thing that has no row yet, such as a material's first price. */
  readonly takesNewThings?: true;
  /** For fields whose rows do not overrule each other, so that a change must alter the rows themselves. */
  readonly inRows?: {
    readonly fields: readonly string[];
    /** Nothing if the change matches none. `alter` gives nothing where there is no value to add to or multiply. */
    rewrite(reach: Reach, alter: (value: number | undefined) => Given | undefined): readonly AnyRow[] | undefined;
  };
}

/** A line of the profit's breakdown: all the money of some columns, or else that of one field wherever it is paid. */
export type MoneyLine = {
  readonly line: string;
  /** Its place among the lines, the lowest first. */
  readonly rank: number;
} & ({ readonly of: Kind } | { readonly table: string; readonly field: string });

/** Both are found by `table field`. A clause is else found by `table lower` or `table upper`, and a title by `table`. */
export interface Wording {
  /** What an input demands, with no place or time: "60 Boat must be delivered". */
  readonly clauses?: Readonly<Record<string, (name: string, amount: string, keys: Keys) => string>>;
  /** What an input is called, where that is not "the `header` of `name`". */
  readonly titles?: Readonly<Record<string, (name: string, header: string, keys: Keys) => string>>;
}
