import { columnLetters } from '../../workbook/address';
import { SHEET_ROWS } from '../../workbook/cells';
import type { CellEdit, ColumnAddition } from '../../workbook/edits';
import { WorkbookError } from '../../workbook/workbook';
import { formatArea, parseArea, parseReference, type Position } from '../references';
import { isTrue } from '../xml';
import { cellXml } from './cell-xml';
import type { Editable } from './editable';
import type { Writing } from './layout-sheet';
import { addValidations } from './validations';
import { WORKSHEET_ORDER } from './worksheet-order';

/** Changes single cells of a planner's own sheet, and leaves the rest of its XML as it is. Returns those changed. */
export function editOwnSheet(
  writing: Writing,
  path: string,
  cells: readonly CellEdit[],
  additions: readonly ColumnAddition[],
): CellEdit[] {
  let made: CellEdit[] = [];
  writing.parts.edit(path, (sheet) => {
    const grid = new Grid(sheet);
    for (const addition of additions) addColumn(writing, path, grid, addition);
    made = cells.filter((edit) => grid.set(edit, edit.value));
  });
  return made;
}

function addColumn({ tables, styles }: Writing, path: string, grid: Grid, addition: ColumnAddition): void {
  const { row, column, layout } = addition;
  if (grid.cell(addition)?.inner()) {
    throw new WorkbookError(
      `The column "${layout.header}" cannot be added, since ${columnLetters(column)}${row + 1} on "${addition.sheet}" is in use. Clear that cell first.`,
    );
  }
  const neighbour = grid.cell({ row, column: column - 1 });
  grid.set(addition, layout.header, Number(neighbour?.attribute('s')) || 0);
  tables.widen(path, addition);
  addValidations(grid.sheet, layout, addition, SHEET_ROWS - 1);
  const own = isolateColumn(grid.sheet, column);
  own.setAttribute('width', Math.max(Number(own.attribute('width')) || 0, layout.header.length + 5));
  own.setAttribute('customWidth', 1);
  if (layout.format !== undefined) own.setAttribute('style', styles.indexOf({ format: layout.format }));
}

/** The `col` element of this column alone, cut out of a wider one if need be. */
function isolateColumn(sheet: Editable, column: number): Editable {
  const number = column + 1;
  const columns = sheet.ensure('cols', WORKSHEET_ORDER);
  const next = columns.children().find((each) => Number(each.attribute('max')) >= number);
  const [min, max] = [Number(next?.attribute('min')), Number(next?.attribute('max'))];
  if (!next || min > number) return columns.add(`<col min="${number}" max="${number}"/>`, next);
  const piece = (first: number, last: number): Editable => {
    const copy = columns.add(next.toString(), next);
    copy.setAttribute('min', first);
    copy.setAttribute('max', last);
    return copy;
  };
  if (min < number) piece(min, number - 1);
  const own = piece(number, number);
  if (max > number) piece(number + 1, max);
  columns.remove((each) => each === next);
  return own;
}

/** A sheet's rows and cells by position. Either may leave its position out, and then follows the one before. */
class Grid {
  private readonly data: Editable;
  private readonly rows = new Map<number, Editable>();

  constructor(readonly sheet: Editable) {
    this.data = sheet.ensure('sheetData', WORKSHEET_ORDER);
    let row = -1;
    for (const element of this.data.children('row')) {
      row = Number(element.attribute('r') ?? row + 2) - 1;
      this.rows.set(row, element);
    }
  }

  cell({ row, column }: Position): Editable | undefined {
    const element = this.rows.get(row);
    return element && cellsOf(element).get(column);
  }

  /** Never over a formula; says whether it wrote. The cell keeps its format unless it is given one. */
  set(position: Position, value: CellEdit['value'], style?: number): boolean {
    const old = this.cell(position);
    if (old?.child('f') || (value === null && !old?.inner())) return false;
    const row = this.rows.get(position.row) ?? this.addRow(position.row);
    const kept = style ?? (Number(old ? old.attribute('s') : this.defaultStyle(row, position.column)) || 0);
    const reference = columnLetters(position.column) + (position.row + 1);
    row.add(cellXml(reference, kept, value), old ?? firstAfter(cellsOf(row), position.column) ?? row.child('extLst'));
    row.remove((each) => each === old);
    if (old) return true;
    row.setAttribute('spans', null);
    this.takeIn(position);
    return true;
  }

  private addRow(row: number): Editable {
    const element = this.data.add(`<row r="${row + 1}"/>`, firstAfter(this.rows, row));
    this.rows.set(row, element);
    return element;
  }

  private defaultStyle(row: Editable, column: number): string | undefined {
    if (isTrue(row.attribute('customFormat'))) return row.attribute('s');
    const covers = (each: Editable): boolean =>
      Number(each.attribute('min')) <= column + 1 && column + 1 <= Number(each.attribute('max'));
    return this.sheet.child('cols')?.children().find(covers)?.attribute('style');
  }

  /** Some readers look no further than a sheet's stated dimension. */
  private takeIn({ row, column }: Position): void {
    const dimension = this.sheet.child('dimension');
    const area = parseArea(dimension?.attribute('ref') ?? '');
    if (!area) return;
    const [top, bottom] = [Math.min(area.top, row), Math.max(area.bottom, row)];
    const [left, right] = [Math.min(area.left, column), Math.max(area.right, column)];
    dimension?.setAttribute('ref', formatArea({ top, left, bottom, right }));
  }
}

function cellsOf(row: Editable): Map<number, Editable> {
  const cells = new Map<number, Editable>();
  let column = -1;
  for (const cell of row.children('c')) {
    column = parseReference(cell.attribute('r') ?? '')?.column ?? column + 1;
    cells.set(column, cell);
  }
  return cells;
}

function firstAfter(elements: ReadonlyMap<number, Editable>, position: number): Editable | undefined {
  let first = Infinity;
  for (const each of elements.keys()) if (each > position && each < first) first = each;
  return elements.get(first);
}
