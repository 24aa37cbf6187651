import { forParallelLines } from '../../sparse/parallel-lines';
import { PRESOLVE_ROUNDING } from '../../tolerances';
import type { WorkingProblem } from '../working-problem';
import { turnRowIntoBounds } from './singleton-row';

/** Of two rows that are multiples of each other, the one with the larger entries stays and takes the tighter bounds. */
export function mergeParallelRows(work: WorkingProblem): void {
  forParallelLines(work.matrix.rowReader, PRESOLVE_ROUNDING, (row, earlier, factor) => {
    if (Math.abs(factor) <= 1) turnRowIntoBounds(work, row, work.firstRow + earlier, factor);
    else turnRowIntoBounds(work, earlier, work.firstRow + row, 1 / factor);
  });
}
