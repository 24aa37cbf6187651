// The arithmetic of a scenario without whole numbers. It needs no model, so little passes to a worker and back.
import { analyse, type Answers, type Questions } from '../solver/analysis/sensitivity';
import type { Basis, Problem } from '../solver/problem';
import type { Simplex } from '../solver/simplex/simplex';
import { countNonzeros } from '../solver/sparse/matrix';
import { MOST_ENTRIES_TAKEN_OVER } from '../solver/tuning/analysis';
import { type Found, GRACE, solveLinear } from './find-plan';
import type { Reporter } from './jobs';
import type { Goals } from './priorities/goals';

export interface LinearJob {
  readonly problem: Problem;
  readonly goals: Goals;
  readonly basis: Basis | undefined;
  readonly coldWork: number | undefined;
  readonly timeLimit: number;
  readonly questions: Questions;
}

/** How a solve ended, and the seconds that it took. */
export interface Ended {
  readonly found: Found;
  readonly seconds: number;
}

/** Reports the solve's end at once, so that the plan can be read while the questions are answered. */
export function runLinearJob(job: LinearJob, report: Reporter): Answers | undefined {
  const began = performance.now();
  let simplex: Simplex | undefined;
  const isSmall = countNonzeros(job.problem.matrix) <= MOST_ENTRIES_TAKEN_OVER;
  const takeSimplex = isSmall ? (solved: Simplex): void => void (simplex = solved) : undefined;
  const found = solveLinear(job.problem, job.goals, { ...job, report, takeSimplex });
  const seconds = (performance.now() - began) / 1000;
  const { best } = found;
  const sensitivity =
    best && analyse(best.problem, best.solution, job.questions, performance.now() + 1000 * GRACE, simplex);
  const priced = sensitivity
    ? { ...found, best: { ...best, solution: { ...best.solution, ...sensitivity.optimum } } }
    : found;
  report({ stage: best ? 'explaining' : 'solving', ended: { found: priced, seconds } });
  return sensitivity?.answer();
}
