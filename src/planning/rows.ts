// For code that treats the rows of all tables alike.
import type { Fact } from './facts';
import type { Given, Model } from './model';

export type AnyRow = Fact & Readonly<Record<string, unknown>>;

export function rowsOf(model: Model, table: string): readonly AnyRow[] {
  return (model as unknown as Partial<Record<string, readonly AnyRow[]>>)[table] ?? [];
}

export function givenOf(row: AnyRow | undefined, field: string): Given | undefined {
  return row?.[field] as Given | undefined;
}

export function nameIn(row: AnyRow, key: string | undefined): string | undefined {
  return key === undefined ? undefined : (row[key] as string | undefined);
}

export function nonZero(given: Given | undefined): Given | undefined {
  return given?.value ? given : undefined;
}
