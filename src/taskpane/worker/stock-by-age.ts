import { groupBy } from '../../planning/facts';
import type { MaterialResult, ScenarioResult, StockAgeResult } from '../../planning/plan';
import { distinct, totals } from './run-summary';

/** More bands than this cannot be told apart by their shades. */
const MOST_BANDS = 6;

export interface StockByAge {
  readonly periods: readonly (string | null)[];
  /** The closing stock with so many periods left, the fewest first. Null is known only to outlast the plan. */
  readonly bands: readonly {
    readonly from: number | null;
    readonly to: number | null;
    readonly amounts: readonly number[];
  }[];
  readonly expired: readonly number[];
}

/** A material's stock by the life that it has left, at one location or summed over them all. Null if it has no dates. */
export function stockByAge(
  { materials, stockAges = [] }: ScenarioResult,
  material: string,
  location: string | null,
): StockByAge | null {
  const isMeant = (row: MaterialResult | StockAgeResult): boolean =>
    row.material === material && (location === null || row.location === location);
  const rows = stockAges.filter(isMeant);
  const expired = totals(
    materials.filter(isMeant),
    (row) => row.period,
    (row) => row.expired ?? 0,
  );
  if (rows.length === 0 && ![...expired.values()].some((amount) => amount > 0)) return null;
  const periods = [...expired.keys()];
  const lives = distinct(rows.map((row) => row.periodsLeft)).sort((a, b) => a - b);
  const width = Math.ceil(lives.length / MOST_BANDS);
  const groups = [...groupBy(lives, (life) => Math.floor(lives.indexOf(life) / width)).values()];
  const bands = [...groups, [null]].flatMap((own: readonly (number | null)[]) => {
    const sums = totals(
      rows.filter((row) => own.includes(row.periodsLeft)),
      (row) => row.period,
      (row) => row.stock,
    );
    return sums.size === 0
      ? []
      : { from: own[0], to: own[own.length - 1], amounts: periods.map((period) => sums.get(period) ?? 0) };
  });
  return { periods, bands, expired: [...expired.values()] };
}
