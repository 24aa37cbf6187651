import type { ExcelTable } from '../workbook/cells';
import { resultStatus, type ResultStatus } from '../workbook/result-mark';
import { areaOf, PLACE } from './ranges';

export interface ListedSheet extends ResultStatus {
  readonly id: string;
  readonly name: string;
  /** Of use only in the context that listed it. */
  readonly worksheet: Excel.Worksheet;
}

export interface ListedTable extends ExcelTable {
  readonly headers: readonly string[];
}

export async function listSheets(context: Excel.RequestContext): Promise<ListedSheet[]> {
  const worksheets = context.workbook.worksheets.load('items/id, items/name');
  await context.sync();
  const scopes = worksheets.items.map((worksheet) => worksheet.names.load('items/name, items/formula'));
  await context.sync();
  return worksheets.items.map((worksheet, index) => {
    const { id, name } = worksheet;
    return { id, name, ...resultStatus(name, scopes[index].items), worksheet };
  });
}

/** The tables of each of these sheets. */
export async function listTables(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
): Promise<ListedTable[][]> {
  const collections = worksheets.map(({ tables }) => tables.load('items/name, items/showHeaders, items/showTotals'));
  await context.sync();
  const asked = collections.map(({ items }) =>
    items.map((table) => ({ table, range: table.getRange().load(PLACE), columns: table.columns.load('items/name') })),
  );
  await context.sync();
  return asked.map((tables) =>
    tables.map(({ table, range, columns }) => ({
      name: table.name,
      area: areaOf(range),
      hasHeader: table.showHeaders,
      hasTotals: table.showTotals,
      headers: columns.items.map(({ name }) => name),
    })),
  );
}
