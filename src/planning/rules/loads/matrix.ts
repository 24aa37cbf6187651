import { CHECK_TOLERANCE } from '../../../solver/tolerances';
import { oneValue, refuseNegative } from '../../checks/field-values';
import { Facts, groupBy, joinNames, PARTY_KEY, type Spot } from '../../facts';
import { BLANK } from '../../grid';
import { columnKind, rowKind } from '../../kinds';
import { Draft, NONE } from '../../matrix/draft';
import { SolvedMatrix } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { Given, RouteRow } from '../../model';
import type { LoadResult } from '../../plan';
import { type AnyRow, nonZero } from '../../rows';
import { phrase } from '../../wording';
import type { Shipment } from '../routes/matrix';

export type RouteWithLoads = RouteRow & { readonly loadSize?: Given; readonly loadCost?: Given };

/** A whole number of loads, each a multiple of the Load size. */
export const LOADS = columnKind('loads', { step: { rank: 62, verb: 'pay for loads that hold' } });
/** weight sent - Load size loads <= 0 */
export const LOAD_ROOM = rowKind('loadRoom', { limitsSupply: true, takenAs: () => 'room in a load' });

/** What travels together on one route in one period. */
export interface Consignment {
  readonly route: RouteRow;
  /** Absent for all the materials that share the loads. */
  readonly material: string | undefined;
  readonly period: number;
  readonly goods: readonly { readonly column: number; readonly weight: number }[];
  readonly size: number;
  readonly cost: number;
  /** NONE where loads cost nothing, so that they need only be counted. */
  readonly column: number;
}

export function hasLoad(row: RouteWithLoads): boolean {
  return (row.loadSize ?? row.loadCost) !== undefined;
}

/** Whether a row for just this spot's material, or for none if it has none, gives loads. */
export function hasOwnLoads(facts: Facts<RouteWithLoads>, spot: Spot): boolean {
  return facts.winner('loadSize', spot, PARTY_KEY, 'loadCost') !== undefined;
}

export function addLoads(draft: Draft, shipments: readonly Shipment[]): Consignment[] {
  const { grid, columns, model } = draft;
  const routes = groupBy<string, RouteWithLoads>(model.routes, (row) => joinNames(row.from, row.to));
  const weighed: readonly AnyRow[] = model.materials.filter((row) => 'shippingWeight' in row);
  const weights = new Map(
    [...groupBy(weighed, (row) => String(row.material))].map(([material, rows]) => [
      material,
      oneValue(draft, material, rows, 'shippingWeight')?.value,
    ]),
  );
  if (!model.routes.some(hasLoad)) return [];
  return [...groupBy(shipments, ({ route }) => route)].flatMap(([route, sent]) => {
    const rows = routes.get(joinNames(route.from, route.to)) ?? [];
    if (!rows.some(hasLoad)) return [];
    const facts = new Facts(grid, rows, (row) => row.material);
    const ownerOf = ({ column }: Shipment): string | undefined => {
      const { name } = columns.subject[column];
      return hasOwnLoads(facts, { party: name, location: BLANK, period: columns.period[column] }) ? name : undefined;
    };
    return [...groupBy(sent, ownerOf)].flatMap(([material, together]) => {
      const subject = draft.subject(LOADS, 'routes', material ?? '', BLANK, {
        material,
        from: route.from,
        to: route.to,
      });
      return [...groupBy(together, ({ column }) => columns.period[column])].flatMap(([period, now]) => {
        const goods = now.map(({ column }) => ({ column, weight: weights.get(columns.subject[column].name) ?? 1 }));
        return addConsignment(draft, subject, facts, { route, material, period, goods }) ?? [];
      });
    });
  });
}

function addConsignment(
  draft: Draft,
  subject: Subject,
  facts: Facts<RouteWithLoads>,
  sent: Omit<Consignment, 'size' | 'cost' | 'column'>,
): Consignment | undefined {
  const { route, material, period, goods } = sent;
  const spot = { party: material, location: BLANK, period };
  const [size, cost] = [nonZero(facts.get('loadSize', spot)), nonZero(facts.get('loadCost', spot))];
  refuseNegative(draft, 'loadCost', cost);
  if (cost && !size) {
    const text = `The route from ${route.from} to ${route.to} has a Load cost${phrase(' for ', material)} but no Load size. Say how much a load holds, or move this to Cost if it is per unit.`;
    draft.findings.error('Load costs with no Load size', cost.cell, text);
  }
  if (!size) return undefined;
  if (!cost) return { ...sent, size: size.value, cost: 0, column: NONE };
  const column = draft.addColumn(subject, period);
  draft.countInMultiples(column, 'loadSize', size);
  draft.charge(column, 'loadCost', cost, 1 / size.value);
  const row = draft.addRow(draft.sibling(LOAD_ROOM, subject), period, -Infinity, 0);
  draft.enter(row, column, -1);
  for (const each of goods) draft.enter(row, each.column, each.weight);
  return { ...sent, size: size.value, cost: cost.value, column };
}

function weightOf(solved: SolvedMatrix, { goods }: Consignment): number {
  return goods.reduce((sum, { column, weight }) => sum + weight * solved.amount(column), 0);
}

function loadsNeeded(solved: SolvedMatrix, consignment: Consignment): number {
  return Math.ceil(weightOf(solved, consignment) / consignment.size - CHECK_TOLERANCE) + 0;
}

/** A search that was cut short may have left a load with nothing in it. */
export function clearEmptyLoads(solved: SolvedMatrix, consignments: readonly Consignment[]): void {
  for (const consignment of consignments) {
    const { column } = consignment;
    if (column !== NONE) solved.x[column] = Math.min(solved.x[column], loadsNeeded(solved, consignment));
  }
}

export function readLoads(solved: SolvedMatrix, consignments: readonly Consignment[]): LoadResult[] {
  return consignments.map((consignment) => {
    const { route, material, period, size, cost, column } = consignment;
    const loads = column === NONE ? loadsNeeded(solved, consignment) : solved.x[column];
    return {
      from: route.from,
      to: route.to,
      material: material ?? null,
      period: solved.grid.periodName(period) ?? null,
      weight: weightOf(solved, consignment),
      loadSize: size,
      loads,
      cost: loads * cost,
    };
  });
}
