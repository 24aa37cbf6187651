import type { TableSchema } from '../../planning/schema';
import type { WorkbookFormat } from '../cells';

export * from '../../planning/schema';

/** One of the format's tables, or a tab of changes. */
export type AnyTable = TableSchema;

/** Those of some tables, columns or settings that a version of the format has. */
export function knownTo<Part extends { readonly since?: 2 }>(format: WorkbookFormat, parts: readonly Part[]): Part[] {
  return parts.filter(({ since = 1 }) => since <= format);
}
