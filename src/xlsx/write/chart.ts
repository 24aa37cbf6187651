import { quoteSheet } from '../../workbook/address';
import type { Area } from '../../workbook/cells';
import type { ChartLayout, OutputValue, SheetLayout } from '../../workbook/edits';
import { DATE_FORMAT, LABEL_FONTS, SERIES_COLOURS, tableArea } from '../../workbook/look';
import { columnArea, formatArea } from '../references';
import { escapeExcelText, escapeXml } from '../xml';
import type { Package } from './package';

const GRID_COLOUR = 'D9D9D9';
const AXIS_IDS = '<c:axId val="1"/><c:axId val="2"/>';

export function chartXml(chart: ChartLayout, sheet: SheetLayout, parts: Package): string {
  const { data } = chart;
  const series = Array.from({ length: data.right - data.left }, (_, index) => seriesXml(chart, sheet, index));
  const legend = `<c:legend><c:legendPos val="b"/><c:overlay val="0"/>${smallText()}</c:legend>`;
  return (
    `<c:chartSpace xmlns:c="${parts.namespace('drawingml/chart')}" xmlns:a="${parts.namespace('drawingml/main')}">` +
    `<c:roundedCorners val="0"/><c:chart>${titleXml(chart.title)}<c:autoTitleDeleted val="0"/>` +
    `<c:plotArea><c:layout/>${plotXml(chart.kind, series.join(''), parts.isStrict)}${axesXml(chart.kind, axisFormat(chart, sheet))}</c:plotArea>` +
    `${series.length > 1 ? legend : ''}<c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>` +
    `<c:spPr>${fill('FFFFFF')}${line(GRID_COLOUR)}</c:spPr></c:chartSpace>`
  );
}

function plotXml(kind: ChartLayout['kind'], series: string, isStrict: boolean): string {
  const oneColour = '<c:varyColors val="0"/>';
  if (kind === 'line') {
    return `<c:lineChart><c:grouping val="standard"/>${oneColour}${series}<c:marker val="1"/>${AXIS_IDS}</c:lineChart>`;
  }
  // Readers disagree on how a strict workbook spells a percentage, so there the gap keeps its default.
  const gap = isStrict ? '' : '<c:gapWidth val="60"/>';
  return (
    `<c:barChart><c:barDir val="${kind === 'bar' ? 'bar' : 'col'}"/><c:grouping val="clustered"/>${oneColour}` +
    `${series}${gap}${AXIS_IDS}</c:barChart>`
  );
}

function seriesXml({ kind, data }: ChartLayout, sheet: SheetLayout, index: number): string {
  const column = data.left + 1 + index;
  const colour = SERIES_COLOURS[index % SERIES_COLOURS.length];
  const look =
    kind === 'line'
      ? `<c:spPr>${line(colour, 25_400)}</c:spPr><c:marker><c:symbol val="none"/></c:marker>`
      : `<c:spPr>${fill(colour)}</c:spPr><c:invertIfNegative val="0"/>`;
  return (
    `<c:ser><c:idx val="${index}"/><c:order val="${index}"/>` +
    `<c:tx>${referenceXml(sheet, columnArea(column, data.top, data.top), true)}</c:tx>${look}` +
    `<c:cat>${referenceXml(sheet, columnArea(data.left, data.top + 1, data.bottom), true)}</c:cat>` +
    `<c:val>${referenceXml(sheet, columnArea(column, data.top + 1, data.bottom), false)}</c:val>` +
    `${kind === 'line' ? '<c:smooth val="0"/>' : ''}</c:ser>`
  );
}

