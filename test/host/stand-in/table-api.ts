import type { Area } from '../../../src/workbook/cells';
import { overlaps } from './areas';
import type { StandInExcel } from './excel';
import { Collection, RangeApi, refuse } from './range-api';
import { entered, newId, type SheetState, type TableState, type Value } from './sheet-state';

export const DEFINED_NAME = /^(?![A-Z]{1,3}\d+$|[RC]$)[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/iu;

/** Lays a table over cells, whose first row becomes its header. */
export function addTable(sheet: SheetState, name: string, area: Area): TableState {
  const table: TableState = { id: newId(), name, area, columns: [], hasHeader: true, hasTotals: false };
  layOver(sheet, table, area);
  sheet.tables.push(table);
  return table;
}

function layOver(sheet: SheetState, table: TableState, area: Area): void {
  const blocked = [...sheet.tables, ...sheet.merged].some((other) => other !== table && overlaps(other.area, area));
  if (blocked || area.top === area.bottom) refuse('InvalidOperation', 'A table cannot lie there.');
  table.area = area;
  table.columns = table.columns.slice(0, area.right - area.left + 1);
  for (let index = table.columns.length; index <= area.right - area.left; index++) {
    table.columns.push({ name: '' });
    sheet.nameColumn(table, index, String(sheet.cell(area.top, area.left + index)?.value ?? ''));
  }
}

export class TableApi {
  constructor(
    private readonly excel: StandInExcel,
    private readonly sheet: SheetState,
    private readonly table: TableState,
  ) {}

  get Id() {
    return this.table.id;
  }
  get Name() {
    return this.table.name;
  }
  set Name(name: string) {
    if (!DEFINED_NAME.test(name)) refuse('InvalidArgument', `${name} cannot name a table.`);
    if (this.excel.isNameTaken(name)) refuse('ItemAlreadyExists');
    this.change().name = name;
  }
  set Style(style: string) {
    this.change().style = style;
  }
  get ShowFilterButton() {
    return this.table.filterButtons !== false;
  }
  set ShowFilterButton(shown: boolean) {
    this.change().filterButtons = shown;
  }
  get ShowHeaders() {
    return this.table.hasHeader;
  }
  set ShowHeaders(shown: boolean) {
    const { area, hasHeader, columns } = this.change();
    if (!shown || hasHeader) throw new Error('The stand-in only brings a hidden header back.');
    Object.assign(this.table, { hasHeader: true, area: { ...area, top: area.top - 1 } });
    columns.forEach(({ name }, index) => this.sheet.nameColumn(this.table, index, name));
  }
  get ShowTotals() {
    return this.table.hasTotals;
  }
  set ShowTotals(shown: boolean) {
    const { area, hasTotals } = this.change();
    if (shown === hasTotals) return;
    const bottom = area.bottom + (shown ? 1 : -1);
    if (shown) this.sheet.put(bottom, area.left, { value: 'Total' });
    else this.sheet.clear({ ...area, top: area.bottom });
    Object.assign(this.table, { hasTotals: shown, area: { ...area, bottom } });
  }

  get Rows() {
    return {
      Add: (index: number | null, values: Value[][]) => {
        const { area, columns } = this.change();
        if (typeof index === 'number' || values.some((line) => line.length !== columns.length))
          refuse('InvalidArgument');
        this.sheet.shift({ axis: 'rows', at: area.bottom + 1, count: values.length, band: area });
        this.table.area = { ...area, bottom: area.bottom + values.length };
        values.forEach((line, i) =>
          line.forEach((value, j) => this.sheet.put(area.bottom + 1 + i, area.left + j, entered(value))),
        );
        return {};
      },
    };
  }

  get Columns() {
    const columns = new Collection(() =>
      this.table.columns.map((column, index) => ({
        Id: index + 1,
        Name: column.name,
        Filter: { ApplyValuesFilter: (shown: Value[]) => this.filter(index, shown) },
        Delete: () => this.spliceColumn(this.table.columns.indexOf(column), -1),
      })),
    );
    const Add = (index: number | null) => {
      this.spliceColumn(index ?? this.table.columns.length, 1);
      return {};
    };
    return Object.assign(columns, { Add });
  }

  GetRange() {
    return new RangeApi(this.excel, this.sheet, this.table.area);
  }
  ClearFilters(): void {
    this.excel.checkInFront();
    const { top, bottom } = this.change().area;
    for (const row of this.sheet.hiddenRows) if (row > top && row <= bottom) this.sheet.hiddenRows.delete(row);
  }
  Resize({ area }: RangeApi): void {
    const { top, left } = this.change().area;
    if (area.top !== top || area.left !== left) refuse('InvalidArgument', 'The header must stay where it is.');
    layOver(this.sheet, this.table, area);
  }
  Delete(): void {
    this.sheet.clear(this.change().area);
  }

  private filter(column: number, shown: Value[]): void {
    const { top, left, bottom } = this.change().area;
    for (let row = top + 1; row <= bottom; row++) {
      if (!shown.includes(this.sheet.cell(row, left + column)?.value ?? '')) this.sheet.hiddenRows.add(row);
    }
  }

  private change(): TableState {
    this.GetRange().checkUnprotected();
    return this.table;
  }

  private spliceColumn(index: number, count: 1 | -1): void {
    const { area, columns } = this.change();
    if (index < 0 || index > columns.length) refuse('InvalidArgument');
    this.sheet.shift({ axis: 'columns', at: area.left + index, count, band: area });
    this.table.area = { ...area, right: area.right + count };
    if (count < 0) columns.splice(index, 1);
    else {
      columns.splice(index, 0, { name: '' });
      this.sheet.nameColumn(this.table, index, '');
    }
  }
}
