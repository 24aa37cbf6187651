import { parseAddress } from '../address';
import type { Sheet, Sheets } from '../cells';
import { meaningOfSheet } from '../finding/tab-names';
import type { FoundTable, Reading } from '../reading';
import { RECORD_TABLES, ROUTINGS } from '../schema/record-tables';
import { LISTING } from '../schema/tables';
import { fold } from '../values/names';
import { bestFit, type Fit, fitsOf, hasPeriodsAcross, structureOf } from './choose-table';
import { findNames, holdsNames, type KnownNames } from './known-names';
import { NOT_READ, rowsAbout, type WrittenRow, writtenRows } from './mapping-sheet';
import type { ColumnMatch, Proposal, SheetMatch } from './match';
import { type Known, matchesOf } from './match-columns';
import { headerClue, isOfNoUse } from './name-clues';
import { type ColumnProfile, nameAt, profileOf, type SheetProfile } from './profile';
import { lacking, meaningsIn, TARGETS, type TargetTable } from './targets';
import { isMisreadExport } from './unmatched-sheets';

const PREVIEW_LINES = 5;
const MOST_VALUES = 12;

/** A sheet, with how it is read today. */
interface Surveyed extends SheetProfile {
  readonly found: readonly FoundTable[];
  readonly mapped: readonly WrittenRow[];
}

function survey(sheet: Sheet, reading: Reading, mapping: readonly WrittenRow[]): Surveyed {
  const found = reading.tables.filter(({ cell }) => parseAddress(cell)?.sheet === sheet.name);
  const header = found.find(({ columns }) => columns.length > 0);
  const mapped = rowsAbout(mapping, sheet.name);
  return { ...profileOf(sheet, header && parseAddress(header.cell)?.row), found, mapped };
}

function columnAs({ columns }: SheetProfile, found: FoundTable, header: string): ColumnProfile | undefined {
  const position = found.columns.find((known) => known.header === header)?.column;
  return columns.find((column) => column.position === position);
}

function knownNames(all: readonly Surveyed[], { periods, locations }: Reading): Known {
  const namesOf = (kind: 'material' | 'resource', mayHold: Parameters<typeof findNames>[2]): KnownNames => {
    const { id, columns } = LISTING[kind];
    const lists = all.flatMap((sheet) =>
      sheet.found.flatMap((found) => (found.table === id && columnAs(sheet, found, columns[0].header)) || []),
    );
    if (lists.length === 0) return findNames(LISTING[kind], all, mayHold);
    return { names: new Set(lists.flatMap(({ values }) => [...values.keys()])), master: null };
  };
  const material = namesOf(
    'material',
    ({ sheet }) => !/^(?:mapping|periods|settings)$/i.test(meaningOfSheet(sheet.name)?.table.name ?? ''),
  );
  // A sheet with dates lists customers or suppliers beside its materials, and not machines.
  const resource = namesOf('resource', ({ columns }, column) => {
    const isDated = columns.some(
      ({ typicalDate, header }) =>
        typicalDate !== null &&
        !isOfNoUse(header) &&
        headerClue(ROUTINGS, ROUTINGS.columns.at(-2) ?? ROUTINGS.columns[0], header) === 0,
    );
    return (
      holdsNames(column, material.names) === 0 &&
      column !== material.master &&
      (headerClue(LISTING.resource, LISTING.resource.columns[0], column.header) > 0 || (!isDated && !column.isNumbers))
    );
  });
  return { material, resource, period: new Set(periods.map(fold)), location: new Set(locations.map(fold)) };
}

/** Mapping can say what the sheet is, and loses nothing by that: it is an export, or is not read at all. */
function canBeMatched({ sheet, found, mapped, columns, rows }: Surveyed): boolean {
  const meaning = meaningOfSheet(sheet.name);
  if (columns.length === 0 || rows.length === 0 || sheet.tables.length > 1 || (meaning && meaning.scenario !== null))
    return false;
  if (
    found.length > 1 ||
    found.some(({ scenario }) => scenario !== null) ||
    new Set(mapped.map(({ Table }) => fold(Table ?? ''))).size > 1
  )
    return false;
  if (meaning && !TARGETS().some(({ table }) => table === meaning.table)) return false;
  return mapped.length > 0 || found.every((each) => each.columns.length === 0 || targetOf(each)?.isProposed);
}

