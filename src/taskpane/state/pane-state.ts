import type { Progress } from '../../optimise/outcome';
import type { Cell, Message } from '../../planning/model';
import type { Proposal } from '../../workbook/matching/match';
import type { LiveSummary } from '../worker/live-summary';
import type { RunSummary } from '../worker/run-summary';
import type { Overview } from '../worker/overview';
import type { SweepSubject } from '../worker/sweep-span';
import type { TextFiles } from '../worker/text-import';

export type PaneTab = 'workbook' | 'plan' | 'what-if' | 'tables';

export interface Running extends Progress {
  readonly startedAt: number;
  readonly cancelling: boolean;
  /** The planner asked for another run during this one. */
  readonly askedAgain?: boolean;
  /** The share of the results that is written, where the workbook says. */
  readonly written?: number;
}

export interface Notice {
  readonly intent: 'success' | 'info' | 'warning' | 'error';
  readonly text: string;
}

export interface Results extends RunSummary {
  /** Differs from run to run. */
  readonly id: number;
}

export interface LiveState {
  readonly now: LiveSummary | null;
  /** The last plan before the edit that led to `now`. */
  readonly before: LiveSummary | null;
  /** There has been an edit since `now`, which is being planned. */
  readonly isBehind: boolean;
  readonly failure: string | null;
}

/** All that the views show. */
export interface PaneState {
  readonly host: 'unknown' | 'excel' | 'web';
  /** The pane cannot go on, and why. */
  readonly fatalError: string | null;
  /** The web page's open file. */
  readonly fileName: string | null;
  readonly overview: Overview | null;
  /** The errors and warnings of the last check or run. Null until there has been one. */
  readonly messages: readonly Message[] | null;
  /** Why the workbook could not be read since it was last edited. */
  readonly unread: string | null;
  /** The scenarios that the planner has left out of the next run. */
  readonly leftOut: ReadonlySet<string>;
  /** Work other than a run that the planner is waiting for, in words. */
  readonly task: string | null;
  readonly running: Running | null;
  readonly results: Results | null;
  /** Null while live planning is off. */
  readonly live: LiveState | null;
  /** Why the results are not in the workbook. */
  readonly unwritten: string | null;
  /** Their cause will pass, and they will then be written unasked. */
  readonly willWrite: boolean;
  readonly notice: Notice | null;
  readonly tab: PaneTab;
  /** The scenario on show. */
  readonly scenario: string | null;
  /** The capacity that the planner asked to explore, from the list of bottlenecks. */
  readonly exploring: SweepSubject | null;
  /** The cell whose surroundings the web page shows. */
  readonly shownCell: Cell | null;
  /** Files of text that wait for the planner's consent to join the workbook. */
  readonly textFiles: TextFiles | null;
  /** What the sheets are proposed to mean, while the planner checks it. */
  readonly matching: readonly Proposal[] | null;
}

export const FIRST_STATE: PaneState = {
  host: 'unknown',
  fatalError: null,
  fileName: null,
  overview: null,
  messages: null,
  unread: null,
  leftOut: new Set(),
  task: null,
  running: null,
  results: null,
  live: null,
  unwritten: null,
  willWrite: false,
  notice: null,
  tab: 'workbook',
  scenario: null,
  exploring: null,
  shownCell: null,
  textFiles: null,
  matching: null,
};

export function chosenScenarios({ overview, leftOut }: Pick<PaneState, 'overview' | 'leftOut'>): readonly string[] {
  const all = overview?.scenarios ?? [];
  const chosen = all.filter((name) => !leftOut.has(name));
  // The only chosen one may since have been deleted.
  return chosen.length > 0 ? chosen : all;
}

/** Where the planner is taken when a run ends. */
export function landing(run: RunSummary, wanted: string | null): Pick<PaneState, 'tab' | 'scenario'> {
  const solved = run.scenarios.filter(({ status }) => status !== 'invalid');
  const scenario = solved.find(({ name }) => name === wanted) ?? solved[0];
  return scenario ? { tab: 'plan', scenario: scenario.name } : { tab: 'workbook', scenario: null };
}
