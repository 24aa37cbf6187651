import { CUT_DEPTH, INTEGRALITY } from '../../tolerances';
import { commonStep } from '../model/common-step';
import type { Knapsack } from './knapsack';

/** A capacity nearer than this to a multiple of the divisor gives a cut that is weak or unsafe. */
const LEAST_FRACTION = 0.005;
const LARGEST_QUOTIENT = 1e8;
const MOST_DIVISORS = 8;
const MOST_FLIPS = 12;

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
    if (!(depth > best * (1 + 1e-6))) return false;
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
    if (size > 1e-6 && !divisors.some((other) => Math.abs(other - size) < 1e-6 * size)) divisors.push(size);
  };
  for (let at = 0; at < inner.length && divisors.length < MOST_DIVISORS; at++) add(Math.abs(weight[inner[at]]));
  add(Math.max(...divisors) + 1);
  add(1);
  // Many units of two items, traded against each other, fill the knapsack in the items' common step.
  const many = inner.find((k) => range[k] > 2);
  for (let k = 0; many !== undefined && k < Math.min(count, MOST_DIVISORS); k++) {
    const step = range[k] > 2 ? commonStep([weight[many], weight[k]]) : 0;
    if (step > 1e-3 * Math.abs(weight[many])) add(step);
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
  if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || Math.abs(quotient) > LARGEST_QUOTIENT) return 0;
  const spillFactor = scale / (1 - fraction);
  let violation = -Math.floor(quotient) - spillFactor * knapsack.spill;
  for (let at = 0; at < inner.length; at++)
    violation += rounded(weight[inner[at]] * scale, fraction) * level[inner[at]];
  if (violation < 1e-4) return 0;
  let squares = spillFactor * spillFactor * knapsack.spillSquares;
  for (let k = 0; k < count; k++) {
    const coefficient = rounded(weight[k] * scale, fraction);
    squares += coefficient * coefficient;
  }
  return squares < LARGEST_QUOTIENT ** 2 ? violation / Math.sqrt(squares) : 0;
}
