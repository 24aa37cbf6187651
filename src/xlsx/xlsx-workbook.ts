import type { Sheets } from '../workbook/cells';
import type { Edits } from '../workbook/edits';
import type { SheetFilter, Workbook } from '../workbook/workbook';
import { Archive } from './archive';
import { PORTABLE_CODEC } from './codec';
import { requireArchive } from './file-kind';
import { readXlsxSheets } from './read/read-sheets';
import { damaged } from './refusals';
import { readWorkbookPart } from './workbook-part';
import { blankArchive } from './write/blank';
import { addEmptySheet, writeXlsxEdits } from './write/write-edits';

/** A workbook in the bytes of an .xlsx or .xlsm file. */
export class XlsxWorkbook implements Workbook {
  private constructor(private archive: Archive) {}

  /** The file's name only helps to say what is wrong with a file that is no workbook. */
  static open(bytes: Uint8Array, fileName = '', codec = PORTABLE_CODEC): XlsxWorkbook {
    requireArchive(bytes, fileName);
    const archive = Archive.open(bytes, codec);
    if (readWorkbookPart(archive).sheets.length === 0) throw damaged('it lists no sheets');
    return new XlsxWorkbook(archive);
  }

  /** A new workbook, which will have only the sheets that are written to it. */
  static blank(codec = PORTABLE_CODEC): XlsxWorkbook {
    return new XlsxWorkbook(blankArchive(codec));
  }

  async read(wanted: SheetFilter = () => true, glimpse = 0): Promise<Sheets> {
    return readXlsxSheets(this.archive, wanted, glimpse);
  }

  /** All of the edits or, if it fails, none. */
  async write(edits: Edits): Promise<void> {
    const archive = this.archive.copy();
    await writeXlsxEdits(archive, edits);
    this.archive = archive;
  }

  bytes(): Uint8Array<ArrayBuffer> {
    if (readWorkbookPart(this.archive).sheets.length > 0) return this.archive.bytes();
    // Excel opens no workbook without a sheet.
    const archive = this.archive.copy();
    addEmptySheet(archive, 'Sheet1');
    return archive.bytes();
  }
}
