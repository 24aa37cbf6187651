import type { PlainLayout } from '../../workbook/edits';
import { rangeOf } from '../ranges';
import { writeRows } from './fill-table';
import type { Requests } from './requests';

/** Writes cells that are no Excel table to an empty sheet. */
export async function fillPlain(requests: Requests, sheet: Excel.Worksheet, plain: PlainLayout): Promise<void> {
  const { rows, header, width } = plain;
  if (width === 0) return;
  await writeRows(requests, sheet, { top: 0, left: 0, right: width - 1 }, rows);
  rangeOf(sheet, { top: header, bottom: header, left: 0, right: width - 1 }).format.font.bold = true;
}
