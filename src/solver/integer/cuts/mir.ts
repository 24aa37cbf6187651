import { CUT_DEPTH, INTEGRALITY, LEAST_VIOLATION, SAME_DIVISOR } from '../../tolerances';
import {
  FINEST_DIVISOR_SHARE,
  LARGEST_QUOTIENT,
  LEAST_MIR_FRACTION,
  MOST_DIVISORS,
  MOST_FLIPS,
} from '../../tuning/cuts';
import { commonStep } from '../model/common-step';
import type { Knapsack } from './knapsack';

/**
 * Mixed-integer rounding (MIR), with the search for a divisor and for items to flip of Marchand and Wolsey (2001). On a row
 * of the tableau, the divisor 1 gives Gomory's mixed-integer cut. True if a violated cut was written to the knapsack.
 */
export function separateMir(knapsack: Knapsack): boolean {
  const inner: number[] = [];
  for (let k = 0; k < knapsack.count; k++) if (knapsack.level[k] > INTEGRALITY) inner.push(k);
  let divisor = 0;
  let best = CUT_DEPTH;
  const improves = (candidate: number): boolean => {
    const depth = depthOf(knapsack, inner, candidate);
    if (!(depth > best * (1 + SAME_DIVISOR))) return false;
    best = depth;
    divisor = candidate;
    return true;
  };
  candidateDivisors(knapsack, inner).forEach(improves);
  if (divisor === 0) return false;
  [divisor / 2, divisor / 4, divisor / 8].forEach(improves);
  for (const k of inner.slice(0, MOST_FLIPS)) {
    if (knapsack.range[k] > 1000) continue;
    knapsack.flip(k);
    if (!improves(divisor)) knapsack.flip(k);
  }
  const quotient = knapsack.capacity / divisor;
  const fraction = quotient - Math.floor(quotient);
  for (let k = 0; k < knapsack.count; k++) knapsack.coefficient[k] = rounded(knapsack.weight[k] / divisor, fraction);
  knapsack.limit = Math.floor(quotient);
  knapsack.spillFactor = 1 / (divisor * (1 - fraction));
  return true;
}

function candidateDivisors({ weight, range, count }: Knapsack, inner: readonly number[]): number[] {
  const divisors: number[] = [];
  const add = (size: number): void => {
    if (size > SAME_DIVISOR && !divisors.some((other) => Math.abs(other - size) < SAME_DIVISOR * size))
      divisors.push(size);
  };
  for (let at = 0; at < inner.length && divisors.length < MOST_DIVISORS; at++) add(Math.abs(weight[inner[at]]));
  add(Math.max(...divisors) + 1);
  add(1);
  // Many units of two items, traded against each other, fill the knapsack in the items' common step.
  const many = inner.find((k) => range[k] > 2);
  for (let k = 0; many !== undefined && k < Math.min(count, MOST_DIVISORS); k++) {
    const step = range[k] > 2 ? commonStep([weight[many], weight[k]]) : 0;
    if (step > FINEST_DIVISOR_SHARE * Math.abs(weight[many])) add(step);
  }
  return divisors;
}

function rounded(quotient: number, fraction: number): number {
  const whole = Math.floor(quotient);
  const above = quotient - whole - fraction;
  return above > 0 ? whole + above / (1 - fraction) : whole;
}

/** How far the cut for this divisor lies from the point. */
function depthOf(knapsack: Knapsack, inner: readonly number[], divisor: number): number {
  const { weight, level, count } = knapsack;
  const scale = 1 / divisor;
  const quotient = knapsack.capacity * scale;
  const fraction = quotient - Math.floor(quotient);
  if (fraction < LEAST_MIR_FRACTION || fraction > 1 - LEAST_MIR_FRACTION || Math.abs(quotient) > LARGEST_QUOTIENT)
    return 0;
  const spillFactor = scale / (1 - fraction);
  let violation = -Math.floor(quotient) - spillFactor * knapsack.spill;
  for (let at = 0; at < inner.length; at++)
    violation += rounded(weight[inner[at]] * scale, fraction) * level[inner[at]];
  if (violation < LEAST_VIOLATION) return 0;
  let squares = spillFactor * spillFactor * knapsack.spillSquares;
  for (let k = 0; k < count; k++) {
    const coefficient = rounded(weight[k] * scale, fraction);
    squares += coefficient * coefficient;
  }
  return squares < LARGEST_QUOTIENT ** 2 ? violation / Math.sqrt(squares) : 0;
}
