import { Clock } from './clock';
import type { LpOptions, SolverProgress } from './problem';
import type { Simplex, SimplexLimits, SimplexStatus } from './simplex/simplex';

/** The clock, the iteration count and the progress reports of one solve, which may use several simplexes. */
export class LpRun {
  readonly clock: Clock;
  iterations = 0;
  work = 0;

  constructor(readonly options: LpOptions) {
    this.clock = new Clock(options.timeLimit);
  }

  report(stage: SolverProgress['stage'], moreIterations = 0): void {
    this.clock.isUp(() => this.options.onProgress?.({ stage, iterations: this.iterations + moreIterations }));
  }

  iterate(simplex: Simplex, choices: Pick<SimplexLimits, 'workLimit' | 'method'> = {}): SimplexStatus {
    const { iterations: before, work } = simplex;
    const status = simplex.solve({
      ...choices,
      deadline: this.clock.deadline,
      onTick: () => this.report('simplex', simplex.iterations - before),
    });
    this.iterations += simplex.iterations - before;
    this.work += simplex.work - work;
    return status;
  }
}
