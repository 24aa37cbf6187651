import type { Measure } from './schema';
import { FORMULA_NOISE } from './tolerances';

export const MAY_BE_UNLIMITED: readonly Measure[] = ['maximum', 'signed maximum', 'demand', 'lifetime'];
export const MAY_BE_NEGATIVE: readonly Measure[] = ['money', 'signed', 'signed maximum'];

export type Misfit = 'unlimited' | 'negative' | 'zero' | 'above 1' | 'fraction';

/** The number as a field of this measure holds it, or why it cannot. Cells and scenarios both go by this. */
export function fitted(measure: Measure, number: number): number | Misfit {
  if (!Number.isFinite(number)) return number === Infinity && MAY_BE_UNLIMITED.includes(measure) ? number : 'unlimited';
  if (MAY_BE_NEGATIVE.includes(measure)) return number + 0;
  if (number < -FORMULA_NOISE) return 'negative';
  if (measure === 'positive' && number <= 0) return 'zero';
  if (measure === 'share') return number > 1 + FORMULA_NOISE ? 'above 1' : Math.max(0, Math.min(1, number));
  if (measure !== 'periods' && measure !== 'lifetime') return Math.max(0, number);
  return Math.abs(number - Math.round(number)) <= FORMULA_NOISE ? Math.abs(Math.round(number)) : 'fraction';
}
