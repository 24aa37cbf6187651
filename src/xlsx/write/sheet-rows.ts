import { columnLetters } from '../../workbook/address';
import type { Area } from '../../workbook/cells';
import { isDateFormat } from '../../workbook/date-format';
import type {
  BandLayout,
  ColumnLayout,
  OutputValue,
  PlainLayout,
  SheetLayout,
  TableLayout,
} from '../../workbook/edits';
import {
  BAND_FONT,
  bandArea,
  DATE_FORMAT,
  hasButtonsBelow,
  HEADER_FILL,
  HEADER_TEXT,
  holdsAmounts,
  isIndented,
  LABEL_FONTS,
  tableArea,
} from '../../workbook/look';
import { cellXml, ColumnCells } from './cell-xml';
import type { Styles } from './styles';
import { XmlBytes } from './xml-bytes';

/**
 * Below these a cell that follows another goes without its address, which halves the packed size and the time to pack.
 * Plain rows are inputs, and are read faster with addresses, so they only lose them to stay small enough to read.
 */
const ADDRESSED_ROWS = { table: 1000, plain: 100_000 };
const MAX_ROW_HEIGHT = 409;
const LINE_HEIGHT = 15;
const LINE_SPACING = 1.3;
const PADDING = 3;
/** A column's width is counted in digits, which are wider than the letters of a sentence. */
const LETTERS_PER_DIGIT = 1.08;

function plainArea({ rows, width }: PlainLayout): Area {
  return { top: 0, left: 0, bottom: rows.length - 1, right: width - 1 };
}

/** All that a layout fills, from A1. */
export function layoutArea({ labels, tables, plain, bands = [] }: SheetLayout): Area {
  const corners = [
    ...tables.map(tableArea),
    ...bands.map(bandArea),
    ...labels.map(({ row, column }) => ({ bottom: row, right: column })),
  ];
  if (plain) corners.push(plainArea(plain));
  const furthest = (edge: 'bottom' | 'right'): number => corners.reduce((most, each) => Math.max(most, each[edge]), 0);
  return { top: 0, left: 0, bottom: furthest('bottom'), right: furthest('right') };
}

/** Something that has cells in a run of rows. */
interface Block {
  readonly area: Area;
  write(row: number): void;
  /** In points; 0 for the usual height. */
  height(row: number): number;
}

/** The rows of a layout, in pieces. Each is overwritten by the next. */
export function* rowsXml(layout: SheetLayout, styles: Styles, prefix: string): Generator<Uint8Array> {
  const out = new XmlBytes(prefix);
  const labels = layout.labels.map(({ row, column, text, style }): Block => {
    const xml = cellXml(columnLetters(column) + (row + 1), styles.indexOf({ font: LABEL_FONTS[style] }), text);
    return {
      area: { top: row, bottom: row, left: column, right: column },
      write: () => out.addXml(xml),
      height: () => LABEL_FONTS[style].size * LINE_SPACING + PADDING,
    };
  });
  const blocks = [...labels, ...layout.tables.map((table) => tableBlock(table, layout.widths, styles, out))];
  for (const band of layout.bands ?? []) blocks.push(bandBlock(band, styles, out));
  if (layout.plain) blocks.push(plainBlock(layout.plain, styles, out));
  blocks.sort((a, b) => a.area.left - b.area.left);
  const { bottom } = layoutArea(layout);
  const [beforeNumber, plainStart, rowEnd] = ['<row r="', '">', '</row>'].map((xml) => out.fragment(xml));
  const edges = new Set(blocks.flatMap(({ area }) => [area.top, area.bottom + 1]));
  let here: Block[] = [];
  const writeRow = (row: number): void => {
    if (edges.has(row)) here = blocks.filter(({ area }) => row >= area.top && row <= area.bottom);
    let height = 0;
    for (let k = 0; k < here.length; k++) height = Math.max(height, here[k].height(row));
    const size = height === 0 ? '' : ` ht="${Math.min(MAX_ROW_HEIGHT, Math.round(height))}" customHeight="1"`;
    const hidden = layout.hiddenRows?.has(row) ? ' hidden="1"' : '';
    const rowStart = out.length;
    out.addAround(beforeNumber, `${row + 1}`, size || hidden ? out.fragment(`"${size}${hidden}>`) : plainStart);
    const cellsStart = out.length;
    for (let k = 0; k < here.length; k++) here[k].write(row);
    if (out.length > cellsStart || hidden) out.addFragment(rowEnd);
    else out.length = rowStart;
  };
  for (let row = 0; row <= bottom; row++) {
    writeRow(row);
    if (out.isFull) yield out.takePiece();
  }
  yield out.takePiece();
}

