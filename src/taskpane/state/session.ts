import { proxy, type Remote, transfer } from 'comlink';
import type { SelfCheck } from '../../excel/self-check/self-check';
import type { Progress } from '../../optimise/outcome';
import type { Cell } from '../../planning/model';
import { BASE } from '../../workbook/reading';
import { destinationsOf } from '../../workbook/text/destinations';
import { isTextFile } from '../../workbook/text/text-file';
import { PassingError } from '../../workbook/workbook';
import type { Addition } from '../worker/additions';
import type { PlanningWorker } from '../worker/planning-worker';
import type { Overview } from '../worker/overview';
import type { TextFiles } from '../worker/text-import';
import type { RunSummary } from '../worker/run-summary';
import { Live } from './live';
import { chosenScenarios, FIRST_STATE, landing, type Notice, type PaneState, type Running } from './pane-state';
import { reasonOf } from './reason-of';
import type { WorkbookSource } from './source';
import { Store } from './store';

/** Milliseconds of quiet after an edit before the workbook is read again. */
const PAUSE_AFTER_EDIT = 500;
/** With live planning, just long enough for the events of one paste to arrive together. */
const PAUSE_WHEN_LIVE = 10;
/** The pause doubles with each refusal to be read, up to this. */
const LONGEST_PAUSE = 30_000;

/** Milliseconds between looks at whether a write that had to wait can go on. */
const PAUSE_BEFORE_WRITING = 1000;

/** What the planner can do in the pane. Work on the workbook is done one job at a time, in the order asked. */
export class Session {
  readonly store = new Store(FIRST_STATE);
  readonly live: Live;
  private source: WorkbookSource | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private rereading: ReturnType<typeof setTimeout> | undefined;
  private checking: ReturnType<typeof setTimeout> | undefined;
  private resuming: ReturnType<typeof setTimeout> | undefined;
  private interruptions = 0;
  private runIsWaiting = false;
  private runs = 0;
  private refusals = 0;

  constructor(readonly worker: Remote<PlanningWorker>) {
    this.live = new Live(this.store, worker, () => {
      clearTimeout(this.checking);
      this.checking = setTimeout(() => this.checkSoon(), PAUSE_AFTER_EDIT);
    });
  }

  private get state(): PaneState {
    return this.store.get();
  }

  connect(host: 'excel' | 'web', source: WorkbookSource): void {
    this.source = source;
    this.store.set({ host });
    if (host === 'excel' && this.runIsWaiting) void this.optimise();
    else if (host === 'excel') void this.reread();
  }

  /** The planner has edited the workbook. */
  readonly edited = (): void => {
    clearTimeout(this.checking);
    this.live.edited();
    this.rereadAfter(this.live.isOn ? PAUSE_WHEN_LIVE : PAUSE_AFTER_EDIT);
  };

  /** `toShow` is the scenario to show afterwards, in place of the one now on show. */
  async optimise(toShow?: string): Promise<void> {
    // The ribbon's button may be what loaded the pane.
    this.runIsWaiting = this.source === null;
    if (this.runIsWaiting) return;
    if (this.state.running) return this.report({ askedAgain: true });
    this.store.set({ running: startOf('reading'), notice: null, matching: null });
    const { results } = this.state;
    await this.enqueue((source) => this.run(source, toShow)).catch((error) => this.say('error', reasonOf(error)));
    this.store.set({ running: null });
    if (this.state.results === results) this.checkSoon();
  }

  cancel(): void {
    this.report({ cancelling: true });
    void this.worker.cancel();
  }

  async writeAgain(): Promise<void> {
    if (this.state.running) return;
    this.store.set({ running: startOf('writing') });
    await this.enqueue((source) => this.writeResults(source));
    this.store.set({ running: null });
  }

  /** Rejects with the reason, for the form that asked to show. */
  add(addition: Addition): Promise<void> {
    return this.perform('Adding to the workbook', (source) => this.addTo(source, addition));
  }

  /** Adds what the pane has offered, where there is no form to show a refusal. */
  accept(addition: Addition): Promise<void> {
    return this.add(addition).catch((error) => this.say('error', reasonOf(error)));
  }

  /** Shows what each sheet is proposed to mean. Nothing is written. */
  async match(): Promise<void> {
    await this.perform('Looking at the sheets', async (source) => {
      this.store.set({ matching: await source.propose() });
    }).catch((error) => this.say('error', reasonOf(error)));
  }

  /** In Excel the example joins the open workbook; on the web page it is a new file. */
  async start(starter: string): Promise<void> {
    await this.perform('Setting up the example', async (source) => {
      if (this.state.host === 'web') await this.replaceFile(`${starter}.xlsx`, null);
      await this.addTo(source, { kind: 'starter', name: starter });
    }).catch((error) => this.say('error', reasonOf(error)));
  }

