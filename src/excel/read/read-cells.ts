import { cellKey, type Area, type CellValue } from '../../workbook/cells';
import { numberStyleOf, type NumberStyle } from '../../workbook/number-style';
import { WorkbookError } from '../../workbook/workbook';
import { excelErrorCode } from '../excel-errors';
import { cellCount, height, rangeOf, width } from '../ranges';

/** About 1.5 MB of ordinary cells, of the 5 MB that a reply may have. Long texts or formulas make it fall. */
const CELLS_IN_A_REPLY = 40_000;

/** The cells of one sheet, filled in as its blocks arrive. */
export interface SheetCells {
  readonly id: string;
  readonly used: Area;
  readonly rows: CellValue[][];
  readonly formulas: Set<number>;
  readonly merged: Area[];
  readonly shownAs: Map<number, string>;
}

interface Block {
  readonly sheet: SheetCells;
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
function takeBlocks(queue: Block[], cells: number): Block[] {
  while (cellCount(queue[0].area) > cells) {
    const { sheet, area } = queue[0];
    queue.splice(0, 1, ...cut(area, cells).map((part) => ({ sheet, area: part })));
  }
  let room = cells;
  const count = queue.findIndex(({ area }) => (room -= cellCount(area)) < 0);
  return queue.splice(0, count < 0 ? queue.length : count);
}

function store({ sheet, area }: Block, range: Excel.Range, styleOf: (format: string) => NumberStyle): void {
  const { values, valueTypes, numberFormat, formulas } = range;
  values.forEach((line: (string | number | boolean)[], i) =>
    line.forEach((value, j) => {
      const [row, column] = [area.top + i, area.left + j];
      // A constant is its own formula. A cell that an array spills into has none, and is as much a formula's.
      const formula: unknown = formulas[i][j];
      if (formula !== value && (formula === '' || String(formula).startsWith('='))) {
        sheet.formulas.add(cellKey(row, column));
      }
      if (value === '') return;
      const cells = (sheet.rows[row] ??= []);
      // Pictures, stocks and the like have no value that a plan could use, and read as #VALUE!.
      if (valueTypes[i][j] === 'Error' || valueTypes[i][j] === 'RichValue') cells[column] = { error: String(value) };
      else if (typeof value !== 'number') cells[column] = value;
      else {
        const { isDate, padding } = styleOf(numberFormat[i][j]);
        cells[column] = isDate ? { date: value } : value;
        const shown = padding?.(value);
        if (shown) sheet.shownAs.set(cellKey(row, column), shown);
      }
    }),
  );
}

/** Null where the reply would be too large, which Excel says either by an error or by giving no values. */
async function fetchBlocks(blocks: readonly Block[]): Promise<Excel.Range[] | null> {
  try {
    // A context of its own lets the reply be forgotten once it is stored.
    return await Excel.run(async (context) => {
      const ranges = blocks.map(({ sheet, area }) =>
        rangeOf(context.workbook.worksheets.getItem(sheet.id), area).load('values, valueTypes, numberFormat, formulas'),
      );
      await context.sync();
      return ranges.every((range) => range.values && range.valueTypes && range.numberFormat && range.formulas)
        ? ranges
        : null;
    });
  } catch (error) {
    if (excelErrorCode(error) === 'ResponsePayloadSizeLimitExceeded') return null;
    throw error;
  }
}

/** Fills in the sheets' cells, in as few requests as Excel's limit on a reply allows. */
export async function readCells(sheets: readonly SheetCells[]): Promise<void> {
  const styles = new Map<string, NumberStyle>();
  const styleOf = (format: string): NumberStyle => {
    const style = styles.get(format) ?? numberStyleOf(format);
    styles.set(format, style);
    return style;
  };
  const queue = sheets.map((sheet): Block => ({ sheet, area: sheet.used }));
  for (let cells = CELLS_IN_A_REPLY; queue.length > 0;) {
    const blocks = takeBlocks(queue, cells);
    const ranges = await fetchBlocks(blocks);
    if (ranges) {
      blocks.forEach((block, index) => store(block, ranges[index], styleOf));
      continue;
    }
    const asked = blocks.reduce((sum, { area }) => sum + cellCount(area), 0);
    if (asked === 1)
      throw new WorkbookError('Excel does not give the values of the cells. Save, reopen and try again.');
    cells = Math.ceil(asked / 4);
    queue.unshift(...blocks);
  }
}
