import { secondsLeft } from '../clock';
import { solveMip } from '../integer/solve-mip';
import type { Basis, MipSolution, OptimalLp, Problem } from '../problem';
import { solveLp } from '../solve-lp';
import { REPAIR_GAP, SECONDS_TO_IMPROVE } from '../tuning/analysis';

/** The deadline for a step that may take this share of the time left. */
export function shareOfTime(deadline: number, share: number): number {
  return performance.now() + share * 1000 * secondsLeft(deadline);
}

/** The best feasible point that the time allows, with or without whole numbers. */
export function findPoint(problem: Problem, deadline: number, basis?: Basis): OptimalLp | 'infeasible' | 'unknown' {
  const timeLimit = secondsLeft(deadline);
  if (timeLimit === 0) return 'unknown';
  if (problem.integer?.includes(1)) {
    const search = (seconds: number): MipSolution => solveMip(problem, { timeLimit: seconds, gap: REPAIR_GAP });
    const first = search(Math.min(timeLimit, SECONDS_TO_IMPROVE));
    const { status, best } =
      first.status === 'stopped' && secondsLeft(deadline) > SECONDS_TO_IMPROVE ? search(secondsLeft(deadline)) : first;
    if (best && (status === 'optimal' || status === 'feasible')) return best;
    return status === 'infeasible' ? status : 'unknown';
  }
  // With few costs or none these take so few steps that presolve would be most of the time.
  const solution = solveLp(problem, { timeLimit, basis, presolve: false });
  if (solution.status === 'optimal') return solution;
  return solution.status === 'infeasible' ? 'infeasible' : 'unknown';
}
