import type { HedgeResult } from '../../planning/hedge/result';
import type { Message } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';
import type { Reading } from '../reading';
import type { DraftTable } from './fitted-table';

/** What a run has to report. */
export interface RunReport {
  readonly reading: Reading;
  readonly messages: readonly Message[];
  readonly scenarios: readonly ScenarioResult[];
  readonly currentPlan?: ScenarioResult;
  readonly hedge?: HedgeResult;
  /** The workbook's date system, as `Sheets` has it. */
  readonly date1904?: boolean | null;
}

/** A result sheet that is one long table. */
export interface Listing {
  readonly sheet: string;
  readonly title: string;
  readonly note: string;
  /** It shows shadow prices or marginal profits, which whole-number decisions qualify. */
  readonly hasPrices?: boolean;
  /** Its rows are not the plans' own, and stand even where there is no plan. */
  readonly isAboutRun?: boolean;
  /** Its columns are the planner's periods, which a run with errors may not know. */
  readonly hasOwnHeaders?: boolean;
  /** How many columns, from the left, say what a row is about. */
  readonly keys: number;
  /** How many columns, from the right, belong to rules that a workbook may not use. */
  readonly added?: number;
  table(run: RunReport): DraftTable;
}
