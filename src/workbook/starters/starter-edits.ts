import { CHANGEOVERS } from '../../planning/rules/changeovers/table';
import { CURRENT_PLAN } from '../../planning/rules/current-plan/table';
import type { ColumnLayout, Edits, LabelLayout, OutputValue, SheetLayout } from '../edits';
import { changeColumn } from '../extend/changes-sheet';
import { columnLayout, newSheets, numberFormat, tableSheet } from '../extend/table-sheet';
import type { Lists } from '../extend/table-sheet';
import { meaningOfSheet } from '../finding/tab-names';
import type { TabMeaning } from '../finding/tab-names';
import { CHANGES, FORMAT } from '../schema/policy-tables';
import { FREE_TEXT, TABLES } from '../schema/tables';
import { exportSheet } from '../text/sheet-layouts';
import { WorkbookError } from '../workbook';
import { BLENDING } from './blending';
import { type StarterEntry, STARTERS } from './catalogue';
import { FRESH_FOOD } from './fresh-food';
import { FROM_ERP } from './from-erp';
import { HEDGE_STARTER } from './hedge';
import { INVESTMENT_STARTER } from './investment';
import { LOT_SIZING } from './lot-sizing';
import { MULTI_PERIOD } from './multi-period';
import { MULTI_PLANT } from './multi-plant';
import { PAINT_LINE } from './paint-line';
import { PRODUCT_MIX } from './product-mix';
import { SCENARIOS } from './scenarios';
import type { Starter, StarterTable } from './starter';
import { WEEKLY } from './weekly';

const BY_NAME: Readonly<Record<string, Starter>> = {
  'product-mix': PRODUCT_MIX,
  'multi-period': MULTI_PERIOD,
  'multi-plant': MULTI_PLANT,
  'lot-sizing': LOT_SIZING,
  'paint-line': PAINT_LINE,
  'fresh-food': FRESH_FOOD,
  blending: BLENDING,
  investment: INVESTMENT_STARTER,
  'from-erp': FROM_ERP,
  weekly: WEEKLY,
  scenarios: SCENARIOS,
  hedge: HEDGE_STARTER,
};

/** Not the words of format 1's starters, by which those are known. */
const STEPS = [
  '1. Click Optimise. The plan appears in the pane, and on new sheets such as Plan Summary and Plan Activities.',
  '2. Change a number and click Optimise again. Select a header to see what its column means.',
  '3. Type your own names and numbers over these. They are all invented, and you may delete this sheet.',
];
const INTRODUCTION_WIDTH = 112;

function introduction({ title }: StarterEntry, { story, experiments }: Starter): SheetLayout {
  const sections = { 'The question': story, 'What to do': STEPS, 'Things to try': experiments };
  const labels: LabelLayout[] = [{ row: 0, column: 0, text: title, style: 'title' }];
  let row = 2;
  for (const [heading, lines] of Object.entries(sections)) {
    labels.push({ row: row++, column: 0, text: heading, style: 'heading' });
    for (const text of lines) labels.push({ row: row++, column: 0, text, style: 'note' });
    row += 1;
  }
  const widths = [INTRODUCTION_WIDTH];
  return {
    name: 'Start here',
    labels,
    tables: [],
    charts: [],
    widths,
    frozenRows: 0,
    frozenColumns: 0,
    gridlines: false,
  };
}

function listsOf({ sheets }: Starter): Lists {
  const listing = TABLES.filter(({ name, lists }) => lists && name in sheets);
  return Object.fromEntries(listing.map(({ name, lists }) => [lists, { sheet: name, column: 0 }]));
}

/** The help for a column that the schema does not name: free text, a period, a setup, or an item of the matrix. */
function otherHelp({ table, onlyField }: TabMeaning, header: string, { sheets }: Starter): string {
  if (FREE_TEXT.includes(header)) return 'Free text, for the reader. It does not change the plan.';
  if (onlyField) return `${onlyField.header} in ${header}. ${onlyField.help}`;
  if (table.id === CHANGEOVERS.id) return `The Time or Cost of a change to ${header}. A Time of never forbids it.`;
  if (table.id === CURRENT_PLAN.id) return `The level that is planned now for ${header}.`;
  const isResource = sheets.Resources.some(([name]) => name === header);
  return isResource
    ? `${header} used per unit of level.`
    : `${header} per unit of level: positive is made, negative is used.`;
}

function sheetOf(name: string, [headers, ...rows]: StarterTable, starter: Starter, index: number): SheetLayout {
  const meaning = meaningOfSheet(name);
  if (!meaning) throw new Error(`A starter has the sheet "${name}", which is no table's.`);
  const { table, scenario, onlyField } = meaning;
  const lists = listsOf(starter);
  const columns = headers.map((header, position): ColumnLayout => {
    const column = table.columns.find((known) => known.header === header);
    const values: OutputValue[] = rows.map((row) => row[position]);
    if (column && table === CHANGES) return changeColumn(column, lists, values);
    if (column) return columnLayout(onlyField ? { ...table, lists: undefined } : table, column, lists, values);
    if (header === 'Field') return { header, help: 'What the row’s numbers are.', choices: ['Time', 'Cost'] };
    const format = FREE_TEXT.includes(header) ? undefined : numberFormat(onlyField ? rows.flat() : values);
    return { header, help: otherHelp(meaning, header, starter), format };
  });
  // Excel numbers the table on a copied sheet in the same way.
  const excelName =
    scenario === null ? name.replaceAll(' ', '_') : `${table === CHANGES ? 'Changes' : table.name}_${index}`;
  return tableSheet({ sheet: name, table: excelName }, columns, rows, 1);
}

/** The sheets of a starter workbook. */
export function starterEdits(wanted: string): Edits {
  const entry = STARTERS.find(({ name }) => name === wanted);
  if (!entry) {
    const names = STARTERS.map(({ name }) => name).join(', ');
    throw new WorkbookError(`There is no starter workbook "${wanted}". Choose one of: ${names}.`);
  }
  const starter = BY_NAME[entry.name];
  const settings: StarterTable = [...(starter.sheets.Settings ?? [['Setting', 'Value']]), ['Format', FORMAT]];
  const sheets = Object.entries({ ...starter.sheets, Settings: settings }).map(([name, table], index) =>
    sheetOf(name, table, starter, index),
  );
  const exports = Object.entries(starter.exports ?? {}).map(([name, rows]) => exportSheet(name, rows, 0));
  return newSheets([introduction(entry, starter), ...sheets, ...exports]);
}
