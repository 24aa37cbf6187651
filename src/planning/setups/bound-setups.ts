import type { Problem } from '../../solver/problem';
import type { Draft } from '../matrix/draft';
import { crossedVariables } from '../matrix/draft-matrix';
import type { Parts } from '../rules/parts';
import type { Setup } from '../rules/activities/setups';
import { AffordableLevels } from './affordable-levels';
import { ImpliedBounds } from './implied-bounds';
import { withSetupBounds } from './setup-bounds';
import { UsefulLevels } from './useful-levels';

/** From here on a bound may be a planner's way to say "unlimited" rather than a real amount. */
const HUGE_BOUND = 99_999;
/** The share of the time limit that bounds from money may take, and the least where there is no other bound. */
const BOUNDING_SHARE = 0.2;
const LEAST_BOUNDING_SECONDS = 15;

/** What a matrix is built to find. A bound that may cut off the best plan will do for finding any. */
export type Purpose = 'best plan' | 'any plan';

/** Ties each level to its setup by a bound that keeps a best plan, and reports the activities that have none. */
export function boundSetups(draft: Draft, problem: Problem, parts: Parts, purpose: Purpose): Problem {
  const { setups } = parts;
  if (setups.length === 0 || crossedVariables(problem).length > 0) return problem;
  let most = boundsFromFlows(draft, problem, parts);
  const huge = [...most.keys()].filter((k) => most[k] >= HUGE_BOUND);
  if (huge.length > 0) {
    const least = most.includes(Infinity) ? LEAST_BOUNDING_SECONDS : 0;
    const seconds = Math.max(least, BOUNDING_SHARE * draft.model.settings.timeLimit);
    most = new AffordableLevels(problem, setups, most, huge, seconds).find();
  }
  if (purpose === 'any plan') most = setups.map((setup, k) => (most[k] === Infinity ? ample(problem, setup) : most[k]));
  setups.forEach((setup, k) => most[k] === Infinity && reportNoBound(draft, setup));
  return withSetupBounds(problem, setups, most);
}

/** From capacities, supplies and the demand still to come. Whichever setups are made, these keep a best plan. */
export function boundsFromFlows(draft: Draft, problem: Problem, parts: Parts): number[] {
  const { setups } = parts;
  const none = setups.map(() => Infinity);
  const bounds = new ImpliedBounds(withSetupBounds(problem, setups, none));
  bounds.propagate();
  new UsefulLevels(draft, bounds, parts).settle();
  bounds.propagate();
  return setups.map(({ level, column }) => bounds.upperWhenRunning(level, column));
}

function ample({ columnLower }: Problem, { level, minRun, unit }: Setup): number {
  return Math.ceil(HUGE_BOUND + Math.max(minRun / unit, columnLower[level]));
}

function reportNoBound(draft: Draft, { level, cell }: Setup): void {
  const { name } = draft.columns.subject[level];
  const text =
    `${name} needs a Max in Activities. Whether it runs is a yes-or-no decision, and no capacity, supply or demand ` +
    'limits how much it could then do. Any level that it will never pass will do.';
  draft.findings.error('activities that need a Max', cell, text);
}
