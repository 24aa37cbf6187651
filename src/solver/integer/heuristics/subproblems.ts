import { INTEGRALITY } from '../../tolerances';
import { MOST_SUBPROBLEM_NODES, WINDOW_COLUMNS, WINDOW_GAP } from '../../tuning/heuristics';
import type { IntegerSolution } from '../incumbent';
import type { IntegerProblem } from '../model/mip-model';
import { Part } from '../model/part';
import type { Search, SubproblemResult } from '../search';

/** Searches a narrowed copy of the model for a while, from what the search has learnt. */
export function searchSubproblem(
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

/** All decisions but the `free` ones keep their values in `from`, and so do the other columns unless they are `near`. */
export function partAround(search: Search, from: IntegerSolution, free: Set<number>, near: Uint8Array | null): Part {
  const { model } = search;
  const whole = search.globalProblem();
  const { columnLower: lower, columnUpper: upper, integer, implied } = whole;
  const levels = from.x.map((level, j) =>
    Math.min(Math.max(integer[j] ? Math.round(level) : level, lower[j]), upper[j]),
  );
  const moves = (j: number): boolean => {
    if (integer[j] && !implied?.[j]) return free.has(j);
    const own = search.indicators[j];
    const isOff = own !== null && levels[own.control] === own.off && !free.has(own.control) && !implied?.[own.control];
    return !isOff && (!near || near[j] === 1);
  };
  return new Part(whole, model.rows, new Int32Array(model.columns).map((_, j) => j).filter(moves), levels);
}

/** Fix-and-optimise (Helber and Sahling 2010). A better solution is not yet checked, nor offered. */
export function fixAndOptimise(search: Search, part: Part, from: IntegerSolution, mostWork: number): SubproblemResult {
  const { hints, relaxation, incumbent } = search;
  const { best, proved } = search.solveSubproblem({
    problem: part.problem,
    hints: {
      stage: hints.stage && part.columns.map((j) => hints.stage?.[j] ?? -1),
      cuts: part.reduceCuts(relaxation.cuts),
      pseudocosts: hints.pseudocosts.forColumns(part.columns),
    },
    cutoff: from.objective,
    gap: incumbent.gap() / 10,
    mostNodes: MOST_SUBPROBLEM_NODES,
    mostWork,
  });
  return { best: best && { x: part.restore(best.x), objective: best.objective }, proved };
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
