import { columnLetters } from '../../workbook/address';
import { SHEET_ROWS } from '../../workbook/cells';
import type { SheetLayout, TableLayout } from '../../workbook/edits';
import { HEADER_FILL, tableArea } from '../../workbook/look';
import { formatArea } from '../references';
import { setDataBars } from './data-bars';
import { setCharts } from './drawing';
import { Editable } from './editable';
import type { Package } from './package';
import { fillFrame, readFrame } from './sheet-frame';
import { layoutArea, rowsXml } from './sheet-rows';
import type { Styles } from './styles';
import type { ExcelTables } from './tables';
import { addValidations } from './validations';
import { WORKSHEET_ORDER } from './worksheet-order';

/** What every step of one write shares. */
export interface Writing {
  readonly parts: Package;
  readonly styles: Styles;
  readonly tables: ExcelTables;
}

/** What describes the old cells. The rest (page set-up, protection, buttons, a macro's name for the sheet) stays. */
const REPLACED = new Set(
  'dimension sheetViews cols autoFilter sortState mergeCells dataValidations hyperlinks ignoredErrors tableParts'.split(
    ' ',
  ),
);

/** An empty worksheet that prints one page wide. */
export function newSheetXml(parts: Package, isResult: boolean): string {
  return (
    `<worksheet xmlns="${parts.namespace('spreadsheetml/main')}" xmlns:r="${parts.namespace('officeDocument/relationships')}">` +
    `<sheetPr>${isResult ? `<tabColor rgb="FF${HEADER_FILL}"/>` : ''}<pageSetUpPr fitToPage="1"/></sheetPr>` +
    '<sheetFormatPr defaultRowHeight="15"/><sheetData/>' +
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>' +
    '<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'
  );
}

/** Replaces the cells, tables and charts of the worksheet at `path`. */
export async function writeLayout(
  { parts, styles, tables }: Writing,
  path: string,
  layout: SheetLayout,
): Promise<void> {
  const frame = Editable.change(readFrame(parts.archive, path), (sheet) => {
    const add = (xml: string): Editable => sheet.addInOrder(xml, WORKSHEET_ORDER);
    const selected = sheet.child('sheetViews')?.child('sheetView')?.attribute('tabSelected');
    const extent = formatArea(layoutArea(layout));
    sheet.remove((each) => REPLACED.has(each.name));
    sheet.child('sheetPr')?.setAttribute('filterMode', null);
    add(`<dimension ref="${extent}"/>`);
    add('<sheetViews/>')
      .add(viewXml(layout))
      .setAttribute('tabSelected', selected ?? null);
    if (layout.widths.length > 0) add(`<cols>${layout.widths.map(widthXml).join('')}</cols>`);
    // Names such as 007 are meant as text, and need no green corner.
    add(`<ignoredErrors><ignoredError sqref="${extent}" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors>`);
    for (const table of layout.tables) addTableValidations(sheet, table, layout);
    setDataBars(sheet, layout.tables);
    setCharts(parts, path, sheet, layout);
    const links = tables.replace(path, layout.tables).map((link) => `<tablePart ${parts.linkAttribute(sheet, link)}/>`);
    if (links.length > 0) add(`<tableParts count="${links.length}">${links.join('')}</tableParts>`);
  });
  await parts.archive.setInPieces(
    path,
    fillFrame(frame, (prefix) => rowsXml(layout, styles, prefix)),
  );
}

/** The lowest table's lists run on down, for the rows that the planner will add. */
function addTableValidations(sheet: Editable, table: TableLayout, layout: SheetLayout): void {
  const bottom = layout.tables.some((other) => other.top > table.top) ? tableArea(table).bottom : SHEET_ROWS - 1;
  table.columns.forEach((column, index) => {
    addValidations(sheet, column, { row: table.top, column: table.left + index }, bottom);
  });
}

function widthXml(width: number, index: number): string {
  const size = width === 0 ? 'width="12" hidden="1"' : `width="${Math.min(255, width + 0.71).toFixed(2)}"`;
  return `<col min="${index + 1}" max="${index + 1}" ${size} customWidth="1"/>`;
}

function viewXml({ frozenRows, frozenColumns, gridlines }: SheetLayout): string {
  const pane = frozenColumns === 0 ? 'bottomLeft' : frozenRows === 0 ? 'topRight' : 'bottomRight';
  const split = (frozenColumns ? `xSplit="${frozenColumns}" ` : '') + (frozenRows ? `ySplit="${frozenRows}" ` : '');
  const corner = columnLetters(frozenColumns) + (frozenRows + 1);
  const frozen = `<pane ${split}topLeftCell="${corner}" activePane="${pane}" state="frozen"/><selection pane="${pane}"/>`;
  return `<sheetView ${gridlines ? '' : 'showGridLines="0" '}workbookViewId="0">${split ? frozen : ''}</sheetView>`;
}
