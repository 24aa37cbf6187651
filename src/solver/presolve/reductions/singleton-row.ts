import { AT_LOWER, AT_UPPER, BASIC } from '../../problem';
import { PRESOLVE_ROUNDING } from '../../tolerances';
import type { WorkingProblem } from '../working-problem';

/**
 * A row that is `factor` times another variable only bounds that variable: a column, where the row has one entry, or
 * a parallel row. Where such a bound binds, the undo hands its price back to the row.
 */
export function turnRowIntoBounds(work: WorkingProblem, row: number, variable: number, factor: number): void {
  const own = work.firstRow + row;
  const fromRowLower = (factor > 0 ? work.lower : work.upper)[own] / factor;
  const fromRowUpper = (factor > 0 ? work.upper : work.lower)[own] / factor;
  const oldLower = work.lower[variable];
  const oldUpper = work.upper[variable];
  const scale = 1 / Math.abs(factor);
  if (work.exceeds(fromRowLower, oldUpper, scale) || work.exceeds(oldLower, fromRowUpper, scale)) {
    work.verdict = 'no-optimum';
    return;
  }
  work.removeRow(row);
  const raisesLower = isAbove(fromRowLower, oldLower);
  const cutsUpper = isAbove(oldUpper, fromRowUpper);
  if (!raisesLower && !cutsUpper) return;
  const lower = !raisesLower ? oldLower : isAbove(oldUpper, fromRowLower) ? fromRowLower : oldUpper;
  const upper = !cutsUpper ? oldUpper : isAbove(fromRowUpper, lower) ? fromRowUpper : lower;
  work.setBounds(variable, lower, upper);
  work.record((point) => {
    const state = point.state[variable];
    if (state === BASIC || !(state === AT_LOWER ? raisesLower : cutsUpper)) return;
    point.price[own] = point.price[variable] / factor;
    point.state[own] = (state === AT_LOWER) === factor > 0 ? AT_LOWER : AT_UPPER;
    point.makeBasic(variable);
  });
}

function isAbove(a: number, b: number): boolean {
  return a - b > PRESOLVE_ROUNDING * Math.min(Math.abs(a), Math.abs(b));
}
