import { cellKey, type Area, type CellValue } from '../../workbook/cells';
import { numberStyleOf, type NumberStyle } from '../../workbook/number-style';
import { readBlocks, type SheetArea } from './read-blocks';

/** The cells of one sheet, filled in as its blocks arrive. */
export interface SheetCells {
  readonly id: string;
  readonly used: Area;
  readonly rows: CellValue[][];
  readonly formulas: Set<number>;
  readonly merged: Area[];
  readonly shownAs: Map<number, string>;
}

/** A constant is its own formula. A cell that an array spills into has none, and is as much a formula's. */
export function isFormula(value: unknown, formula: unknown): boolean {
  return formula !== value && (formula === '' || String(formula).startsWith('='));
}

function store(
  { sheet, area }: SheetArea<SheetCells>,
  range: Excel.Range,
  styleOf: (format: string) => NumberStyle,
): void {
  const { values, valueTypes, numberFormat, formulas } = range;
  values.forEach((line: (string | number | boolean)[], i) =>
    line.forEach((value, j) => {
      const [row, column] = [area.top + i, area.left + j];
      if (isFormula(value, formulas[i][j])) sheet.formulas.add(cellKey(row, column));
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

export async function readCells(sheets: readonly SheetCells[]): Promise<void> {
  const styles = new Map<string, NumberStyle>();
  const styleOf = (format: string): NumberStyle => {
    const style = styles.get(format) ?? numberStyleOf(format);
    styles.set(format, style);
    return style;
  };
  const areas = sheets.map((sheet) => ({ sheet, area: sheet.used }));
  await readBlocks(areas, ['values', 'valueTypes', 'numberFormat', 'formulas'], (block, range) =>
    store(block, range, styleOf),
  );
}
