// A scenario's change to the Quantity of Orders. Lines add up, so it alters the sums and does not overrule them.
import type { Reach } from '../../changes/target';
import { groupBy } from '../../facts';
import type { Given, OrderRow } from '../../model';
import { amountOf, isWithin, OTHER_CUSTOMERS, saleKey, type SaleKeys } from './order-book';

type Alter = (value: number | undefined) => Given | undefined;

/** Multiply scales each line. Set and Add act, in each period, on the total within the change's keys. */
export function changeOrders(reach: Reach, alter: Alter): OrderRow[] | undefined {
  const { keys, operation } = reach.change;
  const sums = reach.rows as readonly OrderRow[];
  const isMatched = (sum: OrderRow): boolean => isWithin(sum, keys) && (keys.period ?? sum.period) === sum.period;
  const [matched, others] = [sums.filter(isMatched), sums.filter((sum) => !isMatched(sum))];
  reach.reserve(matched.length);
  if (operation === 'multiply') {
    return matched.length > 0 ? [...others, ...matched.map((sum) => scaled(sum, alter))] : undefined;
  }
  // Only a change that names the material and the period can bring in an order where there was none.
  const isPlaced = keys.material !== undefined && (keys.period !== undefined || reach.grid.periods === 1);
  if (matched.length === 0 && !isPlaced) return undefined;
  const byPeriod = matched.length > 0 ? [...groupBy(matched, (sum) => sum.period).values()] : [[]];
  return [...others, ...byPeriod.flatMap((own) => withTotal(reach, own, alter))];
}

function scaled(sum: OrderRow, alter: Alter): OrderRow {
  const times = (given: Given | undefined): Given | undefined =>
    given && { ...given, value: alter(given.value)?.value ?? given.value };
  if (amountOf(sum) === 0) return sum;
  return {
    ...sum,
    changed: true,
    quantity: times(sum.quantity),
    overdue: times(sum.overdue),
    scale: alter(sum.scale ?? 1)?.value,
  };
}

/** A rise is a new order. A cut comes off what is due before what is overdue, and off the change's own keys first. */
function withTotal(reach: Reach, sums: readonly OrderRow[], alter: Alter): readonly OrderRow[] {
  const before = sums.reduce((total, sum) => total + amountOf(sum), 0);
  const after = alter(before);
  if (after === undefined) return sums;
  const keys = keysOfNewOrder(reach, sums);
  const own = sums.find((sum) => saleKey(sum) === saleKey(keys));
  const others = sums.filter((sum) => sum !== own);
  if (after.value > before) {
    const { material = (reach.rows[0] as OrderRow).material, period = sums.at(0)?.period } = reach.change.keys;
    const quantity = { cell: after.cell, value: (own?.quantity?.value ?? 0) + after.value - before };
    return [
      ...others,
      { cell: after.cell, material, ...keys, period: period ?? reach.model.periods[0], ...own, quantity },
    ];
  }
  let excess = before - after.value;
  const cut =
    (field: 'quantity' | 'overdue') =>
    (sum: OrderRow): OrderRow => {
      const given = sum[field];
      if (!given?.value || excess <= 0) return sum;
      const taken = Math.min(excess, given.value);
      excess -= taken;
      return { ...sum, changed: true, [field]: { value: given.value - taken, cell: after.cell } };
    };
  return [...(own ? [own] : []), ...others].map(cut('quantity')).map(cut('overdue'));
}

function keysOfNewOrder({ change, model, rows }: Reach, sums: readonly OrderRow[]): SaleKeys {
  const { material = (rows[0] as OrderRow).material, market, location } = change.keys;
  const named = sums.length > 0 ? sums : model.sales.filter((row) => row.material === material);
  const hasMarkets = named.some((row) => row.market !== undefined);
  return { market: market ?? (hasMarkets ? OTHER_CUSTOMERS : undefined), location };
}
