import { RATIO_ERROR } from '../../tolerances';
import { LARGEST_DENOMINATOR, LARGEST_MULTIPLE } from '../../tuning/presolve';

/** The largest number of which all values are whole multiples, or 0 where there is none of a sensible size. */
export function commonStep(values: ArrayLike<number>): number {
  let step = 0;
  let largest = 0;
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (size === 0) continue;
    largest = Math.max(largest, size);
    if (step === 0) step = size;
    else if (Number.isInteger(size) && Number.isInteger(step)) step = greatestCommonDivisor(size, step);
    else step /= denominatorOf(size / step);
    if (largest > LARGEST_MULTIPLE * step) return 0;
  }
  return step;
}

function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** By continued fractions. Infinity where the ratio is no simple fraction. */
function denominatorOf(ratio: number): number {
  let earlier = 0;
  let denominator = 1;
  let rest = ratio;
  while (denominator <= LARGEST_DENOMINATOR) {
    const multiple = ratio * denominator;
    if (Math.abs(multiple - Math.round(multiple)) <= RATIO_ERROR * multiple) return denominator;
    rest = 1 / (rest - Math.floor(rest));
    const next = Math.floor(rest) * denominator + earlier;
    earlier = denominator;
    denominator = next;
  }
  return Infinity;
}
