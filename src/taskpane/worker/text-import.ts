import type { Edits } from '../../workbook/edits';
import { newSheets } from '../../workbook/extend/table-sheet';
import type { Destination } from '../../workbook/text/destinations';
import { readTextFiles } from '../../workbook/text/read-text-files';
import { withTextSheets } from '../../workbook/text/sheet-layouts';
import { checkTextSize, sheetNameOf } from '../../workbook/text/text-file';

// It has the CSV parser, and is loaded only when files of text arrive.

export interface TextFiles {
  readonly files: readonly File[];
  /** Where they would go in the open workbook. */
  readonly destinations: readonly Destination[];
  /** On the web page, they make a workbook of their own instead. */
  readonly asNewFile?: boolean;
}

export interface TextImport {
  readonly edits: Edits;
  /** Only the files show these doubts, so they are told now or never. */
  readonly warnings: readonly string[];
}

export async function prepareImport({ files, destinations, asNewFile }: TextFiles): Promise<TextImport> {
  checkTextSize(files.map(({ size }) => size));
  const sheets = readTextFiles(
    await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    ),
  );
  const layouts = withTextSheets(sheets, newSheets([])).newSheets.map((layout) => {
    const destination = destinations.find(({ file }) => sheetNameOf(file) === layout.name);
    return destination && !asNewFile ? { ...layout, name: destination.sheet, replaces: destination.replaces } : layout;
  });
  return { edits: newSheets(layouts), warnings: sheets.warnings?.map(({ text }) => text) ?? [] };
}
