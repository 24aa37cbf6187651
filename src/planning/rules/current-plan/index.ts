import { CHECK_TOLERANCE } from '../../../solver/tolerances';
import type { SolvedMatrix } from '../../matrix/solved';
import type { ChangeResult, PlanTables } from '../../plan';
import { amount, name, PLACE, type ResultSheet } from '../../result-sheet';
import type { Rule } from '../../rule';
import { number, ofFormat2 } from '../../schema';
import { addCurrentPlan, type CoveredLevel, FALL, FROZEN, LEVEL_CHANGE, RISE } from './matrix';
import { CURRENT_PLAN } from './table';
import { verifyCurrentPlan } from './verify';

const PLAN_CHANGES: ResultSheet<ChangeResult> = {
  sheet: 'Plan Changes',
  title: 'Changes from the current plan',
  note: 'Each level that differs from Current plan in the periods that it covers, the largest change first.',
  rows: (scenario) => scenario.changes ?? [],
  keys: [name('Activity', (row) => row.activity), ...PLACE],
  fields: [
    { ...amount('Current', (row) => row.current, 'The level in Current plan.'), kind: 'compared' },
    { ...amount('Level', (row) => row.level, 'The level in the new plan.'), kind: 'compared' },
    { ...amount('Change', (row) => row.change), kind: 'compared' },
  ],
};

/** The plan in force: its first periods may be frozen, and departing from it in the others may cost. */
export const currentPlan: Rule<readonly CoveredLevel[]> = {
  name: 'Current plan',
  tables: [CURRENT_PLAN],
  fields: {
    activities: ofFormat2(
      number('Change cost', 'quantity', 'Per unit by which the level differs from Current plan, where that covers it.'),
    ),
  },
  settings: ofFormat2(
    number('Frozen periods', 'periods', 'In this many first periods, every level is that of Current plan.'),
  ),
  kinds: [LEVEL_CHANGE, RISE, FALL, FROZEN],
  money: [{ line: 'Change costs', rank: 135, table: 'activities', field: 'changeCost' }],
  wording: {
    clauses: {
      'currentPlan lower': (activity, level) => `Current plan runs ${activity} at ${level}`,
      'currentPlan upper': (activity, level) => `Current plan holds ${activity} to ${level}`,
    },
    titles: { currentPlan: (activity) => `the level of ${activity} in Current plan` },
  },
  sheets: [PLAN_CHANGES],
  sheetColumns: {},
  build: addCurrentPlan,
  tightenBigM(lowering, levels) {
    for (const { column, current, changeCost } of levels) {
      if (changeCost && column >= 0) lowering.keepAtLeast(column, current.value);
    }
  },
  read: readChanges,
  verify: verifyCurrentPlan,
};

function readChanges(solved: SolvedMatrix, levels: readonly CoveredLevel[]): Partial<PlanTables> {
  if (levels.length === 0) return {};
  const changes = levels.flatMap(({ activity, location, period, column, current: { value: current } }) => {
    const level = solved.amount(column);
    if (Math.abs(level - current) <= CHECK_TOLERANCE * Math.max(1, current / 1000)) return [];
    return { activity, ...solved.grid.placed(location, period), current, level, change: level - current };
  });
  return { changes: changes.sort((a, b) => Math.abs(b.change) - Math.abs(a.change)) };
}
