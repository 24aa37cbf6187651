// The plan sells sums. Here its deliveries go to the lines, the oldest first, and to the forecast only after them.
import { CHECK_TOLERANCE } from '../../../solver/tolerances';
import { groupBy } from '../../facts';
import type { Grid } from '../../grid';
import type { Model, OrderLine, PeriodSpan } from '../../model';
import type { DemandResult, OrderResult, PlanTables, SaleResult } from '../../plan';
import { dateOfDay } from '../../days';
import { type OpenLine, openLines } from './open-lines';

interface Delivery extends OpenLine {
  readonly due: number;
  readonly wanted: number;
  onTime: number;
  late: number;
  /** The period of its last delivery. */
  last: number;
}

/** By material, and then as the sheet has them. */
export function readOrders(grid: Grid, model: Model, { sales, demands }: PlanTables): OrderResult[] {
  const byMaterial = <Row extends { material: string }>(rows: readonly Row[] = []): Map<string, Row[]> =>
    groupBy(rows, (row) => row.material);
  const [lines, sums] = [byMaterial(model.orderLines), byMaterial(model.orders)];
  const [sold, limits] = [byMaterial(sales), byMaterial(demands)];
  return [...new Set([...lines.keys(), ...sums.keys()])].flatMap((material) => {
    const deliveries = openLines(lines.get(material) ?? [], sums.get(material) ?? []).map(
      ({ line, quantity, open }): Delivery => {
        const due = Math.max(0, grid.period(line.period));
        return { line, quantity, open, due, wanted: open, onTime: 0, late: 0, last: due };
      },
    );
    const soldTo = groupBy(sold.get(material) ?? [], (row) => row.market);
    const limitsOf = groupBy(limits.get(material) ?? [], (row) => row.market);
    for (const [market, own] of groupBy(deliveries, ({ line }) => line.market ?? null)) {
      deliverToMarket(grid, own, soldTo.get(market) ?? [], limitsOf.get(market) ?? []);
    }
    return deliveries.map((delivery) => resultOf(grid, delivery, model.calendar));
  });
}

/** Lines that name a location are served from it. The others share what is left, wherever it is sold. */
function deliverToMarket(
  grid: Grid,
  deliveries: readonly Delivery[],
  sales: readonly SaleResult[],
  limits: readonly DemandResult[],
): void {
  const series = <Row extends Pick<SaleResult, 'period'>>(rows: readonly Row[], of: (row: Row) => number): number[] => {
    const amounts = grid.allPeriods.map(() => 0);
    for (const row of rows) amounts[Math.max(0, grid.period(row.period ?? undefined))] += of(row);
    return amounts;
  };
  const left = series(sales, (row) => row.sold);
  const byLocation = groupBy(deliveries, ({ line }) => line.location ?? null);
  for (const [location, own] of [...byLocation].sort(([a], [b]) => Number(a === null) - Number(b === null))) {
    const here = <Row extends Pick<SaleResult, 'location'>>(rows: readonly Row[]): Row[] =>
      rows.filter((row) => row.location === location);
    const supply = location === null ? [...left] : series(here(sales), (row) => row.sold);
    const owed = series(here(limits), (row) => row.owed);
    serveInTurn(own, supply, owed).forEach((delivered, period) => (left[period] -= delivered));
  }
}

/** What the plan neither delivers nor owes is written off, from the newest lines. Gives each period's deliveries. */
function serveInTurn(deliveries: readonly Delivery[], supply: readonly number[], owed: readonly number[]): number[] {
  const age = ({ line }: Delivery): number => Number(line.overdue === true);
  const oldestFirst = [...deliveries].sort((a, b) => age(b) - age(a) || (a.line.day ?? 0) - (b.line.day ?? 0));
  const dueIn = groupBy(oldestFirst, ({ due }) => due);
  let waiting: Delivery[] = [];
  return supply.map((available, period) => {
    let [left, room] = [available, owed[period]];
    waiting = waiting.concat(dueIn.get(period) ?? []).filter((delivery) => {
      const amount = upTo(left, delivery.open);
      if (amount > 0) delivery.last = period;
      delivery[period === delivery.due && !delivery.line.overdue ? 'onTime' : 'late'] += amount;
      left -= amount;
      delivery.open = upTo(room, delivery.open - amount);
      room -= delivery.open;
      return delivery.open > 0;
    });
    return available - left;
  });
}

/** As much of what is wanted as there is, but for rounding error. */
function upTo(available: number, wanted: number): number {
  const noise = CHECK_TOLERANCE * Math.max(1, Math.min(wanted, 10));
  return available >= wanted - noise ? wanted : available > noise ? available : 0;
}

function resultOf(grid: Grid, delivery: Delivery, calendar: readonly PeriodSpan[] | undefined): OrderResult {
  const { line, quantity, wanted, onTime, late, due, last } = delivery;
  const short = wanted - upTo(onTime + late, wanted);
  const isComplete = wanted > 0 && short === 0;
  return {
    cell: line.cell,
    order: line.order ?? null,
    customer: line.customer ?? null,
    material: line.material,
    market: line.market ?? null,
    location: line.location ?? null,
    period: line.period ?? null,
    date: line.day === undefined ? null : dateOfDay(line.day),
    quantity,
    status: wanted === 0 ? 'offset' : short > 0 ? 'short' : late > 0 ? 'late' : 'on time',
    onTime,
    late,
    short,
    complete: isComplete ? (grid.periodName(last) ?? null) : null,
    periodsLate: isComplete ? last - due : null,
    daysLate: isComplete ? daysLate(line, calendar?.[last]) : null,
    reason: wanted > 0 && line.overdue && last === due && short === 0 ? OVERDUE : offsetOf(quantity, wanted),
  };
}

const OVERDUE = 'It was overdue before the plan began.';

function offsetOf(quantity: number, wanted: number): string | null {
  if (quantity < 0) return 'A return or correction, taken off the other lines of its period.';
  if (upTo(wanted, quantity) === quantity) return null;
  return `A return, or the scenario, takes ${wanted > 0 ? 'part' : 'all'} of it off.`;
}

/** At the least: from the line's date to the first day of the period in which it is complete. */
function daysLate({ day }: OrderLine, span: PeriodSpan | undefined): number | null {
  return day === undefined || span === undefined ? null : Math.max(0, span.start - Math.floor(day));
}
