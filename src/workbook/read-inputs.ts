import type { Sheet, Sheets, WorkbookFormat } from './cells';
import { findMapping } from './finding/find-inputs';
import { isWantedSheet, mappedTabsOn } from './finding/tabs';
import { GLIMPSE_ROWS } from './pasted/unread-sheets';
import { Problems } from './problems';
import { FORMAT } from './schema/policy-tables';
import { WorkbookError } from './workbook';
import type { Workbook } from './workbook';
import { formatOf } from './workbook-format';

type Readable = Pick<Workbook, 'read'>;

/** Under format 1 a sheet such as `Orders` is the planner's own, and may be of any size. */
async function readByName(workbook: Readable): Promise<Sheets> {
  try {
    return await workbook.read((name, tables) => isWantedSheet(name, tables), GLIMPSE_ROWS);
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    const sheets = await workbook.read((name, tables) => isWantedSheet(name, tables, 1), GLIMPSE_ROWS);
    if (formatOf(sheets) > 1) throw error;
    return sheets;
  }
}

function bearsTableName({ name, tables }: Sheet, format: WorkbookFormat): boolean {
  return isWantedSheet(
    name,
    tables.map((table) => table.name),
    format,
  );
}

/** The sheets that bear a table's name, or that Mapping names. */
export function inputSheets({ sheets }: Sheets, format: WorkbookFormat): Sheet[] {
  const own = sheets.filter(({ isResult }) => !isResult);
  const { mapping } = findMapping(format > 1 ? own : [], new Problems());
  return own.filter((sheet) => bearsTableName(sheet, format) || mappedTabsOn(sheet, mapping)?.length);
}

/** The input sheets, and a glimpse of the others. */
export async function readInputs(workbook: Readable): Promise<Sheets> {
  const first = await readByName(workbook);
  const mapped = inputSheets(first, formatOf(first)).filter((sheet) => !bearsTableName(sheet, FORMAT));
  const missing = new Set(mapped.map(({ name }) => name));
  if (missing.size === 0) return first;
  const second = await workbook.read((name) => missing.has(name));
  const whole = new Map(second.sheets.filter(({ name }) => missing.has(name)).map((sheet) => [sheet.name, sheet]));
  const warnings = [...(first.warnings ?? []), ...(second.warnings ?? [])];
  return { ...first, sheets: first.sheets.map((sheet) => whole.get(sheet.name) ?? sheet), warnings };
}
