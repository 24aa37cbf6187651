import { INTEGRALITY } from '../../tolerances';
import { MOST_SUBPROBLEM_NODES, WINDOW_COLUMNS, WINDOW_GAP } from '../../tuning/heuristics';
import type { IntegerProblem } from '../model/mip-model';
import type { Search, SubproblemResult } from '../search';

/** Searches a narrowed copy of the model for a while, from what the search has learnt. */
function searchSubproblem(
  search: Search,
  problem: IntegerProblem,
  mostWork: number,
  gap = search.incumbent.gap() / 10,
): SubproblemResult {
  const hints = { ...search.hints, cuts: search.relaxation.cuts };
  const subproblem = {
    problem,
    hints,
    cutoff: search.incumbent.objective,
    gap,
    mostNodes: MOST_SUBPROBLEM_NODES,
    mostWork,
  };
  return search.solveSubproblem(subproblem);
}

/**
 * Fix-and-optimise: all decisions but the `free` ones keep the guide's values, and so do the other columns unless they
 * are `near`. True if nothing better is left in this neighbourhood.
 */
export function fixAndOptimise(
  search: Search,
  guide: Float64Array,
  free: Set<number>,
  near: Uint8Array | null,
  mostWork: number,
): boolean {
  const problem = search.globalProblem();
  const { columnLower: lower, columnUpper: upper, integer, implied } = problem;
  for (let j = 0; j < guide.length; j++) {
    if (integer[j] && !implied?.[j] ? free.has(j) : !near || near[j]) continue;
    lower[j] = upper[j] = Math.min(Math.max(integer[j] ? Math.round(guide[j]) : guide[j], lower[j]), upper[j]);
  }
  const { best, proved } = searchSubproblem(search, problem, mostWork);
  if (best) search.offer(best.x);
  return proved;
}

/** The best rounding of the root's optimum (RENS: Berthold 2014). */
export function rens(search: Search, mostWork: number): void {
  const problem = search.globalProblem();
  const { columnLower: lower, columnUpper: upper } = problem;
  for (const j of search.model.decisions) {
    const level = Math.min(Math.max(search.rootX[j], lower[j]), upper[j]);
    lower[j] = Math.floor(level + INTEGRALITY);
    upper[j] = Math.ceil(level - INTEGRALITY);
  }
  const { best } = searchSubproblem(search, problem, mostWork);
  if (best) search.offer(best.x);
}

/** Settles the periods in order: earlier ones are fixed, a window is whole, and later ones may still be fractional. */
export function relaxAndFix(search: Search, stage: Int32Array, mostWork: number): void {
  const inOrder = search.openColumns().sort((a, b) => stage[a] - stage[b] || a - b);
  const problem = search.globalProblem();
  const endOfWindow = (from: number): number => {
    let to = Math.min(from + Math.max(WINDOW_COLUMNS, Math.ceil(inOrder.length / 12)), inOrder.length);
    while (to < inOrder.length && stage[inOrder[to]] === stage[inOrder[to - 1]]) to++;
    return to;
  };
  const workLimit = search.meter.work + mostWork;
  for (let from = 0; from < inOrder.length && !search.exhausted; from = endOfWindow(from)) {
    const to = endOfWindow(from);
    const ahead = endOfWindow(to);
    const integer = new Uint8Array(search.model.columns);
    for (const j of inOrder.subarray(0, ahead)) integer[j] = 1;
    const share = (ahead - from) / (inOrder.length - from);
    const { best } = searchSubproblem(
      search,
      { ...problem, integer, implied: undefined },
      share * (workLimit - search.meter.work),
      WINDOW_GAP,
    );
    if (!best) return;
    if (ahead === inOrder.length) return void search.offer(best.x);
    for (const j of inOrder.subarray(from, to)) problem.columnLower[j] = problem.columnUpper[j] = Math.round(best.x[j]);
  }
}
