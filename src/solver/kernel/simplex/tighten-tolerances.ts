import { CHECK_TOLERANCE, ROUNDING_SHARE, TIGHTEST_TOLERANCE } from '../../tolerances';
import { larger, smaller } from '../sparse/arrays';
import { LpState } from './lp-state';

/**
 * A violation that is small in scaled units may be large in the problem's own. Tightens the tolerances until they
 * catch every such one; false if there is none, or they can go no further.
 */
export function tightenTolerances(lp: LpState): bool {
  const unit = lp.given.unit;
  const allowed = CHECK_TOLERANCE / 4;
  let primal = lp.primalTolerance;
  let dual = lp.dualTolerance;
  for (let position = 0; position < lp.rows; position++) {
    const violation = lp.primalViolation(position);
    if (violation <= 0) continue;
    const limit = allowed / unit[lp.basic[position]] + ROUNDING_SHARE * abs(lp.basicValue[position]);
    if (violation > limit) primal = smaller(primal, limit / 2);
  }
  for (let v = 0; v < lp.variables; v++) {
    const violation = lp.dualViolation(v);
    if (violation <= 0) continue;
    const limit = (allowed * unit[v]) / lp.given.costUnit + ROUNDING_SHARE * abs(lp.cost[v]);
    if (violation > limit) dual = smaller(dual, limit / 2);
  }
  primal = larger(primal, TIGHTEST_TOLERANCE);
  dual = larger(dual, TIGHTEST_TOLERANCE);
  if (primal >= lp.primalTolerance && dual >= lp.dualTolerance) return false;
  lp.primalTolerance = primal;
  lp.dualTolerance = dual;
  return true;
}
