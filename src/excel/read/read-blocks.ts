import type { Area } from '../../workbook/cells';
import { WorkbookError } from '../../workbook/workbook';
import { excelErrorCode } from '../excel-errors';
import { cellCount, height, rangeOf, width } from '../ranges';

/** About 1.5 MB of ordinary cells, of the 5 MB that a reply may have. Long texts or formulas make it fall. */
const ITEMS_IN_A_REPLY = 160_000;

type Property = 'values' | 'valueTypes' | 'numberFormat' | 'formulas';

/** Some cells of the sheet with this id. */
export interface SheetArea<Sheet extends { readonly id: string }> {
  readonly sheet: Sheet;
  readonly area: Area;
}

/** The area's first rows, with at most `cells` cells, and the rest. A row with more than that is cut across. */
function cut(area: Area, cells: number): [first: Area, rest: Area] {
  const rows = Math.max(1, Math.floor(cells / width(area)));
  return rows < height(area)
    ? [
        { ...area, bottom: area.top + rows - 1 },
        { ...area, top: area.top + rows },
      ]
    : [
        { ...area, right: area.left + cells - 1 },
        { ...area, left: area.left + cells },
      ];
}

/** Takes blocks of at most `cells` cells in all from the front of the queue. */
function takeBlocks<Item extends { area: Area }>(queue: Item[], cells: number): Item[] {
  while (cellCount(queue[0].area) > cells) {
    const [first] = queue;
    queue.splice(0, 1, ...cut(first.area, cells).map((area) => ({ ...first, area })));
  }
  let room = cells;
  const count = queue.findIndex(({ area }) => (room -= cellCount(area)) < 0);
  return queue.splice(0, count < 0 ? queue.length : count);
}

/** Null where the reply would be too large, which Excel says either by an error or by giving no values. */
async function fetchBlocks(
  blocks: readonly SheetArea<{ id: string }>[],
  properties: Property[],
): Promise<Excel.Range[] | null> {
  try {
    // A context of its own lets the reply be forgotten once it is stored.
    return await Excel.run(async (context) => {
      const ranges = blocks.map(({ sheet, area }) =>
        rangeOf(context.workbook.worksheets.getItem(sheet.id), area).load(properties),
      );
      await context.sync();
      return ranges.every((range) => properties.every((property) => range[property])) ? ranges : null;
    });
  } catch (error) {
    if (excelErrorCode(error) === 'ResponsePayloadSizeLimitExceeded') return null;
    throw error;
  }
}

/** Hands over these areas in parts, in as few requests as Excel's limit on a reply allows. */
export async function readBlocks<Sheet extends { readonly id: string }>(
  areas: readonly SheetArea<Sheet>[],
  properties: Property[],
  take: (block: SheetArea<Sheet>, range: Excel.Range) => void,
): Promise<void> {
  const queue = [...areas];
  for (let cells = ITEMS_IN_A_REPLY / properties.length; queue.length > 0;) {
    const blocks = takeBlocks(queue, cells);
    const ranges = await fetchBlocks(blocks, properties);
    if (ranges) {
      blocks.forEach((block, index) => take(block, ranges[index]));
      continue;
    }
    const asked = blocks.reduce((sum, { area }) => sum + cellCount(area), 0);
    if (asked === 1)
      throw new WorkbookError('Excel does not give the values of the cells. Save, reopen and try again.');
    cells = Math.ceil(asked / 4);
    queue.unshift(...blocks);
  }
}
