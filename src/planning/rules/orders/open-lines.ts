import { groupBy } from '../../facts';
import type { OrderLine, OrderRow } from '../../model';
import { LINE_SUM_NOISE } from '../../tolerances';
import { saleKey } from './order-book';

/** A line with what it leaves to deliver, once returns and a scenario's changes are taken into account. */
export interface OpenLine {
  readonly line: OrderLine;
  /** As the line has it, times what the scenario multiplies it by. */
  readonly quantity: number;
  open: number;
}

function sumKey(keys: Pick<OrderLine, 'market' | 'location' | 'period'>, isOverdue: boolean | undefined): string {
  return `${saleKey(keys)}\0${keys.period}\0${isOverdue === true}`;
}

/** One material's lines, made to add up to its sums. Those that a scenario adds come last. */
export function openLines(lines: readonly OrderLine[], sums: readonly OrderRow[]): OpenLine[] {
  const scales = new Map(sums.map((sum) => [sumKey(sum, false), sum.scale ?? 1]));
  const all = lines.map((line): OpenLine => {
    const quantity = line.quantity * (scales.get(sumKey(line, false)) ?? 1);
    return { line, quantity, open: Math.max(0, quantity) };
  });
  const bySum = groupBy(all, ({ line }) => sumKey(line, line.overdue));
  const totals = new Map<string, number>();
  for (const sum of sums) {
    for (const overdue of [undefined, true] as const) {
      const given = overdue ? sum.overdue : sum.quantity;
      if (given === undefined) continue;
      const key = sumKey(sum, overdue);
      totals.set(key, given.value);
      const quantity = given.value - Math.max(0, sumOf(bySum.get(key) ?? [], 'quantity'));
      if (quantity <= LINE_SUM_NOISE * given.value) continue;
      const { material, market, location, period } = sum;
      const line = { cell: given.cell, material, market, location, period, overdue, quantity };
      all.push({ line, quantity, open: quantity });
      totals.set(key, given.value - quantity);
    }
  }
  for (const [key, own] of bySum) cutTo(totals.get(key) ?? 0, own);
  return all;
}

function sumOf(lines: readonly OpenLine[], field: 'quantity' | 'open'): number {
  return lines.reduce((sum, line) => sum + line[field], 0);
}

/** A return comes off its own order first. The rest of a cut comes off the newest lines. */
function cutTo(total: number, lines: readonly OpenLine[]): void {
  let excess = sumOf(lines, 'open') - total;
  if (excess <= LINE_SUM_NOISE * total) return;
  const newestFirst = [...lines].reverse().sort((a, b) => (b.line.day ?? 0) - (a.line.day ?? 0));
  for (const [order, own] of groupBy(newestFirst, ({ line }) => line.order)) {
    if (order !== undefined) excess -= takeFrom(own, Math.min(excess, sumOf(own, 'open') - sumOf(own, 'quantity')));
  }
  takeFrom(newestFirst, excess);
}

/** Gives what could be taken. */
function takeFrom(lines: readonly OpenLine[], amount: number): number {
  let left = amount;
  for (const line of lines) {
    const taken = Math.min(line.open, left);
    line.open -= taken;
    left -= taken;
  }
  return amount - left;
}