function bandBlock(band: BandLayout, styles: Styles, out: XmlBytes): Block {
  let [xml, column] = ['', band.left];
  for (const { width, colour, text = null } of band.stretches) {
    const style = styles.indexOf({ font: BAND_FONT, fill: colour, alignment: 'horizontal="left" vertical="center"' });
    for (let k = 0; k < width; k++)
      xml += cellXml(columnLetters(column++) + (band.row + 1), style, k === 0 ? text : null);
  }
  return { area: bandArea(band), write: () => out.addXml(xml), height: () => LINE_HEIGHT + PADDING };
}

function plainBlock(plain: PlainLayout, styles: Styles, out: XmlBytes): Block {
  const letters = Array.from({ length: plain.width }, (_, column) => columnLetters(column));
  const bold = styles.indexOf({ font: { bold: true } });
  const write = (row: number): void => {
    const values = plain.rows[row];
    let xml = '';
    for (let column = 0; column < values.length; column++) {
      if (values[column] === null) continue;
      const follows = row >= ADDRESSED_ROWS.plain && column > 0 && values[column - 1] !== null;
      xml += cellXml(follows ? null : letters[column] + (row + 1), row === plain.header ? bold : 0, values[column]);
    }
    out.addXml(xml);
  };
  return { area: plainArea(plain), write, height: () => 0 };
}

/** The style of dates is added to the workbook only for a column that has one. */
interface CellWriters {
  readonly other: ColumnCells;
  dates(): ColumnCells;
}

function tableBlock(table: TableLayout, widths: readonly number[], styles: Styles, out: XmlBytes): Block {
  const { columns, top, left } = table;
  const letters = columns.map((_, index) => columnLetters(left + index));
  const writers = (isSum: boolean, isAddressed: boolean): CellWriters[] =>
    letters.map((own, index) => {
      const letter = isAddressed || index === 0 ? own : null;
      const look = bodyStyles(columns, index, isSum, styles);
      let dates: ColumnCells | undefined;
      return {
        other: new ColumnCells(out, letter, look.other),
        dates: () => (dates ??= new ColumnCells(out, letter, look.date())),
      };
    });
  const upper = writers(false, true);
  const lower = table.rows.length > ADDRESSED_ROWS.table ? writers(false, false) : upper;
  const sum = table.endsInSum && writers(true, true);
  const header = columns.map((column, index) =>
    cellXml(letters[index] + (top + 1), headerStyle(table, index, styles), column.header),
  );
  const write = (row: number): void => {
    if (row === top) return out.addXml(header.join(''));
    const index = row - top - 1;
    const values = table.rows[index] ?? [];
    const cells = (index === table.rows.length - 1 && sum) || (index < ADDRESSED_ROWS.table ? upper : lower);
    const number = `${row + 1}`;
    for (let column = 0; column < letters.length; column++) {
      const value = values[column] ?? null;
      (value !== null && typeof value === 'object' ? cells[column].dates() : cells[column].other).write(number, value);
    }
  };
  // Not every viewer fits a row to its wrapped text.
  const wrapped = columns.flatMap((column, index) => (column.wrap ? index : []));
  const height = (row: number): number => {
    if (row === top) return hasButtonsBelow(table) ? 2 * LINE_HEIGHT : LINE_HEIGHT + PADDING;
    if (wrapped.length === 0) return 0;
    const lines = Math.max(
      ...wrapped.map((index) => linesOf(table.rows[row - top - 1]?.[index], widths[left + index])),
    );
    return lines > 1 ? lines * LINE_HEIGHT + PADDING : 0;
  };
  return { area: tableArea(table), write, height };
}

function linesOf(value: OutputValue | undefined, width: number | undefined): number {
  if (typeof value !== 'string' || !width) return 1;
  return value
    .split('\n')
    .reduce((lines, paragraph) => lines + Math.max(1, Math.ceil(paragraph.length / (width * LETTERS_PER_DIGIT))), 0);
}

function horizontal(columns: readonly ColumnLayout[], index: number): string {
  if (holdsAmounts(columns[index])) return 'horizontal="right"';
  return isIndented(columns, index) ? 'horizontal="left" indent="1"' : 'horizontal="left"';
}

function headerStyle(table: TableLayout, index: number, styles: Styles): number {
  const alignment = `${horizontal(table.columns, index)} vertical="${hasButtonsBelow(table) ? 'top' : 'center'}"`;
  return styles.indexOf({ font: { bold: true, colour: HEADER_TEXT }, fill: HEADER_FILL, alignment });
}

function bodyStyles(
  columns: readonly ColumnLayout[],
  index: number,
  isSum: boolean,
  styles: Styles,
): { other: number; date(): number } {
  const { format, wrap } = columns[index];
  const alignment =
    horizontal(columns, index) +
    (columns.some((each) => each.wrap) ? ' vertical="top"' : '') +
    (wrap ? ' wrapText="1"' : '');
  const look = isSum ? { alignment, font: { bold: true }, lineAbove: true } : { alignment };
  const dateFormat = format !== undefined && isDateFormat(format) ? format : DATE_FORMAT;
  return {
    other: styles.indexOf({ ...look, format }),
    date: () => styles.indexOf({ ...look, format: dateFormat }),
  };
}
