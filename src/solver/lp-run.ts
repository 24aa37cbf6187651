import { Clock } from './clock';
import type { LpOptions, Problem, SolverProgress } from './problem';
import type { Simplex, SimplexLimits, SimplexStatus } from './simplex/simplex';

export interface LpRunOptions extends LpOptions {
  /** Is given the simplex that stands at the optimum of the problem as given, if one does, and must release it. */
  readonly takeSimplex?: (simplex: Simplex) => void;
}

/** The clock, the iteration count and the progress reports of one solve, which may use several simplexes. */
export class LpRun {
  readonly clock: Clock;
  iterations = 0;
  work = 0;

  constructor(
    readonly problem: Problem,
    readonly options: LpRunOptions,
  ) {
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
