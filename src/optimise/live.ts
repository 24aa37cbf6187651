// Planning after each edit. A small edit moves the optimum a few steps, so the last basis is kept and gone on from.
import type { Units } from '../planning/explain/bottlenecks';
import type { Scenario } from '../planning/model';
import type { ScenarioAnswer, ScenarioJob, WarmStart } from './jobs';
import { solveLinearScenario } from './linear-scenario';
import { Runner } from './runner';
import { hasWholeNumbers } from './work-estimate';
import type { WorkerOptions } from './worker-handle';

/** Seconds for which a solve may hold the caller's thread. One that needs more goes to a worker, which can be ended. */
const QUICK = 0.5;

const UNHEARD = { report: () => undefined };

export class LivePlanner {
  constructor(
    private readonly spawnWorker: WorkerOptions['spawnWorker'],
    private start?: WarmStart,
  ) {}

  /** The verified plan with its bottlenecks, or why there is none. It rejects once `signal` is aborted. */
  async plan(scenario: Scenario, units: Units, signal: AbortSignal): Promise<ScenarioAnswer> {
    const job: ScenarioJob = {
      scenario,
      units,
      timeLimit: undefined,
      isMain: false,
      start: this.start,
      wanted: 'live',
    };
    const answer = (await this.solveQuickly(job)) ?? (await this.solveInFull(job, signal));
    this.start = answer.start ?? this.start;
    signal.throwIfAborted();
    return answer;
  }

  private async solveQuickly(job: ScenarioJob): Promise<ScenarioAnswer | undefined> {
    if (!job.start || hasWholeNumbers(job.scenario)) return undefined;
    const answer = await solveLinearScenario({ ...job, timeLimit: QUICK }, new Runner(undefined, undefined), UNHEARD);
    // The reason for having no plan may have been cut short too.
    return answer.result.verified || answer.result.status === 'invalid' ? answer : undefined;
  }

  private async solveInFull(job: ScenarioJob, signal: AbortSignal): Promise<ScenarioAnswer> {
    const runner = new Runner(this.spawnWorker, signal);
    try {
      if (hasWholeNumbers(job.scenario)) return await runner.solve(job, UNHEARD.report);
      return await solveLinearScenario(job, runner, UNHEARD);
    } finally {
      runner.close();
    }
  }
}
