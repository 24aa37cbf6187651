// Deleting a table or a column turns every formula that names it into #REF! for ever. So a result sheet's tables are
// brought to their new shape in place, their columns matched by name.
import type { SheetLayout, TableLayout } from '../../workbook/edits';
import { tableArea } from '../../workbook/look';
import { excelHas } from '../api-version';
import { excelErrorCode } from '../excel-errors';
import { listTables, type ListedTable } from '../list-sheets';
import { height, rangeOf, sameName, wholeRows } from '../ranges';
import { ACTION_BYTES, REQUEST_BYTES, wireBytes, type Requests } from './requests';

/** How Excel refuses to move cells, as when something of the planner's is in the way. */
const REFUSALS = [
  'InsertDeleteConflict',
  'MergedRangeConflict',
  'FilteredRangeConflict',
  'InvalidOperation',
  'InvalidArgument',
];

export interface LaidOutSheet {
  readonly worksheet: Excel.Worksheet;
  readonly layout: SheetLayout;
}

interface Pair {
  readonly layout: TableLayout;
  readonly found: ListedTable;
}

/** The tables that can be kept: those that stand one above another in the same order, before and after. */
function stackedPairs(layouts: readonly TableLayout[], tables: readonly ListedTable[]): Pair[] {
  const pairs: Pair[] = [];
  for (const layout of [...layouts].sort((first, second) => first.top - second.top)) {
    const found = tables.find(({ name }) => sameName(name, layout.name));
    const above = pairs.at(-1);
    if (!found || found.area.left !== layout.left) continue;
    if (above && (found.area.top <= above.found.area.bottom || layout.top <= tableArea(above.layout).bottom)) continue;
    pairs.push({ layout, found });
  }
  return pairs;
}

function fitColumns(table: Excel.Table, { layout, found }: Pair): void {
  const surplus: number[] = [];
  let [passed, added] = [0, 0];
  const passTo = (end: number): void => {
    for (; passed < end; passed++) surplus.push(passed + added);
  };
  for (const { header } of layout.columns) {
    const match = found.headers.findIndex((name, index) => index >= passed && sameName(name, header));
    if (match >= 0) {
      passTo(match);
      passed++;
    } else table.columns.add(passed + added++);
  }
  passTo(found.headers.length);
  // Deleting comes last, since a table cannot be without columns.
  for (const position of surplus.reverse()) table.columns.getItemAt(position).delete();
}

/** Inserts `count` whole rows above `row`, or deletes as many of those above it if `count` is negative. */
function shiftRows(sheet: Excel.Worksheet, row: number, count: number): void {
  if (count > 0) wholeRows(sheet, row, count).insert('Down');
  if (count < 0) wholeRows(sheet, row + count, -count).delete('Up');
}

async function appendRows(requests: Requests, table: Excel.Table, count: number, columns: number): Promise<void> {
  const blank = new Array<string>(columns).fill('');
  const rowBytes = (columns + 1) * wireBytes('');
  for (let left = count; left > 0;) {
    const rows = Math.min(left, Math.floor(REQUEST_BYTES / rowBytes));
    await requests.reserve(rows * rowBytes);
    table.rows.add(undefined, new Array<string[]>(rows).fill(blank));
    left -= rows;
  }
}

/** Gives a table that is already in its place its new length. Returns how far the rows below it have moved. */
async function fitRows(requests: Requests, sheet: Excel.Worksheet, pair: Pair, isLowest: boolean): Promise<number> {
  const table = sheet.tables.getItem(pair.found.name);
  const area = tableArea(pair.layout);
  const growth = height(area) - height(pair.found.area);
  const oldBottom = area.bottom - growth;
  if (growth === 0) return 0;
  if (pair.layout.endsInSum && Math.min(height(area), height(pair.found.area)) > 2) {
    // Rows come and go above the sum, so that references to the sum follow it.
    shiftRows(sheet, oldBottom, growth);
    return growth;
  }
  if (excelHas('resizeTable')) {
    const room = isLowest ? 0 : Math.max(growth, 0);
    shiftRows(sheet, oldBottom + 1, room);
    table.resize(rangeOf(sheet, area));
    return room;
  }
  if (isLowest) {
    // This Excel shortens a table only by deleting cells, which breaks references to them. Spare rows stay, blank.
    if (growth > 0) await appendRows(requests, table, growth, pair.layout.columns.length);
    return 0;
  }
  // Appending would tear a wider table below. Whole rows join a table only inside it, which above its totals they are.
  if (growth > 0) table.showTotals = true;
  shiftRows(sheet, oldBottom + 1, growth);
  if (growth > 0) table.showTotals = false;
  return growth;
}

