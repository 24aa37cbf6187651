// Excel has no transactions, and any request may fail. So the first one marks every result sheet as not current, old
// results all go before new ones come, and only the last request, after the sheets are read back, takes the marks away.
import type { Sheets, WorkbookFormat } from '../../workbook/cells';
import { claimName, figureFormula } from '../../workbook/defined-names';
import type { Edits, LabelLayout, SheetLayout, TableLayout } from '../../workbook/edits';
import { resultMark } from '../../workbook/result-mark';
import { WorkbookError } from '../../workbook/workbook';
import { sameName } from '../ranges';
import { writeAddedColumn } from './add-column';
import { disturbedSheets } from './check-sheets';
import { clearSheets } from './clear-sheets';
import { fillSheet, isFirstCell, writeLabel } from './fill-sheet';
import type { LaidOutSheet } from './fit-tables';
import { InputCells } from './input-cells';
import { findSheet, obstacles, readState, type WorkbookState } from './obstacles';
import { Requests } from './requests';
import { styleLabel, styleSheets } from './style-sheet';

const NOT_CURRENT: LabelLayout = {
  row: 0,
  column: 0,
  text: 'Not current: Etaplan has not finished writing this sheet.',
  style: 'alert',
};

export interface WriteOptions {
  /** With the share of the rows written so far. */
  readonly onProgress?: (share: number) => void;
  /** The sheets that the edits were made from. No cell is written on one that has changed since. */
  readonly madeFrom?: Sheets;
}

/** Every request that changes the sheet marks it afresh, since moving cells may have moved the mark. */
function keepMarked(requests: Requests, name: string, worksheet: Excel.Worksheet): void {
  requests.preludes.set(name, () => writeLabel(worksheet, NOT_CURRENT));
}

async function markNotCurrent(requests: Requests, state: WorkbookState, edits: Edits): Promise<void> {
  const format = edits.resultFormat ?? 1;
  const marked: Excel.Worksheet[] = [];
  for (const { name } of edits.resultSheets) {
    const sheet = findSheet(state, name);
    if (!sheet?.isResult || sheet.isProtected) continue;
    marked.push(sheet.worksheet);
    keepMarked(requests, name, sheet.worksheet);
    requests.edit(name);
    if (sheet.resultFormat !== format) sheet.worksheet.names.getItem(resultMark(name)).formula = `=${format}`;
  }
  await requests.forLooks(() => marked.forEach((worksheet) => styleLabel(worksheet, NOT_CURRENT)));
}

async function addSheet(
  requests: Requests,
  name: string,
  resultFormat: WorkbookFormat | null,
): Promise<Excel.Worksheet> {
  requests.edit(name);
  const worksheet = requests.context.workbook.worksheets.add(name).load('id');
  if (resultFormat) {
    worksheet.names.add(resultMark(name), `=${resultFormat}`).visible = false;
    writeLabel(worksheet, NOT_CURRENT);
    keepMarked(requests, name, worksheet);
  }
  await requests.sync();
  return worksheet;
}

/** A new input table gives way to a defined name, as it does in a file. */
function withFreeTableNames(layout: SheetLayout, { definedNames, sheets }: WorkbookState): SheetLayout {
  const others = sheets.filter(({ name }) => !sameName(name, layout.name)).flatMap(({ tableNames }) => tableNames);
  const used = new Set([...definedNames.map(({ name }) => name), ...others].map((name) => name.toLowerCase()));
  return { ...layout, tables: layout.tables.map((table) => ({ ...table, name: claimName(table.name, '_', used) })) };
}

/** A sheet for each layout. All are made before any is filled, since drop-down lists refer to other sheets. */
async function findOrAddSheets(
  requests: Requests,
  state: WorkbookState,
  edits: Edits,
  unfinished: Set<string>,
): Promise<LaidOutSheet[]> {
  const sheets: LaidOutSheet[] = [];
  for (const layout of [...edits.newSheets, ...edits.resultSheets]) {
    const isResult = edits.resultSheets.includes(layout);
    const format = isResult ? (edits.resultFormat ?? 1) : null;
    const worksheet = findSheet(state, layout.name)?.worksheet ?? (await addSheet(requests, layout.name, format));
    if (!isResult) unfinished.add(worksheet.id);
    sheets.push({ worksheet, layout: isResult ? layout : withFreeTableNames(layout, state) });
  }
  return sheets;
}

async function fillSheets(
  requests: Requests,
  sheets: readonly LaidOutSheet[],
  kept: ReadonlySet<TableLayout>,
  onProgress: WriteOptions['onProgress'],
): Promise<void> {
  const total = sheets.flatMap(({ layout }) => layout.tables).reduce((sum, { rows }) => sum + rows.length, 0);
  let written = 0;
  const onRows = (count: number): void => onProgress?.((written += count) / total);
  for (const { worksheet, layout } of sheets) await fillSheet(requests, worksheet, layout, { kept, onRows });
  await styleSheets(requests, sheets, kept);
}

/** Points the names at their figures, and puts the titles in place of the marks. */
async function finish(
  requests: Requests,
  state: WorkbookState,
  edits: Edits,
  sheets: readonly LaidOutSheet[],
): Promise<void> {
  requests.preludes.clear();
  const { names } = requests.context.workbook;
  for (const figure of edits.names ?? []) {
    requests.edit(edits.resultSheets[0].name);
    const formula = `=${figureFormula(figure)}`;
    const old = state.definedNames.find(({ name, isLocal }) => !isLocal && sameName(name, figure.name));
    if (old) names.getItem(old.name).formula = formula;
    else names.add(figure.name, formula);
  }
  for (const { worksheet, layout } of sheets) {
    const title = layout.labels.find(isFirstCell);
    requests.edit(layout.name);
    if (title) writeLabel(worksheet, title);
  }
  await requests.sync();
}

/** `unfinished` keeps the ids of the input sheets that a failed write added, so that repeating it may fill them. */
export async function writeExcelEdits(
  context: Excel.RequestContext,
  edits: Edits,
  options: WriteOptions,
  unfinished: Set<string>,
): Promise<void> {
  const requests = new Requests(context);
  const state = await readState(context);
  await markNotCurrent(requests, state, edits);
  const cells = new InputCells(requests, edits);
  await cells.plan(state, options.madeFrom);
  if (edits.resultSheets.length > 0) await cells.clear();
  // Results are worth having without the planner's columns. Other edits belong together.
  const [obstacle] = [
    ...obstacles(state, edits, unfinished),
    ...(edits.resultSheets.length > 0 ? [] : cells.refusals.values()),
  ];
  if (obstacle) throw new WorkbookError(obstacle);

  const sheets = await findOrAddSheets(requests, state, edits, unfinished);
  const kept = await clearSheets(
    requests,
    sheets.filter(({ layout }) => findSheet(state, layout.name)),
  );
  await fillSheets(requests, sheets, kept, options.onProgress);
  for (const addition of edits.newColumns) {
    const sheet = findSheet(state, addition.sheet);
    if (sheet && !cells.refusals.has(addition.sheet)) await writeAddedColumn(requests, sheet.worksheet, addition);
  }
  await cells.write();

  const disturbed = await disturbedSheets(requests, sheets.slice(edits.newSheets.length));
  if (disturbed.length > 0) {
    throw new WorkbookError(
      `${disturbed.join(' and ')} changed while Etaplan was writing. Let edits end, and write again.`,
    );
  }
  await finish(requests, state, edits, sheets);
  for (const { worksheet } of sheets) unfinished.delete(worksheet.id);
  if (cells.refusals.size > 0) throw new WorkbookError([...cells.refusals.values()].join(' '));
}
