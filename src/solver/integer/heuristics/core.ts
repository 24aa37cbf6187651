// Problems with far more decisions than rows, such as set partitioning. Nearly all of their columns are dear by their
// reduced costs, and a good solution is usually found among the rest (Balas and Zemel 1980).
import { CORE_PER_ROW, FIXABLE_SHARE, LEAST_WIDE_DECISIONS, WIDE_PER_ROW } from '../../tuning/heuristics';
import type { Search } from '../search';
import { fixByReducedCosts } from '../tree/reduced-cost-fixing';
import { searchSubproblem } from './subproblems';

export function isWide({ model, isSubproblem, hints }: Search): boolean {
  const least = Math.max(LEAST_WIDE_DECISIONS, WIDE_PER_ROW * model.rows.length);
  return !isSubproblem && !hints.stage && model.decisions.length >= least;
}

/** From a solved root: all decisions but those with the smallest reduced costs stay where they are. */
export function searchCore(search: Search, mostWork: number): void {
  const { simplex, x } = search.relaxation;
  const price = simplex.reducedCosts().map(Math.abs);
  const cheapestFirst = search.openColumns().sort((a, b) => price[a] - price[b] || a - b);
  const problem = search.globalProblem();
  for (const j of cheapestFirst.subarray(CORE_PER_ROW * search.model.rows.length)) {
    if (price[j] > 0) problem.columnLower[j] = problem.columnUpper[j] = Math.round(x[j]);
  }
  const { best } = searchSubproblem(search, problem, mostWork);
  if (best) search.offer(best.x);
}

/** Whether the reduced costs of a solved root rule out so much that cuts had better wait for a restart. */
export function isMostlyFixable(search: Search): boolean {
  let fixable = 0;
  fixByReducedCosts(search, () => fixable++);
  return fixable > FIXABLE_SHARE * search.model.decisions.length;
}
