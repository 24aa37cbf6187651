import type { Cell } from '../planning/model';
import { formatAddress, parseAddress } from '../workbook/address';
import type { Sheets } from '../workbook/cells';
import type { Edits } from '../workbook/edits';
import { WorkbookError, type SheetFilter, type Workbook } from '../workbook/workbook';
import { excelHas } from './api-version';
import { ChangeWatch, type ChangeListener } from './change-watch';
import { explained, InactiveError } from './excel-errors';
import { SheetReader } from './read/sheet-reader';
import { isReady } from './readiness';
import type { WriteOptions } from './write/write-edits';

/** The pane's first load does without it. */
const loadWriter = (): Promise<typeof import('./write/write-edits')> => import('./write/write-edits');

async function selectCell(context: Excel.RequestContext, cell: Cell): Promise<void> {
  const address = parseAddress(cell);
  if (!address) throw new WorkbookError(`${cell} is not the address of a cell.`);
  const sheet = context.workbook.worksheets.getItemOrNullObject(address.sheet).load('visibility');
  await context.sync();
  if (sheet.isNullObject) throw new WorkbookError(`The sheet ${address.sheet} has been renamed or deleted.`);
  if (sheet.visibility !== 'Visible') {
    throw new WorkbookError(`${cell} is on a hidden sheet. Right-click a tab and choose Unhide to see it.`);
  }
  sheet.activate();
  sheet.getCell(address.row, address.column).select();
  await context.sync();
}

/** The workbook that is open in Excel. Its calls run one after another, and fail with a `WorkbookError`. */
export class ExcelWorkbook implements Workbook {
  private lastTask: Promise<unknown> = Promise.resolve();
  private readonly reader = new SheetReader();
  private readonly watches = new Set<ChangeWatch>();
  private readonly unfinishedSheets = new Set<string>();

  /** It may recalculate, and may clear Undo, so it is only for work that the planner has asked for. */
  read(wanted: SheetFilter = () => true, glimpse = 0): Promise<Sheets> {
    return this.inTurn(async () => {
      // Now, since the connection may be gone by the end of a long solve.
      await loadWriter();
      if (!excelHas('quietEvents')) for (const watch of this.watches) await watch.subscribe();
      return this.reader.read(wanted, glimpse);
    });
  }

  /** For the background. Formulas may be old, and merged cells are known only from the last `read`. */
  readQuietly(wanted: SheetFilter = () => true, glimpse = 0): Promise<Sheets> {
    return this.inTurn(() => this.reader.readQuietly(wanted, glimpse));
  }

  /** Whether the cause of a `PassingError` seems to be over. */
  isReadyAfter(error: unknown): Promise<boolean> {
    return this.inTurn(() => isReady(error instanceof InactiveError));
  }

  /** A write that fails leaves the result sheets marked as not current, and may be repeated. */
  write(edits: Edits, options: WriteOptions = {}): Promise<void> {
    return this.inTurn(async () => {
      const { writeExcelEdits } = await loadWriter();
      for (const watch of this.watches) watch.beginWrite(edits);
      try {
        await Excel.run((context) => writeExcelEdits(context, edits, options, this.unfinishedSheets));
      } finally {
        for (const watch of this.watches) await watch.endWrite();
      }
    });
  }

  select(cell: Cell): Promise<void> {
    return this.inTurn(() => Excel.run((context) => selectCell(context, cell)));
  }

  activate(sheetName: string): Promise<void> {
    return this.select(formatAddress(sheetName, 0, 0));
  }

  /** Reports the planner's changes, never our own or those to result sheets. Gives a function that ends this. */
  async onChanged(listener: ChangeListener): Promise<() => Promise<void>> {
    const watch = new ChangeWatch(listener, (task) => this.inTurn(task));
    await this.inTurn(async () => {
      if (excelHas('quietEvents')) await watch.subscribe();
      this.watches.add(watch);
    });
    return () => {
      this.watches.delete(watch);
      return this.inTurn(() => watch.stop());
    };
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.lastTask.then(task).catch((error: unknown) => Promise.reject(explained(error)));
    this.lastTask = result.catch(() => undefined);
    return result;
  }
}