  /** Adds a way to get a plan, and plans. If that makes a scenario, it is the one shown. */
  async addAndPlan(addition: Addition): Promise<void> {
    const before = new Set(this.state.overview?.scenarios);
    try {
      await this.add(addition);
    } catch (error) {
      return this.say('error', reasonOf(error));
    }
    const { notice, overview } = this.state;
    await this.optimise(overview?.scenarios.find((name) => !before.has(name)));
    this.store.set({ notice: this.state.notice ?? notice });
  }

  /** A workbook, files of text, or both: last week's workbook with this week's exports. */
  async open(files: readonly File[]): Promise<void> {
    if (this.state.running) return this.say('info', 'Wait for the run, or cancel it, before opening other files.');
    const texts = files.filter(({ name }) => isTextFile(name));
    const [book, ...others] = files.filter((file) => !texts.includes(file));
    if (others.length > 0 || (book && this.state.host === 'excel')) {
      const wanted = `${this.state.host === 'web' ? 'one workbook, or ' : ''}files that end in .csv, .tsv or .txt`;
      return this.say('info', `Nothing was opened. Choose ${wanted}.`);
    }
    try {
      if (book)
        await this.perform(`Opening ${book.name}`, async () =>
          this.replaceFile(book.name, new Uint8Array(await book.arrayBuffer())),
        );
    } catch (error) {
      return this.say('error', `${book.name} was not opened. ${reasonOf(error)}`);
    }
    if (texts.length === 0) return;
    const { host, overview } = this.state;
    const destinations = destinationsOf(
      texts.map(({ name }) => name),
      overview?.ownSheets ?? [],
    );
    const textFiles = { files: texts, destinations, asNewFile: host === 'web' && !overview };
    const mustAsk = host === 'web' ? !textFiles.asNewFile : destinations.some(({ replaces }) => replaces);
    if (mustAsk) this.store.set({ textFiles });
    else await this.importText(textFiles);
  }

  async importText(textFiles: TextFiles): Promise<void> {
    this.store.set({ textFiles: null, matching: null });
    await this.perform('Reading the files', async (source) => {
      const warnings = await source.importText(textFiles);
      if (textFiles.asNewFile)
        this.store.set({ ...FIRST_STATE, host: 'web', task: this.state.task, fileName: 'Exports.xlsx' });
      await this.read(source);
      this.checkSoon();
      this.store.set({ tab: 'workbook' });
      if (warnings.length > 0) this.say('warning', warnings.join(' '));
    }).catch((error) => this.say('error', `The files were not brought in. ${reasonOf(error)}`));
  }

  /** Back to the web page's start. */
  close(): void {
    this.store.set({ ...FIRST_STATE, host: this.state.host });
  }

  /** The web page's workbook as it now stands, or null where it could not be packed. */
  pack(): Promise<Blob | null> {
    return this.perform('Packing the workbook', () => this.worker.fileBlob()).catch((error) => {
      this.say('error', reasonOf(error));
      return null;
    });
  }

  selfCheck(onProgress: (share: number) => void): Promise<SelfCheck> {
    return this.perform('Checking Excel', async () => (await import('./check-host')).checkHost(onProgress));
  }

  async show(cell: Cell): Promise<void> {
    await this.source?.show(cell).catch((error) => this.say('error', reasonOf(error)));
  }

  choose(scenario: string, chosen: boolean): void {
    const leftOut = new Set(this.state.leftOut);
    if (chosen) leftOut.delete(scenario);
    else leftOut.add(scenario);
    this.store.set({ leftOut });
  }

  private async run(source: WorkbookSource, toShow?: string): Promise<void> {
    const overview = await this.read(source);
    if (this.state.running?.cancelling) return this.say('info', 'Cancelled. Nothing was changed.');
    if (overview.tables.length === 0 && !overview.hasResults) {
      this.store.set({ tab: 'workbook' });
      return this.say('info', 'There is nothing to plan yet. Start from an example, or add a table.');
    }
    const onProgress = (progress: Progress): void =>
      this.report({ profit: undefined, bound: undefined, ...progress }, 'unless writing');
    const [id, scenarios, wanted] = [++this.runs, chosenScenarios(this.state), toShow ?? this.state.scenario];
    const show = (run: RunSummary): void => {
      // The early plan travels apart from the run's answer, and may arrive after it.
      if (run.isEarly && (id !== this.runs || this.state.results?.id === id)) return;
      this.store.set({
        ...landing(run, wanted),
        results: { ...run, id },
        overview: { ...overview, changedSinceRun: false },
        messages: run.messages,
        exploring: null,
      });
    };
    const showsMain = scenarios.length === 1 || (wanted ?? BASE) === BASE;
    const run = await this.worker.optimise(scenarios, proxy(onProgress), showsMain ? proxy(show) : undefined);
    source.markRun();
    show(run);
    // The views put their questions to the worker first, since writing keeps it busy for a while.
    await new Promise((resolve) => setTimeout(resolve));
    await this.writeResults(source);
  }