async function reshape(requests: Requests, sheet: Excel.Worksheet, pairs: readonly Pair[]): Promise<void> {
  let shift = 0;
  for (const pair of pairs) {
    const { layout, found } = pair;
    await requests.reserve((layout.columns.length + found.headers.length) * ACTION_BYTES);
    const top = found.area.top + shift;
    shiftRows(sheet, top, layout.top - top);
    fitColumns(sheet.tables.getItem(found.name), pair);
    shift += layout.top - top + (await fitRows(requests, sheet, pair, pair === pairs.at(-1)));
  }
  await requests.sync();
}

/** Whether a table has its layout's place and shape, with no old column where another belongs. */
function fits(table: ListedTable, { layout, found }: Pair, isLowest: boolean): boolean {
  const [area, wanted] = [table.area, tableArea(layout)];
  const longEnough = isLowest ? area.bottom >= wanted.bottom : area.bottom === wanted.bottom;
  if (area.top !== wanted.top || area.left !== wanted.left || area.right !== wanted.right || !longEnough) return false;
  return table.headers.every((name, at) => sameName(name, layout.columns[at].header) || !found.headers.includes(name));
}

/** Undoes what the planner may have done that would misplace a write, and lists the tables of each sheet. */
async function plainTables(requests: Requests, sheets: readonly LaidOutSheet[]): Promise<ListedTable[][]> {
  const worksheets = sheets.map(({ worksheet }) => worksheet);
  const tables = await listTables(requests, worksheets);
  const asked = worksheets.map((sheet, index) =>
    tables[index].map(({ name }) => {
      const table = sheet.tables.getItem(name).load('showFilterButton');
      return { table, range: table.getRange().load('rowHidden') };
    }),
  );
  await requests.sync();
  sheets.forEach(({ worksheet, layout }, index) => {
    requests.edit(layout.name);
    asked[index].forEach(({ table, range }, at) => {
      const { hasHeader, hasTotals } = tables[index][at];
      if (hasTotals) table.showTotals = false;
      if (!hasHeader) table.showHeaders = true;
      // Only where it is needed, since it fails while another workbook is in front.
      else if (table.showFilterButton && range.rowHidden !== false) table.clearFilters();
    });
    worksheet.getUsedRange().rowHidden = false;
  });
  await requests.sync();
  const resized = tables.flat().some(({ hasHeader, hasTotals }) => hasTotals || !hasHeader);
  return resized ? listTables(requests, worksheets) : tables;
}

async function tryToFit(requests: Requests, sheet: LaidOutSheet, tables: readonly ListedTable[]): Promise<Pair[]> {
  const pairs = stackedPairs(sheet.layout.tables, tables);
  requests.edit(sheet.layout.name);
  for (const table of tables) {
    if (!pairs.some(({ found }) => found === table)) sheet.worksheet.tables.getItem(table.name).delete();
  }
  try {
    await reshape(requests, sheet.worksheet, pairs);
  } catch (error) {
    if (!REFUSALS.includes(excelErrorCode(error) ?? '')) throw error;
  }
  return pairs;
}

/** Brings these sheets' tables to the places and shapes of their layouts, and deletes the rest. Returns those kept. */
export async function fitTables(requests: Requests, sheets: readonly LaidOutSheet[]): Promise<Set<TableLayout>> {
  const worksheets = sheets.map(({ worksheet }) => worksheet);
  const before = await plainTables(requests, sheets);
  const pairs: Pair[][] = [];
  for (const [index, sheet] of sheets.entries()) pairs.push(await tryToFit(requests, sheet, before[index]));
  const after = await listTables(requests, worksheets);
  const kept = new Set<TableLayout>();
  sheets.forEach(({ worksheet, layout }, index) => {
    for (const table of after[index]) {
      const pair = pairs[index].find(({ found }) => found.name === table.name);
      const isLowest = layout.tables.every(({ top }) => top <= table.area.top);
      // Right results come before references: a table that is not as it should be is made anew.
      if (pair && fits(table, pair, isLowest)) kept.add(pair.layout);
      else {
        requests.edit(layout.name);
        worksheet.tables.getItem(table.name).delete();
      }
    }
  });
  return kept;
}
