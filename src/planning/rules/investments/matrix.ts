import { Facts, groupBy, PERIOD_KEY, type Spot } from '../../facts';
import { BLANK } from '../../grid';
import { columnKind, rowKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import type { Ledger } from '../../matrix/ledger';
import type { SolvedMatrix } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import { addSumLimit, stated } from '../../matrix/sum-limit';
import type { InvestmentRow } from '../../model';
import type { InvestmentResult } from '../../plan';
import { atPlace } from '../../wording';

export const INVESTMENT = columnKind('investment', {
  countedAs: 'Investment',
  step: { rank: 10, verb: 'add', link: ' of', limit: 'a Max on the investment' },
});
export const INVESTMENT_LIMIT = rowKind('investmentLimit');

/** The chance to invest at one location in one period. All its terms are those of that period. */
export interface Opportunity {
  readonly column: number;
  readonly resource: string;
  readonly adds: number;
  readonly cost: number;
}

export function addInvestments(draft: Draft, capacities: Ledger): Opportunity[] {
  const { grid } = draft;
  const opportunities: Opportunity[] = [];
  for (const [investment, rows] of groupBy(draft.model.investments, (row) => row.investment)) {
    const facts = new Facts(grid, rows);
    for (const location of grid.locationsOf(rows)) {
      const subject = draft.subject(INVESTMENT, 'investments', investment, location, { investment });
      const here = grid.allPeriods.flatMap((period) => addUnits(draft, capacities, subject, facts, period) ?? []);
      const max = stated('max', facts.winner('max', { location, period: BLANK }, PERIOD_KEY)?.max);
      const columns = here.map(({ column }) => column);
      addSumLimit(draft, { subject: draft.sibling(INVESTMENT_LIMIT, subject), period: BLANK, columns, max });
      opportunities.push(...here);
    }
  }
  return opportunities;
}

function addUnits(
  draft: Draft,
  capacities: Ledger,
  subject: Subject,
  facts: Facts<InvestmentRow>,
  period: number,
): Opportunity | undefined {
  const { grid } = draft;
  const spot = { location: subject.location, period };
  if (!facts.matches(spot)) return undefined;
  const resource = facts.get('resource', spot)?.value;
  const adds = facts.get('adds', spot)?.value;
  if (resource === undefined || adds === undefined) {
    reportMissing(
      draft,
      facts.winner('cell', spot) ?? facts.rows[0],
      resource === undefined ? 'Resource' : 'Adds',
      spot,
    );
    return undefined;
  }
  const column = draft.addColumn(subject, period, facts.get('batchSize', spot));
  const start = period + (facts.get('leadTime', spot)?.value ?? 0);
  const end = Math.min(grid.periods, start + (facts.get('life', spot)?.value ?? Infinity));
  let lifeWeight = 0;
  for (let working = start; working < end; working++) {
    draft.enter(capacities.row(resource, spot.location, working), column, -adds);
    lifeWeight += grid.weight(working - period);
  }
  const cost = facts.get('cost', spot);
  draft.charge(column, 'cost', cost);
  draft.charge(column, 'runningCost', facts.get('runningCost', spot), lifeWeight);
  draft.columns.bound(column, 'upper', 'max', facts.winner('max', spot, PERIOD_KEY)?.max, 1 / draft.unit(column));
  return { column, resource, adds, cost: cost?.value ?? 0 };
}

function reportMissing(draft: Draft, { investment, cell }: InvestmentRow, header: string, spot: Spot): void {
  const text =
    `${investment} has no ${header}${atPlace(draft.grid, spot.location, spot.period)}. ` +
    'An investment needs the Resource that it adds to, and under Adds how much each unit adds.';
  draft.findings.error('incomplete investments', cell, text, investment);
}

export function readInvestments(solved: SolvedMatrix, opportunities: readonly Opportunity[]): InvestmentResult[] {
  const { columns } = solved.draft;
  return opportunities.map(({ column, resource, adds, cost }) => {
    const { name, location } = columns.subject[column];
    const units = solved.amount(column);
    const placed = solved.grid.placed(location, columns.period[column]);
    return { investment: name, resource, ...placed, units, adds: units * adds, cost: units * cost + 0 };
  });
}
