import { formatAddress, parseAddress } from '../workbook/address';
import type { Edits } from '../workbook/edits';
import { excelHas } from './api-version';
import { listSheets, type ListedSheet } from './list-sheets';

/** Called with the name of a sheet that was edited, added, renamed or deleted; null where Excel does not say which. */
export type ChangeListener = (sheetName: string | null) => void;

type KnownSheet = Pick<ListedSheet, 'name' | 'isResult'>;

/**
 * Tells a listener of the planner's own changes to sheets other than our results. In an older Excel, to subscribe is a
 * write, which may clear Undo. There each sheet is watched only from the next time that the planner asks for work.
 */
export class ChangeWatch {
  private known = new Map<string, KnownSheet>();
  private readonly handlers: { sheetId?: string; handler: OfficeExtension.EventHandlerResult<unknown> }[] = [];
  private ownSheets = new Set<string>();
  private ownCells = new Set<string>();

  /** `inTurn` runs a task when no read or write is under way. */
  constructor(
    private readonly listener: ChangeListener,
    private readonly inTurn: (task: () => Promise<void>) => Promise<void>,
  ) {}

  /** Subscribes to what is not yet watched. */
  async subscribe(): Promise<void> {
    await this.reportSheets();
    // If Excel will not answer, as while a cell is being edited, something may have changed.
    const onSheets = (): Promise<void> => this.inTurn(() => this.reportSheets()).catch(() => this.listener(null));
    const onEdit = (event: Excel.WorksheetChangedEventArgs): Promise<void> => Promise.resolve(this.onEdit(event));
    await Excel.run(async (context) => {
      const { worksheets } = context.workbook;
      const added: ChangeWatch['handlers'] = [];
      if (this.handlers.length === 0) {
        // An older Excel says nothing of a new name, so there it is noticed when the planner moves to another sheet.
        const renaming = excelHas('renameEvent') ? worksheets.onNameChanged : worksheets.onActivated;
        added.push(
          ...[worksheets.onAdded, worksheets.onDeleted, renaming].map((on) => ({ handler: on.add(onSheets) })),
        );
        if (excelHas('quietEvents')) added.push({ handler: worksheets.onChanged.add(onEdit) });
      }
      for (const [sheetId] of this.unwatched()) {
        added.push({ sheetId, handler: worksheets.getItem(sheetId).load('id').onChanged.add(onEdit) });
      }
      await context.sync();
      this.handlers.push(...added);
    });
  }

  async stop(): Promise<void> {
    const live = this.handlers.splice(0).filter(({ sheetId }) => sheetId === undefined || this.known.has(sheetId));
    for (const { handler } of live) handler.remove();
    for (const context of new Set(live.map(({ handler }) => handler.context))) await context.sync();
  }

  /** Until `endWrite`, changes where these edits go are ours. */
  beginWrite({ newSheets, newColumns, cells }: Edits): void {
    this.ownSheets = new Set([...newSheets.map(({ name }) => name), ...newColumns.map(({ sheet }) => sheet)]);
    this.ownCells = new Set(cells.map(({ sheet, row, column }) => formatAddress(sheet, row, column)));
  }

  /** The requests that this makes also let the last events of the write arrive. */
  async endWrite(): Promise<void> {
    // After a failure the next event lists the sheets again.
    await this.subscribe().catch(() => undefined);
    this.ownSheets = new Set();
    this.ownCells = new Set();
  }

  private unwatched(): [string, KnownSheet][] {
    if (excelHas('quietEvents')) return [];
    return [...this.known].filter(
      ([id, { isResult }]) => !isResult && !this.handlers.some(({ sheetId }) => sheetId === id),
    );
  }

  /** Reports the input sheets that came, went or were renamed, and those that may have changed unheard. */
  private async reportSheets(): Promise<void> {
    const sheets = await Excel.run(listSheets);
    const [before, now] = [this.known, new Map(sheets.map(({ id, name, isResult }) => [id, { name, isResult }]))];
    this.known = now;
    if (this.handlers.length === 0) return;
    const gone = [...before].filter(([id]) => !now.has(id));
    const fresh = [...now].filter(([id, { name }]) => before.get(id)?.name !== name);
    const names = [...gone, ...fresh, ...this.unwatched()].flatMap(([, { name, isResult }]) => (isResult ? [] : name));
    for (const name of new Set(names)) if (!this.ownSheets.has(name)) this.listener(name);
  }

  private onEdit({ worksheetId, address, triggerSource }: Excel.WorksheetChangedEventArgs): void {
    const sheet = this.known.get(worksheetId);
    if (!sheet || sheet.isResult || triggerSource === 'ThisLocalAddin' || this.ownSheets.has(sheet.name)) return;
    const corners = address.split(':').map((corner) => parseAddress(`Sheet!${corner}`));
    const isOurs = corners.every((at) => at && this.ownCells.has(formatAddress(sheet.name, at.row, at.column)));
    if (!isOurs) this.listener(sheet.name);
  }
}
