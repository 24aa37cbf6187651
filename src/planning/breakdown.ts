import { type Solved, tidy } from './matrix/solved';
import type { Tables } from './model';
import type { BreakdownLine } from './plan';

const LINES: readonly (readonly [line: string, table: keyof Tables, field: string])[] = [
  ['Sales revenue', 'sales', 'price'],
  ['Final stock value', 'materials', 'finalValue'],
  ['Purchases', 'purchases', 'price'],
  ['Activity costs', 'activities', 'cost'],
  ['Setup costs', 'activities', 'setupCost'],
  ['Resource costs', 'resources', 'cost'],
  ['Overtime', 'resources', 'overtimeCost'],
  ['Blending', 'blends', 'cost'],
  ['Transport', 'routes', 'cost'],
  ['Holding stock', 'materials', 'holdingCost'],
  ['Disposal', 'materials', 'disposalCost'],
  ['Shortfalls', 'sales', 'shortfallCost'],
  ['Late orders', 'sales', 'lateCost'],
  ['Investments', 'investments', 'cost'],
  ['Running costs', 'investments', 'runningCost'],
  ['Penalties', 'limits', 'penalty'],
];

/** Every line that a breakdown can have, in order. */
export const BREAKDOWN_LINES: readonly string[] = LINES.map(([line]) => line);

/** A line for each kind of money in the model. It reads the very terms that make up the objective, so it adds up. */
export function readBreakdown({ draft, x }: Solved): BreakdownLine[] {
  const sums = new Map<keyof Tables, Map<string, number>>(LINES.map(([, table]) => [table, new Map()]));
  for (let column = 0; column < x.length; column++) {
    for (const { subject, field, given, scale } of draft.columns.traces.of(column, 'cost')) {
      const byField = sums.get(subject.table);
      byField?.set(field, (byField.get(field) ?? 0) - given.value * scale * x[column]);
    }
  }
  return LINES.flatMap(([line, table, field]) => {
    const amount = sums.get(table)?.get(field);
    return amount === undefined ? [] : { line, amount: tidy(amount) };
  });
}
