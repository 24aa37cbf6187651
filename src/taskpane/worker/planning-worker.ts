import type { WarmStart } from '../../optimise/jobs';
import type { LivePlanner } from '../../optimise/live';
import type { Outcome, Progress, SweepOutcome, SweepRequest } from '../../optimise/outcome';
import type { WorkerOptions } from '../../optimise/worker-handle';
import type { Cell, Message } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';
import { parseAddress } from '../../workbook/address';
import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { committedLevels } from '../../workbook/extend/keep-plan';
import type { Proposal } from '../../workbook/matching/match';
import { readInputs } from '../../workbook/read-inputs';
import { readWorkbook } from '../../workbook/read-workbook';
import { BASE, type Reading } from '../../workbook/reading';
import { movesFromBase, type ScenarioMoves } from '../../workbook/results/comparison';

import type { XlsxWorkbook } from '../../xlsx/xlsx-workbook';
import { type Addition, prepareAddition, type PreparedAddition } from './additions';
import { summariseRun, placesOf, type RunSummary } from './run-summary';
import { type Chunk, splitEdits } from './edit-chunks';
import { type Excerpt, excerpt } from './excerpt';
import { type ChosenTimeline, chosenTimeline } from './chosen-timeline';
import { fingerprintOf } from './fingerprint';
import { type LiveSummary, summariseLive } from './live-summary';
import { type FlowSeries, materialFlow } from './material-flow';
import { type MrpGrid, mrpGrid } from './mrp-grid';
import { type LoadMap, resourceLoad } from './resource-load';
import { resultTables, type TablePage, tablePage, type TableRequest } from './result-tables';
import { schedule, type StepGroup } from './schedule';
import { type StockByAge, stockByAge } from './stock-by-age';
import { type Overview, overview } from './overview';
import { type SweepSpan, sweepSpan, type SweepSubject } from './sweep-span';
import type { TextFiles, TextImport } from './text-import';

interface Inputs {
  readonly sheets: Sheets;
  readonly reading: Reading;
  readonly fingerprint: string;
  /** Counts the changes of the fingerprint. */
  readonly edition: number;
}

interface Run {
  readonly outcome: Outcome;
  /** Null until the run has ended. */
  readonly edits: Edits | null;
  readonly fingerprint: string;
}

/**
 * All the pane's heavy data and work: the open file, its cells, the plans and their result sheets. It lives in a
 * worker and answers in small chunks, so that the pane stays responsive whatever the size of the model.
 */
export class PlanningWorker {
  private file: XlsxWorkbook | null = null;
  private inputs: Inputs | null = null;
  private run: Run | null = null;
  private chunks: readonly Chunk[] = [];
  private solving = new AbortController();
  private sweeping = new AbortController();
  private live: LivePlanner | null = null;
  private lastLive: LiveSummary | null = null;
  private start: WarmStart | undefined;

  constructor(private workers: WorkerOptions) {}

  /** Office warns of an add-in that keeps the processor 90% busy, and the planner goes on working in Excel meanwhile. */
  leaveCoreFree(cores = navigator.hardwareConcurrency || 1): void {
    this.workers = { ...this.workers, maxWorkers: Math.max(1, Math.min(this.workers.maxWorkers ?? 1, cores - 1)) };
  }

  /** Opens a file, or a blank one. If it cannot be read, the one before stays open with its plan. */
  async openFile(fileName: string, bytes: Uint8Array | null): Promise<Overview> {
    const { XlsxWorkbook } = await import('../../xlsx/xlsx-workbook');
    return this.hold(bytes ? XlsxWorkbook.open(bytes, fileName) : XlsxWorkbook.blank());
  }

  /** The sheets for some files of text, for Excel to write. */
  async prepareImport(textFiles: TextFiles): Promise<TextImport> {
    const { prepareImport } = await import('./text-import');
    return prepareImport(textFiles);
  }

