import { refuseNegative } from '../checks/field-values';
import { Facts, groupBy } from '../facts';
import { columnKind, rowKind } from '../kinds';
import { Draft, NONE } from '../matrix/draft';
import { SolvedMatrix, tidy } from '../matrix/solved';
import type { Subject } from '../matrix/subject';
import type { ActivityRow, Given } from '../model';
import type { ActivityResult, PlanTables } from '../plan';
import { optional } from '../result-sheet';
import { nonZero } from '../rows';
import type { Rule } from '../rule';
import { number, type NumberColumn, ofFormat2 } from '../schema';
import { Audit, checked } from '../verify/audit';
import { Lookups } from '../verify/lookup';
import { activities } from './activities';
import type { ActivityRun } from './activities/matrix';

type RampField = 'rampUpMax' | 'rampDownMax' | 'rampUpCost' | 'rampDownCost' | 'openingLevel';
type RampRow = ActivityRow & { readonly [Field in RampField]?: Given };

/** Its bounds hold it at the Opening level. */
const OPENING_LEVEL = columnKind('openingLevel');

/** `sign` times (level - level before) <= the Max, or <= a column that has the Max and the cost. */
const DIRECTIONS = [
  {
    sign: 1,
    max: 'rampUpMax',
    cost: 'rampUpCost',
    row: rowKind('rampUp', { takenAs: () => 'room to ramp up' }),
    column: columnKind('rise', { relieves: true }),
  },
  {
    sign: -1,
    max: 'rampDownMax',
    cost: 'rampDownCost',
    row: rowKind('rampDown', { takenAs: () => 'room to ramp down' }),
    column: columnKind('fall', { relieves: true }),
  },
] as const;

/** The column of the level before, or NONE for 0, of each run whose ramps count. */
type LevelsBefore = ReadonlyMap<ActivityRun, number>;

/** Limits and costs on how far a level moves from one period to the next. */
export const ramps: Rule<LevelsBefore> = {
  name: 'Ramps',
  tables: [],
  fields: {
    activities: ofFormat2<NumberColumn>(
      number('Ramp up max', 'maximum', 'The most that the level can rise from the period before.'),
      number('Ramp down max', 'maximum', 'The most that the level can fall from the period before.'),
      number('Ramp up cost', 'money', 'Per unit by which the level rises from the period before.', 'Hiring cost'),
      number('Ramp down cost', 'money', 'Per unit by which the level falls from the period before.', 'Layoff cost'),
      {
        ...number(
          'Opening level',
          'quantity',
          'The level before the first period. If blank, the first period has no ramp.',
          'Initial level',
        ),
        missing: null,
        onlyIn: 'first',
      },
    ),
  },
  settings: [],
  kinds: [OPENING_LEVEL, ...DIRECTIONS.flatMap(({ row, column }) => [row, column])],
  money: [
    { line: 'Ramping up', rank: 56, table: 'activities', field: 'rampUpCost' },
    { line: 'Ramping down', rank: 57, table: 'activities', field: 'rampDownCost' },
  ],
  wording: {
    clauses: {
      'activities rampUpMax': (activity, amount) => `${activity} can rise by no more than ${amount}`,
      'activities rampDownMax': (activity, amount) => `${activity} can fall by no more than ${amount}`,
      'activities openingLevel': (activity, amount) => `${activity} starts from a level of ${amount}`,
    },
  },
  sheets: [],
  sheetColumns: {
    'Plan Activities': [
      optional('Ramp up', (row: ActivityResult) => row.rampUp ?? null, 'The rise from the period before.'),
      optional('Ramp down', (row: ActivityResult) => row.rampDown ?? null, 'The fall from the period before.'),
    ],
  },
  build: addRamps,
  read: readRamps,
  verify: verifyRamps,
};

function hasRamp(row: RampRow): boolean {
  return (row.rampUpMax ?? row.rampDownMax ?? row.rampUpCost ?? row.rampDownCost) !== undefined;
}

function addRamps(draft: Draft): LevelsBefore {
  const levelsBefore = new Map<ActivityRun, number>();
  const rows: readonly RampRow[] = draft.model.activities;
  const ramped = new Set(rows.filter(hasRamp).map((row) => row.activity));
  warnOfIdleOpenings(draft, rows, ramped);
  const byActivity = groupBy(
    rows.filter((row) => ramped.has(row.activity)),
    (row) => row.activity,
  );
  const runs = draft.part(activities).filter(({ subject, column }) => column !== NONE && ramped.has(subject.name));
  for (const [subject, series] of groupBy(runs, (run) => run.subject)) {
    const facts = new Facts(draft.grid, byActivity.get(subject.name) ?? []);
    series.forEach((run, k) => {
      const earlier = series[k - 1]?.period === run.period - 1 ? series[k - 1].column : NONE;
      const before = run.period === 0 ? addOpeningLevel(draft, facts, subject) : earlier;
      if (before === undefined) return;
      addRamp(draft, facts, run, before);
      levelsBefore.set(run, before);
    });
  }
  return levelsBefore;
}

