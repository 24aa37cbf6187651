import type { Area } from '../../../src/workbook/cells';
import { cellArea, contains, HostError, overlaps, shifted, WHOLE_SHEET, type Shift } from './areas';

export type Value = string | number | boolean;

export interface StoredCell {
  readonly value: Value;
  readonly formula?: string;
  readonly isError?: boolean;
}

export interface NameState {
  Name: string;
  Formula: string;
  Visible: boolean;
}

export interface TableState {
  readonly id: string;
  name: string;
  area: Area;
  /** Each column keeps its object for as long as a structured reference to it would hold. */
  columns: { name: string }[];
  hasHeader: boolean;
  hasTotals: boolean;
  style?: string;
  filterButtons?: boolean;
}

/** Something that lies on cells and moves with them. */
export interface Placed {
  area: Area;
  [property: string]: unknown;
}

let lastId = 0;
export const newId = () => `{${String(++lastId).padStart(8, '0')}-0000-0000-0000-000000000000}`;

/** What Excel makes of something typed or written into a cell. */
export function entered(value: Value): StoredCell | undefined {
  if (typeof value !== 'string') return { value };
  if (value === '') return undefined;
  if (value.startsWith("'")) return { value: value.slice(1) };
  if (value.trim() !== '' && Number.isFinite(Number(value))) return { value: Number(value) };
  if (/^[=+-]/.test(value)) return { value: '#NAME?', isError: true, formula: `=${value.replace(/^=/, '')}` };
  if (/^(true|false)$/i.test(value)) return { value: value.toLowerCase() === 'true' };
  if (/^#[A-Z/0]+[!?]?$/.test(value)) return { value, isError: true };
  if (/^[\d.]+%$/.test(value)) return { value: Number.parseFloat(value) / 100 };
  const day = /^(\d{4}-)?\d\d?[-/]\d\d?$/.test(value) ? Date.parse(`${value} UTC`) : NaN;
  return { value: Number.isNaN(day) ? value : day / 86_400_000 + 25_569 };
}

/** One worksheet. Formulas keep the value that they came with: nothing is calculated. */
export class SheetState {
  readonly id = newId();
  rows: (StoredCell | undefined)[][] = [];
  tables: TableState[] = [];
  /** Formats and validations as they were set; a later one wins, and one with `cleared` hides those before it. */
  looks: Placed[] = [];
  merged: Placed[] = [];
  conditionalFormats: Placed[] = [];
  /** Stand for the planner's formulas that point at cells here, and for tracked ranges. */
  references: Placed[] = [];
  charts: Record<string, unknown>[] = [];
  names: NameState[] = [];
  /** Rows that a filter hides, and those that are simply hidden. */
  hiddenRows = new Set<number>();
  foldedRows = new Set<number>();
  pivotTables: Placed[] = [];
  widths = new Map<number, number>();
  frozen = { rows: 0, columns: 0 };
  gridlines = true;
  isProtected = false;
  isHidden = false;

  constructor(public name: string) {}

  cell(row: number, column: number): StoredCell | undefined {
    return this.rows[row]?.[column];
  }

  put(row: number, column: number, cell: StoredCell | undefined): void {
    const table = this.tables.find(
      ({ area, hasHeader }) => hasHeader && area.top === row && column >= area.left && column <= area.right,
    );
    if (table) this.nameColumn(table, column - table.area.left, String(cell?.value ?? ''));
    else if (cell || this.rows[row]) (this.rows[row] ??= [])[column] = cell;
  }

  /** A header is always text, and never blank or the same as another. */
  nameColumn(table: TableState, index: number, wanted: string): void {
    const others = table.columns.filter((_, at) => at !== index).map(({ name }) => name.toLowerCase());
    let name = wanted || 'Column1';
    for (let number = 2; others.includes(name.toLowerCase()); number++) name = `${wanted || 'Column'}${number}`;
    table.columns[index].name = name;
    (this.rows[table.area.top] ??= [])[table.area.left + index] = { value: name };
  }

  /** A format or validation of one cell. */
  look(row: number, column: number, property: string): unknown {
    const cell = cellArea(row, column);
    return this.looks.findLast((look) => (look.cleared || property in look) && contains(look.area, cell))?.[property];
  }

  clear(area: Area): void {
    this.tables = this.tables.filter((table) => !contains(area, table.area));
    this.rows.forEach((cells, row) => {
      if (row < area.top || row > area.bottom) return;
      for (let column = area.left; column <= area.right && column < cells.length; column++)
        this.put(row, column, undefined);
    });
    this.looks = [...this.looks.filter((look) => !contains(area, look.area)), { area, cleared: true }];
    this.merged = this.merged.filter((merge) => !overlaps(area, merge.area));
  }

  usedArea(): Area | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (cell)
          [top, left, bottom, right] = [Math.min(top, row), Math.min(left, column), row, Math.max(right, column)];
      }),
    );
    return bottom < 0 ? null : { top, left, bottom, right };
  }

  /** Inserts or deletes cells. Excel refuses to tear a table, or to delete its header or all of its body. */
  shift(shift: Shift): void {
    const { axis, at, count, band } = shift;
    const moving = axis === 'rows' ? { ...band, top: at, bottom: Infinity } : { ...band, left: at, right: Infinity };
    for (const { area } of this.tables.filter((table) => overlaps(moving, table.area))) {
      const after = shifted(area, shift);
      const beheaded = axis === 'rows' && area.top >= at && area.top < at - count;
      if (after === area || !after || beheaded || after.top === after.bottom)
        throw new HostError('InsertDeleteConflict');
    }
    this.shiftCells(shift);
    if (axis === 'rows' && band.right === WHOLE_SHEET.right) {
      const moved = (rows: Set<number>) =>
        new Set([...rows].flatMap((row) => shifted(cellArea(row, 0), shift)?.top ?? []));
      [this.hiddenRows, this.foldedRows] = [moved(this.hiddenRows), moved(this.foldedRows)];
    }
    for (const table of this.tables) table.area = shifted(table.area, shift) ?? table.area;
    for (const list of ['looks', 'merged', 'conditionalFormats', 'references'] as const) {
      this[list] = this[list].filter((item) => (item.area = shifted(item.area, shift) as Area));
    }
  }

  /** The planner inserts whole rows or columns, or deletes them if `count` is negative. */
  splice(axis: Shift['axis'], at: number, count: 1 | -1): void {
    const cut =
      axis === 'rows' ? [] : this.tables.filter(({ area }) => at >= area.left + Math.max(count, 0) && at <= area.right);
    const places = cut.map(({ area }) => at - area.left);
    this.shift({ axis, at, count, band: WHOLE_SHEET });
    cut.forEach((table, index) => {
      table.columns.splice(places[index], ...((count < 0 ? [1] : [0, { name: '' }]) as [number]));
      if (count > 0) this.nameColumn(table, places[index], '');
    });
  }

  /** Puts these rows in a new order. Unlike an insertion, a sort takes no reference along. */
  sort(top: number, order: readonly number[]): void {
    const rows = order.map((from) => this.rows[top + from] ?? []);
    rows.forEach((cells, index) => (this.rows[top + index] = cells));
  }

  private shiftCells({ axis, at, count, band }: Shift): void {
    const spliced = <Item>(items: Item[]): Item[] =>
      items.length <= at
        ? items
        : items.slice(0, at).concat(new Array(Math.max(count, 0)), items.slice(at - Math.min(count, 0)));
    if (axis === 'columns') {
      this.rows = this.rows.map((cells, row) => (row >= band.top && row <= band.bottom ? spliced(cells) : cells));
    } else if (band.left === 0 && band.right === WHOLE_SHEET.right) this.rows = spliced(this.rows);
    else {
      for (let column = band.left; column <= band.right; column++) {
        const cells = spliced(Array.from(this.rows, (line) => line?.[column]));
        for (let row = at; row < Math.max(cells.length, this.rows.length); row++)
          (this.rows[row] ??= [])[column] = cells[row];
      }
    }
  }
}
