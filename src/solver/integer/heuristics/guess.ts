import { GUESS_WORK_PER_ENTRY, LEAST_GUESS_WORK } from '../../tuning/search';
import type { IntegerProblem } from '../model/mip-model';
import type { Hints, Task } from '../search';

/**
 * Looks for a solution with the whole numbers of `guess`, which are NaN where unknown. If there is none, it looks for one with
 * at least these, since more setups or batches are the usual cure where a plan no longer fits.
 */
export function completeGuess(problem: IntegerProblem, guess: Float64Array, hints: Hints, task: Task): void {
  const { incumbent, meter } = task;
  const { integer, columnLower, columnUpper, matrix } = problem;
  const guessed = (bound: number, j: number): number =>
    integer[j] && !Number.isNaN(guess[j])
      ? Math.min(Math.max(Math.round(guess[j]), columnLower[j]), columnUpper[j])
      : bound;
  for (const upper of [columnUpper.map(guessed), columnUpper]) {
    if (meter.outOfTime()) return;
    const found = task.solveSubproblem?.({
      problem: { ...problem, columnLower: columnLower.map(guessed), columnUpper: upper },
      hints,
      cutoff: Infinity,
      gap: incumbent.gap(),
      mostNodes: Infinity,
      mostWork: LEAST_GUESS_WORK + GUESS_WORK_PER_ENTRY * matrix.index.length,
      isEnough: () => true,
    });
    if (found?.best && incumbent.offer(found.best.x) < Infinity) return;
  }
}
