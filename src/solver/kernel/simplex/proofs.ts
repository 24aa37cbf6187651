// Conclusions that are drawn from the matrix and the given bounds, so that they hold whatever error the inverse has.
import { PIVOT_TOLERANCE, PROOF_MARGIN, PROOF_ROUNDING_SHARE } from '../../tolerances';
import { LpState } from './lp-state';

/**
 * Whether the rows, weighted by `inverseRow`, add up to an equation that no values within the bounds can meet.
 * The weighted sum is to be 0; `sign` says whether it is stuck above (1) or below (-1).
 */
export function provesInfeasible(lp: LpState, sign: f64): bool {
  const weights = lp.byRow;
  weights.clear();
  lp.inverseRow.scatter(weights);
  let least: f64 = 0;
  let size: f64 = 0;
  for (let v = 0; v < lp.variables; v++) {
    const weight = sign * (v < lp.columns ? lp.matrix.dot(v, weights) : -weights[v - lp.columns]);
    if (weight == 0) continue;
    const bound = weight > 0 ? lp.given.lower[v] : lp.given.upper[v];
    const negligible = abs(weight) <= PIVOT_TOLERANCE && abs(bound) == Infinity;
    const term = weight * (negligible ? lp.levelOf(v) : bound);
    least += term;
    size += abs(term);
  }
  lp.otherWork += lp.matrix.entries + lp.variables;
  return least > PROOF_MARGIN * lp.primalTolerance + PROOF_ROUNDING_SHARE * size;
}

/** The least objective that the present prices allow, whether or not they are dual feasible. */
export function dualBound(lp: LpState): f64 {
  let bound: f64 = 0;
  for (let v = 0; v < lp.variables; v++) {
    const price = lp.reducedCost[v];
    if (price == 0) continue;
    const best = price > 0 ? lp.lower[v] : lp.upper[v];
    bound += price * (abs(best) == Infinity && abs(price) <= lp.dualTolerance ? lp.value[v] : best);
  }
  return bound;
}
