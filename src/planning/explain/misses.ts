import { groupBy, joinNames } from '../facts';
import type { ModelMatrix } from '../build-matrix';
import type { DemandResult, OrderResult, Plan, PlanReason, Shortage } from '../plan';
import { sales } from '../rules/sales';
import type { Vertex } from '../../solver/problem';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { figure, phrase } from '../wording';
import type { Margins } from './margins';
import { type Obstacle, Obstacles } from './obstacles';
import { placeOf } from './phrases';
import { byPriority, listMisses } from './shortages';

type Explained = Pick<Plan, 'orders'> & { readonly shortages?: readonly Shortage[] };

const NOT_WORTH_IT = 'Delivering more then would cost more than it earns and saves.';
const NO_ROOM = 'The other rules of the plan leave no room for more.';

/** What is short or late and why, for a plan with orders or with Unmet demand. `stages` are the priorities' optima. */
export function explainMisses(matrix: ModelMatrix, plan: Plan, margins: Margins, stages: readonly Vertex[]): Explained {
  if (plan.unmet === undefined && !plan.orders?.length) return {};
  const { demands } = matrix.draft.part(sales);
  const obstacles = new Obstacles(margins, stages);
  const whys = new Map<number, Pick<Shortage, 'resource' | 'cell' | 'reason'>>();
  const whyOf = (at: number): Pick<Shortage, 'resource' | 'cell' | 'reason'> => {
    const { limit, short, owed } = demands[at];
    const isPaid = [short, owed].some((column) => margins.problem.cost[column] > 0 && margins.value(column) > 0);
    const why = whys.get(at) ?? told(obstacles.ofSales(limit.columns), isPaid);
    whys.set(at, why);
    return why;
  };
  const shortages = listMisses(plan.demands).map(({ at, demand, missed, short }): Shortage => {
    const { material, market, location, period, priority = null } = demand;
    return { material, market, location, period, priority, late: Math.max(0, missed - short), short, ...whyOf(at) };
  });
  if (!plan.orders?.length) return { shortages };
  const positions = groupBy(plan.demands.keys(), (at) => keyOf(plan.demands[at]));
  const orders = plan.orders.map((line) => {
    const at = line.short > 0 || line.periodsLate ? positions.get(keyOf(line))?.[0] : undefined;
    return at === undefined ? line : { ...line, reason: whyOf(at).reason };
  });
  return { shortages, orders };
}

/** Shortfalls, then late demand: of each, the first priorities and then the largest. */
export function reasonsFor(shortages: readonly Shortage[], most: number): PlanReason[] {
  return (['short', 'late'] as const).flatMap((kind) =>
    shortages
      .filter((shortage) => shortage[kind] > CHECK_TOLERANCE)
      .sort((a, b) => byPriority(a, b) || b[kind] - a[kind])
      .slice(0, most)
      .map(({ material, market, location, period, cell, reason, [kind]: amount }) => {
        const what = `${figure(amount)} ${material}${phrase(' for ', market ?? undefined)} ${amount === 1 ? 'is' : 'are'}`;
        const place = placeOf({ location: location ?? undefined, period: period ?? undefined });
        return { kind, name: material, location, period, cell, text: `${what} ${kind}${place}. ${reason}` };
      }),
  );
}

function keyOf({ material, market, location, period }: DemandResult | OrderResult): string {
  return joinNames(material, market ?? undefined, location ?? undefined, period ?? undefined);
}

function told(obstacle: Obstacle | undefined, isPaid: boolean): Pick<Shortage, 'resource' | 'cell' | 'reason'> {
  if (!obstacle) return { resource: null, cell: null, reason: isPaid ? NOT_WORTH_IT : NO_ROOM };
  return { resource: obstacle.resource ?? null, cell: obstacle.cell, reason: obstacle.text };
}
