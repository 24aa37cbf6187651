import type { Given, MaterialRow } from '../../model';
import type { LoadResult, TransferResult } from '../../plan';
import { Audit } from '../../verify/audit';
import { Lookups, type Name } from '../../verify/lookup';
import { routeName } from '../routes/verify';
import type { RouteWithLoads } from './matrix';

export function verifyLoads(audit: Audit): void {
  const { model, plan } = audit;
  const rows: readonly RouteWithLoads[] = model.routes;
  const givesLoad = (row: RouteWithLoads): unknown => row.loadSize ?? row.loadCost;
  if (!rows.some(givesLoad)) return;
  const routes = new Lookups(rows, routeName, (row) => row.material);
  const materials = new Lookups<MaterialRow & { readonly shippingWeight?: Given }>(
    model.materials,
    (row) => row.material,
  );
  const weights = new Map(
    [...materials.all].map(([material, given]) => [material, given.anywhere('shippingWeight', audit.places) ?? 1]),
  );
  const idOf = (row: TransferResult | LoadResult, material: Name): string =>
    `${routeName(row)}\0${material}\0${row.period}`;
  const unloaded = new Map<string, { readonly row: TransferResult; weight: number }>();
  for (const row of plan.transfers.filter(({ sent }) => sent !== 0)) {
    const [given, when] = [routes.of(routeName(row)), { location: null, period: row.period }];
    if (!given.value('loadSize', when, row.material)) continue;
    const id = idOf(row, given.winner(givesLoad, when, row.material, { party: true }) ? row.material : null);
    unloaded.set(id, { row, weight: (unloaded.get(id)?.weight ?? 0) + row.sent * (weights.get(row.material) ?? 1) });
  }
  for (const row of plan.loads ?? []) {
    const about = { name: routeName(row), location: null, period: row.period };
    const [size = NaN, cost = 0] = (['loadSize', 'loadCost'] as const).map((field) =>
      routes.of(about.name).value(field, about, row.material),
    );
    const weight = unloaded.get(idOf(row, row.material))?.weight ?? 0;
    unloaded.delete(idOf(row, row.material));
    audit.equal('the weight that is listed', about, row.weight, weight);
    audit.inMultiples('the number of loads', about, row.loads, 1);
    audit.within('the number of loads', about, row.loads, weight / size, weight / size + 1);
    audit.equal('the cost of the loads', about, row.cost, row.loads * cost);
    audit.pay('Loads', row.period, cost, row.loads);
  }
  for (const { row } of unloaded.values())
    audit.fail({ name: row.material, location: row.from, period: row.period }, `it is sent to ${row.to} in no load`);
}
