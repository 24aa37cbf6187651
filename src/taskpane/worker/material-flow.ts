import type { MaterialResult } from '../../planning/plan';
import { totals } from './run-summary';

const FLOWS = [
  'made',
  'bought',
  'receipts',
  'received',
  'sold',
  'used',
  'sent',
  'disposed',
  'expired',
  'stock',
] as const;

export type Flow = (typeof FLOWS)[number];

export interface FlowSeries {
  readonly periods: readonly (string | null)[];
  /** Only the flows that are above zero in some period. */
  readonly series: readonly { readonly flow: Flow; readonly amounts: readonly number[] }[];
}

/** A material's balance over time, at one location or summed over them all. */
export function materialFlow(
  materials: readonly MaterialResult[],
  material: string,
  location: string | null,
): FlowSeries {
  const rows = materials.filter((row) => row.material === material && (location === null || row.location === location));
  const periodOf = (row: MaterialResult): string | null => row.period;
  // Over all locations, transfers only move the material about.
  const flows = FLOWS.filter((flow) => location !== null || (flow !== 'received' && flow !== 'sent'));
  return {
    periods: [...new Set(rows.map(periodOf))],
    series: flows
      .map((flow) => ({ flow, amounts: [...totals(rows, periodOf, (row) => row[flow] ?? 0).values()] }))
      .filter(({ amounts }) => amounts.some((amount) => amount > 0)),
  };
}
