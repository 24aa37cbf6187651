import { groupBy } from '../../facts';
import type { Given, OrderRow } from '../../model';

/** The keys of a sum of orders, or of a limit of Sales. A blank one is the total over it. */
export interface SaleKeys {
  readonly market?: string;
  readonly location?: string;
}

/** What is ordered within some keys in one period. */
export interface Ordered {
  /** Due in the period itself. These consume its forecast. */
  readonly due: number;
  readonly overdue: number;
  /** Both together, with the cells of their lines. */
  readonly total: Given;
}

/** The market of the customers that Sales does not name, where it names some. */
export const OTHER_CUSTOMERS = 'Other customers';

const MOST_CELLS = 5;

export function saleKey({ market, location }: SaleKeys): string {
  return `${market ?? ''}\0${location ?? ''}`;
}

/** Whether `inner` has the keys of `outer`, or fuller ones. */
export function isWithin(inner: SaleKeys, outer: SaleKeys): boolean {
  return (outer.market ?? inner.market) === inner.market && (outer.location ?? inner.location) === inner.location;
}

/** These keys, and each way of leaving some of them blank. */
export function keysAround({ market, location }: SaleKeys): SaleKeys[] {
  const markets = market === undefined ? [market] : [market, undefined];
  const locations = location === undefined ? [location] : [location, undefined];
  return markets.flatMap((whose) => locations.map((where) => ({ market: whose, location: where })));
}

export function amountOf({ quantity, overdue }: OrderRow): number {
  return (quantity?.value ?? 0) + (overdue?.value ?? 0);
}

/** By material and period: the sums above 0, and those that a scenario cut to 0, which must not open unlimited sales. */
export function orderBook(orders: readonly OrderRow[]): Map<string, Map<string | undefined, OrderRow[]>> {
  const open = orders.filter((sum) => amountOf(sum) > 0 || sum.changed);
  const byMaterial = groupBy(open, (sum) => sum.material);
  return new Map([...byMaterial].map(([material, sums]) => [material, groupBy(sums, (sum) => sum.period)]));
}

/** For one material and period: the orders within each set of keys that has any, by `saleKey`. */
export function ordersWithin(sums: readonly OrderRow[]): Map<string, Ordered> {
  const within = new Map<string, Ordered>();
  for (const sum of sums) {
    for (const keys of keysAround(sum)) {
      const id = saleKey(keys);
      const known = within.get(id);
      within.set(id, {
        due: (known?.due ?? 0) + (sum.quantity?.value ?? 0),
        overdue: (known?.overdue ?? 0) + (sum.overdue?.value ?? 0),
        total: [known?.total, sum.quantity, sum.overdue].filter((given) => given !== undefined).reduce(added),
      });
    }
  }
  return within;
}

function added(first: Given, second: Given): Given {
  if (first.value === 0 || second.value === 0) return second.value === 0 ? first : second;
  const [a, b] = [first, second].map(({ cell, lines }) => lines ?? { cells: [cell], count: 1 });
  const cells = a.cells.length >= MOST_CELLS ? a.cells : [...new Set([...a.cells, ...b.cells])].slice(0, MOST_CELLS);
  return { value: first.value + second.value, cell: first.cell, lines: { cells, count: a.count + b.count } };
}
