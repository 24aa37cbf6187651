import type { ReactElement } from 'react';
import type { ScenarioResult } from '../../planning/plan';
import { formatCount, formatMoney } from '../numbers';
import type { PaneState } from '../state/pane-state';
import { VisuallyHidden } from './parts/note';
import { statusWords } from './parts/status-badge';
import { stageOf } from './run-progress';
import { usePane } from './session-context';

function standing(plan: Pick<ScenarioResult, 'name' | 'status' | 'profit' | 'bound'>): string {
  return `${plan.name}: ${statusWords(plan)}.${plan.profit === null ? '' : ` Profit ${formatMoney(plan.profit)}.`}`;
}

function news({ running, task, results, scenario, overview, messages, notice, live }: PaneState): string {
  // With many scenarios the stage changes too often to be read out.
  if (running) return running.scenarios > 1 && running.stage !== 'writing' ? 'Optimising' : stageOf(running);
  if (task) return task;
  if (notice && notice.intent !== 'error') return notice.text;
  if (live?.now && overview?.changedSinceRun) return `Live plan. ${standing(live.now)}`;
  if (results && overview?.changedSinceRun) return 'The inputs have changed since this plan was made.';
  const shown = results?.scenarios.find(({ name }) => name === scenario);
  if (shown) return standing(shown);
  if (!overview || !messages) return '';
  const errors = messages.filter(({ severity }) => severity === 'error').length;
  return `${formatCount(overview.tables.length, 'table')}, ${formatCount(errors, 'error')}.`;
}

/** Tells a screen reader what has happened. */
export function Announcer(): ReactElement {
  return <VisuallyHidden role="status">{usePane(news)}</VisuallyHidden>;
}
