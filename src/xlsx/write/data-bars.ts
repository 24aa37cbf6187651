import type { TableLayout } from '../../workbook/edits';
import { BAR_COLOUR, tableArea } from '../../workbook/look';
import { columnArea, formatArea } from '../references';
import type { Editable } from './editable';
import { WORKSHEET_ORDER } from './worksheet-order';

// The standard's data bar fades, and is a tenth long at zero. Excel 2010's extension makes it solid and true to scale.

const X14 = 'xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"';
const XM = 'xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main"';
const SHEET_EXTENSION = '{78C0D931-6437-407d-A8EE-F0AAD7539E65}';
const RULE_EXTENSION = '{B025F937-C7B1-47D3-B67F-A62EFF666E3E}';

/** Replaces a sheet's conditional formats by the bars of these tables. */
export function setDataBars(sheet: Editable, tables: readonly TableLayout[]): void {
  sheet.child('extLst')?.remove((each) => each.attribute('uri')?.toLowerCase() === SHEET_EXTENSION.toLowerCase());
  sheet.remove((each) => each.name === 'conditionalFormatting' || (each.name === 'extLst' && !each.children().length));
  const ranges = tables.flatMap((table) =>
    table.columns.flatMap((column, index) =>
      column.bars ? [formatArea(columnArea(table.left + index, table.top + 1, tableArea(table).bottom))] : [],
    ),
  );
  if (ranges.length === 0) return;
  ranges.forEach((range, index) => sheet.addInOrder(standardRule(range, index), WORKSHEET_ORDER));
  const extensions = sheet.ensure('extLst', WORKSHEET_ORDER);
  const rules = `<x14:conditionalFormattings>${ranges.map(extendedRule).join('')}</x14:conditionalFormattings>`;
  extensions.add(`<ext uri="${SHEET_EXTENSION}" ${X14}>${rules}</ext>`, extensions.children()[0]);
}

function ruleId(index: number): string {
  return `{E7A91A40-0000-4000-8000-${String(index + 1).padStart(12, '0')}}`;
}

function standardRule(range: string, index: number): string {
  return (
    `<conditionalFormatting sqref="${range}"><cfRule type="dataBar" priority="${index + 1}">` +
    `<dataBar><cfvo type="num" val="0"/><cfvo type="num" val="1"/><color rgb="FF${BAR_COLOUR}"/></dataBar>` +
    `<extLst><ext uri="${RULE_EXTENSION}" ${X14}><x14:id>${ruleId(index)}</x14:id></ext></extLst>` +
    '</cfRule></conditionalFormatting>'
  );
}

function extendedRule(range: string, index: number): string {
  return (
    `<x14:conditionalFormatting ${XM}><x14:cfRule type="dataBar" id="${ruleId(index)}">` +
    '<x14:dataBar minLength="0" maxLength="100" gradient="0">' +
    '<x14:cfvo type="num"><xm:f>0</xm:f></x14:cfvo><x14:cfvo type="num"><xm:f>1</xm:f></x14:cfvo>' +
    '<x14:negativeFillColor rgb="FFFF0000"/><x14:axisColor rgb="FF000000"/></x14:dataBar>' +
    `</x14:cfRule><xm:sqref>${range}</xm:sqref></x14:conditionalFormatting>`
  );
}
