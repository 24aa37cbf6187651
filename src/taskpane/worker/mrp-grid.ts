import type { MrpResult } from '../../planning/plan';
import { sum } from '../../workbook/results/grouping';
import { type MrpLine, mrpLines } from '../../workbook/results/mrp';

export interface MrpGrid {
  readonly opening: number;
  /** None where nothing happens to the material. */
  readonly lines: readonly MrpLine[];
}

/** At one location, or summed over all of them. */
export function mrpGrid(all: readonly MrpResult[], material: string, location: string | null): MrpGrid {
  const records = all.filter((row) => row.material === material && (location ?? row.location) === row.location);
  if (records.length === 0) return { opening: 0, lines: [] };
  const total = (of: (record: MrpResult) => readonly number[]): number[] =>
    records[0].left.map((_, period) => sum(records, (record) => of(record)[period]));
  const series = (['needed', 'arrives', 'made', 'bought', 'lost', 'left', 'toOrder'] as const).map(
    (line) => [line, total((record) => record[line])] as const,
  );
  const lines = mrpLines({ ...records[0], ...Object.fromEntries(series) });
  return { opening: sum(records, (record) => record.opening), lines };
}
