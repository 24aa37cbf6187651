import type { TableSchema } from '../../planning/schema';

export * from '../../planning/schema';

/** One of the format's tables, or a tab of changes. */
export type AnyTable = TableSchema;
