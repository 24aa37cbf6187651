import type { ResourceResult } from '../../planning/plan';
import type { ScenarioSummary } from './run-summary';

export interface Load {
  readonly used: number;
  /** The capacity with what investments add, before overtime. Null is unlimited. */
  readonly available: number | null;
  /** Above 1 with overtime. Null where the capacity is unlimited or 0. */
  readonly share: number | null;
}

export interface ResourceLoadRow {
  readonly resource: string;
  /** Null where there is only one. */
  readonly location: string | null;
  /** One for each period; null where the resource does not exist then. */
  readonly loads: readonly (Load | null)[];
}

export interface LoadMap {
  readonly periods: readonly (string | null)[];
  readonly rows: readonly ResourceLoadRow[];
  readonly rowCount: number;
}

/** A page of the resources, the busiest first. */
export function resourceLoad(
  resources: readonly ResourceResult[],
  { periods: periodNames, locations }: Pick<ScenarioSummary, 'periods' | 'locations'>,
  first: number,
  count: number,
): LoadMap {
  const periods = periodNames.length > 0 ? periodNames : [null];
  const columnOf = new Map<string | null, number>(periods.map((period, column) => [period, column]));
  const rows = new Map<string, ResourceLoadRow & { loads: (Load | null)[] }>();
  for (const result of resources) {
    const { resource, location, period } = result;
    const key = JSON.stringify([resource, location]);
    const row = rows.get(key) ?? {
      resource,
      location: locations.length > 1 ? location : null,
      loads: periods.map(() => null),
    };
    row.loads[columnOf.get(period) ?? 0] = loadOf(result);
    rows.set(key, row);
  }
  const ranked = [...rows.values()]
    .filter((row) => row.loads.some((load) => load !== null && (load.available !== 0 || load.used > 0)))
    .map((row) => ({ row, busy: averageShare(row) }))
    .sort((a, b) => b.busy - a.busy);
  return { periods, rows: ranked.slice(first, first + count).map(({ row }) => row), rowCount: ranked.length };
}

function loadOf({ capacity, invested, used }: ResourceResult): Load {
  const available = capacity === null ? null : capacity + invested;
  return { used, available, share: available ? used / available : null };
}

function averageShare(row: ResourceLoadRow): number {
  const shares = row.loads.flatMap((load) => load?.share ?? []);
  return shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
}