  /** Writes files of text to the open file or a new one, with no trip through the pane. Gives the warnings. */
  async importText(textFiles: TextFiles): Promise<readonly string[]> {
    const { XlsxWorkbook } = await import('../../xlsx/xlsx-workbook');
    const { asNewFile } = textFiles;
    const { edits, warnings } = await this.prepareImport(textFiles);
    const file = asNewFile ? XlsxWorkbook.blank() : present(this.file);
    await file.write(edits);
    if (asNewFile) await this.hold(file);
    return warnings;
  }

  private async hold(file: XlsxWorkbook): Promise<Overview> {
    const sheets = await readInputs(file);
    this.file = file;
    this.run = null;
    return this.take(sheets);
  }

  async readFile(): Promise<Overview> {
    return this.take(await readInputs(present(this.file)));
  }

  /** Writes the given edits, or else the last run's results. */
  async writeFile(edits = present(this.run?.edits)): Promise<void> {
    await present(this.file).write(edits);
  }

  fileBlob(): Blob {
    return new Blob([present(this.file).bytes() as Uint8Array<ArrayBuffer>]);
  }

  /** Takes the workbook's cells as they now stand. */
  take(sheets: Sheets): Overview {
    const reading = readWorkbook(sheets);
    const [fingerprint, edition] = [fingerprintOf(reading), this.inputs?.edition ?? 0];
    this.inputs = { sheets, reading, fingerprint, edition: edition + Number(fingerprint !== this.inputs?.fingerprint) };
    return overview(sheets, reading, this.run !== null && this.run.fingerprint !== fingerprint);
  }

  /** Every error and warning, with those that only building the scenarios finds. */
  async check(): Promise<Message[]> {
    const { check } = await import('./solving');
    return check(present(this.inputs).sheets).messages;
  }

  /** What the sheets might mean. It needs the cells of them all: those given, or else the open file's. */
  async propose(given?: Sheets): Promise<Proposal[]> {
    const { proposeMatches } = await import('../../workbook/matching/propose');
    const sheets = given ?? (await present(this.file).read());
    return proposeMatches(sheets, readWorkbook(sheets));
  }

  prepare(addition: Addition): Promise<PreparedAddition> {
    const { sheets, reading } = present(this.inputs);
    return prepareAddition(sheets, reading, addition, (scenario) =>
      scenario === null ? committedLevels(present(this.run?.outcome.hedge)) : this.plan(scenario),
    );
  }

  /** `onEarlyPlan` hears of the main scenario's plan as soon as it is verified. The views may then ask about it. */
  async optimise(
    scenarios: readonly string[],
    onProgress: (progress: Progress) => void,
    onEarlyPlan?: (run: RunSummary) => void,
  ): Promise<RunSummary> {
    const { sheets, reading, fingerprint } = present(this.inputs);
    const { signal } = (this.solving = new AbortController());
    this.sweeping.abort();
    const { optimiseOrFail } = await import('./solving');
    const { outcome, edits } = await optimiseOrFail(sheets, reading, {
      ...this.workers,
      scenarios,
      signal,
      onProgress,
      onPlan: (result, start) => {
        this.endLive();
        [this.start, this.live] = [start, null];
        if (!onEarlyPlan) return;
        const early = { messages: reading.messages, scenarios: [result] };
        this.run = { outcome: early, edits: null, fingerprint };
        onEarlyPlan(summariseRun(early, null));
      },
    });
    this.run = { outcome, edits, fingerprint };
    return summariseRun(outcome, edits);
  }

  cancel(): void {
    this.solving.abort();
  }

