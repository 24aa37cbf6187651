import type { ReactElement } from 'react';
import type { PaneState } from '../state/pane-state';
import type { Overview } from '../worker/overview';
import { PlanTab } from './plan/plan-tab';
import { usePane } from './session-context';
import { TablesTab } from './tables/tables-tab';
import { WhatIfTab } from './what-if/what-if-tab';

interface Props {
  readonly results: NonNullable<PaneState['results']>;
  readonly overview: Overview;
}

/** The views that need a plan. With their charts they are too large for the pane's first load. */
export default function ResultTab({ results, overview }: Props): ReactElement {
  const tab = usePane((state) => state.tab);
  if (tab === 'what-if') return <WhatIfTab results={results} overview={overview} />;
  return tab === 'tables' ? <TablesTab /> : <PlanTab results={results} />;
}
