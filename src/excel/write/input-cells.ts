// The cells that we write on a planner's own sheets. A slip here would overwrite an input.
import { groupBy } from '../../planning/facts';
import { cellKey, type Sheet, type Sheets } from '../../workbook/cells';
import type { CellEdit, Edits } from '../../workbook/edits';
import { readExcelSheets } from '../read/read-sheets';
import { rowKey } from './column-strip';
import { type ColumnValues, type InputColumn, writeColumn } from './input-column';
import { findSheet, type SheetState, type WorkbookState } from './obstacles';
import { wireValue, type Requests } from './requests';

const LONGEST_RUN = 1000;

/** Whether a constant or a key differs outside the cells that we write. Other formulas may follow the results. */
function hasChanged(before: Sheet, now: Sheet, edits: readonly CellEdit[], keyColumns: readonly number[]): boolean {
  const ours = new Set(edits.map(({ row, column }) => cellKey(row, column)));
  const differs = (row: number, column: number): boolean => {
    const [key, old, value] = [cellKey(row, column), before.rows[row]?.[column], now.rows[row]?.[column]];
    if (ours.has(key) || old === value) return false;
    const recalculated = before.formulas.has(key) && now.formulas.has(key) && !keyColumns.includes(column);
    return !recalculated && rowKey([old]) !== rowKey([value]);
  };
  return [before, now].some(({ rows }) => rows.some((cells, row) => cells?.some((_, column) => differs(row, column))));
}

function runsOf(sheet: Sheet, edits: readonly CellEdit[]): ColumnValues[] {
  const runs: ColumnValues[] = [];
  for (const { row, column, value } of [...edits].sort((first, second) => first.row - second.row)) {
    if (sheet.formulas.has(cellKey(row, column))) continue;
    const run = runs.at(-1);
    if (run && run.top + run.values.length === row && run.values.length < LONGEST_RUN)
      run.values.push(wireValue(value));
    else runs.push({ top: row, values: [wireValue(value)] });
  }
  return runs;
}

function keyColumnsOf({ name, rows }: Sheet, edits: Edits, own: readonly CellEdit[]): number[] {
  const given = edits.keyColumns?.flatMap(({ sheet, column }) => (sheet === name ? column : [])) ?? [];
  if (given.length > 0 || own.length === 0) return given;
  const first = rows[own[0].row]?.findIndex((value) => value !== undefined) ?? -1;
  return first < 0 || own.some(({ column }) => column === first) ? [] : [first];
}

async function isLocked(requests: Requests, sheet: SheetState, columns: readonly InputColumn[]): Promise<boolean> {
  if (!sheet.isProtected) return false;
  const cells = columns.flatMap(({ column, runs }) =>
    runs.map(({ top, values }) =>
      sheet.worksheet.getRangeByIndexes(top, column, values.length, 1).format.protection.load('locked'),
    ),
  );
  await requests.sync();
  return cells.some(({ locked }) => locked !== false);
}

/** The edits to the planner's sheets that are safe, and why any others are not. */
export class InputCells {
  /** By the name of a sheet. */
  readonly refusals = new Map<string, string>();
  private readonly columns: InputColumn[] = [];

  constructor(
    private readonly requests: Requests,
    private readonly edits: Edits,
  ) {}

  /** Sets the edits against the sheets as they are now, and as they were when the edits were made. */
  async plan(state: WorkbookState, madeFrom: Sheets | undefined): Promise<void> {
    const { cells, newColumns } = this.edits;
    const names = new Set([...cells, ...newColumns].map(({ sheet }) => sheet));
    const read = names.size > 0 ? (await readExcelSheets((name) => names.has(name))).sheets : [];
    for (const name of names) {
      const sheet = read.find((each) => each.sheet.name === name)?.sheet;
      const [listed, before] = [findSheet(state, name), madeFrom?.sheets.find((each) => each.name === name)];
      const own = cells.filter((edit) => edit.sheet === name);
      const keyColumns = sheet ? keyColumnsOf(sheet, this.edits, own) : [];
      if (!sheet || !listed || (before && hasChanged(before, sheet, own, keyColumns))) {
        this.refuse(name, 'has changed');
        continue;
      }
      const columns = [...groupBy(own, ({ column }) => column).values()].map((edits) => {
        return { worksheet: listed.worksheet, sheet, column: edits[0].column, keyColumns, runs: runsOf(sheet, edits) };
      });
      if (await isLocked(this.requests, listed, columns)) this.refuse(name, 'is protected');
      else this.columns.push(...columns.filter(({ runs }) => runs.length > 0));
    }
  }

  /** Empties the cells, so that a failure leaves none of the last run's results. */
  clear(): Promise<void> {
    const isFilled = ({ sheet, column }: InputColumn, { top, values }: ColumnValues): boolean =>
      values.some((_, row) => sheet.rows[top + row]?.[column] !== undefined);
    const filled = this.columns.filter((column) => column.runs.some((run) => isFilled(column, run)));
    return this.writeColumns(
      filled.map((column) => ({
        ...column,
        runs: column.runs.map(({ top, values }) => ({ top, values: values.map(() => '') })),
      })),
    );
  }

  write(): Promise<void> {
    return this.writeColumns(this.columns);
  }

  private async writeColumns(columns: readonly InputColumn[]): Promise<void> {
    for (const column of columns) {
      const { name } = column.sheet;
      if (!this.refusals.has(name) && !(await writeColumn(this.requests, column))) this.refuse(name, 'has changed');
    }
  }

  private refuse(sheet: string, reason: 'has changed' | 'is protected'): void {
    const areResults = this.edits.resultSheets.length > 0;
    const outcome = areResults ? 'the results on that sheet are not current' : 'it was left as it is';
    const [since, again] = areResults ? ['the plan was made', 'Optimise again.'] : ['it was read', 'Try again.'];
    this.refusals.set(
      sheet,
      reason === 'has changed'
        ? `${sheet} has changed since ${since}, so ${outcome}. ${again}`
        : `${sheet} is protected, so ${outcome}. Choose Review > Unprotect Sheet there, and try again.`,
    );
  }
}
