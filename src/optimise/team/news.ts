import type { AssistantOptions } from '../../solver/integer/assistant';
import type { IntegerProblem } from '../../solver/integer/model/mip-model';
import type { Basis } from '../../solver/problem';

/** A search that has run long enough for other threads to be worth starting. */
export interface SharedSearch {
  readonly problem: IntegerProblem;
  readonly options: AssistantOptions;
}

/** The best that any thread has found. */
export interface News {
  readonly best?: Float64Array;
  readonly basis?: Basis;
  readonly profit?: number;
  readonly bound?: number;
}

export interface AssistJob extends SharedSearch {
  readonly seed: number;
  readonly news: News;
}

export function asProfit(objective: number | undefined): number | undefined {
  return objective !== undefined && Number.isFinite(objective) ? 0 - objective : undefined;
}
