import type { MrpResult, ScenarioResult } from '../../planning/plan';
import { SHEET_COLUMNS } from '../cells';
import type { OutputValue } from '../edits';
import type { DraftColumn } from './fitted-table';
import { SCENARIO } from './plan-listing';
import { periodsOf } from './production';
import type { Listing } from './run';

export interface MrpLine {
  readonly line: string;
  readonly amounts: readonly number[];
}

const LEADING: readonly DraftColumn[] = [
  SCENARIO,
  { header: 'Material', kind: 'name' },
  { header: 'Location', kind: 'name' },
  { header: 'Line', kind: 'name' },
  { header: 'Opening', kind: 'compared', help: 'In stock before the first period.' },
];

export const MRP_NOTE =
  'Needed is used, sold or sent away. Arrives is from Receipts or other locations. Bought is by arrival, To order by ordering.';

/** Needed and Left, with those of the others that are not 0 throughout. */
export function mrpLines({ needed, arrives, made, bought, lost, left, toOrder }: MrpResult): MrpLine[] {
  const lines = {
    Needed: needed,
    Arrives: arrives,
    Made: made,
    Bought: bought,
    Lost: lost,
    Left: left,
    'To order': toOrder,
  };
  return Object.entries(lines)
    .filter(([, amounts]) => amounts === needed || amounts === left || amounts.some((amount) => amount !== 0))
    .map(([line, amounts]) => ({ line, amounts }));
}

/** The material balances again, with the periods across the columns. */
export const MRP: Listing = {
  sheet: 'Plan MRP',
  title: 'Material requirements',
  note: MRP_NOTE,
  hasOwnHeaders: true,
  keys: 4,
  table(run) {
    const periods = periodsOf(run);
    if (LEADING.length + periods.length > SHEET_COLUMNS) return { columns: LEADING, rows: [] };
    const headers = periods.length > 0 ? periods : ['Amount'];
    return {
      columns: [...LEADING, ...headers.map((header): DraftColumn => ({ header, kind: 'compared' }))],
      rows: run.scenarios.flatMap((scenario) => rowsOf(scenario, periods)),
    };
  },
};

function rowsOf({ name, mrp = [], materials }: ScenarioResult, periods: readonly string[]): OutputValue[][] {
  if (mrp.length === 0) return [];
  const own = materials.slice(0, mrp[0].left.length).map(({ period }) => period);
  const positions = periods.length > 0 ? periods.map((period) => own.indexOf(period)) : [0];
  return mrp.flatMap((record) =>
    mrpLines(record).map(({ line, amounts }) => [
      ...[name, record.material, record.location, line, amounts === record.left ? record.opening : null],
      ...positions.map((position) => amounts[position] ?? null),
    ]),
  );
}
