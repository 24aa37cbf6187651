/** One lathe and two products over three weeks. A pump takes 2 hours and earns 90; a valve takes 1 and earns 30. */
export function workshop(more: string, capacity = 20): string {
  return `
    Periods: W1 W2 W3
    Materials:
    Material | Sell price | Holding cost
    Pump     | 100        | 1
    Valve    | 40         | 1
    Resources:
    Resource | Capacity
    Lathe    | ${capacity}
    Activities:
    Activity   | Cost | Pump | Valve | Lathe
    Turn pump  | 10   | 1    |       | 2
    Turn valve | 10   |      | 1     | 1
    ${more}`;
}

export function settings(values: Record<string, string | number>): string {
  return ['', 'Settings:', 'Setting | Value', ...Object.entries(values).map((row) => row.join(' | ')), ''].join('\n');
}

/** Rounded, so that rows can be compared whole. */
export function columns(rows: readonly object[], ...fields: string[]): unknown[][] {
  const rounded = (value) => (typeof value === 'number' ? Number(value.toFixed(4)) + 0 : value);
  return rows.map((row) => fields.map((field) => rounded(row[field])));
}

export function soldOf(result, material: string, market?: string): number[] {
  const rows = result.sales.filter((row) => row.material === material && (market ?? row.market) === row.market);
  const periods = [...new Set(result.materials.map(({ period }) => period))];
  const totals = periods.map((period) => rows.reduce((sum, row) => sum + (row.period === period ? row.sold : 0), 0));
  return totals.map((total) => Number(total.toFixed(4)));
}
