import type { Placed, ScenarioResult } from '../../planning/plan';
import type { Reading } from '../../workbook/reading';

const MOST_STEPS = 200;

export interface Step {
  readonly name: string;
  /** Where, and with whom. */
  readonly detail: string;
  readonly amount: number;
  readonly unit?: string;
}

export interface StepGroup {
  readonly verb: string;
  /** The largest first. */
  readonly steps: readonly Step[];
  readonly count: number;
}

type Place = [preposition: string, name: string | null];
type Plan = Pick<ScenarioResult, 'investments' | 'activities' | 'blends' | 'purchases' | 'transfers' | 'sales'>;

/** What the plan asks for in one period, or over all of them where `period` is null. */
export function schedule(
  plan: Plan,
  period: string | null,
  { units, locations }: Pick<Reading, 'units' | 'locations'>,
): StepGroup[] {
  const placeOf = ({ location }: Placed): string | null => (locations.length > 1 ? location : null);
  const group = <Row extends { period: string | null }>(
    verb: string,
    rows: readonly Row[],
    stepOf: (row: Row) => Step,
  ): StepGroup => {
    const steps = merge(rows.filter((row) => period === null || row.period === period).map(stepOf));
    return { verb, steps: steps.slice(0, MOST_STEPS), count: steps.length };
  };
  const ofMaterial = (material: string, amount: number, ...places: Place[]): Step => ({
    ...step(material, amount, ...places),
    unit: units.get(material),
  });
  return [
    group('Invest', plan.investments, (row) => step(row.investment, row.units, ['at', placeOf(row)])),
    group('Run', plan.activities, (row) => step(row.activity, row.level, ['at', placeOf(row)])),
    group('Blend', plan.blends, (row) =>
      ofMaterial(row.component, row.amount, ['into', row.product], ['at', placeOf(row)]),
    ),
    group('Buy', plan.purchases, (row) =>
      ofMaterial(
        row.material,
        row.bought,
        ['from', row.supplier],
        ['at', placeOf(row)],
        ['to arrive in', period === null || row.arrives === period ? null : row.arrives],
      ),
    ),
    group('Send', plan.transfers, (row) => ofMaterial(row.material, row.sent, ['from', row.from], ['to', row.to])),
    group('Sell', plan.sales, (row) => ofMaterial(row.material, row.sold, ['to', row.market], ['from', placeOf(row)])),
  ].filter(({ count }) => count > 0);
}

function step(name: string, amount: number, ...places: Place[]): Step {
  const named = places.filter(([, place]) => place !== null);
  return { name, amount, detail: named.flat().join(' ') };
}

function merge(steps: readonly Step[]): Step[] {
  const merged = new Map<string, Step>();
  for (const next of steps) {
    if (next.amount <= 0) continue;
    const key = JSON.stringify([next.name, next.detail]);
    merged.set(key, { ...next, amount: next.amount + (merged.get(key)?.amount ?? 0) });
  }
  return [...merged.values()].sort((a, b) => b.amount - a.amount);
}
