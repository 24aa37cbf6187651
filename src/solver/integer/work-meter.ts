import type { Basis, LpSolution, Problem } from '../problem';
import { solveLp } from '../solve-lp';
import { countNonzeros } from '../sparse/matrix';

const PROGRESS_INTERVAL_MS = 200;

/**
 * What a solve has spent, its subproblems included. Everything is scheduled by `work`, which is the same on every
 * run; the clock only stops the solve and paces the reports.
 */
export class WorkMeter {
  /** In the simplex's units, of about a nanosecond. */
  work = 0;
  iterations = 0;
  nodes = 0;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** For long calls to report progress through. */
  readonly tick = (): void => void this.outOfTime();
  private nextReport: number;

  constructor(
    seconds: number,
    private readonly report: () => void = () => undefined,
  ) {
    const now = performance.now();
    this.deadline = now + 1000 * seconds;
    this.nextReport = now + PROGRESS_INTERVAL_MS;
  }

  /** Also reports progress when that is due, since every loop of the search asks this. */
  outOfTime(): boolean {
    const now = performance.now();
    if (now >= this.nextReport) {
      this.nextReport = now + PROGRESS_INTERVAL_MS;
      this.report();
    }
    return now >= this.deadline;
  }

  /** A linear program from a fresh start, with its checks. It may run `graceSeconds` past the deadline. */
  solveLp(problem: Problem, basis?: Basis, graceSeconds = 0): LpSolution {
    const timeLimit = Math.max(0, (this.deadline - performance.now()) / 1000 + graceSeconds);
    const solution = solveLp(problem, { timeLimit, basis, onProgress: this.tick });
    const { rows, columns } = problem.matrix;
    this.iterations += solution.iterations;
    this.work += 100 * (countNonzeros(problem.matrix) + rows + columns) + 3 * solution.iterations * rows;
    return solution;
  }
}
