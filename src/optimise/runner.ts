import { wrap, type Remote } from 'comlink';
import type { Model, Scenario } from '../planning/model';
import type { Answers } from '../solver/analysis/sensitivity';
import type { HedgeAnswer, HedgeJob } from './hedge/job';
import { solveHedge } from './hedge/solve-hedge';
import { withModel, type Report, type Reporter, type ScenarioAnswer, type ScenarioJob, type SweepJob } from './jobs';
import { type LinearJob, runLinearJob } from './linear-job';
import type { SweepOutcome } from './outcome';
import type { Service } from './serve';
import { solveScenario } from './solve-scenario';
import { sweepScenario } from './sweep-scenario';
import type { AssistJob, News } from './team/news';
import type { WorkerHandle } from './worker-handle';

interface Connection {
  readonly handle: WorkerHandle;
  readonly service: Remote<Service>;
  model?: Model | null;
}

/**
 * Runs one job at a time: on a worker, started when first needed, or else on this thread. A job is rejected if the
 * signal ends it or its worker dies, and the next job then gets a new worker.
 */
export class Runner {
  private connection: Connection | undefined;
  private onReport: Reporter | undefined;
  private interrupt: ((reason: Error) => void) | undefined;

  constructor(
    private spawnWorker: (() => WorkerHandle) | undefined,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** `endTeam` is called when the search has ended. */
  async solve(job: ScenarioJob, onReport: Reporter, endTeam?: () => News): Promise<ScenarioAnswer> {
    this.onReport = onReport;
    return this.run(
      job.scenario,
      (service) => service.search(withModel(job, null)).then(() => service.conclude(endTeam?.())),
      () => solveScenario(job, onReport),
    );
  }

  /** Does nothing where there is no worker. */
  async assist(job: AssistJob, onReport: Reporter): Promise<void> {
    this.onReport = onReport;
    return this.run(
      { model: null },
      (service) => service.assist(job),
      () => undefined,
    );
  }

  tell(news: News): void {
    void this.connection?.service.hear(news);
  }

  async solveLinear(job: LinearJob, onReport: Reporter): Promise<Answers | undefined> {
    this.onReport = onReport;
    return this.run(
      { model: null },
      (service) => service.solveLinear(job),
      () => runLinearJob(job, onReport),
    );
  }

  /** Starts the worker, so that it loads while the caller prepares a job. */
  async getReady(): Promise<void> {
    // A turn of the event loop lets a cancellation arrive between one job and the next.
    if (this.signal) await new Promise((resolve) => setTimeout(resolve));
    this.signal?.throwIfAborted();
    try {
      if (this.spawnWorker) this.connection ??= this.connect(this.spawnWorker());
    } catch {
      this.spawnWorker = undefined;
    }
  }

  async sweep(job: SweepJob): Promise<SweepOutcome> {
    return this.run(
      job.scenario,
      (service) => service.sweep(withModel(job, null)),
      () => sweepScenario(job),
    );
  }

  async hedge(job: HedgeJob, onReport: Reporter): Promise<HedgeAnswer> {
    this.onReport = onReport;
    // The job carries its scenarios' models. One that several share is still posted once.
    return this.run(
      { model: null },
      (service) => service.hedge(job),
      () => solveHedge(job, onReport),
    );
  }

  close(): void {
    this.connection?.handle.terminate();
    this.connection = undefined;
  }

  private async run<Answer>(
    { model }: Pick<Scenario, 'model'>,
    onWorker: (service: Remote<Service>) => Promise<Answer>,
    here: () => Answer,
  ): Promise<Answer> {
    await this.getReady();
    const service = await this.prepareWorker(model);
    if (service) return this.interruptibly(onWorker(service));
    this.signal?.throwIfAborted();
    return here();
  }

  /** Nothing where no worker is wanted, or where the host cannot start one: the work is then done on this thread. */
  private async prepareWorker(model: Model | null): Promise<Remote<Service> | undefined> {
    const { connection } = this;
    if (!connection) return undefined;
    try {
      if (connection.model !== model) await this.interruptibly(connection.service.useModel(model));
      connection.model = model;
      return connection.service;
    } catch {
      return (this.spawnWorker = undefined);
    }
  }

  private connect(handle: WorkerHandle): Connection {
    handle.onError((reason) => {
      if (this.connection?.handle !== handle) return;
      this.interrupt?.(new Error(reason));
      this.close();
    });
    handle.endpoint.addEventListener('message', (event) => {
      const { report } = (event as MessageEvent<{ report?: Report }>).data;
      if (report && this.connection?.handle === handle) this.onReport?.(report);
    });
    return { handle, service: wrap<Service>(handle.endpoint) };
  }

  private async interruptibly<Answer>(call: Promise<Answer>): Promise<Answer> {
    const cancel = (): void => this.interrupt?.(new Error('cancelled'));
    this.signal?.addEventListener('abort', cancel);
    try {
      this.signal?.throwIfAborted();
      return await Promise.race([call, new Promise<never>((_, reject) => (this.interrupt = reject))]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      this.signal?.removeEventListener('abort', cancel);
      this.interrupt = undefined;
    }
  }
}
