// With Unmet demand, Sales lets a Min go unmet at no cost (see sales/relief.ts). This rule sums what is unmet for each
// Priority in a row without bounds. Solving makes each such sum as small as it can be before it looks at the profit.
import { addTo } from '../facts';
import { BLANK } from '../grid';
import { rowKind } from '../kinds';
import { type Draft, NONE } from '../matrix/draft';
import { type SolvedMatrix, tidy } from '../matrix/solved';
import type { Given } from '../model';
import type { DemandResult, PlanTables } from '../plan';
import { amount } from '../result-sheet';
import type { Rule } from '../rule';
import { described, number, ofFormat2 } from '../schema';
import type { Audit } from '../verify/audit';
import { Lookups } from '../verify/lookup';
import { phrase } from '../wording';
import { sales } from './sales';

export interface Unmet {
  /** The sum of each priority, the first first. */
  readonly rows: readonly number[];
  /** For each of the demands of Sales: its Priority, where the setting applies to it. */
  readonly priorities: readonly (number | undefined)[];
}

const UNMET = rowKind('unmet');

export const unmetDemand: Rule<Unmet> = {
  name: 'Unmet demand',
  tables: [],
  fields: {
    sales: ofFormat2({
      ...number('Priority', 'quantity', 'With the setting Unmet demand: 1 is served first, and a blank last.'),
      missing: null,
    }),
  },
  settings: ofFormat2({
    ...described(
      'Unmet demand',
      'Where a Min of Sales cannot be met: stop (the default) gives no plan, short drops the least, late delays the least.',
    ),
    role: 'word',
    words: ['stop', 'short', 'late'],
  }),
  kinds: [UNMET],
  money: [],
  wording: {},
  sheets: [],
  sheetColumns: { 'Plan Demands': [amount('Priority', (row: DemandResult) => row.priority ?? null)] },
  build: addUnmetSums,
  read: readUnmet,
  verify: verifyUnmet,
};

function addUnmetSums(draft: Draft): Unmet {
  const { trades, demands } = draft.part(sales);
  if ((draft.model.settings.unmetDemand ?? 'stop') === 'stop') {
    warnOfIdleSetting(draft);
    return { rows: [], priorities: [] };
  }
  const factsOf = new Map(trades.map(({ material, facts }) => [material, facts]));
  const isFree = (column: number): boolean => column !== NONE && draft.columns.traces.of(column, 'cost').length === 0;
  const columns = new Map<number, number[]>();
  const used = new Set<string>();
  const priorities = demands.map(({ limit: { subject, period, min }, short, owed }) => {
    const facts = factsOf.get(subject.name);
    const spot = { party: subject.keys.market, location: subject.location, period };
    const [priority, cost] = [facts?.get('priority', spot), facts?.get('shortfallCost', spot)];
    if (priority && (min || isFree(owed))) used.add(priority.cell);
    if (priority && cost && min) warnOfCost(draft, subject.name + phrase(' to ', spot.party), priority, cost);
    for (const column of [short, owed].filter(isFree)) addTo(columns, priority?.value ?? Infinity, column);
    return cost ? undefined : priority?.value;
  });
  warnOfIdlePriorities(draft, used);
  const rows = [...columns]
    .sort(([a], [b]) => a - b)
    .map(([priority, own]) => {
      const name = priority === Infinity ? 'last' : String(priority);
      const row = draft.addRow(draft.subject(UNMET, 'sales', name, BLANK, { priority: name }), BLANK);
      for (const column of own) draft.enter(row, column, 1);
      return row;
    });
  return { rows, priorities };
}

function warnOfIdleSetting({ model, findings }: Draft): void {
  const priority = model.sales.find((row) => row.priority)?.priority;
  const text = 'Priority has no effect while every Min must be met. Set Unmet demand to short or late in Settings.';
  if (priority) findings.warn('priorities without Unmet demand', priority.cell, text);
}

function warnOfCost({ findings }: Draft, what: string, priority: Given, cost: Given): void {
  const text = `This Priority has no effect on ${what}, whose Shortfall cost (${cost.cell}) decides what falls short. Clear one of the two.`;
  findings.warn('priorities beside a Shortfall cost', priority.cell, text, priority.cell);
}

/** One on narrower keys than the Min that it was meant for does nothing. */
function warnOfIdlePriorities({ model, findings }: Draft, used: ReadonlySet<string>): void {
  const rows = model.sales;
  const withMin = new Set(rows.flatMap((row) => ((row.min ?? row.demand)?.value ? row.material : [])));
  for (const { material, market, location, period, priority, changed, min, demand } of rows) {
    const isNarrow = (market ?? location) !== undefined && period === undefined && !(min ?? demand);
    if (!priority || changed || !isNarrow || used.has(priority.cell) || !withMin.has(material)) continue;
    const ownOrders = model.orders?.length ? ', or has no orders now' : '';
    const text = `This Priority of ${material} applies to no Min or Demand${ownOrders}. Give it the same Market and Location as the limit, or leave them blank.`;
    findings.warn('priorities that apply to no limit', priority.cell, text, material);
  }
}

function readUnmet(
  { draft, vertex }: SolvedMatrix,
  { rows, priorities }: Unmet,
  plan: PlanTables,
): Partial<PlanTables> {
  if ((draft.model.settings.unmetDemand ?? 'stop') === 'stop') return {};
  return {
    unmet: tidy(rows.reduce((sum, row) => sum + Math.max(0, vertex.rowActivity[row]), 0)),
    demands: plan.demands.map((demand, at) => ({ ...demand, priority: priorities[at] ?? null })),
  };
}

/** Sales checks that each amount may be short or owed. Here they are counted. */
function verifyUnmet(audit: Audit): void {
  const { model, plan } = audit;
  const terms = new Lookups(
    model.sales,
    (row) => row.material,
    (row) => row.market,
  );
  let unmet = 0;
  for (const row of (model.settings.unmetDemand ?? 'stop') === 'stop' ? [] : plan.demands) {
    const isPaid = (cost: 'shortfallCost' | 'lateCost'): boolean =>
      terms.of(row.material).value(cost, row, row.market) !== undefined;
    if (row.short > 0 && !isPaid('shortfallCost')) unmet += row.short;
    if (row.owed > 0 && (row.period === audit.periods.at(-1) || !isPaid('lateCost'))) unmet += row.owed;
  }
  audit.equal('what is unmet', { name: 'the plan', location: null, period: null }, plan.unmet ?? 0, unmet);
}
