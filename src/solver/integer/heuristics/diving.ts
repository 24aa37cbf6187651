import { DIVING_BATCH_SHARE, FARTHEST_ROUNDING, LEAST_DIVING_COST } from '../../tuning/heuristics';
import { lowerBound, upperBound } from '../model/domain';
import type { Search } from '../search';
import { roundAndPropagate, roundWithoutLocks } from './rounding';

/** How well a fractional column suits being rounded up (`true`) or down. The least score is taken. */
export type DivingRule = (search: Search, column: number, distance: number, up: boolean) => number;

const nearest: DivingRule = (_, __, distance) => distance;

const upwards: DivingRule = (_, __, distance, up) => (up ? distance : Infinity);

const fewestLocks: DivingRule = ({ model }, column, distance, up) => {
  const locks = up ? model.upLocks[column] : model.downLocks[column];
  // A way without locks can be left to the final rounding, so the other way is the decision that matters.
  if (locks === 0) return Infinity;
  return locks + distance;
};

const cheapest: DivingRule = ({ pseudocosts }, column, distance, up) => {
  const own = distance * pseudocosts.gain(up ? lowerBound(column) : upperBound(column));
  const other = (1 - distance) * pseudocosts.gain(up ? upperBound(column) : lowerBound(column));
  return distance > FARTHEST_ROUNDING
    ? Infinity
    : (Math.sqrt(distance) * (own + LEAST_DIVING_COST)) / (other + LEAST_DIVING_COST);
};

const towardsIncumbent: DivingRule = ({ guide, relaxation }, column, distance, up) =>
  !guide || guide[column] > relaxation.x[column] === up ? distance : Infinity;

/** Least cost for each row that the column is in, which suits covering and partitioning. */
const longestColumn: DivingRule = ({ model }, column, distance, up) => {
  const { cost, matrix } = model.problem;
  if (cost[column] >= 0 !== up) return Infinity;
  return (
    (distance * (Math.abs(cost[column]) + LEAST_DIVING_COST)) / (1 + matrix.start[column + 1] - matrix.start[column])
  );
};

export const DIVING_RULES: readonly DivingRule[] = [
  upwards,
  cheapest,
  towardsIncumbent,
  fewestLocks,
  nearest,
  longestColumn,
];

/** Rounds and solves again until the optimum is whole. At a dead end, the last rounding alone is turned round.
 * When the work is spent, the rest is rounded at once. */
export function dive(search: Search, rule: DivingRule, mostWork: number): void {
  const { domain, model, relaxation, meter } = search;
  const workLimit = meter.work + mostWork;
  const solves = (): boolean => search.solve(mostWork) === 'optimal';
  while (!meter.outOfTime()) {
    const fractional = model.fractionalColumns(relaxation.x);
    if (fractional.length === 0) return void search.offer(relaxation.x);
    if (meter.work > workLimit) return roundAndPropagate(search, mostWork);
    roundWithoutLocks(search, fractional);
    const steps = fractional.map((column) => stepFor(search, rule, column)).sort((a, b) => a.score - b.score);
    meter.work += 40 * steps.length;
    const mark = domain.trail.length;
    const batch = Math.floor(DIVING_BATCH_SHARE * steps.length);
    if (batch > 1) {
      for (const { bound, value } of steps.slice(0, batch)) domain.tighten(bound, value);
      if (solves()) continue;
      domain.undo(mark);
    }
    const { bound, value } = steps[0];
    domain.tighten(bound, value);
    if (solves()) continue;
    domain.undo(mark);
    domain.tighten(bound ^ 1, bound & 1 ? value + 1 : value - 1);
    if (!solves()) return;
  }
}

function stepFor(search: Search, rule: DivingRule, column: number): { bound: number; value: number; score: number } {
  const level = search.relaxation.x[column];
  const below = Math.floor(level);
  const down = rule(search, column, level - below, false);
  const up = rule(search, column, below + 1 - level, true);
  const score = Math.min(down, up, Number.MAX_VALUE);
  return up <= down
    ? { bound: lowerBound(column), value: below + 1, score }
    : { bound: upperBound(column), value: below, score };
}
