import type { Cell } from '../../planning/model';
import { formatAddress } from '../address';
import { tidySpaces } from '../values/names';
import { WorkbookError } from '../workbook';

// What is known of a file of text before it is read. The parser is not needed for this, and is loaded later.

export interface TextFile {
  /** Without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const TEXT_EXTENSIONS: readonly string[] = ['.csv', '.tsv', '.txt'];

const MEGABYTE = 2 ** 20;
/** All the files together. */
const MAX_TEXT_BYTES = 300 * MEGABYTE;
const LONGEST_SHEET_NAME = 31;
const EXTENSION = /\.(?:csv|tsv|txt)$/i;

/** Not the hidden files and locks that systems and spreadsheets leave beside the real ones. */
export function isTextFile(fileName: string): boolean {
  return EXTENSION.test(fileName) && !/^(?:\.|~\$)/.test(fileName);
}

/** The file's name without its extension, so far as Excel allows a sheet to bear it. */
export function sheetNameOf(fileName: string): string {
  const legal = tidySpaces(fileName.normalize('NFC').replace(EXTENSION, '')).replace(/[:\\/?*[\]\p{Cc}]/gu, '_');
  const cut = legal.slice(0, LONGEST_SHEET_NAME).replace(/[\ud800-\udbff]$/, '');
  return cut.trimEnd().replace(/^'|'$/g, '_') || '_';
}

/** Asked before any file is read, so that the refusal comes at once. */
export function checkTextSize(sizes: readonly number[]): void {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (total <= MAX_TEXT_BYTES) return;
  throw new WorkbookError(
    `The files hold ${Math.ceil(total / MEGABYTE).toLocaleString('en')} MB, and the limit is ${MAX_TEXT_BYTES / MEGABYTE} MB. ` +
      'Export only the open lines, and only the columns that the plan needs.',
  );
}

/** A file is not a table, or cannot be cut into cells with certainty. */
export class TextFileError extends WorkbookError {
  /** Where it goes wrong, on the sheet that the file would have been. */
  readonly cell: Cell;

  constructor(fileName: string, fault: string, row = 0) {
    super(`${fileName} ${fault}`);
    this.cell = formatAddress(sheetNameOf(fileName), row, 0);
  }
}
