import { SHEET_COLUMNS, SHEET_ROWS, cellKey, type Area, type CellValue } from '../../workbook/cells';
import { parseArea, parseReference } from '../references';
import { damaged, tooManyCells } from '../refusals';
import { isTrue, type Attributes, type XmlListener } from '../xml';
import { cellValue, type CellContext, type StoredCell } from './cell-value';

// Rows and cells as Excel and most libraries write those without formulas. Nothing in them needs decoding.
const PLAIN_CELL = /<c r="([A-Z]+\d+)"(?: s="(\d+)")?(?: t="([nsb])")?(?:\/>|><v>([-+.\dEe]+)<\/v><\/c>)/y;
const PLAIN_ROW = /<row r="(\d+)"(?: (?!hidden=|r=)[\w:]+="[\w:. ]*"| hidden="(?:false|0)"){0,16}>/y;
const ROW_END = '</row>';
const DATA_START = '<sheetData>';

/** Gathers a worksheet's cells as its XML goes by. */
export class CellListener implements XmlListener {
  readonly rows: CellValue[][] = [];
  readonly merged: Area[] = [];
  readonly formulas = new Set<number>();
  readonly shownAs = new Map<number, string>();
  hasHiddenRows = false;
  isWorksheet = false;

  private row = -1;
  private column = -1;
  private rowIsHidden = false;
  private hasArrays = false;
  private inData = false;
  private inText = false;
  private inRuns = false;
  private inGuide = false;
  private readonly cell: StoredCell = { type: 'n', style: 0, text: null, hasFormula: false };

  /** `allowance` is what is left of the limit on cells, over all sheets. */
  constructor(
    private readonly name: string,
    private readonly context: CellContext,
    private readonly allowance: { cells: number },
  ) {}

  /** Reads the plain rows with which the data begins, several times as fast as a parser. Gives the XML without them. */
  takePlainRows(xml: string): string {
    const first = xml.indexOf(DATA_START) + DATA_START.length;
    // After a comment or an instruction, what looks like data may not be.
    if (first < DATA_START.length || /.<[!?]|sheetData/s.test(xml.slice(0, first - DATA_START.length))) return xml;
    let at = first;
    for (let end; (end = this.readPlainRow(xml, at)) > 0;) at = end;
    return xml.slice(0, first) + xml.slice(at);
  }

  open(name: string, attributes: () => Attributes): void {
    if (!this.inData) this.openOutsideData(name, attributes);
    else if (name === 'c') this.openCell(attributes());
    else if (name === 'v' || name === 't') this.openText(name);
    else if (name === 'row') this.openRow(attributes());
    else if (name === 'f') this.openFormula(attributes());
    else if (name === 'rPh') this.inGuide = true;
  }

  close(name: string): void {
    this.inText = false;
    if (name === 'c' && this.inData) this.closeCell();
    else if (name === 'rPh') this.inGuide = false;
    else if (name === 'sheetData') this.inData = false;
  }

  text(text: string): void {
    if (this.inText) this.cell.text += text;
  }

  /** Where the row ends, or 0 if it is not plain, and nothing of it is read. */
  private readPlainRow(xml: string, start: number): number {
    PLAIN_ROW.lastIndex = start;
    const row = PLAIN_ROW.exec(xml);
    if (!row) return 0;
    const cells: RegExpExecArray[] = [];
    let at = (PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex);
    for (let cell; (cell = PLAIN_CELL.exec(xml)); at = PLAIN_CELL.lastIndex) cells.push(cell);
    if (!xml.startsWith(ROW_END, at)) return 0;
    this.openRow({ r: row[1] });
    for (let k = 0; k < cells.length; k++) {
      this.openCell({ r: cells[k][1], s: cells[k][2], t: cells[k][3] });
      this.cell.text = cells[k][4] ?? null;
      this.closeCell();
    }
    return at + ROW_END.length;
  }

  private openOutsideData(name: string, attributes: () => Attributes): void {
    if (name === 'worksheet') this.isWorksheet = true;
    else if (name === 'sheetData') this.inData = true;
    else if (name === 'mergeCell') {
      const area = parseArea(attributes().ref ?? '');
      if (area) this.merged.push(area);
    }
  }

  private openRow({ r, hidden }: Attributes): void {
    this.row = r === undefined ? this.row + 1 : Number(r) - 1;
    if (!Number.isInteger(this.row) || this.row < 0 || this.row >= SHEET_ROWS) throw this.outsideSheet();
    this.column = -1;
    this.rowIsHidden = isTrue(hidden);
  }

  private openCell({ r, t, s }: Attributes): void {
    const position = r === undefined ? { row: this.row, column: this.column + 1 } : parseReference(r);
    if (!position || position.row < 0 || position.column >= SHEET_COLUMNS) throw this.outsideSheet();
    this.row = position.row;
    this.column = position.column;
    this.cell.type = t ?? 'n';
    this.cell.style = s === undefined ? 0 : Number(s);
    this.cell.text = null;
    this.cell.hasFormula = this.hasArrays && this.formulas.has(cellKey(this.row, this.column));
  }

  private openText(name: string): void {
    if (this.inGuide) return;
    // Some writers give inline text under another type, or beside a value that repeats it.
    const isFirstRun = name === 't' && !this.inRuns;
    if (isFirstRun) this.cell.type = 'inlineStr';
    if (isFirstRun || name === 'v') this.cell.text = '';
    this.inRuns = name === 't';
    this.inText = true;
  }

  private openFormula({ t, ref }: Attributes): void {
    this.cell.hasFormula = true;
    this.formulas.add(cellKey(this.row, this.column));
    // Only the first cell of an array formula or data table says that it is one.
    const area = t === 'array' || t === 'dataTable' ? parseArea(ref ?? '') : null;
    if (!area) return;
    this.hasArrays = true;
    this.spend((area.bottom - area.top + 1) * (area.right - area.left + 1));
    for (let row = area.top; row <= area.bottom; row++) {
      for (let column = area.left; column <= area.right; column++) this.formulas.add(cellKey(row, column));
    }
  }

  private closeCell(): void {
    this.inRuns = false;
    const value = cellValue(this.cell, this.context);
    if (value === undefined) throw damaged(`a cell in row ${this.row + 1} of the sheet "${this.name}" is unreadable`);
    if (value === null) return;
    const cells = (this.rows[this.row] ??= []);
    if (cells[this.column] !== undefined) {
      throw damaged(`a cell in row ${this.row + 1} of the sheet "${this.name}" is stored twice`);
    }
    this.spend(Math.max(0, this.column + 1 - cells.length));
    cells[this.column] = value;
    const shown = typeof value === 'number' && this.context.styles[this.cell.style]?.padding?.(value);
    if (shown) this.shownAs.set(cellKey(this.row, this.column), shown);
    this.hasHiddenRows ||= this.rowIsHidden;
  }

  private spend(cells: number): void {
    this.allowance.cells -= cells;
    if (this.allowance.cells < 0) throw tooManyCells(this.name);
  }

  private outsideSheet(): Error {
    return damaged(`the sheet "${this.name}" has a cell outside Excel's rows and columns`);
  }
}
