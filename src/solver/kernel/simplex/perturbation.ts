// Small, temporary changes of costs and bounds. Random ones break the ties that make the simplex stall or cycle;
// shifts make a basis feasible for one method, and leave the difference for the other to clean up.
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from '../../states';
import { BOUND_PERTURBATION, COST_PERTURBATION, LARGEST_TYPICAL_COST } from '../../tuning/simplex';
import { larger, smaller } from '../sparse/arrays';
import { scramble } from '../sparse/random';
import { LpState } from './lp-state';

/** Moves each cost the way that its variable's bound can bear. Reduced costs must be worked out afresh afterwards. */
export function perturbCosts(lp: LpState): void {
  const cost = lp.cost;
  let largest: f64 = 1;
  for (let j = 0; j < lp.columns; j++) largest = larger(largest, abs(cost[j]));
  const base = COST_PERTURBATION * lp.dualTolerance * sqrt(sqrt(smaller(largest, LARGEST_TYPICAL_COST)));
  for (let v = 0; v < lp.variables; v++) {
    const hasLower = lp.lower[v] > -Infinity;
    const hasUpper = lp.upper[v] < Infinity;
    const basic = lp.state[v] == BASIC;
    if (lp.lower[v] == lp.upper[v] || (!hasLower && !hasUpper) || (basic && v >= lp.columns)) continue;
    const up = basic ? hasLower && (!hasUpper || cost[v] >= 0) : lp.state[v] == AT_LOWER;
    const size = base * (1 + abs(cost[v])) * (1 + scramble(v + lp.iterations));
    cost[v] += up ? size : -size;
  }
  lp.costsMoved = true;
}

export function shiftCost(lp: LpState, variable: i32, reducedCost: f64): void {
  lp.cost[variable] += reducedCost - lp.reducedCost[variable];
  lp.reducedCost[variable] = reducedCost;
  lp.costsMoved = true;
}

/** Sends each variable with two bounds to the one that its reduced cost asks for. Returns how many moved. */
export function flipToDualFeasible(lp: LpState): i32 {
  const reducedCost = lp.reducedCost;
  let flips = 0;
  for (let v = 0; v < lp.variables; v++) {
    if (lp.direction[v] * reducedCost[v] >= -lp.dualTolerance) continue;
    if (lp.state[v] == BASIC || lp.upper[v] - lp.lower[v] == Infinity) continue;
    lp.setNonbasic(v, reducedCost[v] < 0 ? AT_UPPER : AT_LOWER);
    flips++;
  }
  return flips;
}

export function shiftToDualFeasible(lp: LpState): void {
  const tolerance = lp.dualTolerance;
  for (let v = 0; v < lp.variables; v++) {
    if (lp.dualViolation(v) <= tolerance) continue;
    shiftCost(lp, v, lp.state[v] == AT_ZERO ? 0 : lp.direction[v] * tolerance * (1 + scramble(v)));
  }
}

function setBasicBounds(lp: LpState, position: i32, lower: f64, upper: f64): void {
  lp.lower[lp.basic[position]] = lower;
  lp.upper[lp.basic[position]] = upper;
  lp.basicLower[position] = lower;
  lp.basicUpper[position] = upper;
  lp.boundsMoved = true;
}

/** Widens the bounds of a basic variable to take in its value, with `margin` to spare. */
export function shiftBound(lp: LpState, position: i32, margin: f64): void {
  const level = lp.basicValue[position];
  const lower = lp.basicLower[position];
  const upper = lp.basicUpper[position];
  setBasicBounds(lp, position, level < lower ? level - margin : lower, level > upper ? level + margin : upper);
}

export function shiftToPrimalFeasible(lp: LpState): void {
  for (let position = 0; position < lp.rows; position++) {
    if (lp.primalViolation(position) <= lp.primalTolerance) continue;
    shiftBound(lp, position, lp.primalTolerance * (1 + scramble(position)));
  }
}

/** Gives each basic variable that sits on a bound a little room. */
export function perturbBounds(lp: LpState): void {
  for (let position = 0; position < lp.rows; position++) {
    const lower = lp.basicLower[position];
    const upper = lp.basicUpper[position];
    if (lower == upper || lp.primalViolation(position) < -lp.primalTolerance) continue;
    const room = BOUND_PERTURBATION * lp.primalTolerance * (1 + scramble(position + lp.iterations));
    const atLower = lp.nearerBound(lp.basic[position], lp.basicValue[position]) == AT_LOWER;
    setBasicBounds(lp, position, atLower ? lower - room : lower, atLower ? upper : upper + room);
  }
}
