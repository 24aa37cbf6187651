import type { Sheets } from '../cells';
import type { Edits, SheetLayout } from '../edits';
import type { Reading } from '../reading';
import { figureNames } from './figure-names';
import { ganttSheets } from './gantt';
import { HEDGE_OUTCOMES, hedgeSheets } from './hedge-sheets';
import { inPlaceResults, keyColumns } from './in-place';
import { labelsAtTop, listingSheets, ROWS_PER_SHEET } from './listing-sheets';
import { MESSAGES } from './messages';
import { MRP } from './mrp';
import { Places } from './places';
import { REASONS, RULE_LISTINGS } from './plan-tables';
import { PRODUCTION } from './production';
import type { RunReport } from './run';
import { summarySheet } from './summary';
import { WHAT_WAS_READ } from './what-was-read';

const LISTINGS = [PRODUCTION, MRP, ...RULE_LISTINGS, REASONS, HEDGE_OUTCOMES, WHAT_WAS_READ];

/**
 * All that a run writes, the summary first. Every result sheet and in-place cell of an earlier run is rewritten or
 * emptied, so that nothing old looks current. None is deleted, since planners' formulas point at them.
 */
export function resultEdits(
  sheets: Sheets,
  reading: Reading,
  { messages, ...results }: Omit<RunReport, 'reading' | 'date1904'>,
  rowsPerSheet = ROWS_PER_SHEET,
): Edits {
  const { cells, warnings } = inPlaceResults(sheets, reading, results.scenarios);
  const run = { ...results, reading, date1904: sheets.date1904, messages: [...messages, ...warnings] };
  const places = new Places(sheets);
  const [summary] = places.pages('Plan Summary', 1);
  const paging = { places, summary: summary.name, rowsPerSheet };
  const messageSheets = listingSheets(MESSAGES, run, paging);
  const written = [
    summarySheet(run, summary, places, messageSheets[0]?.name),
    ...hedgeSheets(run, places),
    ...LISTINGS.flatMap((listing) => listingSheets(listing, run, paging)),
    ...ganttSheets(run, places),
    ...messageSheets,
  ];
  const unused = places.others(written.map((sheet) => sheet.name)).map((name) => unusedSheet(name, summary.name));
  return {
    resultSheets: [...written, ...unused],
    resultFormat: reading.format,
    newSheets: [],
    newColumns: [],
    cells,
    keyColumns: keyColumns(reading),
    names: figureNames(sheets, written[0]),
  };
}

function unusedSheet(name: string, summary: string): SheetLayout {
  const labels = labelsAtTop(name, [{ style: 'note', text: `This sheet is no longer used. See ${summary}.` }]);
  return { name, labels, tables: [], charts: [], widths: [], frozenRows: 0, frozenColumns: 0, gridlines: true };
}
