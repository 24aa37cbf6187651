import type { Placed } from '../../plan';
import type { Audit } from '../../verify/audit';
import { sortedInto } from '../../verify/lookup';

interface Keyed {
  readonly material: string;
  readonly market?: string | null;
}

function nameOf({ material, market }: Keyed): string {
  return market ? `${material} to ${market}` : material;
}

/** Sales checks its limits. Here the orders are checked to be among them, and the lines to add up to the orders. */
export function verifyOrders(audit: Audit): void {
  const { model, plan } = audit;
  if (!model.orders?.length) return;
  const limits = sortedInto(plan.demands, nameOf);
  const lines = sortedInto(plan.orders ?? [], nameOf);
  const sales = sortedInto(plan.sales, nameOf);
  for (const [name, sums] of sortedInto(model.orders, nameOf)) {
    const [ordered, required, listed] = [audit.newTally(), audit.newTally(), audit.newTally()];
    const add = (tally: typeof ordered, { location, period }: Partial<Placed>, amount: number): void =>
      tally.add(location ?? '', { location: audit.locations[0], period: period ?? audit.periods[0] }, amount);
    for (const sum of sums) add(ordered, sum, (sum.quantity?.value ?? 0) + (sum.overdue?.value ?? 0));
    for (const row of limits.get(name) ?? []) add(required, row, row.min);
    for (const row of lines.get(name) ?? []) add(listed, row, row.onTime + row.late + row.short);
    for (const location of ordered.names()) {
      for (const period of audit.periods) {
        const [about, place] = [
          { name, location: location || null, period },
          { location: audit.locations[0], period },
        ];
        audit.within('the Min', about, required.of(location, place), ordered.of(location, place));
        audit.equal('the sum of the order lines', about, listed.of(location, place), ordered.of(location, place));
      }
    }
    const delivered = (lines.get(name) ?? []).reduce((sum, row) => sum + row.onTime + row.late, 0);
    const sold = (sales.get(name) ?? []).reduce((sum, row) => sum + row.sold, 0);
    audit.within(
      'what the order lines get',
      { name, location: null, period: null },
      delivered,
      0,
      sold,
      audit.periods.length,
    );
  }
}
