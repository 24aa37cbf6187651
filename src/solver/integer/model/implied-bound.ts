import {
  INTEGRALITY,
  LARGEST_USEFUL_BOUND,
  LEAST_BOUND_MOVE,
  NEGLIGIBLE_ERROR,
  SEARCH_FEASIBILITY,
  SUMMING_ERROR,
} from '../../tolerances';

/**
 * The upper bound of a column with `coefficient * column <= room`, where coefficient > 0, or its present `upper` if
 * too little is gained. `error` is what summing may have left in `room`. A continuous bound moves only by
 * more than `leastMove`, or two rows could push it on for ever.
 *
 * The row's tolerance is applied before dividing, so that `x <= 1e9 y` with `x >= 0.9` still forces y to 1.
 */
export function impliedUpper(
  room: number,
  coefficient: number,
  error: number,
  lower: number,
  upper: number,
  integer: boolean,
  leastMove: number,
): number {
  if (integer) {
    const limit = (room + error + SEARCH_FEASIBILITY) / coefficient;
    const whole = Math.floor(limit + Math.min(INTEGRALITY, SUMMING_ERROR * Math.abs(limit)));
    return whole < upper && Math.abs(whole) < LARGEST_USEFUL_BOUND ? Math.max(whole, lower) : upper;
  }
  const limit = (error > NEGLIGIBLE_ERROR ? room + error : room) / coefficient;
  if (limit <= lower) return lower;
  if (Math.abs(limit) > LARGEST_USEFUL_BOUND) return upper;
  return upper - limit > Math.max(LEAST_BOUND_MOVE, leastMove) ? limit : upper;
}
