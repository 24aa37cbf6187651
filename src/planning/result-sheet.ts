// How a rule declares its result sheets. Planners' formulas point at the columns, so each keeps its header and its
// position. Add new ones at the end.
import type { Placed, ScenarioResult } from './plan';

type SheetValue = string | number | null;

export const UNLIMITED = 'unlimited';

export interface SheetColumn<Row> {
  readonly header: string;
  /** A `period` is written as the planner wrote it, and a `date` is ISO text. `load` is a share with a bar. All `compared` share one format. */
  readonly kind: 'name' | 'period' | 'date' | 'sentence' | 'amount' | 'compared' | 'load';
  readonly help?: string;
  /** Hidden if it is all zeros. Any column is hidden if it is all blank. */
  readonly optional?: boolean;
  value(row: Row): SheetValue;
}

/** A result sheet that is one long table, with the rows of each scenario in turn. */
export interface ResultSheet<Row> {
  readonly sheet: string;
  readonly title: string;
  readonly note: string;
  /** It shows shadow prices or marginal profits, which whole-number decisions qualify. */
  readonly hasPrices?: boolean;
  rows(scenario: ScenarioResult): readonly Row[];
  readonly keys: readonly SheetColumn<Row>[];
  readonly fields: readonly SheetColumn<Row>[];
}

export function name<Row>(header: string, value: (row: Row) => string | null): SheetColumn<Row> {
  return { header, kind: 'name', value };
}

export function period<Row>(header: string, value: (row: Row) => string | null): SheetColumn<Row> {
  return { header, kind: 'period', value };
}

export function date<Row>(header: string, value: (row: Row) => string | null, help?: string): SheetColumn<Row> {
  return { header, kind: 'date', value, help };
}

export function amount<Row>(header: string, value: (row: Row) => SheetValue, help?: string): SheetColumn<Row> {
  return { header, kind: 'amount', value, help };
}

/** An amount that many models have no use for. */
export function optional<Row>(header: string, value: (row: Row) => SheetValue, help?: string): SheetColumn<Row> {
  return { ...amount(header, value, help), optional: true };
}

export const PLACE: readonly SheetColumn<Placed>[] = [
  name('Location', (row) => row.location),
  period('Period', (row) => row.period),
];

interface Ends {
  readonly validFrom?: number | null;
  readonly validTo?: number | null;
}

/** `holds` says what is true within the range. An end that was not worked out is blank. */
export function validity(holds: string): SheetColumn<Ends>[] {
  const help = `Between Valid from and Valid to, ${holds}, if nothing else changes. Blank: not worked out.`;
  const end = (value: number | null | undefined): SheetValue => (value === null ? 'no limit' : (value ?? null));
  return [amount('Valid from', (row) => end(row.validFrom), help), amount('Valid to', (row) => end(row.validTo), help)];
}
