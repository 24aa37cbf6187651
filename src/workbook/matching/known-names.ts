import type { TableSchema } from '../schema/columns';
import { headerClue, sheetClue } from './name-clues';
import { type ColumnProfile, shareAmong, type SheetProfile } from './profile';

/** The materials or the resources of a workbook, so far as they can be told. */
export interface KnownNames {
  readonly names: ReadonlySet<string>;
  /** The column that lists them all, on a sheet that is not read yet. */
  readonly master: ColumnProfile | null;
}

/** A short number may be a name or an amount, so finding it among the names says less. */
const SHORT_NUMBER = /^\d{1,4}$/;
const BY_CHANCE = 0.5;
/** The least share of known names that makes a column one of names. */
const LEAST_SHARE = { texts: 0.3, shortNumbers: 0.9 };
const COVERS = 0.9;

function hasShortNumbers({ values }: ColumnProfile): boolean {
  return [...values.keys()].slice(0, 100).every((value) => SHORT_NUMBER.test(value));
}

export function mayHoldNames({ typicalDate, isUnits, isNumbers, numbers, values }: ColumnProfile): boolean {
  return values.size > 0 && typicalDate === null && !isUnits && !(isNumbers && !numbers.every(Number.isInteger));
}

/** How surely a column holds these names, from 0 to 1. */
export function holdsNames(column: ColumnProfile, names: { has(name: string): boolean }): number {
  if (!mayHoldNames(column)) return 0;
  const share = shareAmong(column, names);
  if (!hasShortNumbers(column)) return share >= LEAST_SHARE.texts ? (1 + share) / 2 : 0;
  return share >= LEAST_SHARE.shortNumbers ? BY_CHANCE * share * Math.min(1, column.values.size / 8) : 0;
}

/** With no list of them, the names are all those in the columns that share some. */
function gathered(first: ColumnProfile, sheets: readonly SheetProfile[]): Set<string> {
  const names = new Set(first.values.keys());
  const columns = sheets.flatMap((sheet) => sheet.columns);
  for (let size = 0; size < names.size;) {
    size = names.size;
    const sharing = columns.filter((column) => holdsNames(column, names) > BY_CHANCE);
    for (const column of sharing) for (const name of column.values.keys()) names.add(name);
  }
  return names;
}

/**
 * Finds the names that `list` would hold, where the workbook does not have that table: those of the column that the
 * other sheets refer to most. Only the columns that `mayHold` them are looked at.
 */
export function findNames(
  list: TableSchema,
  sheets: readonly SheetProfile[],
  mayHold: (sheet: SheetProfile, column: ColumnProfile) => boolean,
): KnownNames {
  const narrowed = sheets.map((sheet) => ({
    ...sheet,
    columns: sheet.columns.filter((column) => mayHoldNames(column) && mayHold(sheet, column)),
  }));
  const candidates = narrowed.flatMap((sheet) => {
    const byName = sheetClue(list.name, sheet.sheet.name);
    return sheet.columns.map((column) => {
      const others = narrowed.filter((other) => other !== sheet);
      const references = others.map(({ columns }) =>
        Math.max(0, ...columns.map((other) => holdsNames(other, column.values))),
      );
      const referring = others
        .flatMap(({ columns }) => columns)
        .filter((other) => holdsNames(other, column.values) > BY_CHANCE);
      const coversAll = referring.length > 0 && referring.every((other) => shareAmong(other, column.values) >= COVERS);
      const isList =
        column.isUnique &&
        column.filled >= COVERS &&
        (byName > 0 || coversAll || references.filter(Boolean).length > 1);
      const said = headerClue(list, list.columns[0], column.header) + (isList ? byName : 0);
      const evidence = references.reduce((sum, each) => sum + each, said);
      return { column, isList, evidence: evidence + (evidence > 0 && isList ? 0.5 : 0) };
    });
  });
  const best = candidates.sort((a, b) => b.evidence - a.evidence).at(0);
  if (!best || best.evidence < BY_CHANCE) return { names: new Set(), master: null };
  const { column, isList } = best;
  return isList
    ? { names: new Set(column.values.keys()), master: column }
    : { names: gathered(column, narrowed), master: null };
}
