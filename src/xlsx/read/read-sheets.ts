import { NO_STORED_VALUE, SHEET_COLUMNS, type Sheet, type Sheets } from '../../workbook/cells';
import { MAX_CELLS } from '../../workbook/size-limits';
import { staleFormulaWarnings } from '../../workbook/stale-formulas';
import type { SheetFilter } from '../../workbook/workbook';
import type { Archive } from '../archive';
import { MAX_READ_BYTES, damaged, tooLarge, tooManyCells } from '../refusals';
import { relatedPath, relationshipsOf } from '../relationships';
import { readTableParts } from '../table-parts';
import { readWorkbookPart, type WorkbookPart } from '../workbook-part';
import { scanXml } from '../xml';
import type { CellContext } from './cell-value';
import { glimpseRows } from './glimpse';
import { readNumberStyles } from './number-styles';
import { readSharedStrings } from './shared-strings';
import { CellListener } from './sheet-cells';

export function readXlsxSheets(archive: Archive, wanted: SheetFilter, glimpse = 0): Sheets {
  const workbook = readWorkbookPart(archive);
  const listed = workbook.sheets.map((sheet) => {
    const tables = readTableParts(archive, sheet.path).map((part) => part.table);
    const names = tables.map((table) => table.name);
    const isWanted = wanted(sheet.name, names);
    const glimpsed = !isWanted && !sheet.isResult && glimpse > 0 ? sheet.path : null;
    return { ...sheet, tables, path: isWanted ? sheet.path : null, glimpsed };
  });
  const size = listed.reduce((sum, { path }) => sum + (path === null ? 0 : archive.size(path)), 0);
  if (size > MAX_READ_BYTES) throw tooLarge('its planning sheets', size, MAX_READ_BYTES);

  const context = readContext(archive, workbook);
  const allowance = { cells: MAX_CELLS };
  const read = listed.map(({ name, path }) => {
    const cells = new CellListener(name, context, allowance);
    if (path === null) return cells;
    const xml = archive.text(path);
    if (storesMoreCells(xml, allowance.cells)) throw tooManyCells(name);
    scanXml(path, cells.takePlainRows(xml), cells);
    if (!cells.isWorksheet) throw damaged(`the part of the sheet "${name}" holds something else`);
    return cells;
  });
  if (workbook.mayHoldDummyResults) disownDummyResults(read);
  const sheets = listed.map(({ name, tables, isResult, resultFormat, glimpsed }, index): Sheet => {
    const { rows, merged, hasHiddenRows, formulas, shownAs } = read[index];
    const extras = { ...(resultFormat && { resultFormat }), ...(shownAs.size > 0 && { shownAs }) };
    const sheet = { name, rows, tables, merged, hasHiddenRows, formulas, isResult, ...extras };
    return glimpsed ? { ...sheet, rows: glimpseRows(archive, glimpsed, context, glimpse), isGlimpse: true } : sheet;
  });
  const { date1904, definedNames, calculationDoubt } = workbook;
  const warnings = calculationDoubt ? staleFormulaWarnings(sheets, calculationDoubt) : [];
  return { sheets, definedNames, date1904, ...(warnings.length > 0 && { warnings }) };
}

/** Counting takes a tenth of the time of reading, so a sheet that is too large is refused that much sooner. */
function storesMoreCells(xml: string, limit: number): boolean {
  const cell = /<(?:\w+:)?c[\s/>]/g;
  if (xml.length < limit * '<c/>'.length) return false;
  let count = 0;
  while (count <= limit && cell.test(xml)) count++;
  return count > limit;
}

function readContext(archive: Archive, { path, date1904 }: WorkbookPart): CellContext {
  const strings = relatedPath(archive, path, 'sharedStrings');
  // Without its styles a workbook's dates would pass for numbers, so a part that is listed must be there.
  const styles = relationshipsOf(archive, path).find((link) => link.kind === 'styles')?.path;
  return {
    strings: strings === undefined ? [] : readSharedStrings(archive, strings),
    styles: styles === undefined ? [] : readNumberStyles(archive, styles),
    date1904,
  };
}

/** If every formula of such a workbook gives 0, none was ever calculated. */
function disownDummyResults(sheets: readonly CellListener[]): void {
  const results = sheets.flatMap(({ rows, formulas }) =>
    [...formulas].map((key) => ({ cells: rows[Math.floor(key / SHEET_COLUMNS)] ?? [], column: key % SHEET_COLUMNS })),
  );
  const isZero = results.every(({ cells, column }) => {
    const value = cells[column] ?? 0;
    if (typeof value !== 'object') return value === 0;
    return 'date' in value ? value.date === 0 : value.error === NO_STORED_VALUE;
  });
  if (isZero) for (const { cells, column } of results) cells[column] = { error: NO_STORED_VALUE };
}
