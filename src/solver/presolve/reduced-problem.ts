import type { Problem } from '../problem';
import type { SparseMatrix } from '../sparse/matrix';
import { gather } from '../sparse/vector';
import { NONE } from './linked-matrix';
import type { WorkingProblem } from './working-problem';

/** What is left, numbered afresh, with the original variable of each of its variables. */
export function extractProblem(work: WorkingProblem): { problem: Problem; kept: Int32Array } {
  const kept = new Int32Array(work.remaining);
  let columns = 0;
  for (let v = 0, at = 0; v < work.removed.length; v++) {
    if (work.removed[v]) continue;
    kept[at++] = v;
    if (v < work.firstRow) columns++;
  }
  const keptColumns = kept.subarray(0, columns);
  const keptRows = kept.subarray(columns);
  const problem: Problem = {
    matrix: extractMatrix(work, keptRows, keptColumns),
    cost: gather(work.cost, keptColumns),
    offset: work.offset,
    columnLower: gather(work.lower, keptColumns),
    columnUpper: gather(work.upper, keptColumns),
    rowLower: gather(work.lower, keptRows),
    rowUpper: gather(work.upper, keptRows),
  };
  return { problem, kept };
}

/** Filled row by row, which leaves each column in rising order. */
function extractMatrix(work: WorkingProblem, keptRows: Int32Array, keptColumns: Int32Array): SparseMatrix {
  const start = new Int32Array(keptColumns.length + 1);
  const place = new Int32Array(work.firstRow);
  for (let j = 0; j < keptColumns.length; j++) {
    place[keptColumns[j]] = start[j];
    start[j + 1] = start[j] + work.columns.length[keptColumns[j]];
  }
  const index = new Int32Array(work.matrix.nonzeros);
  const value = new Float64Array(work.matrix.nonzeros);
  const { first, next } = work.rows;
  const columnOf = work.columns.of;
  for (let i = 0; i < keptRows.length; i++) {
    for (let e = first[keptRows[i] - work.firstRow]; e !== NONE; e = next[e]) {
      const at = place[columnOf[e]]++;
      index[at] = i;
      value[at] = work.value[e];
    }
  }
  return { rows: keptRows.length, columns: keptColumns.length, start, index, value };
}
