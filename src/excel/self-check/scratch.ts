import type { Sheet, Sheets } from '../../workbook/cells';
import { claimName, namesInUse } from '../../workbook/defined-names';
import type { Edits, OutputValue, SheetLayout, TableLayout } from '../../workbook/edits';
import { ExcelWorkbook } from '../excel-workbook';
import { whenReady } from '../readiness';

const SHEET_STEM = 'Etaplan check';
const OURS = /^Etaplan check(?: \d+)?$/;

/** The row of a scratch table's header. */
export const TOP = 2;

/** A belief about Excel has proved false. The message holds nothing but scratch data. */
export class Mismatch extends Error {}

export function expectSame(found: unknown, expected: unknown): void {
  const [shown, wanted] = [found, expected].map((value) => JSON.stringify(value));
  if (shown !== wanted) throw new Mismatch(`expected ${wanted}, found ${shown}`);
}

/** Two sheets, a table's name and a defined name that the workbook does not use. */
export class Scratch {
  readonly workbook = new ExcelWorkbook();
  readonly sheet: string;
  readonly otherSheet: string;
  readonly table: string;
  readonly name: string;

  constructor(existing: Sheets) {
    const sheets = new Set(existing.sheets.map(({ name }) => name.toLowerCase()));
    const names = namesInUse(existing);
    this.sheet = claimName(SHEET_STEM, ' ', sheets);
    this.otherSheet = claimName(SHEET_STEM, ' ', sheets);
    this.table = claimName('EtaplanCheck', '_', names);
    this.name = claimName('EtaplanCheckFigure', '_', names);
  }

  /** Results with one table, whose first row is its header. */
  results(
    [headers, ...rows]: OutputValue[][],
    table: Partial<TableLayout> = {},
    sheet: Partial<SheetLayout> = {},
  ): Edits {
    const columns = headers.map((header) => ({ header: String(header) }));
    const layout = {
      ...blank(this.sheet),
      tables: [{ name: this.table, top: TOP, left: 0, columns, rows, ...table }],
      ...sheet,
    };
    return { resultSheets: [layout], resultFormat: 2, newSheets: [], newColumns: [], cells: [] };
  }

  write(rows: OutputValue[][], table?: Partial<TableLayout>, sheet?: Partial<SheetLayout>): Promise<void> {
    return this.workbook.write(this.results(rows, table, sheet));
  }

  /** Edits that make the second sheet, or empty it. */
  other(): Edits {
    return { resultSheets: [blank(this.otherSheet)], resultFormat: 2, newSheets: [], newColumns: [], cells: [] };
  }

  async read(): Promise<Sheet> {
    const { sheets } = await this.workbook.readQuietly((name) => name === this.sheet);
    const sheet = sheets.find(({ name }) => name === this.sheet);
    if (!sheet) throw new Mismatch('the scratch sheet is not there');
    return sheet;
  }

  /** The table's header and rows. */
  async rows(): Promise<Sheet['rows']> {
    return (await this.read()).rows.slice(TOP);
  }

  run<Result>(batch: (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
    return Excel.run((context) => batch(context.workbook.worksheets.getItem(this.sheet), context));
  }

  /** Deletes all that a check may have made, and the marked scratch sheets of a self-check that was cut short. */
  async remove(existing: Sheets): Promise<void> {
    const leftOver = existing.sheets.flatMap(({ name, isResult }) => (isResult && OURS.test(name) ? name : []));
    await whenReady(() =>
      Excel.run(async (context) => {
        const { worksheets, names } = context.workbook;
        const made = [
          names.getItemOrNullObject(this.name),
          ...[this.sheet, this.otherSheet, ...leftOver].map((name) => worksheets.getItemOrNullObject(name)),
        ];
        await context.sync();
        for (const each of made) if (!each.isNullObject) each.delete();
        await context.sync();
      }),
    );
  }
}

function blank(name: string): SheetLayout {
  const labels = [
    { row: 0, column: 0, text: 'Etaplan is checking this Excel, and will delete this sheet.', style: 'note' } as const,
  ];
  return { name, labels, tables: [], charts: [], widths: [], frozenRows: 0, frozenColumns: 0, gridlines: true };
}
