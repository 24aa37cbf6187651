import path from 'node:path';
import { NODE_CODEC } from '../library/node-codec';
import type { Sheets } from '../workbook/cells';
import type { Edits } from '../workbook/edits';
import { readInputs } from '../workbook/read-inputs';
import { readTextFiles } from '../workbook/text/read-text-files';
import { withTextSheets } from '../workbook/text/sheet-layouts';
import { separatorIn, sheetText } from '../workbook/text/sheet-text';
import { checkTextSize, isTextFile, sheetNameOf } from '../workbook/text/text-file';
import { withEdits } from '../workbook/with-edits';
import { XlsxWorkbook } from '../xlsx/xlsx-workbook';
import { CommandError, EXIT } from './exit-status';
import { filesIn, isFolder, isSameFile, readFile, workbookExtension, writeFile } from './files';

/** What a command is given to plan: a workbook's file, or a folder of text files. */
export interface Book {
  read(): Promise<Sheets>;
  /** With the cells of the sheets that are not understood too. */
  readAll(): Promise<Sheets>;
  /** Adds small tables, or cells to one: in a copy of a workbook, or in the folder itself. Gives the files written. */
  extend(edits: Edits, out?: string): Promise<string[]>;
  /** Writes a workbook with the book's sheets and these edits. */
  saveAs(out: string, edits: Edits): Promise<void>;
}

function openFile(file: string): Book {
  const bytes = readFile(file);
  if (isTextFile(path.basename(file))) {
    throw new CommandError(
      `${file} is a text file, which holds only one table. Put it in a folder with a file for each of the other ` +
        'tables, such as Materials.csv, and give the name of that folder.',
    );
  }
  const workbook = XlsxWorkbook.open(bytes, file, NODE_CODEC);
  return {
    read: () => readInputs(workbook),
    readAll: () => workbook.read(),
    async extend(edits, out) {
      const copy = copyName(file, 'matched', out);
      await this.saveAs(copy, edits);
      return [copy];
    },
    async saveAs(out, edits) {
      await workbook.write(edits);
      if (isSameFile(file, out) && !readFile(file).equals(bytes)) {
        throw new CommandError(`${file} was changed while it was being optimised, and is left as it is. Try again.`);
      }
      writeFile(out, workbook.bytes());
    },
  };
}

function readFolder(folder: string): Sheets {
  const all = filesIn(folder);
  const texts = all.filter(({ name }) => isTextFile(name));
  const workbooks = all
    .map(({ name }) => name)
    .filter((name) => /^[^~.].*(?<!\.plan)\.(xl[st][xmb]?|ods)$/i.test(name));
  if (texts.length === 0) {
    const cure = workbooks.length > 0 ? `name it: ${path.join(folder, workbooks[0])}` : 'give the name of its file';
    throw new CommandError(`${folder} is a folder with no .csv, .tsv or .txt files. To plan a workbook, ${cure}.`);
  }
  checkTextSize(texts.map(({ size }) => size));
  const sheets = readTextFiles(texts.map(({ name }) => ({ name, bytes: readFile(path.join(folder, name)) })));
  if (workbooks.length === 0) return sheets;
  const text = `Only a folder's text files are read, and not ${workbooks.join(', ')}. To count a workbook's sheet, save it there as "CSV UTF-8".`;
  return { ...sheets, warnings: [...(sheets.warnings ?? []), { severity: 'warning', cell: null, text }] };
}

function extendFolder(folder: string, before: Sheets, edits: Edits): string[] {
  const names = filesIn(folder)
    .map(({ name }) => name)
    .filter(isTextFile);
  const changed = withEdits(before, edits).sheets.filter((sheet) => !before.sheets.includes(sheet));
  return changed.map((sheet) => {
    const own = names.find((name) => sheetNameOf(name) === sheet.name);
    const file = path.join(folder, own ?? `${sheet.name}.csv`);
    // A file keeps its separator. A new one takes the others', which the planner's spreadsheet expects.
    const model = own ?? names.find((name) => /\.csv$/i.test(name));
    const separator = model ? separatorIn(readFile(path.join(folder, model))) : ',';
    writeFile(file, Buffer.from(sheetText(sheet, separator)));
    return file;
  });
}

function openFolder(folder: string): Book {
  const sheets = readFolder(folder);
  return {
    read: () => Promise.resolve(sheets),
    readAll: () => Promise.resolve(sheets),
    extend: (edits) => Promise.resolve(extendFolder(folder, sheets, edits)),
    async saveAs(out, edits) {
      const workbook = XlsxWorkbook.blank(NODE_CODEC);
      await workbook.write(withTextSheets(sheets, edits));
      writeFile(out, workbook.bytes());
    },
  };
}

export function openBook(name: string): Book {
  return isFolder(name) ? openFolder(name) : openFile(name);
}

export function readBook(name: string): Promise<Sheets> {
  return openBook(name).read();
}

/** Where a copy of the book goes: to `out`, or else beside it as `BOOK.<kind>.xlsx`. */
export function copyName(book: string, kind: string, out: string | undefined): string {
  const extension = (isFolder(book) ? undefined : workbookExtension(book)) ?? '.xlsx';
  if (out === undefined) return `${stemOf(book)}.${kind}${extension}`;
  if (![extension, ''].includes(path.extname(out).toLowerCase())) {
    throw new CommandError(`--out must end in ${extension}, or Excel will not open the copy of ${book}.`, EXIT.usage);
  }
  return out;
}

function stemOf(book: string): string {
  if (!isFolder(book)) return book.slice(0, book.length - path.extname(book).length);
  // `.` and `..` are not the folder's name.
  const { dir, base } = path.parse(/^\.{1,2}$/.test(path.basename(book)) ? path.resolve(book) : book);
  return path.join(dir, base);
}
