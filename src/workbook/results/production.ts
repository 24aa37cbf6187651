import { groupBy } from '../../planning/facts';
import type { ScenarioResult } from '../../planning/plan';
import { plannedPeriods } from '../../planning/rules/horizon';
import { SHEET_COLUMNS } from '../cells';
import type { OutputValue } from '../edits';
import type { DraftColumn } from './fitted-table';
import { placeKey, sum } from './grouping';
import { shownAmount } from './numbers';
import { SCENARIO } from './plan-listing';
import type { Listing, RunReport } from './run';

const LEADING: readonly DraftColumn[] = [
  SCENARIO,
  { header: 'Activity', kind: 'name' },
  { header: 'Location', kind: 'name' },
  { header: 'Total', kind: 'compared' },
];

/** Plan Activities' levels again, with the periods across the columns. */
export const PRODUCTION: Listing = {
  sheet: 'Plan Production',
  title: 'Production',
  note: 'The level of each activity that runs, by the period in which it starts.',
  hasOwnHeaders: true,
  keys: 3,
  table(run) {
    const periods = periodsOf(run);
    if (periods.length < 2 || LEADING.length + periods.length > SHEET_COLUMNS) return { columns: LEADING, rows: [] };
    return {
      columns: [...LEADING, ...periods.map((header): DraftColumn => ({ header, kind: 'compared' }))],
      rows: run.scenarios.flatMap((scenario) => rowsOf(scenario, periods)),
    };
  },
};

/** Those that some scenario plans. One with its own copy of Periods or Settings may have others than Base. */
export function periodsOf({ reading }: RunReport): string[] {
  const planned = new Set(reading.scenarios.flatMap(({ model }) => (model ? plannedPeriods(model) : [])));
  if (planned.size === 0) return [...reading.periods];
  return [...new Set([...reading.periods.filter((period) => planned.has(period)), ...planned])];
}

function rowsOf({ name, activities }: ScenarioResult, periods: readonly string[]): OutputValue[][] {
  const groups = groupBy(activities, (row) => placeKey(row.activity, row.location));
  return [...groups.values()].flatMap((rows) => {
    const total = sum(rows, (row) => row.level);
    if (shownAmount(total) === 0) return [];
    const levels = new Map(rows.map((row) => [row.period, row.level]));
    return [[name, rows[0].activity, rows[0].location, total, ...periods.map((period) => levels.get(period) ?? 0)]];
  });
}