  private async writeResults(source: WorkbookSource): Promise<void> {
    clearTimeout(this.resuming);
    this.store.set({ unwritten: null, willWrite: false });
    this.report({ stage: 'writing', written: 0 });
    try {
      await source.writeResults((written) => this.report({ written }));
      this.interruptions = 0;
    } catch (error) {
      const willWrite = error instanceof PassingError;
      this.store.set({ unwritten: reasonOf(error), willWrite });
      if (willWrite) this.resumeAfter(Math.min(PAUSE_BEFORE_WRITING * 2 ** this.interruptions++, LONGEST_PAUSE), error);
    }
  }

  private resumeAfter(pause: number, error: unknown): void {
    const resume = async (): Promise<void> => {
      const isReady = !this.state.running && (await this.source?.isReadyAfter?.(error));
      // Another write has taken this one's place.
      if (this.resuming !== timer || !this.state.willWrite) return;
      if (isReady && !this.state.running) await this.writeAgain();
      else this.resumeAfter(PAUSE_BEFORE_WRITING, error);
    };
    const timer = (this.resuming = setTimeout(() => void resume(), pause));
  }

  private async addTo(source: WorkbookSource, addition: Addition): Promise<void> {
    const { changedSinceRun } = await this.read(source);
    if (addition.kind === 'repair' && changedSinceRun)
      throw new Error('That way was worked out for the earlier inputs, and was not saved.');
    const { edits, cell, report } = await this.worker.prepare(addition);
    await source.write(edits);
    await this.read(source);
    this.checkSoon();
    if (report) this.say('success', report);
    if (cell && this.state.host === 'excel') await this.show(cell);
  }

  private async replaceFile(fileName: string, bytes: Uint8Array | null): Promise<void> {
    const overview = await this.worker.openFile(fileName, bytes && transfer(bytes, [bytes.buffer]));
    this.store.set({ ...FIRST_STATE, host: 'web', task: this.state.task, fileName, overview });
    this.checkSoon();
  }

  private async read(source: WorkbookSource, when?: 'in the background'): Promise<Overview> {
    clearTimeout(this.rereading);
    this.live.reading();
    try {
      const overview = await source.read(when);
      this.store.set({ overview, unread: null });
      this.refusals = 0;
      return overview;
    } catch (error) {
      // Most often the planner is typing in a cell, which passes.
      if (this.state.host === 'excel')
        this.rereadAfter(Math.min(PAUSE_AFTER_EDIT * 2 ** ++this.refusals, LONGEST_PAUSE));
      throw error;
    }
  }

  private rereadAfter(pause: number): void {
    clearTimeout(this.rereading);
    this.rereading = setTimeout(() => void this.reread(), pause);
  }

  private async reread(): Promise<void> {
    try {
      await this.enqueue((source) => this.read(source, 'in the background'));
      // The check would hold up a live plan, so it waits for that.
      if (!this.live.isOn) this.checkSoon();
    } catch (error) {
      this.store.set({ unread: reasonOf(error) });
    }
  }

  /** The full check needs the solver and builds every scenario, so it follows the first view, and a run takes its place. */
  private checkSoon(): void {
    void this.enqueue(async () => {
      const { overview, running } = this.state;
      if (!overview || running) return;
      if (overview.tables.length === 0) return this.store.set({ messages: null });
      // Where it fails, what reading found still holds, and a run will give the reason.
      this.store.set({ messages: await this.worker.check().catch(() => overview.messages) });
    });
  }

  private async perform<Result>(task: string, job: (source: WorkbookSource) => Promise<Result>): Promise<Result> {
    this.store.set({ task, notice: null });
    try {
      return await this.enqueue(job);
    } finally {
      this.store.set({ task: null });
    }
  }

  private enqueue<Result>(job: (source: WorkbookSource) => Promise<Result>): Promise<Result> {
    const { source } = this;
    if (!source) return Promise.reject(new Error('The pane is still starting. Try again in a moment.'));
    const result = this.queue.then(() => job(source));
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** The solver's reports travel apart from its answer, so one may arrive after writing has begun. */
  private report(changes: Partial<Running>, when?: 'unless writing'): void {
    const { running } = this.state;
    if (!running || (when && running.written !== undefined)) return;
    this.store.set({ running: { ...running, ...changes } });
  }

  private say(intent: Notice['intent'], text: string): void {
    this.store.set({ notice: { intent, text } });
  }
}

function startOf(stage: Running['stage']): Running {
  return { stage, scenario: null, scenariosDone: 0, scenarios: 0, startedAt: Date.now(), cancelling: false };
}
