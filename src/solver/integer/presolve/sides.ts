// Either side of a row, and either bound of a column, as an upper limit, so that a reduction is written once for both.
import type { WorkingModel } from './working-model';

/** The limit in `sign * row <= limit`. */
export function limitOf(model: WorkingModel, row: number, sign: number): number {
  return sign > 0 ? model.rowUpper[row] : -model.rowLower[row];
}

export function setLimit(model: WorkingModel, row: number, sign: number, limit: number): void {
  if (sign > 0) model.setSides(row, model.rowLower[row], limit);
  else model.setSides(row, 0 - limit, model.rowUpper[row]);
}

/** The bound in `direction * column <= bound`. */
export function boundOf(model: WorkingModel, column: number, direction: number): number {
  return direction > 0 ? model.upper[column] : -model.lower[column];
}

export function setBound(model: WorkingModel, column: number, direction: number, bound: number): void {
  if (direction > 0) model.setBounds(column, model.lower[column], bound);
  else model.setBounds(column, 0 - bound, model.upper[column]);
}
