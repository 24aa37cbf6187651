import { Findings } from '../findings';
import { Grid } from '../grid';
import type { Kind } from '../kinds';
import type { Given, Model } from '../model';
import { ModelTooLarge, MOST_VARIABLES } from '../model-size';
import type { Keys } from '../planning-matrix';
import type { Rule } from '../rule';
import type { TableSchema } from '../schema';
import type { BigM } from './big-m';
import { Entries } from './entries';
import type { Owner, Subject } from './subject';
import { Variables } from './variables';

/** No such row or column. */
export const NONE = -1;

/** The matrix while the tables' rules add to it. */
export class Draft {
  readonly grid: Grid;
  readonly rows = new Variables();
  readonly columns = new Variables();
  readonly entries = new Entries();
  /** The size of a step of each column that moves in whole steps. */
  readonly steps = new Map<number, number>();
  readonly findings = new Findings();
  /** The levels that are 0 unless an indicator is 1. */
  readonly bigMs: BigM[] = [];
  private readonly parts = new Map<Rule, unknown>();
  private readonly siblings = new Map<Subject, Map<Kind, Subject>>();
  private reserved = 0;

  /** `tables` are those of all the rules, each with the fields that others add to it. */
  constructor(
    readonly model: Model,
    readonly tables: readonly TableSchema[],
  ) {
    this.grid = new Grid(model);
  }

  add(rule: Rule): void {
    this.parts.set(rule, rule.build(this));
  }

  /** What an earlier rule has built. */
  part<Part>(rule: Rule<Part>): Part {
    if (!this.parts.has(rule)) throw new Error(`The rule "${rule.name}" must stand before those that build on it.`);
    return this.parts.get(rule) as Part;
  }

  subject(kind: Kind, table: string, name: string, location: number, keys: Keys): Subject {
    this.reserve(this.grid.periods);
    return { kind, table, name, location, keys };
  }

  /** Throws once the model is too large. */
  reserve(variables: number): void {
    this.reserved += variables;
    if (this.reserved > MOST_VARIABLES) throw new ModelTooLarge(MOST_VARIABLES, 'decisions and limits');
  }

  /** The series of another kind about the same thing. */
  sibling(kind: Kind, of: Subject): Subject {
    let siblings = this.siblings.get(of);
    if (!siblings) this.siblings.set(of, (siblings = new Map()));
    let sibling = siblings.get(kind);
    if (!sibling) siblings.set(kind, (sibling = this.subject(kind, of.table, of.name, of.location, of.keys)));
    return sibling;
  }

  addRow(subject: Subject, period: number, lower = -Infinity, upper = Infinity): number {
    return this.rows.add(subject, period, lower, upper);
  }

  /** With a Batch size the column counts batches. */
  addColumn(subject: Subject, period: number, batchSize?: Given): number {
    const column = this.columns.add(subject, period, 0, Infinity);
    this.countInMultiples(column, 'batchSize', batchSize);
    return column;
  }

  /** A column that is 0 or 1. */
  addIndicator(subject: Subject, period: number): number {
    const column = this.columns.add(subject, period, 0, 1);
    this.steps.set(column, 1);
    return column;
  }

  /** Comes before the column has entries, bounds or costs. */
  countInMultiples(column: number, field: string, size: Given | undefined): void {
    if (size === undefined || size.value <= 0) return;
    this.steps.set(column, size.value);
    this.columns.trace(column, 'whole', field, size, 0);
  }

  /** The planner's amount per unit of the column. */
  unit(column: number): number {
    return this.steps.size === 0 ? 1 : (this.steps.get(column) ?? 1);
  }

  /** `amount` is per unit of the planner's, not per batch. */
  enter(row: number, column: number, amount: number): void {
    this.entries.add(row, column, amount * this.unit(column));
  }

  /** Charges `times` the given money for each of the planner's units, at the weight of the column's period. */
  charge(column: number, field: string, given: Given | undefined, times = 1, owner?: Owner): void {
    if (given === undefined) return;
    const scale = times * this.unit(column) * this.grid.weight(this.columns.period[column]);
    this.columns.cost[column] += given.value * scale;
    this.columns.trace(column, 'cost', field, given, scale, owner);
  }
}
