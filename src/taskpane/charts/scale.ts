import { AXIS_NOISE } from '../../planning/tolerances';

export interface Scale {
  /** Round values, the first and last of which are the scale's ends. */
  readonly ticks: readonly number[];
  /** From 0 at the lower end to 1 at the upper. */
  readonly share: (value: number) => number;
}

/** A scale that covers `low` to `high` in about `steps` steps of 1, 2 or 5 times a power of ten. */
export function roundScale(low: number, high: number, steps: number): Scale {
  // A flat line stands in the middle of a scale of its own size, not on one blown up to its rounding error.
  const isFlat = high - low <= AXIS_NOISE * Math.abs(high);
  const margin = isFlat ? Math.abs(high) / 10 || 1 : 0;
  const step = roundStep((high - low + 2 * margin) / steps);
  const first = Math.floor((low - margin) / step + AXIS_NOISE);
  const last = Math.max(first + 1, Math.ceil((high + margin) / step - AXIS_NOISE));
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    share: (value) => (value / step - first) / (last - first),
  };
}

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
}
