// A request that office.js flags as a write can clear the planner's Undo, even if it changes nothing. Asking for merged
// cells, for the date system or for a calculation is flagged so. Those wait for a click that will write anyway, and
// the reads in between go by what they last said.
import type { Area, Sheets } from '../../workbook/cells';
import { hasFormulas, staleFormulaWarnings } from '../../workbook/stale-formulas';
import type { SheetFilter } from '../../workbook/workbook';
import { excelHas } from '../api-version';
import { finishCalculation, isUpToDate, readCalculation } from './calculation';
import { askDateSystem, inferDateSystem } from './date-system';
import type { SheetCells } from './read-cells';
import { readMerges } from './read-merges';
import { readExcelSheets, type SheetsRead } from './read-sheets';

const UNKNOWN = { mergesUnknown: true } as const;

/** Whether cells still look merged: a value in the first, and none in the others. */
function looksMerged({ rows }: SheetCells, { top, left, bottom, right }: Area): boolean {
  const filled = rows.slice(top, bottom + 1).flatMap((cells) => cells.slice(left, right + 1));
  return filled.length === 1 && rows[top]?.[left] !== undefined;
}

export class SheetReader {
  /** By the id of their sheet; null where Excel could not tell. */
  private readonly merges = new Map<string, readonly Area[] | null>();
  private date1904: boolean | null = null;

  /** All that a plan needs, from formulas that are up to date. */
  async read(wanted: SheetFilter, glimpse: number): Promise<Sheets> {
    const wasUpToDate = isUpToDate(await readCalculation());
    let read = await readExcelSheets(wanted, glimpse);
    let isCalculated = true;
    if (!wasUpToDate && read.sheets.some(({ sheet }) => hasFormulas(sheet))) {
      isCalculated = await finishCalculation();
      read = await readExcelSheets(wanted, glimpse);
    }
    const cells = wantedCells(read);
    const areKnown = await readMerges(cells);
    for (const sheet of cells) {
      this.merges.set(sheet.id, areKnown ? sheet.merged.filter((area) => looksMerged(sheet, area)) : null);
    }
    this.date1904 = await askDateSystem();
    const sheets = read.sheets.map(({ sheet, cells: own }) => (own && !areKnown ? { ...sheet, ...UNKNOWN } : sheet));
    const warnings = isCalculated ? [] : staleFormulaWarnings(sheets, 'unfinished');
    return {
      sheets,
      definedNames: read.definedNames,
      date1904: this.date1904,
      ...(warnings.length > 0 && { warnings }),
    };
  }

  /** Sends nothing but pure reads. */
  async readQuietly(wanted: SheetFilter, glimpse: number): Promise<Sheets> {
    const read = await readExcelSheets(wanted, glimpse);
    const sheets = read.sheets.map(({ sheet, cells }) => {
      if (!cells) return sheet;
      const known = this.merges.get(cells.id);
      if (known === null || !excelHas('mergedAreas')) return { ...sheet, ...UNKNOWN };
      const merged = known?.filter((area) => looksMerged(cells, area)) ?? [];
      return { ...sheet, merged, ...(merged.length !== known?.length && { mergesUnasked: true as const }) };
    });
    const date1904 = (await inferDateSystem(wantedCells(read))) ?? this.date1904;
    return { sheets, definedNames: read.definedNames, date1904 };
  }
}

function wantedCells({ sheets }: SheetsRead): SheetCells[] {
  return sheets.flatMap(({ cells }) => cells ?? []);
}
