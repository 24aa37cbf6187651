import { columnLetters } from '../../workbook/address';
import { cellKey, type Sheet } from '../../workbook/cells';
import { WorkbookError } from '../../workbook/workbook';
import { excelErrorCode } from '../excel-errors';
import { type Anchors, look, rowKey, type StripRow, type StripValues, undo, writeStrips } from './column-strip';
import { hiddenRows } from './hidden-rows';
import { ACTION_BYTES, REQUEST_BYTES, wireBytes, type Requests, type WireValue } from './requests';

/** What a run's reads and its guard take in a request, in actions. */
const RUN_ACTIONS = 16;

/** How Excel refuses a tracked range that has grown, shrunk or been deleted. */
const MOVED = ['InvalidArgument', 'InvalidReference', 'ItemNotFound', 'InvalidObjectPath'];

/** Values for cells one below another. */
export interface ColumnValues {
  readonly top: number;
  readonly values: WireValue[];
}

/** What is to be written in one column of a planner's sheet. */
export interface InputColumn {
  readonly worksheet: Excel.Worksheet;
  /** As it was when the runs were placed. */
  readonly sheet: Sheet;
  readonly column: number;
  readonly keyColumns: readonly number[];
  readonly runs: readonly ColumnValues[];
}

type SplitRun = ColumnValues & { readonly stretches: readonly StripValues[] };

/** A write across filtered rows lands in the wrong ones, so each hidden row is written by itself. */
function split(run: ColumnValues, hidden: ReadonlySet<number>): SplitRun {
  const stretches: { first: number; values: WireValue[] }[] = [];
  run.values.forEach((value, first) => {
    if (first === 0 || hidden.has(run.top + first) || hidden.has(run.top + first - 1))
      stretches.push({ first, values: [] });
    stretches[stretches.length - 1].values.push(value);
  });
  return { ...run, stretches };
}

function inBatches(runs: readonly SplitRun[]): SplitRun[][] {
  const batches: SplitRun[][] = [];
  let room = 0;
  for (const run of runs) {
    const actions = RUN_ACTIONS + run.stretches.length;
    const bytes = run.values.reduce((sum: number, value) => sum + 3 * wireBytes(value), actions * ACTION_BYTES);
    if (bytes > room) {
      batches.push([]);
      room = REQUEST_BYTES;
    }
    batches[batches.length - 1].push(run);
    room -= bytes;
  }
  return batches;
}

/** The row of the nearest text above the runs: their header, by which a column that has moved is known. */
function headerRow({ sheet, column, runs }: InputColumn): number {
  const isHeader = (row: number): boolean =>
    typeof sheet.rows[row]?.[column] === 'string' && !sheet.formulas.has(cellKey(row, column));
  for (let row = runs[0].top - 1; row >= 0; row--) if (isHeader(row)) return row;
  return Math.max(0, runs[0].top - 1);
}

function isAsPlanned({ sheet, keyColumns }: InputColumn, { top }: ColumnValues, rows: readonly StripRow[]): boolean {
  return rows.every(
    ({ keys, content }, index) =>
      keys === rowKey(keyColumns.map((key) => sheet.rows[top + index]?.[key])) && !String(content).startsWith('='),
  );
}

/** False if the sheet has changed, and nothing of this batch is left on it. */
async function writeBatch(requests: Requests, target: InputColumn, runs: readonly SplitRun[]): Promise<boolean> {
  const { worksheet, sheet, column, keyColumns } = target;
  const row = headerRow(target);
  const [header, ...keys] = [column, ...keyColumns].map((each) => worksheet.getCell(row, each).track());
  const anchors: Anchors = { sheet: sheet.name, header, keys };
  const strips = runs.map(({ top, values }) => worksheet.getRangeByIndexes(top, column, values.length, 1).track());
  header.load('values');
  const looks = strips.map((strip) => look(strip, anchors));
  await requests.sync();
  try {
    const writes = runs.map(({ stretches }, at) => ({ strip: strips[at], expected: looks[at]() ?? [], stretches }));
    const isInPlace = row === target.runs[0].top || rowKey(header.values[0]) === rowKey([sheet.rows[row]?.[column]]);
    if (!isInPlace || !runs.every((run, at) => isAsPlanned(target, run, writes[at].expected))) return false;
    requests.edit(sheet.name);
    // Null leaves a cell as it is. Excel refuses these if rows have come or gone, and then stops before any write.
    for (const { strip, expected } of writes) strip.values = expected.map(() => [null]);
    const outcome = await writeStrips(requests, anchors, writes);
    if (outcome.hasSlipped && !(await undo(requests, anchors, outcome))) {
      throw new WorkbookError(
        `${sheet.name} changed while Etaplan was writing to it, and column ${columnLetters(column)} may hold figures of other rows. Check that column, and optimise again.`,
      );
    }
    if (outcome.failure && !MOVED.includes(excelErrorCode(outcome.failure) ?? '')) throw outcome.failure;
    return !outcome.hasSlipped && !outcome.failure;
  } finally {
    for (const range of [header, ...keys, ...strips]) range.untrack();
  }
}

/** Writes the runs, each value beside its own keys or not at all. False if the sheet has changed. */
export async function writeColumn(requests: Requests, target: InputColumn): Promise<boolean> {
  const spans = target.runs.map(({ top, values }) => ({ top, count: values.length }));
  const hidden = await hiddenRows(requests, target.worksheet, spans);
  for (const batch of inBatches(target.runs.map((run) => split(run, hidden)))) {
    if (!(await writeBatch(requests, target, batch))) return false;
  }
  return true;
}
