import type { CellValue, Sheet } from '../cells';
import { isNumeric } from '../values/cell-reader';
import { commonest } from './commonest';

const SAMPLE_ROWS = 100;

function filled(row: Sheet['rows'][number]): Exclude<CellValue, null>[] {
  return (row ?? []).flatMap((value) => (value === undefined || value === null || value === '' ? [] : [value]));
}

/** The row that looks like the header of a sheet whose columns are not known: the first that is as full as the data. */
export function likelyHeaderRow(rows: Sheet['rows']): number {
  const first = Array.from(rows.slice(0, SAMPLE_ROWS), filled);
  const counts = first.map(({ length }) => length).filter((count) => count > 0);
  const usual = commonest(counts.some((count) => count > 1) ? counts.filter((count) => count > 1) : counts);
  const isWords = (row: number): boolean => !first[row].some((value) => typeof value !== 'string' || isNumeric(value));
  const full = first.findIndex(({ length }) => length > 0 && length >= usual);
  if (full < 0) return 0;
  // Some of the header's cells may be blank.
  if (full > 0 && !isWords(full) && isWords(full - 1) && first[full - 1].length > Math.max(1, usual / 2))
    return full - 1;
  // Details such as `Plant: 1000` may be as full as the lines of a narrow table.
  const fuller = first.findIndex(({ length }, row) => row > full && length >= first[full].length && isWords(row));
  const isDetail = (row: number): boolean =>
    first[row].length < first[fuller].length || String(first[row][0]).trim().endsWith(':');
  return fuller > 0 && first.slice(full, fuller).every((_, offset) => isDetail(full + offset)) ? fuller : full;
}
