// A result sheet takes several requests, and rows inserted, deleted or filtered between two of them would garble it.
import type { OutputValue, SheetLayout } from '../../workbook/edits';
import { bandArea, tableArea } from '../../workbook/look';
import { listTables } from '../list-sheets';
import { AREA_PROPERTIES, areaOf, sameName } from '../ranges';
import { readBlocks } from '../read/read-blocks';
import { bandTexts } from './fill-sheet';
import type { LaidOutSheet } from './fit-tables';
import { wireValue, type Requests } from './requests';

/** What Excel cannot change of a value: it may round a number as displayed, and alter line breaks. */
function gist(value: unknown): string {
  return typeof value === 'string' ? value.replace(/[^\p{L}\p{N}]/gu, '') : '#';
}

function valueAt({ labels, tables, bands = [] }: SheetLayout, row: number, column: number): OutputValue | undefined {
  for (const { top, left, rows, columns } of tables) {
    if (row < top || row > top + rows.length || column < left || column >= left + columns.length) continue;
    return row === top ? columns[column - left].header : rows[row - top - 1][column - left];
  }
  const band = bands.find((each) => each.row === row && column >= each.left && column <= bandArea(each).right);
  if (band) return bandTexts(band)[column - band.left];
  return labels.find((label) => label.row === row && label.column === column)?.text;
}

function isAsWritten(found: unknown, written: OutputValue | undefined): boolean {
  return found === written || gist(found) === gist(wireValue(written));
}

/** The names of the sheets that do not hold just their layouts. A1 is not looked at. */
export async function disturbedSheets(requests: Requests, sheets: readonly LaidOutSheet[]): Promise<string[]> {
  const usedRanges = sheets.map(({ worksheet }) => worksheet.getUsedRange(true).load(AREA_PROPERTIES));
  const used = await requests.sync().then(() => usedRanges.map(areaOf));
  const tables = await listTables(
    requests,
    sheets.map(({ worksheet }) => worksheet),
  );
  const disturbed = new Set<string>();
  const blocks = sheets.map(({ worksheet, layout }, index) => {
    const areas = layout.tables.map(tableArea);
    const areInPlace = layout.tables.every(({ name }, at) => {
      const found = tables[index].find((table) => sameName(table.name, name))?.area;
      const { top, left, bottom, right } = areas[at];
      return found?.top === top && found.left === left && found.right === right && found.bottom >= bottom;
    });
    if (!areInPlace) disturbed.add(layout.name);
    const corners = [
      used[index],
      ...areas,
      ...(layout.bands ?? []).map(bandArea),
      ...layout.labels.map(({ row, column }) => ({ bottom: row, right: column })),
    ];
    const furthest = (edge: 'bottom' | 'right'): number => Math.max(...corners.map((corner) => corner[edge]));
    return {
      sheet: { id: worksheet.id, layout },
      area: { top: 0, left: 0, bottom: furthest('bottom'), right: furthest('right') },
    };
  });
  await readBlocks(blocks, ['values'], ({ sheet: { layout }, area }, { values }) => {
    const isWhole = values.every((line: unknown[], i) =>
      line.every((found, j) => {
        const [row, column] = [area.top + i, area.left + j];
        return row + column === 0 || isAsWritten(found, valueAt(layout, row, column));
      }),
    );
    if (!isWhole) disturbed.add(layout.name);
  });
  return [...disturbed];
}
