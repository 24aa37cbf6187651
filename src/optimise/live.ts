// Planning after each edit. A small edit moves the optimum a few steps, so the last basis is kept and gone on from.
import type { Units } from '../planning/explain/bottlenecks';
import type { Scenario } from '../planning/model';
import type { ScenarioResult } from '../planning/plan';
import type { ScenarioAnswer, ScenarioJob, WarmStart } from './jobs';
import { solveLinearScenario } from './linear-scenario';
import { Runner } from './runner';
import { hasWholeNumbers } from './work-estimate';
import type { WorkerOptions } from './worker-handle';

/** Its worker is kept from one edit to the next, since a new one starts cold. */
interface Solver {
  readonly runner: Runner;
  readonly ending: AbortController;
  isBusy: boolean;
}

export class LivePlanner {
  private solver: Solver | undefined;

  constructor(
    private readonly spawnWorker: WorkerOptions['spawnWorker'],
    private start?: WarmStart,
  ) {}

  /**
   * The verified plan with its bottlenecks, or why there is none. `onPlan` hears of a linear plan ahead of its
   * bottlenecks. A call that is still under way is cancelled, and rejects.
   */
  async plan(scenario: Scenario, units: Units, onPlan?: (result: ScenarioResult) => void): Promise<ScenarioAnswer> {
    this.cancel();
    const solver = (this.solver ??= this.newSolver());
    const job: ScenarioJob = {
      scenario,
      units,
      timeLimit: undefined,
      isMain: false,
      start: this.start,
      wanted: 'live',
    };
    const report = (): void => undefined;
    const hear = (result: ScenarioResult, start: WarmStart): void => {
      this.start = start;
      onPlan?.(result);
    };
    solver.isBusy = true;
    try {
      const answer = await (hasWholeNumbers(scenario)
        ? solver.runner.solve(job, report)
        : solveLinearScenario(job, solver.runner, { report, onPlan: hear }));
      solver.ending.signal.throwIfAborted();
      return answer;
    } finally {
      solver.isBusy = false;
    }
  }

  cancel(): void {
    if (this.solver?.isBusy) this.close();
  }

  /** Ends the worker. The basis is kept. */
  close(): void {
    this.solver?.ending.abort();
    this.solver?.runner.close();
    this.solver = undefined;
  }

  private newSolver(): Solver {
    const ending = new AbortController();
    return { runner: new Runner(this.spawnWorker, ending.signal), ending, isBusy: false };
  }
}
