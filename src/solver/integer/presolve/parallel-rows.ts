import { forParallelLines } from '../../sparse/parallel-lines';
import { CANCELLED, SEARCH_FEASIBILITY } from '../../tolerances';
import type { WorkingModel } from './working-model';

/** Of two rows that are multiples of each other, the earlier stays and takes the tighter limits. */
export function intersectParallelRows(model: WorkingModel): void {
  forParallelLines(model.rowReader, CANCELLED, (row, earlier, factor) => {
    const ends = [model.rowLower[row] / factor, model.rowUpper[row] / factor];
    const lower = Math.max(model.rowLower[earlier], Math.min(ends[0], ends[1]));
    const upper = Math.min(model.rowUpper[earlier], Math.max(ends[0], ends[1]));
    if (lower > upper + SEARCH_FEASIBILITY * Math.max(1, 1 / Math.abs(factor))) model.infeasible = true;
    model.setSides(earlier, Math.min(lower, upper), upper);
    model.removeRow(row);
  });
}
