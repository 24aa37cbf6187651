import { warnOfReward } from '../../checks/field-values';
import { Facts, groupBy, type Spot } from '../../facts';
import { BLANK, type Grid } from '../../grid';
import { columnKind, rowKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import { orNull, type SolvedMatrix, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { LimitPer, LimitRow } from '../../model';
import type { LimitResult } from '../../plan';
import { checkLimit } from './checks';
import { addTerms } from './terms';

export const LIMIT = rowKind('limit', { ranged: true });
/** By how much a limit with a Penalty is broken. */
export const OVER = columnKind('over', { relieves: true, step: { rank: 110, verb: 'go', link: ' over the limit' } });
export const UNDER = columnKind('under', {
  relieves: true,
  step: { rank: 120, verb: 'stay', link: ' under the limit' },
});

/** One sum of a limit, with the columns by which a Penalty lets it be broken. */
export interface LimitSum {
  readonly row: number;
  readonly over: number;
  readonly under: number;
}

/** A limit's sums, and its Min, Max and Penalty for each. */
export class LimitSums {
  readonly per: LimitPer;
  readonly locations: readonly number[];
  readonly periods: readonly number[];
  /** A key by which the sums are not split says only where the row's term counts, so here it is blank. */
  readonly facts: Facts<LimitRow>;

  constructor(grid: Grid, rows: readonly LimitRow[]) {
    const per = rows.find((row) => row.per)?.per?.value ?? 'Period';
    this.per = per;
    this.locations = per === 'Location' ? grid.allLocations : [BLANK];
    this.periods = per === 'Horizon' ? [BLANK] : grid.allPeriods;
    const bySum = rows.map((row) => ({
      ...row,
      location: per === 'Location' ? row.location : undefined,
      period: per === 'Horizon' ? undefined : row.period,
    }));
    this.facts = new Facts<LimitRow>(grid, bySum);
  }

  /** The position, among the sums, of the one that counts an amount at this location and period. */
  positionOf(location: number, period: number): number {
    return (this.per === 'Location' ? location * this.periods.length : 0) + (this.per === 'Horizon' ? 0 : period);
  }
}

/** Comes when all that a term can count is in the draft. */
export function addLimits(draft: Draft, sums: LimitSum[]): void {
  const rowOf = new Map<string, (location: number, period: number) => number>();
  for (const [limit, rows] of groupBy(draft.model.limits, (row) => row.limit)) {
    const own = new LimitSums(draft.grid, rows);
    checkLimit(draft, rows, own.per, own.facts.rows);
    const first = draft.rows.count;
    for (const location of own.locations) {
      const subject = draft.subject(LIMIT, 'limits', limit, location, { limit });
      const breaches = { over: draft.sibling(OVER, subject), under: draft.sibling(UNDER, subject) };
      for (const period of own.periods) sums.push(addSum(draft, subject, breaches, own.facts, { location, period }));
    }
    rowOf.set(limit, (location, period) => first + own.positionOf(location, period));
  }
  if (sums.length > 0) addTerms(draft, rowOf);
}

function addSum(
  draft: Draft,
  subject: Subject,
  breaches: Record<'over' | 'under', Subject>,
  facts: Facts<LimitRow>,
  spot: Spot,
): LimitSum {
  const { rows } = draft;
  const row = draft.addRow(subject, spot.period);
  rows.bound(row, 'lower', 'min', facts.get('min', spot));
  rows.bound(row, 'upper', 'max', facts.get('max', spot));
  const penalty = facts.get('penalty', spot);
  const allow = (breach: Subject, bound: number, sign: number): number => {
    if (penalty === undefined || !Number.isFinite(bound)) return NONE;
    const column = draft.addColumn(breach, spot.period);
    draft.enter(row, column, sign);
    draft.charge(column, 'penalty', penalty);
    warnOfReward(draft, 'penalty', penalty, 'the limit as broken, even if it is kept');
    return column;
  };
  return { row, over: allow(breaches.over, rows.upper[row], -1), under: allow(breaches.under, rows.lower[row], 1) };
}

export function readLimits(solved: SolvedMatrix, sums: readonly LimitSum[]): LimitResult[] {
  if (sums.length === 0) return [];
  const { rows, columns } = solved.draft;
  const amounts = solved.rowSums((column) => columns.subject[column].table !== 'limits');
  return sums.map(({ row, over, under }) => {
    const amount = tidy(amounts[row]);
    const breakable = over !== NONE || under !== NONE;
    return {
      limit: rows.subject[row].name,
      ...solved.grid.placed(rows.subject[row].location, rows.period[row]),
      amount,
      min: orNull(rows.lower[row]),
      max: orNull(rows.upper[row]),
      broken: breakable ? tidy(Math.max(0, amount - rows.upper[row], rows.lower[row] - amount)) : 0,
      shadowPrice: solved.rowPrice(row),
    };
  });
}
