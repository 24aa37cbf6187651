// Excel's side of the wire. Members have the protocol's PascalCase names; one that is not here is refused.
import type { Area } from '../../../src/workbook/cells';
import { bounding, cellArea, contains, HostError, overlaps, validArea, WHOLE_SHEET } from './areas';
import type { StandInExcel } from './excel';
import { entered, newId, type Placed, type SheetState, type StoredCell, type Value } from './sheet-state';
import { worksheetApi } from './workbook-api';

const MOST_MERGED_AREAS = 512;
const LONGEST_TEXT = 32_767;

export class Collection<Item> {
  constructor(readonly items: () => Item[]) {}

  GetItemAt(index: number): Item {
    return this.items()[index] ?? refuse('InvalidArgument');
  }
}

export function refuse(code: string, message?: string): never {
  throw new HostError(code, message);
}

/** An object whose listed properties can be set. Each setting is reported as `prefix + Name`. */
export function settable(record: (key: string, value: unknown) => void, prefix: string, names: string[], members = {}) {
  const setters = names.map((name) => [name, { set: (value: unknown) => record(prefix + name, value) }]);
  return Object.defineProperties(members, Object.fromEntries(setters));
}

function valueType(cell: StoredCell | undefined): string {
  if (!cell) return 'Empty';
  if (cell.isError) return 'Error';
  return typeof cell.value === 'number' ? 'Double' : typeof cell.value === 'string' ? 'String' : 'Boolean';
}

export class RangeApi {
  constructor(
    readonly excel: StandInExcel,
    readonly sheet: SheetState,
    public area: Area,
  ) {
    validArea(area);
  }

  get RowIndex() {
    return this.area.top;
  }
  get ColumnIndex() {
    return this.area.left;
  }
  get RowCount() {
    return this.area.bottom - this.area.top + 1;
  }
  get ColumnCount() {
    return this.area.right - this.area.left + 1;
  }
  get ValueTypes() {
    return this.grid(valueType);
  }
  get Formulas() {
    return this.grid((cell) => cell?.formula ?? cell?.value ?? '') as Value[][];
  }
  set Formulas(formulas: Value[][]) {
    this.Values = formulas;
  }

  get FormulasR1C1() {
    return this.Formulas;
  }
  set FormulasR1C1(formulas: Value[][]) {
    this.Values = formulas;
  }
  get Text() {
    const year = (serial: number) => new Date(this.excel.epoch + serial * 86_400_000).getUTCFullYear();
    return this.grid((cell, row, column) => {
      const showsYear =
        typeof cell?.value === 'number' && /yyyy/.test(String(this.sheet.look(row, column, 'NumberFormat')));
      return String(showsYear ? year(Number(cell.value)) : (cell?.value ?? ''));
    });
  }
  get Worksheet() {
    return worksheetApi(this.excel, this.sheet);
  }

  get Values(): (Value | null)[][] | null {
    return this.grid((cell) => cell?.value ?? '');
  }
  set Values(values: (Value | null)[][]) {
    this._ValidateArraySize(values.length, values[0].length);
    if (this.sheet.isProtected && this.isLocked() !== false) refuse('AccessDenied');
    this.checkNoPivotTable();
    const { top, left, bottom } = this.area;
    for (let row = top, first = top; row <= bottom; row++) {
      // As in Excel, a write of several rows passes over those that a filter hides, and starts afresh after them.
      if (values.length > 1 && this.sheet.hiddenRows.has(row)) first = row + 1;
      else this.putLine(row, left, values[row - first]);
    }
    this.excel.cellsChanged(this.sheet, this.area);
  }

  get NumberFormat(): string[][] | null {
    const formats = this.grid(() => 'General');
    const { top, left, bottom, right } = this.area;
    for (const { area, cleared, NumberFormat } of this.sheet.looks) {
      if (!formats || !(cleared || NumberFormat) || !overlaps(area, this.area)) continue;
      for (let row = Math.max(top, area.top); row <= Math.min(bottom, area.bottom); row++) {
        const end = Math.min(right, area.right) - left + 1;
        formats[row - top].fill(String(NumberFormat ?? 'General'), Math.max(area.left - left, 0), end);
      }
    }
    return formats;
  }
  set NumberFormat([[format], ...more]: string[][]) {
    if (more.length > 0) throw new Error('The stand-in takes one number format for a range.');
    this.record('NumberFormat', format);
  }

