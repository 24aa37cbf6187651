// No released API tells whether a workbook counts its days from 1900 or from 1904.
import { partsOfSerial } from '../../workbook/values/dates';
import type { SheetCells } from './read-cells';

/** By the number of 1 January 2000. */
const IS_1904 = new Map([
  [36_526, false],
  [35_064, true],
]);

/** Sure, but Excel counts any call of a worksheet function as a write. */
export function askDateSystem(): Promise<boolean | null> {
  return Excel.run(async (context) => {
    const day = context.workbook.functions.date(2000, 1, 1).load('value');
    await context.sync();
    return IS_1904.get(day.value) ?? null;
  });
}

function firstDate({ id, rows }: SheetCells): { id: string; row: number; column: number; serial: number }[] {
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < (rows[row]?.length ?? 0); column++) {
      const value = rows[row][column];
      if (typeof value === 'object' && value && 'date' in value && value.date > 1) {
        return [{ id, row, column, serial: value.date }];
      }
    }
  }
  return [];
}

/** From the year that a date cell shows. Null where none shows one in full. */
export async function inferDateSystem(sheets: readonly SheetCells[]): Promise<boolean | null> {
  const dates = sheets.flatMap(firstDate);
  if (dates.length === 0) return null;
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    const cells = dates.map(({ id, row, column }) => worksheets.getItem(id).getCell(row, column).load('text'));
    await context.sync();
    const isShown = (is1904: boolean): boolean =>
      dates.some(({ serial }, index) =>
        cells[index].text[0][0].split(/\D+/).includes(String(partsOfSerial(serial, is1904).year)),
      );
    return [false, true].find(isShown) ?? null;
  });
}
