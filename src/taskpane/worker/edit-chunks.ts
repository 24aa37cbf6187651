import type { Edits, OutputValue, SheetLayout } from '../../workbook/edits';

// A large plan has millions of cells. Posted as one message, they would freeze the pane while it unpacks them.

const CELLS_IN_A_CHUNK = 50_000;

/** Rows of the table at this place among the result sheets. */
export interface Chunk {
  readonly sheet: number;
  readonly table: number;
  readonly rows: readonly (readonly OutputValue[])[];
}

/** The edits with empty result tables, and the rows that were taken out. */
export function splitEdits(edits: Edits): { outline: Edits; chunks: Chunk[] } {
  const chunks: Chunk[] = [];
  edits.resultSheets.forEach(({ tables }, sheet) =>
    tables.forEach(({ rows, columns }, table) => {
      const step = Math.ceil(CELLS_IN_A_CHUNK / columns.length);
      for (let first = 0; first < rows.length; first += step) {
        chunks.push({ sheet, table, rows: rows.slice(first, first + step) });
      }
    }),
  );
  return { outline: joinEdits(edits, []), chunks };
}

export function joinEdits(outline: Edits, chunks: readonly Chunk[]): Edits {
  const fill = (layout: SheetLayout, sheet: number): SheetLayout => ({
    ...layout,
    tables: layout.tables.map((tableLayout, table) => ({
      ...tableLayout,
      rows: chunks.filter((chunk) => chunk.sheet === sheet && chunk.table === table).flatMap((chunk) => chunk.rows),
    })),
  });
  return { ...outline, resultSheets: outline.resultSheets.map(fill) };
}
