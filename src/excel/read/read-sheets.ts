import { columnLetters, formatAddress } from '../../workbook/address';
import type { Sheet, Sheets } from '../../workbook/cells';
import { MAX_CELLS, TOO_MANY_CELLS } from '../../workbook/size-limits';
import { WorkbookError, type SheetFilter } from '../../workbook/workbook';
import { listSheets, listTables } from '../list-sheets';
import { areaOf, cellCount, PLACE } from '../ranges';
import { readCells, type SheetCells } from './read-cells';
import { readMerges } from './read-merges';

/** Whether the date system is 1904's, by the number of 1 January 2000. No released API tells it directly. */
const IS_1904 = new Map([
  [36_526, false],
  [35_064, true],
]);

/** A sheet without its cells, and where they are if they are wanted. */
interface Outline {
  readonly sheet: Sheet;
  readonly cells?: SheetCells;
}

async function readOutlines(context: Excel.RequestContext, wanted: SheetFilter): Promise<Outline[]> {
  const listed = await listSheets(context);
  const worksheets = listed.map(({ worksheet }) => worksheet);
  const tables = await listTables(context, worksheets);
  const usedRanges = listed.map(({ name, worksheet }, index) => {
    const tableNames = tables[index].map((table) => table.name);
    // Without `true`, cells that are merely formatted count as used.
    return wanted(name, tableNames) ? worksheet.getUsedRangeOrNullObject(true).load(`${PLACE}, rowHidden`) : null;
  });
  await context.sync();
  return listed.map(({ id, name, isResult, resultFormat }, index): Outline => {
    const used = usedRanges[index];
    const sheet = {
      name,
      isResult,
      ...(resultFormat && { resultFormat }),
      tables: tables[index],
      rows: [],
      merged: [],
      formulas: new Set<number>(),
    };
    if (!used || used.isNullObject) return { sheet: { ...sheet, hasHiddenRows: false } };
    return {
      // Null means that some rows are hidden and some are not.
      sheet: { ...sheet, hasHiddenRows: used.rowHidden !== false },
      cells: { id, used: areaOf(used), rows: [], formulas: new Set(), merged: [], shownAs: new Map() },
    };
  });
}

async function readDateSystem(context: Excel.RequestContext): Promise<boolean | null> {
  const day = context.workbook.functions.date(2000, 1, 1).load('value');
  await context.sync();
  return IS_1904.get(day.value) ?? null;
}

function checkSize(outlines: readonly Outline[]): void {
  const sizes = outlines.flatMap(({ sheet, cells }) => (cells ? [{ name: sheet.name, used: cells.used }] : []));
  if (sizes.reduce((sum, { used }) => sum + cellCount(used), 0) <= MAX_CELLS) return;
  const [{ name, used }] = sizes.sort((first, second) => cellCount(second.used) - cellCount(first.used));
  const range = `${formatAddress(name, used.top, used.left)}:${columnLetters(used.right)}${used.bottom + 1}`;
  throw new WorkbookError(`${TOO_MANY_CELLS} The largest is ${range}.`);
}

export async function readSheets(wanted: SheetFilter): Promise<Sheets> {
  const outlines = await Excel.run((context) => readOutlines(context, wanted));
  checkSize(outlines);
  const wantedCells = outlines.flatMap(({ cells }) => cells ?? []);
  await readCells(wantedCells);
  const doubt = (await readMerges(wantedCells)) ? {} : { mergesUnknown: true as const };
  const sheets = outlines.map(({ sheet, cells }) => {
    if (!cells) return sheet;
    const { rows, formulas, merged, shownAs } = cells;
    return { ...sheet, rows, formulas, merged, ...doubt, ...(shownAs.size > 0 && { shownAs }) };
  });
  return { sheets, date1904: await Excel.run(readDateSystem) };
}
