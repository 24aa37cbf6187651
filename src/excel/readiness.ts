// Whether Excel would take a request now. These are pure reads, so they may be repeated while the planner works.
import { excelErrorCode, isBusy } from './excel-errors';

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Excel gives no active cell while another workbook is in front. Other errors say nothing about that, and are thrown. */
export async function isInFront(): Promise<boolean> {
  try {
    await Excel.run(async (context) => {
      context.workbook.getActiveCell().load('rowIndex');
      await context.sync();
    });
    return true;
  } catch (error) {
    if (['InvalidSelection', 'InactiveWorkbook'].includes(excelErrorCode(error) ?? '')) return false;
    throw error;
  }
}

export async function isReady(needsFront: boolean): Promise<boolean> {
  try {
    return (await isInFront()) || !needsFront;
  } catch (error) {
    return !isBusy(error);
  }
}

const PAUSE_WHILE_BUSY = 250;

/** For work that must not be left undone: tries it until Excel is no longer busy. */
export async function whenReady<Result>(work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isBusy(error)) throw error;
      await pause(PAUSE_WHILE_BUSY);
    }
  }
}