/** Cells of one column, with a copy of their values for viewers that draw without calculating. */
function referenceXml(sheet: SheetLayout, cells: Area, isLabel: boolean): string {
  const { values, format } = columnOf(sheet, cells);
  const hasDates = values.some((value) => value !== null && typeof value === 'object');
  const kind = isLabel && !hasDates ? 'str' : 'num';
  const points = values.map((value, index) => {
    const plain = typeof value === 'object' ? value?.date : value;
    const isShown = kind === 'str' ? plain !== undefined : Number.isFinite(plain);
    return isShown ? `<c:pt idx="${index}"><c:v>${escapeExcelText(String(plain))}</c:v></c:pt>` : '';
  });
  const code = kind === 'num' ? `<c:formatCode>${escapeXml(hasDates ? DATE_FORMAT : format)}</c:formatCode>` : '';
  return (
    `<c:${kind}Ref><c:f>${escapeXml(quoteSheet(sheet.name))}!${formatArea(cells, '$')}</c:f>` +
    `<c:${kind}Cache>${code}<c:ptCount val="${values.length}"/>${points.join('')}</c:${kind}Cache></c:${kind}Ref>`
  );
}

function columnOf(sheet: SheetLayout, cells: Area): { values: OutputValue[]; format: string } {
  const table = sheet.tables.find((each) => {
    const { top, left, bottom, right } = tableArea(each);
    return cells.top >= top && cells.bottom <= bottom && cells.left >= left && cells.left <= right;
  });
  if (!table) throw new Error(`A chart on ${sheet.name} shows cells that are in no table`);
  const { header, format = 'General' } = table.columns[cells.left - table.left];
  const values = [header, ...table.rows.map((row) => row[cells.left - table.left] ?? null)];
  return { values: values.slice(cells.top - table.top, cells.bottom - table.top + 1), format };
}

/** Bars read downwards like their table, so their categories run backwards and the values' axis crosses at the end. */
function axesXml(kind: ChartLayout['kind'], format: string): string {
  const isBar = kind === 'bar';
  const start = (id: number, orientation: string, side: string): string =>
    `<c:axId val="${id}"/><c:scaling><c:orientation val="${orientation}"/></c:scaling>` +
    `<c:delete val="0"/><c:axPos val="${side}"/>`;
  const noTicks = '<c:majorTickMark val="none"/><c:minorTickMark val="none"/>';
  return (
    `<c:catAx>${start(1, isBar ? 'maxMin' : 'minMax', isBar ? 'l' : 'b')}` +
    `<c:numFmt formatCode="General" sourceLinked="1"/>${noTicks}<c:tickLblPos val="low"/>` +
    `<c:spPr>${line(LABEL_FONTS.note.colour)}</c:spPr>${smallText()}` +
    '<c:crossAx val="2"/><c:crosses val="autoZero"/><c:auto val="0"/></c:catAx>' +
    `<c:valAx>${start(2, 'minMax', isBar ? 'b' : 'l')}` +
    `<c:majorGridlines><c:spPr>${line(GRID_COLOUR)}</c:spPr></c:majorGridlines>` +
    `<c:numFmt formatCode="${format}" sourceLinked="0"/>${noTicks}<c:tickLblPos val="nextTo"/>` +
    `<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>${smallText()}` +
    `<c:crossAx val="1"/><c:crosses val="${isBar ? 'max' : 'autoZero'}"/><c:crossBetween val="between"/></c:valAx>`
  );
}

function axisFormat({ data }: ChartLayout, sheet: SheetLayout): string {
  const { values } = columnOf(sheet, columnArea(data.left + 1, data.top + 1, data.bottom));
  return values.some((value) => typeof value === 'number' && Math.abs(value) >= 1000) ? '#,##0' : 'General';
}

function titleXml(title: string): string {
  const { size, colour } = LABEL_FONTS.heading;
  const run = `<a:r><a:rPr sz="${size * 100}" b="1">${fill(colour)}</a:rPr><a:t>${escapeExcelText(title)}</a:t></a:r>`;
  return `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${run}</a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`;
}

function smallText(): string {
  const font = `<a:defRPr sz="900">${fill(LABEL_FONTS.note.colour)}</a:defRPr>`;
  return `<c:txPr><a:bodyPr/><a:p><a:pPr>${font}</a:pPr></a:p></c:txPr>`;
}

function fill(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
}

function line(colour: string, width = 9525): string {
  return `<a:ln w="${width}">${fill(colour)}</a:ln>`;
}
