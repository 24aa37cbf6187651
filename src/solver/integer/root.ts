import { Separation } from './cuts/separation';
import type { Heuristics } from './heuristics/heuristics';
import type { Search } from './search';

export function nothingBetter({ incumbent }: Search): 'ended' {
  incumbent.raiseBound(Infinity);
  return 'ended';
}

/** Solves the root by the simplex, with its rounds of cuts. Gives their separation, or else how the search ends. */
export function solveRoot(search: Search, heuristics: Heuristics): Separation | 'ended' | 'unbounded' {
  const { relaxation, incumbent, meter } = search;
  const start = meter.work;
  const first = relaxation.solveFromNothing(search.cutoff);
  if (first === 'infeasible' || first === 'cutoff') return nothingBetter(search);
  if (first !== 'optimal') return first === 'unbounded' ? first : 'ended';
  incumbent.raiseBound(search.roundUp(relaxation.objective));

  const firstSolveWork = meter.work - start;
  heuristics.startRoot(firstSolveWork);
  const separation = new Separation(search, firstSolveWork);
  if (incumbent.objective === Infinity) heuristics.round();
  heuristics.tryCore();
  const status = separation.cutRoot(() => heuristics.betweenCutRounds());
  if (status === 'infeasible' || status === 'cutoff') return nothingBetter(search);
  if (status !== 'optimal') return 'ended';
  search.rootX.set(relaxation.x);
  return separation;
}
