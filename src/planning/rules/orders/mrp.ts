import { dateOfDay } from '../../days';
import { groupBy, joinNames } from '../../facts';
import type { Grid } from '../../grid';
import { tidy } from '../../matrix/solved';
import type { Model } from '../../model';
import type { MaterialResult, MrpResult, Placed, PlanTables, PurchaseResult } from '../../plan';
import { BALANCE_NOISE } from '../../tolerances';

/** The balances as an MRP record has them, for each material and location where anything happens. */
export function readMrp(grid: Grid, { materials, purchases }: PlanTables): MrpResult[] {
  const keyOf = (row: Placed & { material: string }): string => joinNames(row.material, row.location ?? undefined);
  const orders = groupBy(purchases, keyOf);
  return [...groupBy(materials, keyOf)].flatMap(([key, rows]) => {
    const toOrder = rows.map(() => 0);
    for (const { period, bought } of orders.get(key) ?? [])
      toOrder[Math.max(0, grid.period(period ?? undefined))] += bought;
    const series = {
      needed: rows.map(neededOf),
      arrives: rows.map(arrivalsOf),
      made: rows.map((row) => row.made),
      bought: rows.map((row) => row.bought),
      lost: rows.map((row, period) => lostOf(row, rows[period - 1]?.stock ?? row.carriedIn)),
      left: rows.map((row) => row.stock),
      toOrder,
    };
    const [{ material, location, carriedIn: opening }] = rows;
    const isIdle = Object.values(series).every((amounts) => amounts.every((amount) => amount === 0));
    return isIdle ? [] : { material, location, opening, ...series };
  });
}

/** With a calendar, each purchase says on which day to order it and on which it arrives. */
export function withDates(
  { periods, calendar }: Model,
  purchases: readonly PurchaseResult[],
): readonly PurchaseResult[] {
  if (!calendar) return purchases;
  const starts = new Map<string | null, string>(periods.map((period, at) => [period, dateOfDay(calendar[at].start)]));
  return purchases.map((row) => ({ ...row, orderOn: starts.get(row.period), arrivesOn: starts.get(row.arrives) }));
}

function neededOf({ used, sold, sent }: MaterialResult): number {
  return used + sold + sent;
}

function arrivalsOf({ receipts = 0, received }: MaterialResult): number {
  return receipts + received;
}

/** Whatever else leaves the stock: loss, disposal and expiry. */
function lostOf(row: MaterialResult, before: number): number {
  const available = before + arrivalsOf(row) + row.made + row.bought;
  const lost = available - neededOf(row) - row.stock;
  return lost > BALANCE_NOISE * (10 + available) ? tidy(lost) : 0;
}
