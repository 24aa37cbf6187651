import type { Sheets } from './cells';
import type { Edits } from './edits';

/** Whether a sheet's cells are needed, given its name and those of its Excel tables. */
export type SheetFilter = (sheetName: string, tableNames: readonly string[]) => boolean;

/** A workbook wherever it is: open in Excel, or the bytes of a file. */
export interface Workbook {
  /**
   * Lists every sheet, with the cells of those that are wanted (all, by default). The planner's other sheets give their
   * first `glimpse` used rows, as far as they can be read.
   */
  read(wanted?: SheetFilter, glimpse?: number): Promise<Sheets>;
  write(edits: Edits): Promise<void>;
}

/** A workbook cannot be read or written. The message is for the planner, and says what to do. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';
}

/** The workbook is busy for now, and the same work will succeed later. */
export class PassingError extends WorkbookError {}
