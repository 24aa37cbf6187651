import type { Placed, ScenarioResult } from '../plan';

// These are the JSON's `hedge`.

/** An activity's level, a purchase, a transfer, a blend or an investment. A transfer's location is its origin. */
export interface Decision extends Placed {
  readonly kind: 'activity' | 'purchase' | 'transfer' | 'blend' | 'investment';
  /** The activity, material, blended product or investment. */
  readonly name: string;
  readonly supplier?: string;
  readonly to?: string;
  readonly component?: string;
}

export interface CommittedDecision extends Decision {
  readonly amount: number;
  /** The amount in Base's own plan. Null where Base has no plan. */
  readonly base: number | null;
}

/** A scenario's best plan once the hedge's decisions are committed. Its prices hold with these fixed. */
export interface HedgeOutcome extends ScenarioResult {
  readonly probability: number;
  /** The profit of the scenario's own best plan. */
  readonly perfectForesight: number | null;
  /** Its profit if Base's decisions are committed instead. */
  readonly basePlan: number | null;
}

/** Without a plan its figures are null, and it has no decisions and no outcomes. */
export interface HedgeResult extends Pick<
  ScenarioResult,
  'status' | 'matrix' | 'iterations' | 'seconds' | 'explanation' | 'causes' | 'blamesDemand'
> {
  /** (1 - caution) x profit + caution x worst. */
  readonly objective: number | null;
  /** The most that the objective could be. */
  readonly bound: number | null;
  /** Expected. */
  readonly profit: number | null;
  readonly worst: number | null;
  /** Expected, with Unmet demand. */
  readonly unmet?: number;
  /** The expected profit of the scenarios' own best plans. Null if one of them has none. */
  readonly perfectForesight: number | null;
  /** The expected profit if Base's decisions are committed instead. */
  readonly basePlan: number | null;
  /** What is then expected to be unmet, with Unmet demand. */
  readonly basePlanUnmet?: number;
  /** Why `basePlan` is null, as a sentence. */
  readonly basePlanFault: string | null;
  readonly caution: number;
  /** Null stands for the one period of a workbook that names none. */
  readonly committedPeriods: readonly (string | null)[];
  /** Each outcome was checked against its scenario's model, and their committed decisions against each other. */
  readonly verified: boolean;
  /** What the time limit or a cancellation left undone, as sentences. */
  readonly cutShort: readonly string[];
  /** Those that are above 0, here or in Base's plan. */
  readonly committed: readonly CommittedDecision[];
  readonly outcomes: readonly HedgeOutcome[];
}
