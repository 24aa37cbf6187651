import type { Units } from '../planning/explain/bottlenecks';
import type { Message, Model, Scenario } from '../planning/model';
import type { ScenarioResult } from '../planning/plan';
import type { Basis } from '../solver/problem';
import type { Ended } from './linear-job';
import type { Progress, SweepRequest } from './outcome';
import type { SharedSearch } from './team/news';

// What passes between the caller's thread and a worker. All of it is plain data.

/** Base's optimal basis, with the identities by which other scenarios find their own variables in it. */
export interface WarmStart {
  readonly identities: Float64Array;
  readonly basis: Basis;
  /** That of the cold solve from which it stems, in the simplex's units. */
  readonly work?: number;
}

/** The columns of Base's plan with whole numbers, and the identities of its variables. */
export interface BasePlan {
  readonly identities: Float64Array;
  readonly x: Float64Array;
}

export interface ScenarioJob {
  readonly scenario: Scenario;
  readonly timeLimit: number | undefined;
  readonly units: Units;
  /** Base, or a scenario solved by itself: one that will be read in detail, and not only compared. */
  readonly isMain: boolean;
  readonly start: WarmStart | undefined;
  readonly basePlan?: BasePlan;
  /**
   * `start` is for a Base that was not asked for, and is solved only so that others start as they always do.
   * `score` is the result of the current plan. `live` is both, without ranges.
   */
  readonly wanted: 'result' | 'start' | 'both' | 'score' | 'live';
  /** A solve has ended without a plan already, and only the reason is wanted. */
  readonly ended?: Ended;
}

export interface ScenarioAnswer {
  readonly result: ScenarioResult;
  readonly messages: readonly Message[];
  readonly start?: WarmStart;
  /** Only after a long search. */
  readonly basePlan?: BasePlan;
}

export interface SweepJob {
  readonly scenario: Scenario;
  readonly request: SweepRequest;
  readonly timeLimit: number | undefined;
}

/** News from a job under way. What it has sent is all that is left of it if its worker is ended. */
export interface Report extends Pick<Progress, 'stage' | 'iterations' | 'profit' | 'bound'> {
  /** The columns of the best plan so far. */
  readonly best?: Float64Array;
  readonly basis?: Basis;
  readonly search?: SharedSearch;
  /** It is proved that there is no plan, and the search for the reason has begun. */
  readonly verdict?: 'infeasible' | 'unbounded';
  readonly ended?: Ended;
}

export type Reporter = (report: Report) => void;

/** A model is large, so it is posted apart from the jobs: once for all the scenarios that share it. */
export function withModel<Job extends { scenario: Scenario }>(job: Job, model: Model | null): Job {
  return { ...job, scenario: { ...job.scenario, model } };
}
