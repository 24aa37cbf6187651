import { columnLetters, formatAddress } from '../../workbook/address';
import { GLIMPSE_COLUMNS, type Area, type Sheet, type Sheets } from '../../workbook/cells';
import { MAX_CELLS, TOO_MANY_CELLS } from '../../workbook/size-limits';
import { WorkbookError, type SheetFilter } from '../../workbook/workbook';
import { excelErrorCode } from '../excel-errors';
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
  readonly glimpsed?: SheetCells;
}

function glimpsedPart({ top, left, bottom, right }: Area, rows: number): Area {
  return { top, left, bottom: Math.min(bottom, top + rows - 1), right: Math.min(right, left + GLIMPSE_COLUMNS - 1) };
}

async function readOutlines(context: Excel.RequestContext, wanted: SheetFilter, glimpse: number): Promise<Outline[]> {
  const listed = await listSheets(context);
  const worksheets = listed.map(({ worksheet }) => worksheet);
  const tables = await listTables(context, worksheets);
  const areWanted = listed.map(({ name }, index) =>
    wanted(
      name,
      tables[index].map((table) => table.name),
    ),
  );
  const usedRanges = listed.map(({ isResult, worksheet }, index) => {
    if (!areWanted[index] && (isResult || glimpse === 0)) return null;
    // Without `true`, cells that are merely formatted count as used.
    return worksheet.getUsedRangeOrNullObject(true).load(areWanted[index] ? `${PLACE}, rowHidden` : PLACE);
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
    const cells: SheetCells = { id, used: areaOf(used), rows: [], formulas: new Set(), merged: [], shownAs: new Map() };
    // Null means that some rows are hidden and some are not.
    if (areWanted[index]) return { sheet: { ...sheet, hasHiddenRows: used.rowHidden !== false }, cells };
    const glimpsed = { ...cells, used: glimpsedPart(cells.used, glimpse) };
    return { sheet: { ...sheet, hasHiddenRows: false, rows: glimpsed.rows, isGlimpse: true }, glimpsed };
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

/** What cannot be read of a sheet that is not wanted is no reason to fail. */
async function readGlimpses(outlines: readonly Outline[]): Promise<void> {
  try {
    await readCells(outlines.flatMap(({ glimpsed }) => glimpsed ?? []));
  } catch (error) {
    if (!(error instanceof WorkbookError) && excelErrorCode(error) === undefined) throw error;
  }
}

export async function readSheets(wanted: SheetFilter, glimpse = 0): Promise<Sheets> {
  const outlines = await Excel.run((context) => readOutlines(context, wanted, glimpse));
  checkSize(outlines);
  const wantedCells = outlines.flatMap(({ cells }) => cells ?? []);
  await readGlimpses(outlines);
  await readCells(wantedCells);
  const doubt = (await readMerges(wantedCells)) ? {} : { mergesUnknown: true as const };
  const sheets = outlines.map(({ sheet, cells }) => {
    if (!cells) return sheet;
    const { rows, formulas, merged, shownAs } = cells;
    return { ...sheet, rows, formulas, merged, ...doubt, ...(shownAs.size > 0 && { shownAs }) };
  });
  return { sheets, date1904: await Excel.run(readDateSystem) };
}
