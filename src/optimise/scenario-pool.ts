import type { Scenario } from '../planning/model';
import type { Reading } from '../workbook/reading';
import {
  estimateSize,
  estimateWork,
  hasWholeNumbers,
  INSTANT_WORK,
  SERIAL_WORK,
  UNASSISTED_SIZE,
} from './work-estimate';
import type { BasePlan, Report, Reporter, ScenarioAnswer, ScenarioJob, WarmStart } from './jobs';
import { solveLinearScenario } from './linear-scenario';
import type { PipelineOptions } from './outcome';
import { Runner } from './runner';
import { salvageScenario } from './solve-scenario';
import { type SpareCores, Team } from './team/team';

/** Another worker starts only once the waiting scenarios have waited this long: about what its start costs. */
const PATIENCE_MS = 100;

export function faultOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whatever ended the job may strike again as its best plan is read, and must still not stop the other scenarios. */
function salvage(job: ScenarioJob, known: Report | undefined, fault: string | null): ScenarioAnswer {
  try {
    return salvageScenario(job, known, fault);
  } catch (error) {
    return salvageScenario(job, undefined, faultOf(error));
  }
}

/** Solves scenarios side by side. Each starts from Base's basis or plan and from nothing else, so the order cannot matter. */
export class ScenarioPool {
  private readonly answers = new Map<Scenario, ScenarioAnswer>();
  private readonly base: Scenario;
  private readonly waiting: Scenario[];
  private readonly runners: Runner[];
  private start: WarmStart | undefined;
  private basePlan: BasePlan | undefined;
  /** The scenarios under way, and their assistants. */
  private busy = 0;
  private isBaseAlone = false;
  private readonly spareCores: SpareCores = {
    take: () => {
      const wanted = this.busy + (this.isBaseAlone ? 0 : this.waiting.length);
      return wanted + 1 <= (this.options.maxWorkers ?? 1) && ++this.busy > 0;
    },
    giveBack: () => void this.busy--,
  };

  constructor(
    private readonly reading: Reading,
    private readonly chosen: readonly Scenario[],
    private readonly options: PipelineOptions,
  ) {
    this.base = reading.scenarios[0];
    this.waiting = [...chosen];
    const workers = this.countWorkers();
    const spawnWorker = workers > 0 ? options.spawnWorker : undefined;
    this.runners = Array.from({ length: Math.max(1, workers) }, () => new Runner(spawnWorker, options.signal));
  }

  /** The answers in the order of the chosen scenarios. */
  async solveAll(): Promise<ScenarioAnswer[]> {
    try {
      if (this.startsWarm()) await this.solveBase();
      const [first, ...others] = this.runners;
      const firstDone = this.drain(first);
      await Promise.all([firstDone, ...others.map((runner, at) => this.joinIn(runner, at + 1, firstDone))]);
    } finally {
      for (const runner of this.runners) runner.close();
    }
    return this.chosen.flatMap((scenario) => this.answers.get(scenario) ?? []);
  }

  private countWorkers(): number {
    const { spawnWorker, signal, maxWorkers = 1 } = this.options;
    if (!spawnWorker) return 0;
    const work = this.chosen.reduce((sum, scenario) => sum + estimateWork(scenario), 0);
    const sideBySide = Math.min(Math.floor(maxWorkers), this.chosen.length);
    if (sideBySide > 1 && work > SERIAL_WORK) return sideBySide;
    // This thread must be free to pass messages between a search and its assistants.
    const mayBeAssisted = maxWorkers > 1 && work === Infinity && estimateSize(this.base) > UNASSISTED_SIZE;
    return mayBeAssisted || (signal && work > INSTANT_WORK) ? 1 : 0;
  }

  /** A plan with whole numbers is too dear to be sought only as a start. */
  private startsWarm(): boolean {
    const others = this.chosen.filter((scenario) => scenario !== this.base && scenario.model);
    if (!hasWholeNumbers(this.base)) return others.length > 0;
    return this.chosen[0] === this.base && others.some((scenario) => !this.isScore(scenario));
  }

  /** The current plan is solved beside the workbook's own scenarios. */
  private isScore(scenario: Scenario): boolean {
    return !this.reading.scenarios.includes(scenario);
  }

  private async solveBase(): Promise<void> {
    const isChosen = this.waiting[0] === this.base;
    this.isBaseAlone = true;
    const answer = await this.solve(this.runners[0], this.base, isChosen ? 'both' : 'start');
    this.isBaseAlone = false;
    this.start = answer.start;
    this.basePlan = answer.basePlan;
    if (!isChosen) return;
    this.waiting.shift();
    this.answers.set(this.base, answer);
  }

  private async joinIn(runner: Runner, rank: number, firstDone: Promise<void>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([firstDone, new Promise((resolve) => (timer = setTimeout(resolve, rank * PATIENCE_MS)))]);
    clearTimeout(timer);
    await this.drain(runner);
  }

  private async drain(runner: Runner): Promise<void> {
    for (let scenario; (scenario = this.waiting.shift());) {
      this.answers.set(scenario, await this.solve(runner, scenario, this.isScore(scenario) ? 'score' : 'result'));
    }
    runner.close();
  }

  private async solve(runner: Runner, scenario: Scenario, wanted: ScenarioJob['wanted']): Promise<ScenarioAnswer> {
    const { timeLimit, signal, onProgress, onPlan } = this.options;
    const isAlone = this.chosen.every((other) => other === scenario || this.isScore(other));
    const isMain = wanted !== 'start' && (scenario === this.base || isAlone);
    const job: ScenarioJob = { scenario, timeLimit, units: this.reading.units, isMain, start: this.start, wanted };
    if (!scenario.model) return salvageScenario(job, undefined, null);
    let known: Report | undefined;
    const began = performance.now();
    const hear = (report: Report): void => {
      known = { ...known, ...report, bound: report.bound ?? known?.bound };
      const { stage, iterations, profit, bound } = known;
      const counts = { scenariosDone: this.answers.size, scenarios: this.chosen.length };
      onProgress?.({ stage, scenario: scenario.name, ...counts, iterations, profit, bound });
    };
    try {
      this.busy++;
      if (hasWholeNumbers(scenario)) return await this.search(runner, job, hear);
      const isShown = isMain && wanted !== 'score';
      return await solveLinearScenario(job, runner, { report: hear, onPlan: isShown ? onPlan : undefined });
    } catch (error) {
      const seconds = { build: 0, solve: known ? (performance.now() - began) / 1000 : 0 };
      const answer = salvage(job, known, signal?.aborted ? null : faultOf(error));
      return { ...answer, result: { ...answer.result, seconds } };
    } finally {
      this.busy--;
    }
  }

  private async search(runner: Runner, job: ScenarioJob, hear: Reporter): Promise<ScenarioAnswer> {
    const team = new Team(this.options.spawnWorker, this.spareCores, hear);
    const basePlan = job.wanted === 'score' ? undefined : this.basePlan;
    try {
      return await runner.solve(
        { ...job, basePlan },
        (report) => team.hear(report),
        () => team.end(),
      );
    } finally {
      team.end();
    }
  }
}
