import type { Units } from '../../planning/explain/bottlenecks';
import type { Decided } from '../../planning/hedge/decisions';
import type { HedgeResult } from '../../planning/hedge/result';
import type { Chance, HedgeSettings } from '../../planning/hedge/terms';
import type { Message, Scenario } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';

// What passes between the caller's thread and a worker. All of it is plain data.

export interface Hedged extends Chance {
  readonly scenario: Scenario;
  /** How it fared when it was solved by itself. */
  readonly own: Pick<ScenarioResult, 'status' | 'profit' | 'seconds'>;
}

export interface HedgeJob extends HedgeSettings {
  readonly scenarios: readonly Hedged[];
  readonly periods: readonly (string | null)[];
  /** Those of Base's own plan in these periods, by their ids. Null where it has no plan. */
  readonly baseDecisions: ReadonlyMap<string, Decided> | null;
  /** Seconds, for all the hedge's solves together. */
  readonly timeLimit: number;
  readonly gap: number;
  readonly units: Units;
}

export interface HedgeAnswer {
  readonly result: HedgeResult;
  readonly messages: readonly Message[];
}
