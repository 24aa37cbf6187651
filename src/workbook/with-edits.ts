import type { CellValue, Sheets } from './cells';
import type { Edits } from './edits';
import { plainSheet } from './plain-tables';

/** The sheets as they would be read after edits that add small tables, or columns and cells to one. */
export function withEdits(workbook: Sheets, edits: Edits): Sheets {
  const headers = edits.newColumns.map(({ layout, ...address }) => ({ ...address, value: layout.header }));
  const cells = [...headers, ...edits.cells];
  const edited = workbook.sheets.map((sheet) => {
    const own = cells.filter((cell) => cell.sheet === sheet.name);
    if (own.length === 0) return sheet;
    const rows = Array.from(sheet.rows, (row): (CellValue | undefined)[] => [...(row ?? [])]);
    for (const { row, column, value } of own) (rows[row] ??= [])[column] = value;
    return { ...sheet, rows };
  });
  const added = edits.newSheets.map(({ name, tables: [{ columns, rows }] }) =>
    plainSheet(name, [columns.map(({ header }) => header), ...rows]),
  );
  return { ...workbook, sheets: [...edited, ...added] };
}
