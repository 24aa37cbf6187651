import type { ProfitCurve, Swept } from '../planning/explain/profit-curve';
import type { HedgeResult } from '../planning/hedge/result';
import type { Message } from '../planning/model';
import type { ScenarioResult } from '../planning/plan';
import type { WarmStart } from './jobs';
import type { WorkerOptions } from './worker-handle';

/** What `optimise --json` prints. */
export interface Outcome {
  readonly messages: readonly Message[];
  readonly scenarios: readonly ScenarioResult[];
  /** Where Current plan covers some period: Base with all those periods frozen. */
  readonly currentPlan?: ScenarioResult;
  /** Where the workbook has a Hedge, and the run has solved Base and the scenarios that it lists. */
  readonly hedge?: HedgeResult;
}

export interface Progress {
  readonly stage: 'reading' | 'building' | 'solving' | 'explaining' | 'writing';
  readonly scenario: string | null;
  readonly scenariosDone: number;
  readonly scenarios: number;
  readonly iterations?: number;
  /** With whole-number decisions: the best plan's profit so far, and the most that any plan could make. */
  readonly profit?: number;
  readonly bound?: number;
}

export interface PipelineOptions extends WorkerOptions {
  /** The scenarios to solve; all by default. */
  readonly scenarios?: readonly string[];
  /** Seconds per scenario, in place of the workbook's setting. */
  readonly timeLimit?: number;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Base's plan, or that of a scenario solved by itself, as soon as it is verified, where it has no whole numbers.
   * It has no bottlenecks yet, and its rows get their ranges later.
   */
  readonly onPlan?: (result: ScenarioResult, start: WarmStart) => void;
  /** Cancels. Finished scenarios are kept, and so is the best plan of one that is not. */
  readonly signal?: AbortSignal;
}

export interface SweepRequest extends Swept {
  readonly scenario?: string;
}

export type SweepOptions = Pick<PipelineOptions, 'timeLimit' | 'signal' | 'spawnWorker'>;

export interface SweepOutcome extends Pick<ProfitCurve, 'status' | 'points'> {
  /** Unless the curve is `complete`, one of them says why. */
  readonly messages: readonly Message[];
  /** The curve is that of the best plan's whole-number decisions, held fixed. Other decisions may earn more. */
  readonly decisionsFixed: boolean;
}

/** The caller asked for something that the workbook does not have, such as a scenario. The message lists what it has. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
}
