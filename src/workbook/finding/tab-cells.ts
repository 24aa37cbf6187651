import { cellKey } from '../cells';
import type { Area, ExcelTable } from '../cells';
import type { Filled } from '../values/cell-reader';
import { tidySpaces } from '../values/names';
import { isAkin, meaningOfExcelTable } from './tab-names';
import type { Tab } from './tabs';

export function contains({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** Printable ASCII, which spares nearly every cell the full test for blank text. */
function startsVisibly(text: string): boolean {
  const code = text.charCodeAt(0);
  return code > 32 && code < 127;
}

/** The cells that belong to a tab: those of its Excel table, or those of its sheet outside other tabs' tables. */
export class TabCells {
  readonly bounds: Area;
  private readonly foreign: readonly Area[];
  private readonly merges = new Map<number, Area[]>();

  constructor(readonly tab: Tab) {
    const { sheet, excelTable } = tab;
    const width = sheet.rows.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
    const area = excelTable?.area ?? { top: 0, left: 0, bottom: Infinity, right: Infinity };
    const lastMerged = sheet.merged.reduce((last, { right }) => Math.max(last, right), 0);
    this.bounds = {
      ...area,
      bottom: Math.min(area.bottom, sheet.rows.length - 1),
      right: Math.min(area.right, Math.max(width - 1, Math.min(lastMerged, 2 * width))),
    };
    this.foreign = excelTable ? [] : sheet.tables.filter((table) => this.isForeign(table)).map(({ area }) => area);
    for (const merge of sheet.merged) {
      for (let row = merge.top; row <= Math.min(merge.bottom, this.bounds.bottom); row++) {
        const inRow = this.merges.get(row);
        if (inRow) inRow.push(merge);
        else this.merges.set(row, [merge]);
      }
    }
  }

  /** Whether other tabs' Excel tables stand on its sheet. */
  get sharesSheet(): boolean {
    return this.foreign.length > 0;
  }

  /** The cell's own value. Empty text is blank, and so is a value hidden under a merged cell. */
  at(row: number, column: number): Filled | null {
    const value = this.tab.sheet.rows[row]?.[column] ?? null;
    if (value === null || (typeof value === 'string' && !startsVisibly(value) && tidySpaces(value) === '')) return null;
    const merge = this.merges.size > 0 ? this.mergeAt(row, column) : undefined;
    if (merge && (merge.top !== row || merge.left !== column)) return null;
    return this.foreign.length > 0 && this.foreign.some((area) => contains(area, row, column)) ? null : value;
  }

  /** As `at`, but under format 2 a number that is shown with leading zeros is the text that it shows. */
  nameAt(row: number, column: number): Filled | null {
    const value = this.at(row, column);
    if (typeof value !== 'number' || this.tab.format === 1) return value;
    return this.tab.sheet.shownAs?.get(cellKey(row, column)) ?? value;
  }

  mergeAt(row: number, column: number): Area | undefined {
    return this.merges.get(row)?.find((merge) => contains(merge, row, column));
  }

  isFormula(row: number, column: number): boolean {
    return this.tab.sheet.formulas.has(cellKey(row, column));
  }

  /** The columns of a row's filled cells. */
  filledIn(row: number): number[] {
    const columns: number[] = [];
    const last = Math.min(this.bounds.right, (this.tab.sheet.rows[row]?.length ?? 0) - 1);
    for (let column = this.bounds.left; column <= last; column++) {
      if (this.at(row, column) !== null) columns.push(column);
    }
    return columns;
  }

  private isForeign(table: ExcelTable): boolean {
    const { sheet, meaning } = this.tab;
    const other = meaningOfExcelTable(table.name, sheet.name, this.tab.format);
    if (meaning.mapped && sheet.tables.length === 1) return false;
    if (other === null || (isAkin(other, meaning) && sheet.tables.length === 1 && !meaning.isSynonym)) return false;
    return other.table !== meaning.table || other.onlyField !== meaning.onlyField;
  }
}
