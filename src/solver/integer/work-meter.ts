import { Clock, secondsLeft } from '../clock';
import type { LpSolution, Problem, SolverOptions } from '../problem';
import { solveLp } from '../solve-lp';
import { countNonzeros } from '../sparse/matrix';

/**
 * What a solve has spent, its subproblems included. Everything is scheduled by `work`, which is the same on every
 * run; the clock only stops the solve and paces the reports.
 */
export class WorkMeter {
  /** In the simplex's units, of about a nanosecond. */
  work = 0;
  iterations = 0;
  nodes = 0;
  readonly clock: Clock;
  /** For long calls to report progress through. */
  readonly tick = (): void => void this.outOfTime();

  constructor(
    seconds: number,
    private readonly report?: () => void,
  ) {
    this.clock = new Clock(seconds);
  }

  /** Also reports progress when that is due, since every loop of the search asks this. */
  outOfTime(): boolean {
    return this.clock.isUp(this.report);
  }

  /** A linear program from a fresh start, with its checks. It may run `graceSeconds` past the deadline. */
  solveLp(problem: Problem, start: Pick<SolverOptions, 'basis' | 'coldWork'> = {}, graceSeconds = 0): LpSolution {
    const timeLimit = secondsLeft(this.clock.deadline + 1000 * graceSeconds);
    const solution = solveLp(problem, { ...start, timeLimit, onProgress: this.tick });
    const { rows, columns } = problem.matrix;
    this.iterations += solution.iterations;
    this.work += 100 * (countNonzeros(problem.matrix) + rows + columns) + 3 * solution.iterations * rows;
    return solution;
  }
}
