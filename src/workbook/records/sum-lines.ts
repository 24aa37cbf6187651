import { groupBy } from '../../planning/facts';
import type { Given, MaterialRow, OrderLine, OrderRow, ReceiptRow, SaleRow } from '../../planning/model';
import { OTHER_CUSTOMERS } from '../../planning/rules/orders/order-book';
import { belowZero, LineSum } from '../pasted/sums';
import type { Problems } from '../problems';
import { fold, inQuotes } from '../values/names';
import { warnOfNearMarkets } from './near-markets';
import type { QuantityLine } from './quantity-lines';

interface Keys {
  readonly material: string;
  readonly market?: string;
  readonly location?: string;
  readonly period?: string;
}

/** Sums by keys, in the order of their first lines. */
class Sums {
  private readonly sums = new Map<string, { readonly keys: Keys; readonly sum: LineSum }>();

  constructor(
    /** For a warning: `What is on hand`. */
    private readonly what: string,
    private readonly problems: Problems,
  ) {}

  add({ material, market, location, period }: Keys, { quantity, cell }: Pick<QuantityLine, 'quantity' | 'cell'>): void {
    const key = `${material}\n${market ?? ''}\n${location ?? ''}\n${period ?? ''}`;
    let entry = this.sums.get(key);
    if (!entry) {
      const keys = { material, ...(market && { market }), ...(location && { location }), ...(period && { period }) };
      this.sums.set(key, (entry = { keys, sum: new LineSum() }));
    }
    entry.sum.add(quantity, cell);
  }

  /** A sum below 0 is 0. */
  rows(): (ReceiptRow & Keys & { readonly quantity: Given })[] {
    return [...this.sums.values()].map(({ keys, sum }) => {
      if (sum.value < 0) {
        const where = `${keys.location ? ` at ${keys.location}` : ''}${keys.period ? ` in ${keys.period}` : ''}`;
        this.problems.warn(
          `below zero ${this.what}`,
          sum.cell,
          belowZero(`${this.what} of ${inQuotes(keys.material)}${where}`, sum),
        );
      }
      return { cell: sum.cell, ...keys, quantity: sum.given(Math.max(0, sum.value)) };
    });
  }
}

/** An overdue line falls in the first period. */
function periodOf({ timing }: QuantityLine, periods: readonly string[]): string | undefined {
  return timing?.period ?? periods[0];
}

/** By material, the markets that Sales names, by their folded names. */
function marketsIn(sales: readonly SaleRow[]): Map<string, Map<string, string>> {
  const named = [
    ...groupBy(
      sales.filter(({ market }) => market !== undefined),
      ({ material }) => material,
    ),
  ];
  return new Map(
    named.map(([material, rows]) => [material, new Map(rows.map(({ market = '' }) => [fold(market), market]))]),
  );
}

/** A line's customer where Sales names that one, else blank or the material's other customers. */
function marketOf({ customer = '' }: QuantityLine, own: ReadonlyMap<string, string> | undefined): string | undefined {
  return own && (own.get(fold(customer)) ?? own.get(fold(OTHER_CUSTOMERS)) ?? OTHER_CUSTOMERS);
}

export function sumOrders(
  lines: readonly QuantityLine[],
  { sales, periods }: { readonly sales: readonly SaleRow[]; readonly periods: readonly string[] },
  problems: Problems,
): { orders: OrderRow[]; orderLines: OrderLine[] } {
  const markets = marketsIn(sales);
  const [due, overdue] = [new Sums('What is ordered', problems), new Sums('What is overdue', problems)];
  const orderLines = lines.map((line): OrderLine => {
    const { cell, material, location, quantity, customer, order, timing } = line;
    const isOverdue = timing?.outside === 'before' || undefined;
    const keyed = {
      cell,
      material,
      market: marketOf(line, markets.get(material)),
      location,
      period: periodOf(line, periods),
      overdue: isOverdue,
      quantity,
      customer,
      order,
      day: timing?.day,
    };
    (isOverdue ? overdue : due).add(keyed, line);
    return keyed;
  });
  warnOfNearMarkets(orderLines, markets, problems);
  const keyOf = ({ material, market, location, period }: Keys): string =>
    [material, market, location, period].join('\n');
  const rows = new Map<string, OrderRow>(due.rows().map((row) => [keyOf(row), row]));
  for (const { quantity, ...row } of overdue.rows())
    rows.set(keyOf(row), { ...row, ...rows.get(keyOf(row)), overdue: quantity });
  return { orders: [...rows.values()], orderLines };
}

export function sumReceipts(
  lines: readonly QuantityLine[],
  periods: readonly string[],
  problems: Problems,
): ReceiptRow[] {
  const sums = new Sums('What arrives', problems);
  for (const line of lines) sums.add({ ...line, period: periodOf(line, periods) }, line);
  return sums.rows();
}

/** The rows of Materials that Stock stands for, and its lots that expire. A lot that outlasts the plan has no period. */
export function sumStock(
  lines: readonly QuantityLine[],
  materials: readonly MaterialRow[],
  problems: Problems,
): { materials: MaterialRow[]; lots: ReceiptRow[] } {
  const [stock, lots] = [new Sums('The stock', problems), new Sums('A lot', problems)];
  for (const line of lines) {
    stock.add(line, line);
    if (line.timing) lots.add({ ...line, period: line.timing.period }, line);
  }
  const rows = stock.rows();
  const byMaterial = groupBy(rows, ({ material }) => material);
  for (const { material, location, openingStock } of materials) {
    const rival = openingStock && byMaterial.get(material)?.find((row) => (location ?? row.location) === row.location);
    if (!rival) continue;
    const text = `The Opening stock of ${inQuotes(material)} is given here, and by lines of Stock from ${rival.cell} on. Keep one of them.`;
    problems.error('stock twice', openingStock.cell, text);
  }
  return {
    materials: rows.map(({ quantity, ...keys }) => ({ ...keys, openingStock: quantity })),
    lots: withinStock(lots.rows(), rows),
  };
}

/** A correction without a date may leave less on hand than the lots hold. It comes off the lots listed first. */
function withinStock(lots: readonly ReceiptRow[], stock: readonly ReceiptRow[]): ReceiptRow[] {
  const placeOf = ({ material, location }: Keys): string => `${material}\n${location}`;
  const excess = new Map(stock.map((row) => [placeOf(row), -(row.quantity?.value ?? 0)]));
  for (const lot of lots) excess.set(placeOf(lot), (excess.get(placeOf(lot)) ?? 0) + (lot.quantity?.value ?? 0));
  return lots.map((lot) => {
    const over = excess.get(placeOf(lot)) ?? 0;
    if (!lot.quantity || over <= 0) return lot;
    const cut = Math.min(over, lot.quantity.value);
    excess.set(placeOf(lot), over - cut);
    return { ...lot, quantity: { ...lot.quantity, value: lot.quantity.value - cut } };
  });
}
