import type { Report, Reporter } from '../jobs';
import { Runner } from '../runner';
import type { WorkerHandle } from '../worker-handle';
import type { News, SharedSearch } from './news';

/** The cores that no search is using. */
export interface SpareCores {
  take(): boolean;
  giveBack(): void;
}

/**
 * Passes plans and bounds among the threads that search one scenario. The main search hears nothing until it has ended, so
 * a proof never depends on the assistants, on their number or on when their messages come.
 */
export class Team {
  private news: News = {};
  private search: SharedSearch | undefined;
  private readonly assistants: Runner[] = [];
  private readonly ending = new AbortController();

  /** `report` is told the best of all. */
  constructor(
    private readonly spawnWorker: (() => WorkerHandle) | undefined,
    private readonly cores: SpareCores,
    private readonly report: Reporter,
  ) {}

  /** From the main search. */
  hear({ search, ...report }: Report): void {
    this.search ??= search;
    this.merge(report);
    while (this.search && this.spawnWorker && !this.ending.signal.aborted && this.cores.take())
      this.recruit(this.search);
    this.report({ ...report, ...this.news });
  }

  /** Ends the assistants, and gives the best that was found. */
  end(): News {
    this.ending.abort();
    this.assistants.splice(0).forEach((runner) => {
      runner.close();
      this.cores.giveBack();
    });
    return this.news;
  }

  private recruit(search: SharedSearch): void {
    const runner = new Runner(this.spawnWorker, this.ending.signal);
    const job = { ...search, seed: this.assistants.push(runner), news: this.news };
    const hear = (report: Report): void => {
      this.merge(report, runner);
      this.report({ stage: 'solving', ...this.news });
    };
    // The main search needs no assistant, so one that fails is only missed.
    runner.assist(job, hear).catch(() => undefined);
  }

  private merge({ best, basis, profit, bound }: Report, from?: Runner): void {
    if (bound !== undefined && bound < (this.news.bound ?? Infinity)) this.news = { ...this.news, bound };
    if (profit === undefined || profit <= (this.news.profit ?? -Infinity)) return;
    this.news = { ...this.news, best, basis, profit };
    for (const runner of this.assistants) if (runner !== from) runner.tell(this.news);
  }
}
