import { SHEET_ROWS } from '../cells';
import type { LabelLayout, SheetLayout } from '../edits';
import { fitTable, type DraftTable } from './fitted-table';
import { sum } from './grouping';
import { oldTable, type Page, type Places } from './places';
import type { Listing, RunReport } from './run';
import { UNMET_FIXED } from './service';
import { DECISIONS_FIXED, hasPlan, namesOf } from './wording';

/** Under a title and two lines of notes. */
const HEADER_ROW = 3;
export const ROWS_PER_SHEET = SHEET_ROWS - HEADER_ROW - 1;
/** Wider frozen columns would leave a small screen nothing to scroll. */
const WIDEST_FROZEN = 64;

export interface Paging {
  readonly places: Places;
  /** The name of the summary sheet, to which notes refer. */
  readonly summary: string;
  readonly rowsPerSheet: number;
}

/** As many sheets as a listing's rows need. Those of the last run that it does not need are emptied. */
export function listingSheets(
  listing: Listing,
  run: RunReport,
  { places, summary, rowsPerSheet }: Paging,
): SheetLayout[] {
  const draft = listing.table(run);
  const count = Math.ceil(draft.rows.length / rowsPerSheet);
  const pages = places.pages(listing.sheet, count);
  const stem = listing.sheet.replace(/ /g, '');
  return pages.map((page, index) => {
    // A table where ours stood is ours, under whatever name the planner has given it.
    const old = oldTable(page, stem) ?? page.oldTables.find(({ area }) => area.top === HEADER_ROW && area.left === 0);
    const rows = draft.rows.slice(index * rowsPerSheet, (index + 1) * rowsPerSheet);
    const keepsHeaders = listing.hasOwnHeaders && rows.length === 0;
    const { widths, ...table } = fitTable(
      keepsHeaders
        ? emptied(draft, old?.headers)
        : leftmost({ ...draft, rows }, columnsInUse(listing, draft, old?.headers)),
    );
    const title = count > 1 && index < count ? `${listing.title} (${index + 1} of ${count})` : listing.title;
    const notes =
      rows.length === 0
        ? [whyEmpty(listing, run, summary)]
        : notesOn(listing, run, summary, pages.slice(index + 1, count));
    return {
      name: page.name,
      labels: labelsAtTop(title, notes),
      tables: [{ name: old?.name ?? places.newTableName(stem), top: HEADER_ROW, left: 0, ...table }],
      charts: [],
      widths,
      frozenRows: HEADER_ROW + 1,
      frozenColumns: sum(widths.slice(0, listing.keys), Number) <= WIDEST_FROZEN ? listing.keys : 0,
      gridlines: true,
    };
  });
}

/** Only the last columns can be left out, so that none ever moves. One that was written stays, as a formula may name it. */
function columnsInUse(
  { added = 0 }: Listing,
  { columns, rows }: DraftTable,
  oldHeaders: readonly string[] = [],
): number {
  const isUsed = (at: number): boolean =>
    oldHeaders.includes(columns[at].header) || rows.some((row) => (row[at] ?? null) !== null);
  let count = columns.length;
  while (count > columns.length - added && !isUsed(count - 1)) count--;
  return count;
}

function leftmost(table: DraftTable, count: number): DraftTable {
  if (count === table.columns.length) return table;
  for (const row of table.rows) row.length = count;
  return { columns: table.columns.slice(0, count), rows: table.rows };
}

export type SheetNote = Pick<LabelLayout, 'text' | 'style'>;

export function labelsAtTop(title: string, notes: readonly SheetNote[]): LabelLayout[] {
  return [{ text: title, style: 'title' } as const, ...notes].map((label, row) => ({ ...label, row, column: 0 }));
}

/** A table without rows, under the last run's headers, so that formulas that name its columns stay valid. */
export function emptied(draft: DraftTable, oldHeaders: readonly string[] | undefined): DraftTable {
  const kindOf = (header: string): DraftTable['columns'][number]['kind'] =>
    draft.columns.find((column) => column.header === header)?.kind ?? 'compared';
  return { columns: oldHeaders?.map((header) => ({ header, kind: kindOf(header) })) ?? draft.columns, rows: [] };
}

function whyEmpty(listing: Listing, { scenarios }: RunReport, summary: string): SheetNote {
  return listing.isAboutRun || scenarios.some(hasPlan)
    ? { style: 'note', text: 'The last run had nothing to list here.' }
    : { style: 'alert', text: `The last run gave no plan. See ${summary}.` };
}

function notesOn(
  listing: Listing,
  { scenarios }: RunReport,
  summary: string,
  laterPages: readonly Page[],
): SheetNote[] {
  const planless = listing.isAboutRun ? [] : scenarios.filter((scenario) => !hasPlan(scenario));
  const unproved = listing.isAboutRun ? [] : scenarios.filter((scenario) => scenario.status === 'feasible');
  const cautions = [
    listing.hasPrices && scenarios.some((scenario) => scenario.decisionsFixed) ? DECISIONS_FIXED : '',
    listing.hasPrices && scenarios.some((scenario) => scenario.unmet !== undefined) ? UNMET_FIXED : '',
    planless.length > 0 ? `No plan for ${namesOf(planless)}: see ${summary}.` : '',
    unproved.length > 0 ? `Not proved best: ${namesOf(unproved)}.` : '',
    laterPages.length > 0 ? `Continued on ${laterPages[0].name}.` : '',
  ].filter((text) => text !== '');
  const texts = cautions.length > 0 ? [listing.note, cautions.join(' ')] : [listing.note];
  return texts.map((text) => ({ style: 'note', text }));
}
