import type { Message } from '../../planning/model';
import { formatAddress } from '../address';
import type { Sheet, Sheets } from '../cells';
import { meaningOfSheet } from '../finding/tab-names';
import { plainSheet } from '../plain-tables';
import { fold, inQuotes, series } from '../values/names';
import { WorkbookError } from '../workbook';
import { accentedWords, type CodePage, decodeAs, likelyCodePages } from './code-pages';
import { splitCells } from './split-cells';
import { checkTextSize, sheetNameOf, type TextFile, TextFileError } from './text-file';
import { decodeUnicode } from './unicode';

const WORDS_SHOWN = 3;

function refuseTwins(files: readonly TextFile[]): void {
  const bySheet = new Map<string, string>();
  for (const { name } of files) {
    const sheet = sheetNameOf(name);
    const twin = bySheet.get(fold(sheet));
    if (twin !== undefined) {
      throw new WorkbookError(`${twin} and ${name} would both be the sheet "${sheet}". Remove or rename one of them.`);
    }
    bySheet.set(fold(sheet), name);
  }
}

/** Reads files together, since one may show the encoding of another, and they share a limit. */
class TextReader {
  readonly warnings: Message[] = [];
  readonly faults = new Map<TextFile, TextFileError>();
  private readonly texts = new Map<TextFile, string>();
  private cells = 0;

  constructor(private readonly files: readonly TextFile[]) {}

  read(): Sheet[] {
    const older: TextFile[] = [];
    for (const file of this.files) {
      const text = this.attempt(file, () => decodeUnicode(file));
      if (text === null) older.push(file);
      else if (text !== undefined) this.texts.set(file, text);
    }
    if (older.length > 0) this.decodeOlder(older);
    return this.files.flatMap((file) => this.attempt(file, () => this.sheetOf(file)) ?? []);
  }

  private decodeOlder(files: readonly TextFile[]): void {
    const certain = [...this.files.map(({ name }) => sheetNameOf(name)), ...this.texts.values()];
    const contents = files.map(({ bytes }) => bytes);
    for (const page of likelyCodePages(contents, new Set(certain.flatMap(accentedWords)))) {
      const texts = contents.map((bytes) => decodeAs(page.label, bytes));
      if (!texts.every((text) => text !== null)) continue;
      files.forEach((file, index) => this.texts.set(file, texts[index]));
      return this.warnOfCodePage(files, page, texts);
    }
  }

  private warnOfCodePage(files: readonly TextFile[], page: CodePage, texts: readonly string[]): void {
    const names = files.map(({ name }) => name);
    const words = [...new Set(texts.flatMap(accentedWords))].slice(0, WORDS_SHOWN).map(inQuotes);
    const [says, them] =
      names.length > 1
        ? ['do not state their encoding, and were', 'them']
        : ['does not state its encoding, and was', 'it'];
    const text =
      `${says} read as ${page.name}, which gives ${series(words, 'and')}. ` +
      `If that is misspelt, save ${them} as "CSV UTF-8".`;
    this.warn(names[0], 0, `${series(names, 'and')} ${text}`);
  }

  private sheetOf(file: TextFile): Sheet | undefined {
    const text = this.texts.get(file);
    if (text === undefined) return undefined;
    this.texts.delete(file);
    const { rows, doubts } = splitCells(file.name, text, this.cells);
    this.cells = rows.reduce((sum, { length }) => sum + length, this.cells);
    for (const doubt of doubts) this.warn(file.name, doubt.row, `${file.name} ${doubt.text}`);
    return plainSheet(sheetNameOf(file.name), rows);
  }

  private warn(fileName: string, row: number, text: string): void {
    this.warnings.push({ severity: 'warning', cell: formatAddress(sheetNameOf(fileName), row, 0), text });
  }

  private attempt<Result>(file: TextFile, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TextFileError)) throw error;
      this.faults.set(file, error);
      return undefined;
    }
  }
}

/** Notes such as `Read me.txt` lie beside the exports. Anything that is named as a table, or in one, is not such. */
function mayBeNotes({ name }: TextFile, sheets: readonly Sheet[]): boolean {
  const sheet = sheetNameOf(name);
  if (!/\.txt$/i.test(name) || meaningOfSheet(sheet) !== null) return false;
  const names = (cell: unknown): boolean => typeof cell === 'string' && fold(sheetNameOf(cell)) === fold(sheet);
  const mappings = sheets.filter(
    (each) => meaningOfSheet(each.name)?.table.name === 'Mapping' || fold(each.name) === 'mapping',
  );
  return !mappings.some(({ rows }) => rows.some((row) => row?.some(names)));
}

/**
 * Files of text as a workbook, with a sheet for each and every cell as text. Throws a `WorkbookError` where a table
 * cannot be cut into cells with certainty.
 */
export function readTextFiles(files: readonly TextFile[]): Sheets {
  checkTextSize(files.map(({ bytes }) => bytes.length));
  refuseTwins(files);
  const reader = new TextReader(files);
  const sheets = reader.read();
  const leftOut = [...reader.faults].map(([file, fault]): Message => {
    if (!mayBeNotes(file, sheets)) throw fault;
    return {
      severity: 'warning',
      cell: null,
      text: `${file.name} is left out, since it is not a table. ${fault.message}`,
    };
  });
  return { sheets, date1904: false, warnings: [...reader.warnings, ...leftOut] };
}
