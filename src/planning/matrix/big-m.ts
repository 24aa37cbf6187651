import type { Kind } from '../kinds';
import type { Cell } from '../model';
import { Draft } from './draft';
import type { Subject } from './subject';
import type { Stated } from './sum-limit';

/** A level that is 0 unless an indicator is 1: level - M indicator <= 0. Several levels may share an indicator. */
export interface BigM {
  readonly level: number;
  readonly indicator: number;
  /** The draft has an M of 1, which the derived bound replaces. */
  readonly row: number;
  /** The planner's amount per unit of `level`. */
  readonly unit: number;
  /** The least level above 0, in the planner's units. */
  readonly least: number;
  /** The input that calls for the indicator. */
  readonly cell: Cell;
  /** What to tell the planner if nothing bounds the level. */
  askForMax(name: string): string;
}

/** `kind` has the trait `bigM`. A level that may have several rows of that kind needs a `subject` for each. */
export function addBigM(draft: Draft, kind: Kind, terms: Omit<BigM, 'row' | 'unit'>, subject?: Subject): BigM {
  const { level, indicator, least, cell, askForMax } = terms;
  const row = draft.addRow(
    subject ?? draft.sibling(kind, draft.columns.subject[level]),
    draft.columns.period[level],
    -Infinity,
    0,
  );
  draft.enter(row, level, 1);
  draft.enter(row, indicator, -1);
  const bigM = { level, indicator, row, unit: draft.unit(level), least, cell, askForMax };
  draft.bigMs.push(bigM);
  return bigM;
}

/** Gives the row level - least indicator >= 0. `kind` has the trait `leastLevel`. */
export function addLeastLevel(draft: Draft, kind: Kind, { level, indicator }: BigM, { field, given }: Stated): number {
  const row = draft.addRow(draft.sibling(kind, draft.columns.subject[level]), draft.columns.period[level], 0);
  draft.enter(row, level, 1);
  draft.enter(row, indicator, -given.value);
  draft.rows.trace(row, 'lower', field, given, 0);
  return row;
}