function targetOf(found: FoundTable): TargetTable | undefined {
  return TARGETS().find(
    ({ table, isOneField, name }) =>
      table.id === found.table && (found.onlyField === null ? !isOneField : name === found.onlyField),
  );
}

/** How the sheet is read today, or null where it is not understood. */
function settledMatch(sheet: Surveyed, reading: Reading): SheetMatch | null {
  const { name } = sheet.sheet;
  const [found] = sheet.found;
  const target = found && targetOf(found);
  if (!target) return sheet.mapped.length > 0 ? { sheet: name, table: null, columns: [] } : null;
  if (sheet.mapped.length === 0 && isMisreadExport(found, reading)) return null;
  const account = reading.accounts.find((each) => each.sheet === name);
  const columns = sheet.columns.map(({ header, position }): ColumnMatch => {
    const rows = sheet.mapped.filter(({ Column }) => fold(Column ?? '') === fold(header));
    const counted = account?.columns.find((each) => fold(each.header) === fold(header));
    const own = counted ? counted.readAs : (found.columns.find(({ column }) => column === position)?.header ?? null);
    const means =
      rows.find(({ Means }) => Means !== null)?.Means ??
      (own !== null && meaningsIn(target).includes(own) ? own : null);
    return {
      header,
      means: means !== null && fold(means) === fold(NOT_READ) ? null : means,
      keep: rows.flatMap(({ Keep }) => Keep ?? []),
    };
  });
  const meant = found.columns.map(({ header }) => header);
  const isRecords = RECORD_TABLES.some(({ id }) => id === found.table);
  const isUnderstood = meant.length > 0 && (!isRecords || lacking(target, meant, false).length === 0);
  return isUnderstood ? { sheet: name, table: target.name, columns } : null;
}

function proposalOf(
  sheet: Surveyed,
  known: Known,
  fits: readonly Fit[],
  settled: SheetMatch | null,
  best: Fit | undefined,
): Proposal {
  const byTable = Object.fromEntries(fits.map(({ target, pairs }) => [target.name, matchesOf(target, sheet, pairs)]));
  if (settled?.table) byTable[settled.table] = [...settled.columns];
  const table = settled ? settled.table : (best?.target.name ?? null);
  const isAcross = hasPeriodsAcross(sheet, known);
  return {
    sheet: sheet.sheet.name,
    table,
    columns: table === null ? sheet.columns.map(({ header }) => ({ header, means: null, keep: [] })) : byTable[table],
    isSettled: settled !== null,
    lines: sheet.rows.length,
    preview: sheet.columns.map((column) => ({
      cells: sheet.rows.slice(0, PREVIEW_LINES).map((row) => nameAt(sheet.sheet, row, column.position)),
      values: column.values.size <= MOST_VALUES ? [...column.values.values()] : [],
      isPeriod: isAcross(column),
    })),
    byTable,
  };
}

/**
 * Proposes what each sheet that is not understood means, from its headers and its values, and says how the other
 * exports are read. It changes nothing. `sheets` should have the cells of every sheet.
 */
export function proposeMatches(sheets: Sheets, reading: Reading): Proposal[] {
  const mapping = writtenRows(sheets, reading);
  const all = sheets.sheets.filter(({ isResult }) => !isResult).map((sheet) => survey(sheet, reading, mapping));
  const known = knownNames(all, reading);
  const open = all
    .filter(canBeMatched)
    .map((sheet) => ({ sheet, fits: fitsOf(sheet, known), settled: settledMatch(sheet, reading) }));
  const structure = structureOf(open.map(({ fits }) => bestFit(fits)));
  return open
    .map(({ sheet, fits, settled }) => proposalOf(sheet, known, fits, settled, bestFit(fits, structure)))
    .filter(({ table, preview }) => table !== null || preview.length > 1);
}
