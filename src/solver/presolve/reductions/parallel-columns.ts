import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from '../../problem';
import { forParallelLines } from '../../sparse/parallel-lines';
import { PRESOLVE_ROUNDING } from '../../tolerances';
import { cleanSum, type WorkingProblem } from '../working-problem';
import { fixTowards, hasNearBound } from './fixed-column';
import { isImplied } from './implied-free';

/** Of two columns that are multiples of each other, one may always be the better buy; at equal costs they are one. */
export function mergeParallelColumns(work: WorkingProblem): void {
  forParallelLines(work.matrix.columnReader, PRESOLVE_ROUNDING, (column, earlier, factor) => {
    const extraCost = cleanSum(work.cost[column], -factor * work.cost[earlier]);
    if (fixIfDominated(work, column, earlier, factor, extraCost)) return;
    if (fixIfDominated(work, earlier, column, 1 / factor, -extraCost / factor)) return;
    if (extraCost === 0) merge(work, column, earlier, factor);
  });
}

/** The column goes to its cheaper end, if `other` can make up for any move of it. */
function fixIfDominated(
  work: WorkingProblem,
  column: number,
  other: number,
  factor: number,
  extraCost: number,
): boolean {
  for (let direction = -1; direction <= 1; direction += 2) {
    const otherDirection = factor > 0 ? -direction : direction;
    if (direction * extraCost > 0 || !hasNearBound(work, column, direction)) continue;
    if (!isImplied(work, other, otherDirection)) continue;
    // Resting on that bound, the other could have a price at which the column ought to move.
    if (otherDirection > 0) work.setBounds(other, work.lower[other], Infinity);
    else work.setBounds(other, -Infinity, work.upper[other]);
    return fixTowards(work, column, direction);
  }
  return false;
}

/** `kept` comes to stand for itself plus `factor` times `column`. The undo leaves at most one of the two basic. */
function merge(work: WorkingProblem, column: number, kept: number, factor: number): void {
  const [lower, upper, keptLower, keptUpper] = [
    work.lower[column],
    work.upper[column],
    work.lower[kept],
    work.upper[kept],
  ];
  const sumLower = keptLower + factor * (factor > 0 ? lower : upper);
  const sumUpper = keptUpper + factor * (factor > 0 ? upper : lower);
  const rest = restingState(lower, upper);
  const restLevel = levelAt(rest, lower, upper);
  const keptRest = restingState(keptLower, keptUpper);
  // A free sum may be nonbasic at zero, which has to be a resting place of both.
  const isFree = sumLower === -Infinity && sumUpper === Infinity;
  if (isFree && (restLevel !== 0 || levelAt(keptRest, keptLower, keptUpper) !== 0)) return;
  work.removeColumn(column, 0);
  work.setBounds(kept, sumLower, sumUpper);
  work.record((point) => {
    const { x, state, price } = point;
    const sum = x[kept];
    const isOnBound = state[kept] === AT_LOWER || state[kept] === AT_UPPER;
    state[column] = !isOnBound ? rest : (state[kept] === AT_LOWER) === factor > 0 ? AT_LOWER : AT_UPPER;
    price[column] = factor * price[kept];
    x[column] = levelAt(state[column], lower, upper);
    x[kept] = sum - factor * x[column];
    if (state[kept] === AT_ZERO) state[kept] = keptRest;
    if (state[kept] !== BASIC || (x[kept] >= keptLower && x[kept] <= keptUpper)) return;
    state[kept] = x[kept] < keptLower ? AT_LOWER : AT_UPPER;
    x[kept] = levelAt(state[kept], keptLower, keptUpper);
    x[column] = (sum - x[kept]) / factor;
    point.makeBasic(column);
  });
}

/** On the bound nearer zero, if there is one. */
function restingState(lower: number, upper: number): number {
  if (lower === -Infinity && upper === Infinity) return AT_ZERO;
  return Math.abs(lower) <= Math.abs(upper) ? AT_LOWER : AT_UPPER;
}

function levelAt(state: number, lower: number, upper: number): number {
  return state === AT_ZERO ? 0 : state === AT_LOWER ? lower : upper;
}
