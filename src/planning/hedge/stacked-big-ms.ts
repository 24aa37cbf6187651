// A scenario's own big-Ms keep its own best plan, but a hedge may make more than that scenario has a use for, and
// must then get rid of it. So they are derived afresh: from flows with no commitment lowered, and then from money.
import { shareOfTime } from '../../solver/analysis/find-point';
import type { Problem, SolverOptions } from '../../solver/problem';
import { AffordableLevels } from '../big-m/affordable-levels';
import { boundsFromFlows } from '../big-m/bounds-from-flows';
import { ImpliedBounds } from '../big-m/implied-bounds';
import { BOUNDING_SHARE, HUGE_BOUND } from '../big-m/settle-big-ms';
import { withBigMs } from '../big-m/with-big-ms';
import type { ModelMatrix } from '../build-matrix';
import { NONE } from '../matrix/draft';
import type { Stack } from './stack';

/** The most that each column can be in any plan of the scenario, and not just in a best one. */
function possibleLevels({ problem, draft, most }: ModelMatrix): Float64Array {
  const bounds = new ImpliedBounds(
    withBigMs(
      problem,
      draft.bigMs,
      most.map(() => Infinity),
    ),
  );
  bounds.propagate();
  return bounds.upper;
}

/** The M of each of the stack's big-Ms. Whatever is committed, these keep a best plan for each scenario. */
export function boundsFromStackedFlows({ matrices, commitments }: Stack): number[] {
  if (matrices.every(({ most }) => most.length === 0)) return [];
  const possible = matrices.map(possibleLevels);
  const amounts = commitments.map(({ columns }) =>
    Math.min(
      ...columns.map((column, at) => (column === NONE ? 0 : possible[at][column] * matrices[at].draft.unit(column))),
    ),
  );
  return matrices.flatMap(({ problem, draft }, scenario) => {
    const columnUpper = problem.columnUpper.slice();
    const committed = commitments.flatMap(({ columns: { [scenario]: column } }, at) => {
      if (column === NONE) return [];
      const level = amounts[at] / draft.unit(column);
      const most = Math.max(problem.columnLower[column], problem.integer?.[column] ? Math.ceil(level) : level);
      columnUpper[column] = Math.min(columnUpper[column], most);
      return column;
    });
    return boundsFromFlows(draft, { ...problem, columnUpper }, committed);
  });
}

/** Replaces those that are huge. One stays infinite where more of its level costs nothing, or the time runs out. */
export function boundsFromStackedMoney(
  stack: Stack,
  problem: Problem,
  known: readonly number[],
  deadline: number,
  onProgress: SolverOptions['onProgress'],
): readonly number[] {
  const huge = [...known.keys()].filter((k) => known[k] >= HUGE_BOUND);
  if (huge.length === 0) return known;
  const bigMs = stack.bigMs();
  const until = shareOfTime(deadline, known.includes(Infinity) ? 2 * BOUNDING_SHARE : BOUNDING_SHARE);
  return new AffordableLevels(withBigMs(problem, bigMs, known), bigMs, known, huge, until, onProgress).find();
}
