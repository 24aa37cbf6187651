import type { AddedFields, FieldColumn, TableSchema } from './schema';

/** All that the rest of Etaplan knows of a planning rule. */
export interface Rule {
  /** As a planner would call it. */
  readonly name: string;
  readonly tables: readonly TableSchema[];
  readonly fields: AddedFields;
  /** Each stands in the model's `settings` under its id, where it is given. */
  readonly settings: readonly FieldColumn[];
}