  /** Plans one scenario from the last basis, and leaves the last run as it is. A later call ends this one. */
  async planLive(name: string | null, onEarlyPlan?: (plan: LiveSummary) => void): Promise<LiveSummary> {
    const { LivePlanner } = await import('./solving');
    this.cancelLive();
    const { reading, fingerprint, edition } = present(this.inputs);
    const scenario = reading.scenarios.find((each) => each.name === name) ?? reading.scenarios[0];
    if (this.lastLive?.inputs === edition && this.lastLive.name === scenario.name) return this.lastLive;
    const { messages = [], scenarios = [] } = this.run?.fingerprint === fingerprint ? this.run.outcome : {};
    const known = scenarios.find((result) => result.name === scenario.name);
    // A linear plan is made again all the same. That is quick, and the first edit then finds the solver warm.
    if (known && (known.decisionsFixed || !known.verified)) return summariseLive(known, messages, edition);
    this.live ??= new LivePlanner(this.workers.spawnWorker, this.start);
    const answer = await this.live.plan(scenario, reading.units, (result) =>
      onEarlyPlan?.({ ...summariseLive(result, [], edition), bottlenecks: null }),
    );
    return (this.lastLive = summariseLive(answer.result, [...reading.messages, ...answer.messages], edition));
  }

  cancelLive(): void {
    this.live?.cancel();
  }

  endLive(): void {
    this.live?.close();
  }

  async sweep(request: SweepRequest): Promise<SweepOutcome> {
    this.sweeping.abort();
    const { signal } = (this.sweeping = new AbortController());
    const { sweep } = await import('./solving');
    return sweep(present(this.inputs).sheets, request, { spawnWorker: this.workers.spawnWorker, signal });
  }

  cancelSweep(): void {
    this.sweeping.abort();
  }

  /** The last run's edits with empty tables. `resultChunk` gives their rows. */
  resultOutline(): { outline: Edits; chunkCount: number } {
    const { outline, chunks } = splitEdits(present(this.run?.edits));
    this.chunks = chunks;
    return { outline, chunkCount: chunks.length };
  }

  resultChunk(index: number): Chunk {
    return this.chunks[index];
  }

  schedule(scenario: string, period: string | null): StepGroup[] {
    const plan = this.plan(scenario);
    return schedule(plan, period, { ...placesOf(plan), units: present(this.inputs).reading.units });
  }

  resourceLoad(scenario: string, first: number, count: number): LoadMap {
    const plan = this.plan(scenario);
    return resourceLoad(plan.resources, placesOf(plan), first, count);
  }

  timeline(scenario: string, name: string | null): ChosenTimeline | null {
    return chosenTimeline(this.plan(scenario), name);
  }

  materialFlow(scenario: string, material: string, location: string | null): FlowSeries {
    return materialFlow(this.plan(scenario).materials, material, location);
  }

  stockByAge(scenario: string, material: string, location: string | null): StockByAge | null {
    return stockByAge(this.plan(scenario), material, location);
  }

  mrpGrid(scenario: string, material: string, location: string | null): MrpGrid {
    return mrpGrid(this.plan(scenario).mrp ?? [], material, location);
  }

  moves(scenario: string): ScenarioMoves {
    return movesFromBase(this.plan(BASE), this.plan(scenario));
  }

  sweepSpan(scenario: string, subject: SweepSubject): SweepSpan {
    return sweepSpan(this.plan(scenario), subject);
  }

  tableTitles(): string[] {
    return resultTables(present(this.run?.edits)).map(({ title }) => title);
  }

  tablePage(request: TableRequest): TablePage {
    return tablePage(present(this.run?.edits), request, present(this.inputs).sheets.date1904 === true);
  }

  excerpt(cell: Cell): Excerpt | null {
    const { sheets, reading } = present(this.inputs);
    const target = parseAddress(cell);
    const headersAbove = reading.tables
      .flatMap((table) => parseAddress(table.cell) ?? [])
      .filter((header) => header.sheet === target?.sheet && header.row <= target.row);
    return excerpt(sheets, cell, Math.max(0, ...headersAbove.map((header) => header.row)));
  }

  private plan(scenario: string): ScenarioResult {
    return present(present(this.run).outcome.scenarios.find(({ name }) => name === scenario));
  }
}

function present<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Error('The pane asked for something that is no longer there.');
  return value;
}
