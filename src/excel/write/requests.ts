import type { OutputValue } from '../../workbook/edits';
import { excelErrorCode, explained, InactiveError, isBusy } from '../excel-errors';
import { isInFront } from '../readiness';

/** Well below the 5 MB that Excel takes, and small enough to keep the pane and Excel responsive. */
export const REQUEST_BYTES = 800_000;

/** Roughly what a range and one action on it take in a request. */
export const ACTION_BYTES = 600;

export type WireValue = string | number;

/**
 * A value as it must be sent. Excel reads text as if it were typed, so an apostrophe keeps `=1+1`, `007` and `1-2` text.
 * Null, NaN and Infinity would all mean "leave the cell as it is", so they are sent as the empty text that clears it.
 */
export function wireValue(value: OutputValue | undefined): WireValue {
  if (value === null || value === undefined || value === '') return '';
  if (typeof value === 'string') return `'${value}`;
  const number = typeof value === 'number' ? value : value.date;
  return Number.isFinite(number) ? number : '';
}

/** An upper estimate, but for text that is mostly control characters, which the margin on a request allows for. */
export function wireBytes(value: WireValue): number {
  return typeof value === 'string' ? 3 * value.length + 3 : 25;
}

/** Gathers actions into as few requests as their size allows, and says on which sheet one has failed. */
export class Requests {
  /** By the name of a sheet, what each request does before it changes that sheet. */
  readonly preludes = new Map<string, () => void>();
  private bytes = 0;
  private sheet: string | null = null;
  private edited: string[] = [];

  constructor(readonly context: Excel.RequestContext) {}

  /** Call it before queueing changes to a sheet, and again after each `sync`. */
  edit(sheet: string): void {
    this.sheet = sheet;
    // Excel would otherwise recalculate after each action. Manual mode would save more, but could outlast a failure.
    if (this.edited.length === 0) this.context.application.suspendApiCalculationUntilNextSync();
    if (this.edited.at(-1) === sheet) return;
    this.context.trace(sheet);
    if (!this.edited.includes(sheet)) this.preludes.get(sheet)?.();
    this.edited.push(sheet);
  }

  /** Call it before queueing further changes of about this size. */
  async reserve(bytes: number): Promise<void> {
    if (this.bytes > 0 && this.bytes + bytes > REQUEST_BYTES) await this.sync();
    this.bytes += bytes;
    if (this.sheet !== null) this.edit(this.sheet);
  }

  async sync(): Promise<void> {
    const edited = [...new Set(this.edited)];
    this.bytes = 0;
    this.edited = [];
    try {
      await this.context.sync();
    } catch (error) {
      // Windows and the Mac give no better code than this for some steps when another workbook is in front.
      if (excelErrorCode(error) === 'GeneralException' && !(await isInFront().catch(() => true))) {
        throw new InactiveError(error);
      }
      const reached = error instanceof OfficeExtension.Error ? error.traceMessages?.at(-1) : undefined;
      throw explained(error, reached ?? (edited.join(' or ') || undefined));
    }
  }

  /** Makes changes that only affect looks. Where Excel will not have one, the rest of them are left out. */
  async forLooks(change: () => Promise<void> | void): Promise<void> {
    await this.sync();
    try {
      await change();
      await this.sync();
    } catch (error) {
      if (excelErrorCode(error) === undefined || isBusy(error)) throw error;
    }
  }
}
