import type { ExcelTable, Sheet, Sheets } from '../cells';
import { claimName, namesInUse } from '../defined-names';

/** A result sheet's name, with the tables that the last run left on it. */
export interface Page {
  readonly name: string;
  readonly oldTables: readonly ExcelTable[];
}

/** Finds names for result sheets and tables: those of the last run if it left any, and never a planner's own. */
export class Places {
  private readonly sheetNames: Set<string>;
  private readonly tableNames: Set<string>;
  private readonly ours: readonly Sheet[];

  constructor(workbook: Sheets) {
    const { sheets } = workbook;
    this.ours = sheets.filter((sheet) => sheet.isResult);
    this.sheetNames = new Set(sheets.map((sheet) => sheet.name.toLowerCase()));
    this.tableNames = namesInUse(workbook);
  }

  /** At least `count` sheets out of `Plan Sales`, `Plan Sales 2`, ..., and all of these that are ours already. */
  pages(stem: string, count: number): Page[] {
    const pages = this.ours
      .map(({ name, tables }) => ({ name, oldTables: tables, number: numberIn(name, stem, ' ') }))
      .filter(({ number }) => number > 0)
      .sort((a, b) => a.number - b.number)
      .map(({ name, oldTables }): Page => ({ name, oldTables }));
    while (pages.length < count) pages.push({ name: claimName(stem, ' ', this.sheetNames), oldTables: [] });
    return pages;
  }

  /** Our sheets that are not among these, such as those of a later version. */
  others(names: readonly string[]): string[] {
    return this.ours.map((sheet) => sheet.name).filter((name) => !names.includes(name));
  }

  newTableName(stem: string): string {
    return claimName(stem, '_', this.tableNames);
  }
}

export function oldTable(page: Page, stem: string): ExcelTable | undefined {
  return page.oldTables.find((table) => numberIn(table.name, stem, '_') > 0);
}

/** 1 for the stem itself, 2 for `stem 2`, and 0 for any other name. */
function numberIn(name: string, stem: string, separator: string): number {
  const match = new RegExp(`^${stem}(?:${separator}(\\d+))?$`, 'i').exec(name);
  return match ? Number(match[1] ?? 1) : 0;
}
