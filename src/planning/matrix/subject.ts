import type { Kind } from '../kinds';
import type { Keys } from '../planning-matrix';

/** What a series of variables, one for each period, is about. */
export interface Subject {
  readonly kind: Kind;
  /** The table whose keys it has. */
  readonly table: string;
  readonly name: string;
  readonly location: number;
  /** Its keys other than location and period. */
  readonly keys: Keys;
}

/** A subject in one period: what a variable stands for, or whose input shapes it. */
export interface Owner {
  readonly subject: Subject;
  readonly period: number;
}
