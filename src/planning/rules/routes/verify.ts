import type { RouteRow } from '../../model';
import type { Placed, TransferResult } from '../../plan';
import { Audit, namesItsPeriod } from '../../verify/audit';
import { Lookup, Lookups, type Name, sortedInto } from '../../verify/lookup';

export function routeName({ from, to }: { readonly from: string; readonly to: string }): string {
  return `the route from "${from}" to "${to}"`;
}

export function verifyRoutes(audit: Audit): void {
  const routes = new Lookups(audit.model.routes, routeName, (row) => row.material);
  const sending = audit.plan.transfers.filter(({ sent }) => sent !== 0);
  const byRoute = sortedInto(sending, routeName);
  for (const [route, rows] of byRoute) for (const row of rows) verifyTransfer(audit, routes.of(route), row);
  for (const [route, given] of routes.all) {
    const byMaterial = sortedInto(byRoute.get(route) ?? [], (row) => row.material);
    for (const material of new Set(given.rows.filter((row) => row.min ?? row.max).map((row) => row.material ?? null))) {
      verifyLimit(
        audit,
        route,
        given,
        material,
        (material === null ? byRoute.get(route) : byMaterial.get(material)) ?? [],
      );
    }
  }
}

function verifyTransfer(audit: Audit, given: Lookup<RouteRow>, row: TransferResult): void {
  const { material, period, sent } = row;
  const about = { name: material, location: row.from, period };
  const when = { location: null, period };
  const arrival = audit.later({ location: row.to, period }, given.value('leadTime', when, material));
  if (!arrival || !given.exists(when, material)) return audit.fail(about, `it is sent to ${row.to} where it cannot be`);
  const cost = given.value('cost', when, material) ?? 0;
  audit.within('what is sent', about, sent);
  audit.equal('the cost of sending', about, row.cost, sent * cost);
  if (row.arrives !== arrival.period) audit.fail(about, `what is sent is listed as arriving in ${row.arrives}`);
  audit.pay('Transport', period, cost, sent);
  audit.counted('Transfer').add(material, about, sent);
  audit.outflow('sent').add(material, about, sent);
  audit.inflow('received').add(material, arrival, sent);
}

/** A null material is the total over them. */
function verifyLimit(
  audit: Audit,
  route: string,
  given: Lookup<RouteRow>,
  material: Name,
  rows: readonly TransferResult[],
): void {
  const byPeriod = sortedInto(rows, (row) => row.period);
  for (const period of audit.periods) {
    const about = { name: route, location: null, period };
    const sent = (byPeriod.get(period) ?? []).reduce((sum, row) => sum + row.sent, 0);
    const least = given.winner((row) => row.min, about, material, { party: true });
    const min = least?.min?.value ?? 0;
    const lapses = sent < min && !namesItsPeriod(least) && isTooLate(audit, given, material, about);
    audit.within('what is sent', about, sent, lapses ? 0 : min, given.value('max', about, material, { party: true }));
  }
}

function isTooLate(audit: Audit, given: Lookup<RouteRow>, material: Name, when: Placed): boolean {
  const materials = material === null ? audit.model.materials.map((row) => row.material) : [material];
  const open = materials.filter((each) => given.exists(when, each));
  return open.length > 0 && open.every((each) => !audit.later(when, given.value('leadTime', when, each)));
}
