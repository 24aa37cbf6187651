import type { ScenarioResult } from '../../planning/plan';
import { type Timeline, timelinesOf } from '../../workbook/results/timelines';
import { placedName } from '../../workbook/results/wording';

export interface ChosenTimeline {
  /** Of each resource that has a sequence, with its location. */
  readonly names: readonly string[];
  readonly shown: string;
  readonly timeline: Timeline;
}

/** The timeline of that name, or else the first. Null for a plan without a sequence. */
export function chosenTimeline(plan: ScenarioResult, name: string | null): ChosenTimeline | null {
  const timelines = timelinesOf(plan);
  if (timelines.length === 0) return null;
  const names = timelines.map(({ resource, location }) => placedName(resource, location));
  const position = name !== null && names.includes(name) ? names.indexOf(name) : 0;
  return { names, shown: names[position], timeline: timelines[position] };
}
