import type { Sheets } from '../workbook/cells';
import type { Edits, SheetLayout } from '../workbook/edits';
import type { SheetFilter, Workbook } from '../workbook/workbook';
import { Archive } from './archive';
import { requireArchive } from './file-kind';
import { readSheets } from './read/read-sheets';
import { damaged } from './refusals';
import { readWorkbookPart } from './workbook-part';
import { blankArchive } from './write/blank';
import { writeEdits } from './write/write-edits';

const EMPTY_SHEET: SheetLayout = {
  name: 'Sheet1',
  labels: [],
  tables: [],
  charts: [],
  widths: [],
  frozenRows: 0,
  frozenColumns: 0,
  gridlines: true,
};

/** A workbook in the bytes of an .xlsx or .xlsm file. */
export class XlsxWorkbook implements Workbook {
  private constructor(private archive: Archive) {}

  /** The file's name only helps to say what is wrong with a file that is no workbook. */
  static open(bytes: Uint8Array, fileName = ''): XlsxWorkbook {
    requireArchive(bytes, fileName);
    const archive = Archive.open(bytes);
    if (readWorkbookPart(archive).sheets.length === 0) throw damaged('it lists no sheets');
    return new XlsxWorkbook(archive);
  }

  /** A new workbook, which will have only the sheets that are written to it. */
  static blank(): XlsxWorkbook {
    return new XlsxWorkbook(blankArchive());
  }

  async read(wanted: SheetFilter = () => true, glimpse = 0): Promise<Sheets> {
    return readSheets(this.archive, wanted, glimpse);
  }

  /** All of the edits or, if it fails, none. */
  async write(edits: Edits): Promise<void> {
    this.archive = this.edited(edits);
  }

  bytes(): Uint8Array<ArrayBuffer> {
    if (readWorkbookPart(this.archive).sheets.length > 0) return this.archive.bytes();
    // Excel opens no workbook without a sheet.
    return this.edited({ resultSheets: [], newSheets: [EMPTY_SHEET], newColumns: [], cells: [] }).bytes();
  }

  private edited(edits: Edits): Archive {
    const archive = this.archive.copy();
    writeEdits(archive, edits);
    return archive;
  }
}
