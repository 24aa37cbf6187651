// Parametric programming. A ratio test finds where the basis ends; the parameter is put just past that point, and the
// simplex pivots into the next basis. A bound takes dual pivots and a cost primal ones.
import type { Simplex } from '../simplex/simplex';
import { BREAKPOINT_STEP, SLOPE_TOLERANCE } from '../tolerances';
import { MOST_BASES } from '../tuning/analysis';
import type { Parameter } from './parameter';

export interface CurvePoint {
  readonly value: number;
  readonly objective: number;
}

/** A straight stretch of the objective as a function of the parameter. */
interface Segment {
  readonly to: CurvePoint;
  readonly slope: number;
}

/** How a walk ended: at its goal, at the edge of the values that have an optimum, or for want of time or accuracy. */
export type WalkEnd = 'arrived' | 'infeasible' | 'unbounded' | 'stopped';

export function isSameSlope(a: number, b: number): boolean {
  return Math.abs(a - b) <= SLOPE_TOLERANCE * Math.max(1, Math.abs(a), Math.abs(b));
}

/**
 * The stretch of each basis on the way from `start`, where the simplex must be optimal, to `goal`, which may be
 * infinite. Neighbours may have the same slope. The simplex is left wherever the walk was.
 */
function* walk(
  simplex: Simplex,
  parameter: Parameter,
  start: number,
  goal: number,
  deadline: number,
): Generator<Segment, WalkEnd> {
  const direction = Math.sign(goal - start);
  let reached = start;
  let at = start;
  let step = BREAKPOINT_STEP;
  let pivoted = true;
  for (;;) {
    const { slope, fall, rise } = parameter.piece();
    const end = direction > 0 ? Math.min(goal, at + rise) : Math.max(goal, at - fall);
    // The simplex overlooks a step that is within its tolerance. The next is then longer.
    const overlooked = !pivoted && end === at && end !== goal;
    step = overlooked ? 4 * step : BREAKPOINT_STEP;
    if (!overlooked && end !== reached) {
      yield { to: { value: end, objective: simplex.objective() + slope * (end - at) }, slope };
      reached = end;
    }
    if (end === goal) return 'arrived';
    if (performance.now() > deadline) return 'stopped';
    const past = end + direction * step * Math.max(1, Math.abs(end));
    at = direction > 0 ? Math.min(goal, past) : Math.max(goal, past);
    parameter.set(at);
    const { iterations } = simplex;
    const status = simplex.solve({ deadline });
    if (status === 'infeasible' || status === 'unbounded') return status;
    if (status !== 'optimal') return 'stopped';
    pivoted = simplex.iterations > iterations;
  }
}

/** The objective from `start` to `goal`: both ends and the breakpoints between, in the order of the walk. */
export function traceCurve(
  simplex: Simplex,
  parameter: Parameter,
  start: number,
  goal: number,
  deadline: number,
): { points: CurvePoint[]; end: WalkEnd } {
  const points: CurvePoint[] = [{ value: start, objective: simplex.objective() }];
  const segments = walk(simplex, parameter, start, goal, deadline);
  for (let slope = NaN; ;) {
    const next = segments.next();
    if (next.done) return { points, end: next.value };
    if (isSameSlope(slope, next.value.slope)) points.pop();
    else slope = next.value.slope;
    points.push(next.value.to);
  }
}

/** How far from `start` the objective keeps this slope, through whatever bases. The parameter is left moved. */
export function keepsSlope(
  simplex: Simplex,
  parameter: Parameter,
  start: number,
  direction: 1 | -1,
  slope: number,
  deadline: number,
): number {
  let reached = start;
  let bases = 0;
  for (const segment of walk(simplex, parameter, start, direction * Infinity, deadline)) {
    if (!isSameSlope(slope, segment.slope) || ++bases > MOST_BASES) break;
    reached = segment.to.value;
  }
  return reached;
}
