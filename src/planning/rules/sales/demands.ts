import { Lowering } from '../../big-m/lowering';
import { warnOfReward } from '../../checks/field-values';
import { groupBy } from '../../facts';
import { columnKind, type Kind, rowKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import { orNull, type SolvedMatrix, tidy } from '../../matrix/solved';
import { addSumLimit, addSumRow, type LimitPlace, type Stated, type SumLimit } from '../../matrix/sum-limit';
import type { Given } from '../../model';
import type { DemandResult } from '../../plan';
import { atPlace, phrase } from '../../wording';
import type { Scope, ScopeColumns, Trade } from '../trade/trade';
import { reliefOf } from './relief';

/** Min <= sold + short + owed - owed before <= Max */
export const SALES_LIMIT = rowKind('salesLimit');
/** Written off against a Min of Sales. */
export const SHORT = columnKind('short');
/** Late orders at the period's close. */
export const OWED = columnKind('owed', { step: { rank: 100, verb: 'owe' } });

/** A limit of Sales in one period: Min <= sold + short + owed - owed before <= Max. */
export interface Demand extends LimitPlace {
  readonly limit: SumLimit;
  readonly short: number;
  readonly owed: number;
  readonly owedBefore: number;
}

/** One material's sales while they are added. */
export interface Selling {
  readonly trade: Trade;
  readonly sold: ScopeColumns;
  /** Those that are open only to deliver late orders. */
  readonly lateOnly: ScopeColumns;
}

/** Whether orders may still be owed from the period before. */
export function carriesLateOrders(draft: Draft, trade: Trade, scope: Scope, period: number): boolean {
  return period > 0 && reliefOf(draft, trade, scope, period - 1).mayOwe;
}

export function addDemands(draft: Draft, scope: Scope, selling: Selling, demands: Demand[]): void {
  const { trade, sold, lateOnly } = selling;
  const { material } = trade;
  const { party, location } = scope;
  const subject = draft.subject(SALES_LIMIT, 'sales', material, location, { material, market: party });
  const addRelief = (kind: Kind, period: number, field: string, cost: Given | undefined): number => {
    const column = draft.addColumn(draft.sibling(kind, subject), period);
    draft.charge(column, field, cost);
    warnOfReward(draft, field, cost, `units as ${kind === OWED ? 'owed' : 'short'}, even if they could be delivered`);
    return column;
  };
  let owed = NONE;
  for (const period of draft.grid.allPeriods) {
    const min = trade.limit('min', scope, period);
    const max = trade.limit('max', scope, period);
    const relief = reliefOf(draft, trade, scope, period);
    const owedBefore = owed;
    const late = relief.isLenient || owedBefore !== NONE;
    if (!min && !max && !late) continue;
    owed = relief.mayOwe ? addRelief(OWED, period, 'lateCost', relief.lateCost) : NONE;
    const short = min && relief.mayFallShort ? addRelief(SHORT, period, 'shortfallCost', relief.shortfallCost) : NONE;
    const limit = { subject, period, columns: sold.of(scope, period), min, max };
    const place = late || short !== NONE ? { row: addSumRow(draft, limit), column: NONE } : addSumLimit(draft, limit);
    const demand = { limit, row: place.row, column: place.column, short, owed, owedBefore };
    if (min && short !== NONE) allowShortfall(draft, demand, min);
    const hasOpenSale = limit.columns.length > lateOnly.of(scope, period).length;
    const closed = max === undefined && (scope.capped || !hasOpenSale);
    if (late && closed && hasOpenSale) warnOfClosedSale(draft, trade, scope, period);
    if (late) allowLateness(draft, demand, closed);
    else if (min?.given.value && limit.columns.length === 0) warnOfNoSale(draft, limit, min);
    demands.push(demand);
  }
}

function allowShortfall(draft: Draft, { row, short }: Demand, min: Stated): void {
  draft.enter(row, short, 1);
  draft.columns.bound(short, 'upper', min.field, min.given);
}

/** A `closed` period takes no orders beyond its Min. */
function allowLateness(draft: Draft, { row, owed, owedBefore, limit }: Demand, closed: boolean): void {
  const { rows } = draft;
  if (owed !== NONE) draft.enter(row, owed, 1);
  if (owedBefore !== NONE) draft.enter(row, owedBefore, -1);
  // New orders cannot be negative: what is owed has to be delivered.
  rows.lower[row] = Math.max(0, rows.lower[row]);
  if (!closed) return;
  rows.upper[row] = 0;
  if (limit.min) rows.bound(row, 'upper', limit.min.field, limit.min.given);
}

/** Without its Late cost the limit would be absent from this period, and another limit would let the sale go on. */
function warnOfClosedSale({ grid, findings }: Draft, trade: Trade, scope: Scope, period: number): void {
  const given = grid.allPeriods.find((other) => trade.limit('max', scope, other)) ?? period;
  const max = trade.limit('max', scope, given);
  if (max === undefined) return;
  const what = trade.material + phrase(' to ', scope.party);
  const text =
    `This limit on sales of ${what} may be met late, so it takes no new orders where it has no Max or Demand, as` +
    `${atPlace(grid, scope.location, period)}. If it should, write "unlimited" as its Max there. If not, write 0.`;
  findings.warn('sales that a Late cost closes', max.given.cell, text, `${what} ${scope.location}`);
}

function warnOfNoSale(draft: Draft, { subject, period }: SumLimit, min: Stated): void {
  const what = subject.name + phrase(' to ', subject.keys.market);
  const text =
    `${what} must be sold${atPlace(draft.grid, subject.location, period)}, but cannot be: it has a Price, or a Max, ` +
    'only for other periods or locations. Give it one here too.';
  draft.findings.warn('orders that cannot be sold', min.given.cell, text, what);
}

export function readDemands(solved: SolvedMatrix, demands: readonly Demand[]): DemandResult[] {
  return demands.map((demand) => {
    const { subject, period, columns, min, max } = demand.limit;
    const least = min?.given.value ?? 0;
    const sold = solved.total(columns);
    const owed = solved.amount(demand.owed);
    const ordered = sold + owed - solved.amount(demand.owedBefore);
    // The solver may write off more than it needs to where that costs nothing.
    const costless = demand.short !== NONE && solved.draft.columns.cost[demand.short] === 0;
    return {
      material: subject.name,
      market: subject.keys.market ?? null,
      location: solved.grid.locationName(subject.location) ?? null,
      period: solved.grid.periodName(period) ?? null,
      min: least,
      max: orNull(demand.row === NONE ? max?.given.value : solved.draft.rows.upper[demand.row]),
      sold,
      short: costless ? tidy(Math.max(0, least - ordered)) : solved.amount(demand.short),
      owed,
      shadowPrice: shadowPrice(solved, demand),
    };
  });
}

/** For one more unit of the Min or the Max, whichever binds, or of both where they are one Demand. */
function shadowPrice(solved: SolvedMatrix, { limit, row, column, short }: Demand): number {
  const price = solved.rowPrice(row) + solved.columnPrice(column);
  // Without a Min, a loss on the sale is the price of its being 0 or more, which is no limit of the planner's.
  if (limit.min === undefined) return Math.max(0, price);
  // The Min is also the most that can fall short.
  const movesMin = price < 0 || limit.min.field === 'demand';
  return tidy(price + (movesMin ? Math.max(0, solved.columnPrice(short)) : 0));
}

/** A late order can be delivered in any later period, but only once: such sales share the orders of all periods. */
export function shareLateOrders(lowering: Lowering, demands: readonly Demand[]): void {
  const { rows } = lowering.draft;
  for (const series of groupBy(demands, ({ limit }) => limit.subject).values()) {
    const late = series.filter(({ owed, owedBefore }) => owed !== NONE || owedBefore !== NONE);
    const total = late.reduce((sum, { row }) => sum + rows.upper[row], 0);
    lowering.shareTotal(
      late.flatMap(({ limit }) => limit.columns),
      total,
    );
  }
}
