import { fold } from '../values/names';
import { sheetNameOf } from './text-file';

/** The sheet that a file of text becomes in an open workbook. */
export interface Destination {
  readonly file: string;
  readonly sheet: string;
  readonly replaces: boolean;
}

/** What differs between one week's export and the next: a date at the end, or a browser's number for a download. */
const STAMP = /(?:[ _-]*\d{2,4}[-_.]?\d\d[-_.]?\d{2,4}(?:[ _T-]?\d\d[-_.]?\d\d(?:[-_.]?\d\d)?)?)?(?: ?\(\d{1,2}\))?$/i;

function stem(name: string): string {
  return fold(name).replace(STAMP, '');
}

/** A file replaces the sheet of its name or, failing that, the only one whose name differs just by such a stamp. */
export function destinationsOf(files: readonly string[], ownSheets: readonly string[]): Destination[] {
  const names = files.map(sheetNameOf);
  return names.map((name, index) => {
    const akin = (others: readonly string[]): string[] => others.filter((other) => stem(other) === stem(name));
    const isOnly = stem(name) !== '' && akin(names).length === 1 && akin(ownSheets).length === 1;
    const old = ownSheets.find((sheet) => fold(sheet) === fold(name)) ?? (isOnly ? akin(ownSheets)[0] : undefined);
    return { file: files[index], sheet: old ?? name, replaces: old !== undefined };
  });
}
