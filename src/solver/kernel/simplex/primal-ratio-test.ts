import { FRESH_UPDATES, OLD_PIVOT_CAUTION, PIVOT_TOLERANCE, PRIMAL_PIVOT_CAUTION, RATIO_TIE } from '../../tolerances';
import { larger } from '../sparse/arrays';
import { LpState } from './lp-state';

/**
 * The entry of `pivotColumn` whose basic variable leaves when the entering one moves in `direction`, or -1 if it can
 * move all of `reach`. Harris's two passes: the longest step that the tolerance allows, then the largest pivot in it.
 */
export function chooseLeavingEntry(lp: LpState, direction: f64, reach: f64): i32 {
  const column = lp.pivotColumn;
  const tolerance = lp.primalTolerance;
  const updates = lp.inverse.updates;
  const least =
    PIVOT_TOLERANCE *
    (updates < FRESH_UPDATES ? 1 : PRIMAL_PIVOT_CAUTION * (updates < 2 * FRESH_UPDATES ? 1 : OLD_PIVOT_CAUTION));
  let longest = reach;
  for (let k = 0, count = column.count; k < count; k++) {
    const size = abs(column.value[k]);
    const room = roomOf(lp, column.index[k], direction * column.value[k]) + tolerance;
    if (room < longest * size && size > least) longest = larger(0, room) / size;
  }
  if (longest >= reach) return -1;
  let best = -1;
  let largest = least;
  longest *= 1 + RATIO_TIE;
  for (let k = 0, count = column.count; k < count; k++) {
    const size = abs(column.value[k]);
    if (size <= largest || roomOf(lp, column.index[k], direction * column.value[k]) > longest * size) continue;
    best = k;
    largest = size;
  }
  return best;
}

/** How far a basic variable can go, down if `fall` is positive and else up. */
function roomOf(lp: LpState, position: i32, fall: f64): f64 {
  const bounds = select(changetype<usize>(lp.basicLower), changetype<usize>(lp.basicUpper), fall > 0);
  return (lp.basicValue[position] - load<f64>(bounds + (usize(position) << 3))) * copysign<f64>(1, fall);
}