  get RowHidden(): boolean | null {
    const hidden = this.hiddenRows().length;
    return hidden === 0 ? false : hidden === this.RowCount ? true : null;
  }
  set RowHidden(hidden: boolean) {
    this.checkUnprotected();
    for (let row = this.area.top; hidden && row <= this.area.bottom; row++) this.sheet.foldedRows.add(row);
    for (const row of hidden ? [] : this.hiddenRows()) {
      this.sheet.hiddenRows.delete(row);
      this.sheet.foldedRows.delete(row);
    }
  }

  set ColumnHidden(hidden: boolean) {
    this.checkUnprotected();
    const { widths } = this.sheet;
    if (hidden) widths.set(this.area.left, 0);
    else
      for (const [column, width] of widths)
        if (width === 0 && column >= this.area.left && column <= this.area.right) widths.delete(column);
  }

  get Format() {
    const record = (key: string, value: unknown) => {
      this.record(key, value);
      if (key === 'ColumnWidth') this.sheet.widths.set(this.area.left, value as number);
    };
    const protection = () => ({ Locked: this.isLocked() });
    return settable(
      record,
      '',
      ['ColumnWidth', 'HorizontalAlignment', 'IndentLevel', 'RowHeight', 'VerticalAlignment', 'WrapText'],
      {
        Font: settable(record, 'Font', ['Bold', 'Color', 'Size']),
        AutofitRows: () => record('Autofit', true),
        Fill: settable(record, 'Fill', ['Color']),
        Borders: { GetItem: (edge: string) => settable(record, edge, ['Style']) },
        get Protection() {
          return protection();
        },
      },
    );
  }

  get DataValidation() {
    const record = (key: string, value: unknown) => {
      const {
        title = '',
        message = '',
        list,
      } = value as { title?: string; message?: string; list?: { source: string } };
      const source = /^='?(.*?)'?!/.exec(list?.source ?? '')?.[1].replaceAll("''", "'");
      if (title.length > 32 || message.length > 255 || (source && !this.excel.find(source))) refuse('InvalidArgument');
      this.record(key, value);
    };
    return settable(record, '', ['Rule', 'Prompt', 'ErrorAlert'], { Clear: () => this.record('Rule', undefined) });
  }

