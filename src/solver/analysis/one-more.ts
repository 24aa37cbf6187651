import type { OptimalLp } from '../problem';
import type { Simplex } from '../simplex/simplex';
import { NO_GAIN, RESULT_NOISE } from '../tolerances';
import { MOST_GAINS, MOST_TRIALS } from '../tuning/analysis';
import { BoundParameter } from './parameter';
import { isSameSlope, keepsSlope } from './parametric';

/** What raising an upper bound by a whole unit does to the objective, which may be less than its price promises. */
export interface OneMore {
  readonly variable: number;
  readonly gain: number;
  /** The bound up to which each further unit gains as much; one above the bound where the gain tails off sooner. */
  readonly upTo: number;
}

/**
 * The rows whose next unit gains most. None gains more than its price, so prices set the order of trial. The simplex
 * must be at `optimum`, and is left there.
 */
export function bestUnitsMore(simplex: Simplex, optimum: OptimalLp, rows: Int32Array, deadline: number): OneMore[] {
  const priceOf = (variable: number): number => -optimum.rowDual[variable - simplex.columns];
  const candidates = [...rows.filter((row) => priceOf(row) >= RESULT_NOISE)].sort((a, b) => priceOf(b) - priceOf(a));
  const found: OneMore[] = [];
  if (candidates.length > 0) simplex.weighEdges();
  for (const variable of candidates.slice(0, MOST_TRIALS)) {
    const toBeat = found[MOST_GAINS - 1]?.gain ?? -Infinity;
    if (priceOf(variable) <= toBeat) break;
    const trial = simplex.tentatively(() => oneMoreUnit(simplex, variable, toBeat, deadline));
    if (trial === 'unknown') break;
    if (trial === 'beaten') continue;
    const isNoise = trial.gain <= NO_GAIN * priceOf(variable) || trial.gain < RESULT_NOISE;
    found.push(isNoise ? { ...trial, gain: 0 } : trial);
    found.sort((a, b) => b.gain - a.gain);
  }
  return found.slice(0, MOST_GAINS);
}

/** Each dual step lowers the most that could be gained, so a trial ends as soon as that is less than `toBeat`. */
function oneMoreUnit(
  simplex: Simplex,
  variable: number,
  toBeat: number,
  deadline: number,
): OneMore | 'beaten' | 'unknown' {
  const bound = simplex.upper(variable);
  const parameter = new BoundParameter(simplex, [variable], 'upper');
  const before = simplex.objective();
  const { iterations } = simplex;
  const measure = (): OneMore => {
    const { slope, fall } = parameter.piece();
    const change = simplex.objective() - before;
    // The objective is convex in a bound: if the slope at the end is the mean slope, it is the slope throughout.
    const isSteady = simplex.iterations === iterations || fall >= 1 || isSameSlope(slope, change);
    return isSteady
      ? { variable, gain: -slope, upTo: keepsSlope(simplex, parameter, bound + 1, 1, slope, deadline) }
      : { variable, gain: -change, upTo: bound + 1 };
  };
  parameter.set(bound + 1);
  const status = simplex.solve({ deadline, cutoff: toBeat > 0 ? before - toBeat : Infinity });
  const trial = status === 'optimal' ? measure() : status === 'cutoff' ? 'beaten' : 'unknown';
  parameter.set(bound);
  return trial;
}
