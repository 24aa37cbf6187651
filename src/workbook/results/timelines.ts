import { groupBy } from '../../planning/facts';
import type { ScenarioResult, SequenceStep } from '../../planning/plan';
import { SETUP_COLOURS } from '../look';
import { placeKey } from './grouping';

export interface TimelineRow {
  readonly period: string | null;
  /** With what investments add, before overtime. Null is unlimited. */
  readonly available: number | null;
  readonly steps: readonly SequenceStep[];
}

/** The runs and changes of one resource at one location, for a Gantt chart with a row for each period. */
export interface Timeline {
  readonly resource: string;
  readonly location: string | null;
  /** The time at the chart's right edge. */
  readonly span: number;
  /** RRGGBB for each setup that runs. One has the same on every resource. */
  readonly colours: ReadonlyMap<string, string>;
  readonly rows: readonly TimelineRow[];
}

/** A capacity this many times the fullest period stands for "no limit", and would leave the runs too small to see. */
const AMPLE = 5;

export function timelinesOf({ sequence = [], resources, activities }: ScenarioResult): Timeline[] {
  if (sequence.length === 0) return [];
  const runs = sequence.filter(({ kind }) => kind === 'run');
  const setupOf = new Map(runs.map(({ activity, setup }) => [activity, setup]));
  const setups = [
    ...new Set([
      ...activities.flatMap(({ activity }) => setupOf.get(activity) ?? []),
      ...runs.map(({ setup }) => setup),
    ]),
  ];
  const loads = groupBy(resources, (row) => placeKey(row.resource, row.location));
  return [...groupBy(sequence, (step) => placeKey(step.resource, step.location))].map(([key, steps]) => {
    const byPeriod = groupBy(steps, (step) => step.period);
    const rows = (loads.get(key) ?? []).map(({ period, capacity, invested }) => ({
      period,
      available: capacity === null ? null : capacity + invested,
      steps: byPeriod.get(period) ?? [],
    }));
    const busiest = steps.reduce((most, { start, time }) => Math.max(most, start + time), 0);
    const span = Math.max(
      busiest,
      ...rows.map(({ available }) => (available !== null && available <= AMPLE * busiest ? available : 0)),
    );
    const own = new Set(steps.flatMap(({ kind, setup }) => (kind === 'run' ? setup : [])));
    const colours = new Map(
      setups.flatMap((setup, k) => (own.has(setup) ? [[setup, SETUP_COLOURS[k % SETUP_COLOURS.length]]] : [])),
    );
    return { resource: steps[0].resource, location: steps[0].location, span: span || 1, colours, rows };
  });
}

/** A name for each activity that runs, without the words that all of them begin or end with: "White" for "Mix White". */
export function shortNames({ rows }: Timeline): Map<string | null, string> {
  const names = [...new Set(rows.flatMap(({ steps }) => steps.flatMap(({ activity }) => activity ?? [])))];
  const words = names.map((name) => name.split(' '));
  const isShared = (at: number): boolean =>
    words.length > 1 && words.every((own) => own.length > 1 && own.at(at) === words[0].at(at));
  // A bare number says too little.
  const leavesAWord = (): boolean => words.every((own) => /\p{L}/u.test(own.slice(1).join('')));
  while (isShared(-1)) for (const own of words) own.pop();
  while (isShared(0) && leavesAWord()) for (const own of words) own.shift();
  return new Map(names.map((name, k) => [name, words[k].join(' ')]));
}
