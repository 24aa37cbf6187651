import { CHECK_TOLERANCE } from '../../../solver/tolerances';
import { Facts, groupBy, joinNames } from '../../facts';
import { columnKind, rowKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import type { Subject } from '../../matrix/subject';
import type { ActivityRow, CurrentPlanRow, Given } from '../../model';
import { activities } from '../activities';
import { coveredPeriods } from './table';

/** level - rise + fall = the current level */
export const LEVEL_CHANGE = rowKind('levelChange', { allowsLowering: true });
export const RISE = columnKind('levelRise');
export const FALL = columnKind('levelFall');
/** Stands for a frozen level that has no column, since the activity cannot start there and then. */
export const FROZEN = rowKind('frozenLevel');

type ChangeCostRow = ActivityRow & { readonly changeCost?: Given };

/** An activity at one location in a period that Current plan covers. */
export interface CoveredLevel {
  readonly activity: string;
  readonly location: number;
  readonly period: number;
  /** NONE where it cannot start. */
  readonly column: number;
  /** A missing level is 0, with the cell that names the activity or, failing that, the table's first. */
  readonly current: Given;
  readonly isFrozen: boolean;
  readonly changeCost?: Given;
}

export function addCurrentPlan(draft: Draft): CoveredLevel[] {
  const rows = draft.model.currentPlan ?? [];
  if (!rows.every((row) => isPlaced(draft, row))) return [];
  const levels = coveredLevels(draft, rows);
  if (levels.length === 0) warnOfNoPlan(draft, rows);
  for (const own of groupBy(levels, ({ activity, location }) => joinNames(activity, String(location))).values()) {
    const [{ activity, location }] = own;
    const frozen = draft.subject(FROZEN, 'currentPlan', activity, location, { activity });
    const change = draft.subject(LEVEL_CHANGE, 'activities', activity, location, { activity });
    for (const level of own) {
      if (level.isFrozen) freeze(draft, frozen, level);
      else if (level.changeCost) chargeChange(draft, change, level);
    }
  }
  return levels;
}

function isPlaced({ model, findings }: Draft, { cell, location, period, level }: CurrentPlanRow): boolean {
  const lacks = [
    location === undefined && model.locations.length > 1 ? 'Location' : undefined,
    period === undefined && model.periods.length > 1 ? 'Period' : undefined,
  ].filter((key) => key !== undefined);
  if (lacks.length === 0 || level === undefined) return true;
  const text = `A level of Current plan needs its ${lacks.join(' and its ')}, since the workbook has several. Fill in each row's.`;
  findings.error('levels without their place', cell, text);
  return false;
}

/** Each run in the covered periods, and each level of Current plan that has no run. */
function coveredLevels(draft: Draft, rows: readonly CurrentPlanRow[]): CoveredLevel[] {
  const { grid, model } = draft;
  const covered = coveredPeriods(model);
  if (covered === 0) return [];
  const planned = groupBy(rows, (row) => row.activity);
  const runs = groupBy(draft.part(activities), ({ subject }) => subject.name);
  const terms = groupBy<string, ChangeCostRow>(model.activities, (row) => row.activity);
  return [...new Set([...runs.keys(), ...planned.keys()])].flatMap((activity) => {
    const own = planned.get(activity) ?? [];
    const [levels, costs] = [new Facts(grid, own), new Facts(grid, terms.get(activity) ?? [])];
    const none = { value: 0, cell: (own.at(0) ?? rows[0]).cell };
    const spots = new Map<number, { location: number; period: number; column: number }>();
    const note = (location: number, period: number, column: number): void =>
      void spots.set(location * grid.periods + period, { location, period, column });
    for (const { location, period, level } of own) {
      if (level?.value) note(Math.max(0, grid.location(location)), Math.max(0, grid.period(period)), NONE);
    }
    for (const { subject, period, column } of runs.get(activity) ?? []) note(subject.location, period, column);
    return [...spots.values()]
      .filter(({ period }) => period < covered)
      .map((spot) => ({
        activity,
        ...spot,
        current: levels.get('level', spot) ?? none,
        isFrozen: spot.period < (model.settings.frozenPeriods ?? 0),
        changeCost: costs.get('changeCost', spot),
      }));
  });
}

/** The activity's own Min and Max still hold, so the bounds may cross. */
function freeze(draft: Draft, subject: Subject, { period, column, current }: CoveredLevel): void {
  const { columns, rows } = draft;
  if (column === NONE) {
    if (current.value > 0) rows.bound(draft.addRow(subject, period), 'lower', 'level', current);
    return;
  }
  const [lower, upper] = [columns.lower[column], columns.upper[column]];
  for (const side of ['lower', 'upper'] as const) {
    columns.bound(column, side, 'level', current, 1 / draft.unit(column), { subject, period });
  }
  // A level that was kept at its Max may pass it by the solver's rounding.
  const level = columns.lower[column];
  const nearest = Math.min(upper, Math.max(lower, level));
  const held = Math.abs(nearest - level) <= CHECK_TOLERANCE ? nearest : level;
  columns.lower[column] = Math.max(lower, held);
  columns.upper[column] = Math.min(upper, held);
}

function chargeChange(draft: Draft, subject: Subject, { period, column, current, changeCost }: CoveredLevel): void {
  if (current.value === 0) return column === NONE ? undefined : draft.charge(column, 'changeCost', changeCost);
  const row = draft.addRow(subject, period, current.value, current.value);
  if (column !== NONE) draft.enter(row, column, 1);
  for (const kind of [RISE, FALL]) {
    const change = draft.addColumn(draft.sibling(kind, subject), period);
    draft.enter(row, change, kind === RISE ? -1 : 1);
    draft.charge(change, 'changeCost', changeCost);
  }
}

function warnOfNoPlan({ model, findings }: Draft, rows: readonly CurrentPlanRow[]): void {
  if (coveredPeriods(model) > 0) return;
  if (!model.settings.frozenPeriods) {
    const last = model.unplanned?.currentPlan?.at(-1);
    const text = `Current plan ends before the First period, ${model.periods[0]}, so it is not scored and no change is counted. Keep a newer plan, or fill in its levels.`;
    if (last) findings.warn('current plans that are past', last.cell, text);
    return;
  }
  const text =
    'Frozen periods is set, but no Current plan covers the first period, so nothing is frozen. ' +
    'Keep a plan first, or fill in Current plan.';
  findings.warn(
    'periods frozen without a plan',
    rows.at(0)?.cell ?? model.settings.cells?.frozenPeriods ?? model.materials[0].cell,
    text,
  );
}
