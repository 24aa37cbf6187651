import { columnLetters, formatAddress } from '../../workbook/address';
import { GLIMPSE_COLUMNS, type Area, type DefinedName, type Sheet } from '../../workbook/cells';
import { MAX_CELLS, TOO_MANY_CELLS } from '../../workbook/size-limits';
import { WorkbookError, type SheetFilter } from '../../workbook/workbook';
import { excelErrorCode } from '../excel-errors';
import { listNames, listSheets, listTables, type ListedSheet } from '../list-sheets';
import { AREA_PROPERTIES, areaOf, cellCount } from '../ranges';
import { readCells, type SheetCells } from './read-cells';

/** A sheet, and where its cells are if they are wanted. */
interface Outline {
  readonly sheet: Sheet;
  readonly cells?: SheetCells;
  readonly glimpsed?: SheetCells;
}

export interface SheetsRead {
  readonly sheets: readonly Pick<Outline, 'sheet' | 'cells'>[];
  readonly definedNames: readonly DefinedName[];
}

function glimpsedPart({ top, left, bottom, right }: Area, rows: number): Area {
  return { top, left, bottom: Math.min(bottom, top + rows - 1), right: Math.min(right, left + GLIMPSE_COLUMNS - 1) };
}

async function readOutlines(
  context: Excel.RequestContext,
  listed: readonly ListedSheet[],
  wanted: SheetFilter,
  glimpse: number,
): Promise<Outline[]> {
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
    return worksheet
      .getUsedRangeOrNullObject(true)
      .load(areWanted[index] ? `${AREA_PROPERTIES}, rowHidden` : AREA_PROPERTIES);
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

/** The cells, by pure reads alone: without merged areas, and as Excel last calculated them. */
export async function readExcelSheets(wanted: SheetFilter, glimpse = 0): Promise<SheetsRead> {
  const [outlines, definedNames] = await Excel.run(async (context) => {
    const listed = await listSheets(context);
    return [await readOutlines(context, listed, wanted, glimpse), await listNames(context, listed)] as const;
  });
  checkSize(outlines);
  await readGlimpses(outlines);
  await readCells(outlines.flatMap(({ cells }) => cells ?? []));
  const sheets = outlines.map(({ sheet, cells }) => {
    if (!cells) return { sheet };
    const { rows, formulas, merged, shownAs } = cells;
    return { sheet: { ...sheet, rows, formulas, merged, ...(shownAs.size > 0 && { shownAs }) }, cells };
  });
  return { sheets, definedNames };
}
