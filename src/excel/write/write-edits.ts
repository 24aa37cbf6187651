// Excel has no transactions, and any request may fail. So the first one marks every result sheet as not current, old
// results all go before new ones come, and only the last request takes the marks away.
import type { Sheets, WorkbookFormat } from '../../workbook/cells';
import type { Edits, LabelLayout, TableLayout } from '../../workbook/edits';
import { resultMark } from '../../workbook/result-mark';
import { WorkbookError } from '../../workbook/workbook';
import { addColumn } from './add-column';
import { clearSheets } from './clear-sheets';
import { fillSheet, writeLabel } from './fill-sheet';
import type { LaidOutSheet } from './fit-tables';
import { blanked, planInputCells, writeRuns } from './input-cells';
import { findSheet, obstacles, readState, type WorkbookState } from './obstacles';
import { Requests } from './requests';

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

function isFirstCell({ row, column }: LabelLayout): boolean {
  return row === 0 && column === 0;
}

async function markNotCurrent(requests: Requests, state: WorkbookState, edits: Edits): Promise<void> {
  const format = edits.resultFormat ?? 1;
  for (const { name } of edits.resultSheets) {
    const sheet = findSheet(state, name);
    if (!sheet?.isResult) continue;
    if (!sheet.isProtected) writeLabel(sheet.worksheet, NOT_CURRENT);
    if (sheet.resultFormat !== format) sheet.worksheet.names.getItem(resultMark(name)).formula = `=${format}`;
  }
  await requests.send();
}

async function addSheet(
  requests: Requests,
  name: string,
  resultFormat: WorkbookFormat | null,
): Promise<Excel.Worksheet> {
  const worksheet = requests.context.workbook.worksheets.add(name).load('id');
  if (resultFormat) {
    worksheet.names.add(resultMark(name), `=${resultFormat}`).visible = false;
    writeLabel(worksheet, NOT_CURRENT);
  }
  await requests.send();
  return worksheet;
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
    sheets.push({ worksheet, layout });
  }
  return sheets;
}

/** All but the label in A1. */
async function fillSheets(
  requests: Requests,
  sheets: readonly LaidOutSheet[],
  kept: ReadonlySet<TableLayout>,
  onProgress: WriteOptions['onProgress'],
): Promise<void> {
  const total = sheets.flatMap(({ layout }) => layout.tables).reduce((sum, { rows }) => sum + rows.length, 0);
  let written = 0;
  const onRows = (count: number): void => onProgress?.((written += count) / total);
  for (const { worksheet, layout } of sheets) {
    const labels = layout.labels.filter((label) => !isFirstCell(label));
    await fillSheet(requests, worksheet, { ...layout, labels }, { kept, onRows });
  }
}

/** `unfinished` keeps the ids of the input sheets that a failed write added, so that repeating it may fill them. */
export async function writeEdits(
  context: Excel.RequestContext,
  edits: Edits,
  options: WriteOptions,
  unfinished: Set<string>,
): Promise<void> {
  const requests = new Requests(context);
  const state = await readState(context);
  await markNotCurrent(requests, state, edits);
  const cells = await planInputCells(requests, edits.cells, options.madeFrom);
  await writeRuns(requests, blanked(cells.runs));
  await requests.send();
  const [obstacle] = obstacles(state, edits, unfinished);
  if (obstacle) throw new WorkbookError(obstacle);

  const sheets = await findOrAddSheets(requests, state, edits, unfinished);
  const rewritten = sheets.filter(({ layout }) => findSheet(state, layout.name));
  const kept = await clearSheets(requests, rewritten);
  // Moving a table may have moved the mark too.
  await markNotCurrent(requests, state, edits);
  await fillSheets(requests, sheets, kept, options.onProgress);
  for (const addition of edits.newColumns) await addColumn(context, addition);
  await writeRuns(requests, cells.runs);
  await requests.send();

  for (const { worksheet, layout } of sheets) {
    const title = layout.labels.find(isFirstCell);
    if (title) writeLabel(worksheet, title);
  }
  await requests.send();
  for (const { worksheet } of sheets) unfinished.delete(worksheet.id);
  if (cells.refusals.length > 0) throw new WorkbookError(cells.refusals.join(' '));
}
