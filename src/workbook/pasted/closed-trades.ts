import type { Given } from '../../planning/model';
import type { Problems } from '../problems';
import type { DraftFact } from '../rows/facts';
import { inQuotes } from '../values/names';

/**
 * Rows outside the plan's time are left out, but still show that a Max or a Price is given. Without this, a material
 * whose only demand lies after the last period would sell without limit.
 */
export function closingRows(
  rows: readonly DraftFact[],
  outside: readonly DraftFact[],
  party: string,
  problems: Problems,
): DraftFact[] {
  if (outside.length === 0) return [];
  const pairOf = (row: DraftFact, named = row[party]): string => `${String(row.material)}\n${String(named ?? '')}`;
  const pairsWith = (has: (row: DraftFact) => unknown): Set<string> =>
    new Set(rows.filter(has).map((row) => pairOf(row)));
  const [limited, priced] = [pairsWith((row) => row.max ?? row.demand), pairsWith((row) => row.price)];
  const isAmong = (pairs: Set<string>, row: DraftFact): boolean => pairs.has(pairOf(row)) || pairs.has(pairOf(row, ''));
  const inPlan = pairsWith((row) => row.max ?? row.demand ?? row.min);
  const closing: DraftFact[] = [];
  for (const row of outside) {
    const limit = (row.max ?? row.demand) as Given | undefined;
    if (limit && !limited.has(pairOf(row))) {
      limited.add(pairOf(row));
      if (!limited.has(pairOf(row, '')) || row[party] === undefined) {
        closing.push({
          cell: row.cell,
          material: row.material,
          [party]: row[party],
          max: { value: 0, cell: limit.cell },
        });
      }
    }
    if (row.price && !isAmong(priced, row) && isAmong(inPlan, row)) {
      const text = `${inQuotes(String(row.material))} has a Price only for dates outside the plan. Give one with a blank Period.`;
      problems.error('price outside', (row.price as Given).cell, text);
    }
  }
  return closing;
}
