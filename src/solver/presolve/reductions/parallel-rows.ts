import type { WorkingProblem } from '../working-problem';
import { forParallelLines } from './parallel-lines';
import { turnRowIntoBounds } from './singleton-row';

/** Of two rows that are multiples of each other, the one with the larger entries stays and takes the tighter bounds. */
export function mergeParallelRows(work: WorkingProblem): void {
  forParallelLines(work.rows, work.columns, work.value, (row, earlier, factor) => {
    if (Math.abs(factor) <= 1) turnRowIntoBounds(work, row, work.firstRow + earlier, factor);
    else turnRowIntoBounds(work, earlier, work.firstRow + row, 1 / factor);
  });
}