function addOpeningLevel(draft: Draft, facts: Facts<RampRow>, activity: Subject): number | undefined {
  const level = facts.get('openingLevel', { location: activity.location, period: 0 });
  if (level === undefined) return undefined;
  const column = draft.addColumn(draft.sibling(OPENING_LEVEL, activity), 0);
  draft.columns.bound(column, 'lower', 'openingLevel', level);
  draft.columns.bound(column, 'upper', 'openingLevel', level);
  return column;
}

function addRamp(draft: Draft, facts: Facts<RampRow>, { subject, period, column }: ActivityRun, before: number): void {
  const spot = { location: subject.location, period };
  for (const direction of DIRECTIONS) {
    const max = facts.get(direction.max, spot);
    const cost = nonZero(facts.get(direction.cost, spot));
    refuseNegative(draft, direction.cost, cost);
    if ((!cost && !Number.isFinite(max?.value)) || (direction.sign < 0 && before === NONE)) continue;
    const row = draft.addRow(draft.sibling(direction.row, subject), period, -Infinity, 0);
    draft.enter(row, column, direction.sign);
    if (before !== NONE) draft.enter(row, before, -direction.sign);
    if (!cost) {
      draft.rows.bound(row, 'upper', direction.max, max);
      continue;
    }
    const move = draft.addColumn(draft.sibling(direction.column, subject), period);
    draft.enter(row, move, -1);
    draft.columns.bound(move, 'upper', direction.max, max);
    draft.charge(move, direction.cost, cost);
  }
}

function warnOfIdleOpenings({ grid, findings }: Draft, rows: readonly RampRow[], ramped: ReadonlySet<string>): void {
  for (const { activity, openingLevel, period, changed } of rows) {
    if (openingLevel === undefined || changed || (ramped.has(activity) && grid.period(period) <= 0)) continue;
    const text = ramped.has(activity)
      ? `Opening level counts only in the first period, so it has no effect in this row for ${period}. Give it in a row with a blank Period.`
      : `${activity} has an Opening level, but no Ramp up or Ramp down max or cost, so that has no effect.`;
    findings.warn('Opening levels with no effect', openingLevel.cell, text, activity);
  }
}

function readRamps(solved: SolvedMatrix, levelsBefore: LevelsBefore, plan: PlanTables): Partial<PlanTables> {
  if (levelsBefore.size === 0) return {};
  const runs = solved.draft.part(activities);
  return {
    activities: plan.activities.map((row, k) => {
      const before = levelsBefore.get(runs[k]);
      if (before === undefined) return row;
      const rise = tidy(row.level - solved.amount(before));
      return { ...row, rampUp: Math.max(0, rise), rampDown: Math.max(0, -rise) };
    }),
  };
}

function verifyRamps(audit: Audit): void {
  const rows: readonly RampRow[] = audit.model.activities;
  if (!rows.some(hasRamp)) return;
  const levels = audit.counted('Activity');
  const listed = { rampUp: audit.newTally(), rampDown: audit.newTally() };
  for (const row of audit.plan.activities) {
    listed.rampUp.add(row.activity, row, row.rampUp ?? 0);
    listed.rampDown.add(row.activity, row, row.rampDown ?? 0);
  }
  for (const [activity, given] of new Lookups(rows, (row) => row.activity).all) {
    for (const place of given.rows.some(hasRamp) ? audit.places : []) {
      const earlier = audit.later(place, -1);
      const before = earlier ? levels.of(activity, earlier) : given.value('openingLevel', place);
      if (before === undefined || !given.exists(place) || !audit.later(place, given.value('leadTime', place))) continue;
      const about = checked(activity, place);
      const rise = levels.of(activity, place) - before;
      const [up, down] = [Math.max(0, rise), Math.max(0, -rise)];
      audit.within('the rise', about, up, 0, given.value('rampUpMax', place), before);
      audit.within('the fall', about, down, 0, given.value('rampDownMax', place), before);
      audit.equal('the rise that is listed', about, listed.rampUp.of(activity, place), up, before);
      audit.equal('the fall that is listed', about, listed.rampDown.of(activity, place), down, before);
      audit.pay('Ramping up', place.period, given.value('rampUpCost', place), up);
      audit.pay('Ramping down', place.period, given.value('rampDownCost', place), down);
    }
  }
}
