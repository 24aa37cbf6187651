import { GLIMPSE_COLUMNS, type Sheet } from '../../workbook/cells';
import { WorkbookError } from '../../workbook/workbook';
import type { Archive } from '../archive';
import { scanXml } from '../xml';
import type { CellContext } from './cell-value';
import { CellListener } from './sheet-cells';

/** What is unpacked at first, and at most. The second is for rows that are very wide, or formatted and empty. */
const START_BYTES = [500_000, 8_000_000];

const ROW_END = /<\/((?:[\w.-]+:)?)row>/g;

/** The start of a worksheet's XML as a whole document, up to its last whole row. */
function closedAfterRows(xml: string): string {
  if (/<\/(?:[\w.-]+:)?worksheet>\s*$/.test(xml.slice(-100))) return xml;
  const last = [...xml.matchAll(ROW_END)].at(-1);
  if (!last) return '<worksheet/>';
  const [tag, prefix] = last;
  return `${xml.slice(0, last.index + tag.length)}</${prefix}sheetData></${prefix}worksheet>`;
}

function firstRows(all: CellListener['rows'], count: number): Sheet['rows'] {
  const top = all.findIndex(Boolean);
  const rows = all.slice(0, top + count);
  const left = rows.reduce((least, cells) => Math.min(least, Number(Object.keys(cells)[0])), Infinity);
  return rows.map((cells) => cells.slice(0, left + GLIMPSE_COLUMNS));
}

/** The first `count` used rows of a sheet that may be huge, or damaged. */
export function glimpseRows(archive: Archive, path: string, context: CellContext, count: number): Sheet['rows'] {
  let rows: CellListener['rows'] = [];
  try {
    for (const bytes of START_BYTES) {
      const cells = new CellListener(path, context, { cells: bytes });
      scanXml(path, closedAfterRows(archive.textAtStart(path, bytes)), cells);
      rows = cells.rows;
      if (archive.size(path) <= bytes || rows.length - rows.findIndex(Boolean) >= count) break;
    }
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
  }
  return firstRows(rows, count);
}
