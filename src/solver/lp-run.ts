import type { LpOptions, SolverProgress } from './problem';
import type { Simplex, SimplexLimits, SimplexStatus } from './simplex/simplex';

const MILLISECONDS_BETWEEN_REPORTS = 200;

/** The clock, the iteration count and the progress reports of one solve, which may use several simplexes. */
export class LpRun {
  readonly deadline: number;
  iterations = 0;
  private nextReport: number;

  constructor(readonly options: LpOptions) {
    const now = performance.now();
    this.deadline = now + 1000 * (options.timeLimit ?? Infinity);
    this.nextReport = now + MILLISECONDS_BETWEEN_REPORTS;
  }

  get expired(): boolean {
    return performance.now() >= this.deadline;
  }

  report(stage: SolverProgress['stage'], moreIterations = 0): void {
    if (!this.options.onProgress || performance.now() < this.nextReport) return;
    this.nextReport = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
    this.options.onProgress({ stage, iterations: this.iterations + moreIterations });
  }

  iterate(simplex: Simplex, choices: Pick<SimplexLimits, 'workLimit' | 'method'> = {}): SimplexStatus {
    const before = simplex.iterations;
    const status = simplex.solve({
      ...choices,
      deadline: this.deadline,
      onTick: () => this.report('simplex', simplex.iterations - before),
    });
    this.iterations += simplex.iterations - before;
    return status;
  }
}