  get ConditionalFormats() {
    const { sheet, area } = this;
    this.checkUnprotected();
    return {
      GetCount: () => sheet.conditionalFormats.filter((it) => overlaps(area, it.area)).length,
      ClearAll: () =>
        void (sheet.conditionalFormats = sheet.conditionalFormats.filter((it) => !overlaps(area, it.area))),
      Add(type: string) {
        const format: Placed = { area, type };
        sheet.conditionalFormats.push(format);
        const record = (key: string, value: unknown) => (format[key] = value);
        const PositiveFormat = settable(record, '', ['FillColor', 'GradientFill']);
        return { Id: newId(), DataBar: settable(record, '', ['LowerBoundRule', 'UpperBoundRule'], { PositiveFormat }) };
      },
    };
  }

  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.RowCount || columns !== this.ColumnCount) refuse('InvalidArgument', 'The sizes do not match.');
  }
  GetRow(row: number) {
    if (row >= this.RowCount) refuse('InvalidArgument');
    return this.at({ ...this.area, top: this.area.top + row, bottom: this.area.top + row });
  }
  GetLastCell() {
    return this.at(cellArea(this.area.bottom, this.area.right));
  }
  GetOffsetRange(down: number, across: number) {
    const { top, left, bottom, right } = this.area;
    return this.at({ top: top + down, left: left + across, bottom: bottom + down, right: right + across });
  }
  GetResizedRange(rows: number, columns: number) {
    return this.at({ ...this.area, bottom: this.area.bottom + rows, right: this.area.right + columns });
  }
  GetEntireRow() {
    return this.at({ ...this.area, left: 0, right: WHOLE_SHEET.right });
  }
  GetEntireColumn() {
    return this.at({ ...this.area, top: 0, bottom: WHOLE_SHEET.bottom });
  }
  GetIntersection({ area }: RangeApi) {
    if (!overlaps(area, this.area)) refuse('ItemNotFound');
    const [top, left] = [Math.max(area.top, this.area.top), Math.max(area.left, this.area.left)];
    return this.at({
      top,
      left,
      bottom: Math.min(area.bottom, this.area.bottom),
      right: Math.min(area.right, this.area.right),
    });
  }
  GetBoundingRect(other: RangeApi) {
    return this.at(bounding(this.area, other.area));
  }

  /** As in Excel, only areas that start in the range count. At worst, as here, they are cut off at its edge. */
  GetMergedAreasOrNullObject() {
    const areas = this.sheet.merged
      .filter(({ area }) => contains(this.area, cellArea(area.top, area.left)))
      .map(({ area }) => this.at({ ...area, bottom: Math.min(area.bottom, this.area.bottom) }));
    if (areas.length > MOST_MERGED_AREAS) refuse('InvalidOperation');
    return areas.length === 0 ? null : { Areas: new Collection(() => areas) };
  }

  Clear(applyTo?: string): void {
    this.checkUnprotected();
    if (applyTo) throw new Error('The stand-in clears everything or nothing.');
    this.checkNoPivotTable();
    this.sheet.clear(this.area);
    this.excel.cellsChanged(this.sheet, this.area);
  }
  Merge(): void {
    this.sheet.merged.push({ area: this.area });
  }
  Calculate(): void {}
  Insert(direction: string) {
    if (direction === 'Right') this.sheet.splice('columns', this.area.left, 1);
    else this.shiftRows(direction === 'Down' ? this.RowCount : refuse('InvalidArgument'));
    return this;
  }
  Delete(direction: string): void {
    this.shiftRows(direction === 'Up' ? -this.RowCount : refuse('InvalidArgument'));
  }
  CopyFrom(source: RangeApi, what: string): void {
    if (what !== 'Formats') throw new Error('The stand-in copies only formats.');
    for (const key of ['FontBold', 'FontColor', 'FillColor']) {
      this.record(key, source.sheet.look(source.area.top, source.area.left, key));
    }
  }
  Select(): void {
    this.excel.checkInFront();
    this.excel.select(this.sheet, this.area);
  }

  checkUnprotected(): void {
    if (this.sheet.isProtected) refuse('AccessDenied');
  }

  private checkNoPivotTable(): void {
    if (this.sheet.pivotTables.some(({ area }) => overlaps(area, this.area))) refuse('PivotTableRangeConflict');
  }

  private putLine(row: number, left: number, line: (Value | null)[]): void {
    if (line.length !== this.ColumnCount) refuse('InvalidArgument');
    for (const [index, value] of line.entries()) {
      if (typeof value === 'string' && value.length > LONGEST_TEXT + 1) refuse('InvalidArgument');
      const cell = cellArea(row, left + index);
      const isCovered = ({ area }: Placed) => contains(area, cell) && (area.top < row || area.left < cell.left);
      if (value !== null && value !== '' && this.sheet.merged.some(isCovered)) refuse('MergedRangeConflict');
      if (value !== null) this.sheet.put(row, cell.left, this.excel.formulaCell(String(value)) ?? entered(value));
    }
  }

  private at(area: Area) {
    return new RangeApi(this.excel, this.sheet, area);
  }

  private shiftRows(count: number): void {
    this.checkUnprotected();
    this.sheet.shift({
      axis: 'rows',
      at: this.area.top,
      count,
      band: { ...this.area, top: 0, bottom: WHOLE_SHEET.bottom },
    });
  }

  private record(key: string, value: unknown): void {
    this.checkUnprotected();
    this.sheet.looks.push({ area: this.area, [key]: value });
  }

  private hiddenRows(): number[] {
    return [...new Set([...this.sheet.hiddenRows, ...this.sheet.foldedRows])].filter(
      (row) => row >= this.area.top && row <= this.area.bottom,
    );
  }

  private isLocked(): boolean | null {
    const locks = new Set(this.grid((_, row, column) => this.sheet.look(row, column, 'Locked') !== false)?.flat());
    return locks.size === 1 ? locks.has(true) : null;
  }

  private grid<Item>(read: (cell: StoredCell | undefined, row: number, column: number) => Item): Item[][] | null {
    if (this.RowCount * this.ColumnCount > this.excel.limits.cells) return null;
    const lines: Item[][] = [];
    for (let row = this.area.top; row <= this.area.bottom; row++) {
      const line: Item[] = [];
      for (let column = this.area.left; column <= this.area.right; column++)
        line.push(read(this.sheet.cell(row, column), row, column));
      lines.push(line);
    }
    return lines;
  }
}
