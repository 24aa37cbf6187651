import { formatAddress, parseAddress } from '../address';
import { cellKey, type Sheet, type Sheets } from '../cells';
import type { CellEdit, Edits } from '../edits';
import type { FoundTable, Reading, TableId } from '../reading';
import { tableOf } from '../schema/tables';
import { fold, plainName } from '../values/names';
import { WorkbookError } from '../workbook';
import { columnLayout } from './table-sheet';

/** Base's own table, not a scenario's copy or a sheet with one of its fields. */
export function baseTable({ tables }: Reading, id: TableId): FoundTable | undefined {
  return tables.find(({ table, scenario, onlyField }) => table === id && scenario === null && onlyField === null);
}

/** Changes cells of a small table of the planner's, such as Settings, and adds rows and columns to it. */
export class TableCells {
  /** From under the header to the last that holds something. */
  readonly rows: number[] = [];
  private readonly sheet: Sheet;
  private readonly columns: Map<string, number>;
  private readonly cells: CellEdit[] = [];
  private readonly newColumns: Edits['newColumns'][number][] = [];
  /** An Excel table that is read by its own name ends where it ends. */
  private readonly bottom: number;
  private nextRow: number;

  constructor(
    { sheets }: Sheets,
    private readonly found: FoundTable,
  ) {
    const header = parseAddress(found.cell);
    const sheet = sheets.find(({ name }) => name === header?.sheet);
    if (!header || !sheet) throw new Error(`${found.name} was found at ${found.cell}, which is on no sheet.`);
    this.sheet = sheet;
    this.columns = new Map(found.columns.map((known) => [known.header, known.column]));
    const table = sheet.tables.find(
      ({ area }) => area.top === header.row && area.left <= header.column && header.column <= area.right,
    );
    this.bottom = table && fold(found.name) !== fold(sheet.name) ? table.area.bottom : Infinity;
    const isFilled = (row: number): boolean => [...this.columns.keys()].some((name) => this.text(row, name) !== '');
    for (let row = header.row + 1; row < Math.min(sheet.rows.length, this.bottom + 1); row++) {
      if (isFilled(row)) this.rows.push(row);
      else if (table && row > table.area.bottom) break;
    }
    this.nextRow = (this.rows.at(-1) ?? header.row) + 1;
  }

  text(row: number, header: string): string {
    return plainName(this.sheet.rows[row]?.[this.columns.get(header) ?? -1] ?? '');
  }

  set(row: number, values: Readonly<Record<string, string | number | null>>): void {
    for (const [header, value] of Object.entries(values)) {
      if (this.text(row, header) === String(value ?? '')) continue;
      const column = this.columns.get(header) ?? this.addColumn(header);
      if (this.sheet.formulas.has(cellKey(row, column))) {
        throw new WorkbookError(
          `${formatAddress(this.sheet.name, row, column)} is a formula, which Etaplan does not overwrite. Clear it, and try again.`,
        );
      }
      this.cells.push({ sheet: this.sheet.name, row, column, value });
    }
  }

  append(values: Readonly<Record<string, string | number | null>>): void {
    if (this.nextRow > this.bottom) {
      throw new WorkbookError(
        `The Excel table ${this.found.name} has too few empty rows. Drag its corner down, and try again.`,
      );
    }
    this.set(this.nextRow++, values);
  }

  edits(): Edits {
    return { resultSheets: [], newSheets: [], newColumns: this.newColumns, cells: this.cells };
  }

  private addColumn(header: string): number {
    const { freeHeader, name, table } = this.found;
    const schema = tableOf(table);
    const known = schema.columns.find((each) => each.header === header);
    const column = (freeHeader?.column ?? 0) + this.newColumns.length;
    if (!freeHeader || !known || this.sheet.rows.some((row) => (row?.[column] ?? '') !== '')) {
      throw new WorkbookError(
        `${name} needs a column ${header}, and has no empty one beside it. Add it, and try again.`,
      );
    }
    this.newColumns.push({ ...freeHeader, column, layout: columnLayout(schema, known, {}) });
    this.columns.set(header, column);
    return column;
  }
}
