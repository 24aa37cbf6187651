import { lazy } from '../../planning/lazy';
import { withoutUnit } from '../finding/header-names';
import { meaningOfSheet } from '../finding/tab-names';
import { type AnyTable, type ColumnSchema, isRequired } from '../schema/columns';
import { SHORT_SHEETS, TABLES } from '../schema/tables';
import type { Proposal } from './match';

/** A table that an export can be read as. */
export interface TargetTable {
  /** As Mapping's Table has it. */
  readonly name: string;
  readonly table: AnyTable;
  readonly columns: readonly ColumnSchema[];
  /** The headers without which a sheet is not proposed as this table. */
  readonly needs: readonly string[];
  /** Headers of which one is enough, and stands in for the others. */
  readonly rivals: readonly string[];
  /** It may have its periods across the columns. */
  readonly isOneField: boolean;
  readonly isProposed: boolean;
}

export const UNIT = 'Unit';
export const PRICE_UNIT = 'Price unit';

/** The tables that ERP systems export, the commonest first, with what each needs beside its keys. */
const EXPORTED: Readonly<Record<string, readonly string[]>> = {
  Materials: [],
  Orders: ['Date', 'Quantity'],
  Receipts: ['Date', 'Quantity'],
  Stock: ['Quantity'],
  BOM: ['Quantity'],
  Routings: ['Run time'],
  Resources: ['Capacity'],
  Purchases: ['Price'],
  Sales: ['Price'],
  Demand: ['Demand'],
};

function targetOf(name: string): TargetTable[] {
  const { table, onlyField } = meaningOfSheet(name) ?? {};
  if (!table || ['Mapping', 'Settings'].includes(name)) return [];
  const fields = EXPORTED[name] ?? [];
  return [
    {
      name,
      table,
      columns: table.columns.filter((column) =>
        onlyField ? column.role === 'key' || column === onlyField : column.role !== 'result',
      ),
      needs: [...table.columns.filter(isRequired).map(({ header }) => header), ...fields],
      rivals: fields.includes('Date') ? ['Date', 'Period'] : [],
      isOneField: Boolean(onlyField),
      isProposed: name in EXPORTED,
    },
  ];
}

export const TARGETS = lazy((): readonly TargetTable[] =>
  [...new Set([...Object.keys(EXPORTED), ...[...SHORT_SHEETS, ...TABLES].map(({ name }) => name)])].flatMap(targetOf),
);

export function hasPrice({ columns }: AnyTable): boolean {
  return columns.some(({ header }) => /price$/i.test(header));
}

/** What a sheet still lacks to be this table, given the headers that its columns mean. */
export function lacking(
  { needs, rivals, isOneField }: TargetTable,
  meant: readonly string[],
  hasPeriodsAcross: boolean,
): string[] {
  const standsIn = (need: string): boolean =>
    (rivals.includes(need) && meant.some((header) => rivals.includes(header))) ||
    (need === 'Run time' && meant.includes('Rate')) ||
    (isOneField && hasPeriodsAcross && need === needs.at(-1) && needs.length > 1);
  return needs.filter((need) => !meant.includes(need) && !standsIn(need));
}

/** What a proposal, as it stands, lacks to be its table. */
export function lackingIn({ table, columns, preview }: Proposal): string[] {
  const target = TARGETS().find(({ name }) => name === table);
  const meant = columns.flatMap(({ means }) => (means === null ? [] : withoutUnit(means)));
  return target
    ? lacking(
        target,
        meant,
        preview.some(({ isPeriod }) => isPeriod),
      )
    : [];
}

function withUnits(column: ColumnSchema): string[] {
  const { header } = column;
  const inUnits = (...units: string[]): string[] => [header, ...units.map((unit) => `${header} (${unit})`)];
  if (column.role !== 'number') return [header];
  if (column.rounds) return inUnits('days', 'weeks');
  if (header === 'Rate') return inUnits('per minute', 'per hour');
  if (header === 'Scrap') return inUnits('%');
  return /time$/i.test(header) ? inUnits('seconds', 'minutes', 'hours') : [header];
}

/** All that a column can mean in this table. */
export function meaningsIn({ table, columns }: TargetTable): string[] {
  return [...columns.flatMap(withUnits), UNIT, ...(hasPrice(table) ? [PRICE_UNIT] : [])];
}
