import type { CellValue, Sheet } from '../cells';
import { plainName } from '../values/names';

/** A spreadsheet would run such a text as a formula, or drop its zeros. */
const NEEDS_GUARD = /^(?:[=@]|[+-](?![\d.,]+$).|0\d+$)/;

function cellText(value: CellValue | undefined, separator: string): string {
  const plain = typeof value === 'string' ? value : plainName(value ?? '');
  const doubled = (text: string): string => text.replaceAll('"', '""');
  const text = NEEDS_GUARD.test(plain) ? `="${doubled(plain)}"` : plain;
  return /["\n]/.test(text) || text.includes(separator) ? `"${doubled(text)}"` : text;
}

/** A sheet as a file of text. The mark at its start tells Excel that it is UTF-8. */
export function sheetText({ rows }: Sheet, separator: string): string {
  const width = rows.reduce((widest: number, row) => Math.max(widest, row?.length ?? 0), 0);
  const line = (row: Sheet['rows'][number]): string =>
    Array.from({ length: width }, (_, column) => cellText(row?.[column], separator)).join(separator);
  return `\ufeff${Array.from(rows, line).join('\r\n')}\r\n`;
}

/** The separator that a file's first lines hold most often. Each is one byte in every encoding that is read. */
export function separatorIn(bytes: Uint8Array): string {
  const marks = [...String.fromCharCode(...bytes.subarray(0, 2000))].filter((letter) => ',;\t'.includes(letter));
  return [',', ';', '\t'].sort(
    (a, b) => marks.filter((mark) => mark === b).length - marks.filter((mark) => mark === a).length,
  )[0];
}
