import type { Area } from './cells';
import type { BandLayout, ColumnLayout, LabelLayout, TableLayout } from './edits';
import { isDateFormat } from './date-format';

// How written sheets look, in Excel and in a file alike. Colours are RRGGBB.

export interface FontLook {
  readonly size: number;
  readonly bold: boolean;
  readonly colour: string;
}

export const LABEL_FONTS: Readonly<Record<LabelLayout['style'], FontLook>> = {
  title: { size: 16, bold: true, colour: '1F3A5F' },
  heading: { size: 12, bold: true, colour: '1F3A5F' },
  note: { size: 10, bold: false, colour: '595959' },
  alert: { size: 11, bold: true, colour: 'B3261E' },
};

/** Headers are coloured directly, since LibreOffice does not draw table styles. */
export const HEADER_FILL = '1F3A5F';
export const HEADER_TEXT = 'FFFFFF';
export const TABLE_STYLE = 'TableStyleLight1';
export const BAR_COLOUR = '9DC3E6';
export const SERIES_COLOURS: readonly string[] = ['2F6DB5', 'E08A1E', '3A9A6B', '8A5FBF', 'C8504F', '5B6770'];

/** For a Gantt chart. The setups' colours are pale enough for dark text. */
export const SETUP_COLOURS: readonly string[] = [
  '9DC3E6',
  'F7C583',
  'A5D6B0',
  'CDB5E8',
  'F2A7A5',
  'F3E28A',
  '96D9D6',
  'EDB4D6',
  'C9D98C',
  'D4B89B',
  'B3B9F0',
  'FFDCC2',
];
export const CHANGE_COLOUR = '4A5560';
export const IDLE_COLOUR = 'EFEFEF';
export const BAND_FONT: FontLook = { size: 9, bold: false, colour: '242424' };

/** The format of a `DateValue` whose column has no date format of its own. */
export const DATE_FORMAT = 'd mmm yyyy';

/** Our charts' names start with this. Any other chart on a result sheet is the planner's, and stays. */
export const CHART_NAME_PREFIX = 'Etaplan chart';

/** A column of amounts is set to the right, with its header. All others are set to the left. */
export function holdsAmounts(column: ColumnLayout): boolean {
  return column.format !== undefined && column.format !== '@' && !isDateFormat(column.format);
}

/** Words that follow a column of amounts would touch them, but for an indent of one step. */
export function isIndented(columns: readonly ColumnLayout[], index: number): boolean {
  return index > 0 && holdsAmounts(columns[index - 1]) && !holdsAmounts(columns[index]);
}

/** A filter button would cover the end of a header that is set to the right, unless the header stands above it. */
export function hasButtonsBelow({ plain, columns }: TableLayout): boolean {
  return !plain && columns.some(holdsAmounts);
}

/** Header and rows; a table without rows has one blank one. */
export function tableArea({ top, left, rows, columns }: TableLayout): Area {
  return { top, left, bottom: top + Math.max(1, rows.length), right: left + columns.length - 1 };
}

export function bandArea({ row, left, stretches }: BandLayout): Area {
  return { top: row, bottom: row, left, right: stretches.reduce((right, { width }) => right + width, left - 1) };
}
