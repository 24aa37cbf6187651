import type { DefinedName, ExcelTable } from '../workbook/cells';
import { NAME_PREFIX, resultStatus, type ResultStatus } from '../workbook/result-mark';
import { AREA_PROPERTIES, areaOf, sameName } from './ranges';

export interface ListedSheet extends ResultStatus {
  readonly id: string;
  readonly name: string;
  readonly localNames: readonly string[];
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
    const localNames = scopes[index].items.map((item) => item.name);
    return { id, name, localNames, ...resultStatus(name, scopes[index].items), worksheet };
  });
}

/** The workbook's own names and those of its sheets. Some workbooks have many thousands, so only ours get formulas. */
export async function listNames(context: Excel.RequestContext, sheets: readonly ListedSheet[]): Promise<DefinedName[]> {
  const names = context.workbook.names.load('items/name');
  await context.sync();
  const ours = new Set(names.items.filter(({ name }) => sameName(name.slice(0, NAME_PREFIX.length), NAME_PREFIX)));
  for (const item of ours) item.load('formula');
  await context.sync();
  return [
    ...names.items.map((item) => ({ name: item.name, formula: ours.has(item) ? String(item.formula) : '' })),
    ...sheets.flatMap(({ localNames }) => localNames.map((name) => ({ name, formula: '', isLocal: true }))),
  ];
}

/** The tables of each of these sheets. */
export async function listTables(
  context: { sync(): Promise<unknown> },
  worksheets: readonly Excel.Worksheet[],
): Promise<ListedTable[][]> {
  const collections = worksheets.map(({ tables }) => tables.load('items/name, items/showHeaders, items/showTotals'));
  await context.sync();
  const asked = collections.map(({ items }) =>
    items.map((table) => ({
      table,
      range: table.getRange().load(AREA_PROPERTIES),
      columns: table.columns.load('items/name'),
    })),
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
