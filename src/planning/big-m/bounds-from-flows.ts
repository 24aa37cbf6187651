import type { Problem } from '../../solver/problem';
import { Draft } from '../matrix/draft';
import { crossedVariables } from '../matrix/draft-matrix';
import { RULES } from '../rules';
import { ImpliedBounds } from './implied-bounds';
import { Lowering } from './lowering';
import { UsefulLevels } from './useful-levels';
import { withBigMs } from './with-big-ms';

/**
 * The M of each big-M, from capacities, supplies and the demand still to come. Whatever runs, and whatever the
 * `committed` columns are set to, these keep a best plan.
 */
export function boundsFromFlows(draft: Draft, problem: Problem, committed: readonly number[] = []): number[] {
  const { bigMs } = draft;
  const none = bigMs.map(() => Infinity);
  if (bigMs.length === 0 || crossedVariables(problem).length > 0) return none;
  const bounds = new ImpliedBounds(withBigMs(problem, bigMs, none));
  bounds.propagate();
  const lowering = new Lowering(draft, bounds);
  for (const column of committed) lowering.keepAtLeast(column, Infinity);
  for (const rule of RULES) rule.tightenBigM?.(lowering, draft.part(rule));
  new UsefulLevels(draft, bounds, lowering).settle();
  bounds.propagate();
  return bigMs.map(({ level, indicator }) => bounds.upperWhenRunning(level, indicator));
}
