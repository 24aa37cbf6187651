import { addTo } from '../facts';
import { Draft } from './draft';
import type { Subject } from './subject';

export interface RowEntry {
  readonly column: number;
  /** Per unit of the column, as it stands in the matrix. */
  readonly value: number;
}

/** The entries so far in the rows of the subjects that `wanted` accepts. What a column takes and gives stays apart. */
export function entriesByRow({ entries, rows }: Draft, wanted: (subject: Subject) => boolean): Map<number, RowEntry[]> {
  const isWanted = rows.subject.map(wanted);
  const byRow = new Map<number, RowEntry[]>();
  for (let k = 0; k < entries.count; k++) {
    if (isWanted[entries.row[k]]) addTo(byRow, entries.row[k], { column: entries.column[k], value: entries.value[k] });
  }
  return byRow;
}
