import { Facts, groupBy, type Spot } from '../../facts';
import { columnKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import { minHoldsTooLate } from '../../matrix/lead-times';
import { type SolvedMatrix, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import { addSumRow, stated } from '../../matrix/sum-limit';
import type { ActivityRow } from '../../model';
import type { ActivityResult } from '../../plan';
import type { Recipes } from './recipes';
import { type Setup, Setups } from './setups';

export const ACTIVITY = columnKind('activity', {
  into: 'made',
  outOf: 'used',
  usesResources: true,
  countedAs: 'Activity',
  ranged: true,
  step: { rank: 40, verb: 'run', link: ' of', limit: 'a Max on the activity' },
});

/** An activity at one location in one period. */
export interface ActivityRun {
  readonly subject: Subject;
  readonly period: number;
  /** NONE where it would end after the last period. */
  readonly column: number;
  readonly cost: number;
  readonly setup?: Setup;
}

export function addActivities(draft: Draft, recipes: Recipes): ActivityRun[] {
  const { grid } = draft;
  const setups = new Setups(draft, recipes);
  const runs: ActivityRun[] = [];
  for (const [activity, rows] of groupBy(draft.model.activities, (row) => row.activity)) {
    const facts = new Facts(grid, rows);
    for (const location of grid.locationsOf(rows)) {
      const subject = draft.subject(ACTIVITY, 'activities', activity, location, { activity });
      for (const period of grid.allPeriods) {
        const spot = { location, period };
        if (!facts.matches(spot)) continue;
        const column = addLevel(draft, recipes, subject, facts, spot);
        const setup = column === NONE ? undefined : setups.add(facts, spot, column);
        runs.push({ subject, period, column, cost: facts.get('cost', spot)?.value ?? 0, setup });
      }
    }
  }
  return runs;
}

function addLevel(draft: Draft, recipes: Recipes, subject: Subject, facts: Facts<ActivityRow>, spot: Spot): number {
  const { period } = spot;
  const end = period + (facts.get('leadTime', spot)?.value ?? 0);
  const least = facts.winner('min', spot);
  if (end > draft.grid.lastPeriod) {
    if (least && minHoldsTooLate(draft, subject.name, least)) {
      addSumRow(draft, { subject, period, columns: [], min: stated('min', least.min) });
    }
    return NONE;
  }
  const column = draft.addColumn(subject, period, facts.get('batchSize', spot));
  const perBatch = 1 / draft.unit(column);
  draft.columns.bound(column, 'lower', 'min', least?.min, perBatch);
  draft.columns.bound(column, 'upper', 'max', facts.get('max', spot), perBatch);
  draft.charge(column, 'cost', facts.get('cost', spot));
  recipes.addLevel(subject.name, spot, end, column);
  return column;
}

export function readActivities(solved: SolvedMatrix, runs: readonly ActivityRun[]): ActivityResult[] {
  return runs.map(({ subject, period, column, cost, setup }) => ({
    activity: subject.name,
    location: solved.grid.locationName(subject.location) ?? null,
    period: solved.grid.periodName(period) ?? null,
    level: solved.amount(column),
    cost,
    setup: setup ? (solved.amount(setup.indicator) > 0 ? 1 : 0) : null,
    marginalProfit: marginalProfit(solved, column, setup),
  }));
}

/** The rows that tie a level to its setup act as its bounds, so what they are worth belongs to its margin. */
function marginalProfit(solved: SolvedMatrix, column: number, setup: Setup | undefined): number {
  const ties = setup ? solved.rowPrice(setup.row) + solved.rowPrice(setup.minRunRow) : 0;
  return tidy(solved.columnPrice(column) + ties);
}
