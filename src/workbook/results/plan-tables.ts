import { name } from '../../planning/result-sheet';
import type { PlanReason } from '../../planning/plan';
import { PLACE } from '../../planning/result-sheet';
import { RULES } from '../../planning/rules';
import { PLAN_ACTIVITIES } from '../../planning/rules/activities/sheet';
import { planListing } from './plan-listing';

/** The sheets that the rules declare, each with the columns that other rules add to it. What to run comes first. */
export const RULE_LISTINGS = RULES.flatMap(({ sheets }) => sheets)
  .sort((a, b) => Number(b === PLAN_ACTIVITIES) - Number(a === PLAN_ACTIVITIES))
  .map((own) => {
    const added = RULES.flatMap(({ sheetColumns }) => sheetColumns[own.sheet] ?? []);
    return { ...planListing({ ...own, fields: [...own.fields, ...added] }), added: added.length };
  });

const TOPICS: Readonly<Record<PlanReason['kind'], string>> = {
  short: 'Short',
  late: 'Late',
  unserved: 'Not served',
  idle: 'Not run',
};

export const REASONS = planListing<Omit<PlanReason, 'kind'> & { topic: string }>({
  sheet: 'Plan Reasons',
  title: 'Reasons',
  note: 'What holds the profit back, why a demand is not met, and why an activity does not run.',
  hasPrices: true,
  rows: ({ bottlenecks, reasons }) => [
    ...bottlenecks.map((each) => ({ ...each, topic: 'Bottleneck', name: each.resource })),
    ...reasons.map((each) => ({ ...each, topic: TOPICS[each.kind] })),
  ],
  keys: [name('Topic', (row) => row.topic), name('Name', (row) => row.name), ...PLACE],
  fields: [{ header: 'Reason', kind: 'sentence', value: (row) => row.text }, name('Cell', (row) => row.cell)],
});
