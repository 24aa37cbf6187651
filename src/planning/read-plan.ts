import type { Vertex } from '../solver/problem';
import { readBreakdown } from './breakdown';
import type { ModelMatrix } from './build-matrix';
import { Solved, tidy } from './matrix/solved';
import type { Plan } from './plan';
import type { Ranging } from './planning-matrix';
import { readActivities } from './rules/activities/matrix';
import { readBlends } from './rules/blends/matrix';
import { readDemands } from './rules/sales/demands';
import { readInvestments } from './rules/investments/matrix';
import { readLimits } from './rules/limits/matrix';
import { readMaterials } from './rules/materials/matrix';
import { readPurchases } from './rules/purchases/matrix';
import { readQualities } from './rules/qualities/matrix';
import { readResources } from './rules/resources/matrix';
import { readTransfers } from './rules/routes/matrix';
import { readSales } from './rules/sales/matrix';
import { clearIdleSetups } from './rules/activities/setups';

/** With whole-number decisions, `vertex` and `ranging` are those of the problem that `fixDecisions` gives. */
export function readPlan({ draft, problem, parts }: ModelMatrix, vertex: Vertex, ranging?: Ranging): Plan {
  const solved = new Solved(draft, problem, vertex, ranging);
  clearIdleSetups(solved, parts.setups);
  const breakdown = readBreakdown(solved);
  return {
    profit: tidy(breakdown.reduce((sum, { amount }) => sum + amount, 0)),
    breakdown,
    decisionsFixed: problem.integer !== undefined,
    activities: readActivities(solved, parts.runs),
    resources: readResources(solved, parts.resources),
    materials: readMaterials(solved, parts.balances),
    sales: readSales(solved, parts.sales),
    demands: readDemands(solved, parts.sales.demands),
    purchases: readPurchases(solved, parts.orders),
    transfers: readTransfers(solved, parts.shipments),
    blends: readBlends(solved, parts.mixes),
    qualities: readQualities(solved, parts.specifications),
    investments: readInvestments(solved, parts.opportunities),
    limits: readLimits(solved, parts.sums),
  };
}
