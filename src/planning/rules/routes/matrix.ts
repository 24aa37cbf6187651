import { Facts, groupBy, joinNames, PARTY_KEY } from '../../facts';
import { BLANK } from '../../grid';
import { columnKind, rowKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import { minHoldsTooLate } from '../../matrix/lead-times';
import type { Ledger } from '../../matrix/ledger';
import type { SolvedMatrix } from '../../matrix/solved';
import { addSumLimit, stated } from '../../matrix/sum-limit';
import type { RouteRow } from '../../model';
import type { TransferResult } from '../../plan';

export const TRANSFER = columnKind('transfer', {
  into: 'received',
  outOf: 'sent',
  carries: 'between locations',
  countedAs: 'Transfer',
  step: { rank: 60, verb: 'send', limit: 'a Max on transfers of' },
});
export const ROUTE_LIMIT = rowKind('routeLimit', { limitsSupply: true });

export interface Shipment {
  readonly route: RouteRow;
  readonly column: number;
  readonly cost: number;
  readonly arrives: number;
}

/** What is sent in one period, of one material or of all. */
interface Load {
  readonly columns: number[];
  /** Something more could be sent if it did not arrive after the last period. */
  tooLate: boolean;
}

export function addRoutes(draft: Draft, balances: Ledger): Shipment[] {
  const { model, grid } = draft;
  const allMaterials = [...new Set(model.materials.map((row) => row.material))];
  const shipments: Shipment[] = [];
  for (const rows of groupBy(model.routes, (row) => joinNames(row.from, row.to)).values()) {
    const facts = new Facts(grid, rows, (row) => row.material);
    const named = new Set(facts.namedParties());
    const forEach = rows.some((row) => row.material === undefined);
    const totals = grid.allPeriods.map((): Load => ({ columns: [], tooLate: false }));
    for (const material of forEach ? allMaterials : named) {
      const loads = addMaterial(draft, balances, facts, material, shipments);
      if (named.has(material)) addLimits(draft, facts, material, loads);
      loads.forEach(({ columns, tooLate }, period) => {
        totals[period].columns.push(...columns);
        totals[period].tooLate ||= tooLate;
      });
    }
    if (forEach) addLimits(draft, facts, undefined, totals);
  }
  return shipments;
}

function addMaterial(
  draft: Draft,
  balances: Ledger,
  facts: Facts<RouteRow>,
  material: string,
  shipments: Shipment[],
): Load[] {
  const { grid } = draft;
  const [route] = facts.rows;
  const { from, to } = route;
  const [origin, destination] = [grid.location(from), grid.location(to)];
  const subject = draft.subject(TRANSFER, 'routes', material, origin, { material, from, to });
  return grid.allPeriods.map((period) => {
    const spot = { party: material, location: BLANK, period };
    if (!facts.matches(spot)) return { columns: [], tooLate: false };
    const arrives = period + (facts.get('leadTime', spot)?.value ?? 0);
    if (arrives > grid.lastPeriod) return { columns: [], tooLate: true };
    const cost = facts.get('cost', spot);
    const column = draft.addColumn(subject, period);
    draft.enter(balances.row(material, origin, period), column, -1);
    draft.enter(balances.row(material, destination, arrives), column, 1);
    draft.charge(column, 'cost', cost);
    shipments.push({ route, column, cost: cost?.value ?? 0, arrives });
    return { columns: [column], tooLate: false };
  });
}

function addLimits(draft: Draft, facts: Facts<RouteRow>, material: string | undefined, loads: readonly Load[]): void {
  const { from, to } = facts.rows[0];
  const subject = draft.subject(ROUTE_LIMIT, 'routes', material ?? '', BLANK, { material, from, to });
  loads.forEach(({ columns, tooLate }, period) => {
    const spot = { party: material, location: BLANK, period };
    const least = facts.winner('min', spot, PARTY_KEY);
    if (least && tooLate && columns.length === 0) {
      if (!minHoldsTooLate(draft, `sending ${material ?? 'goods'} from ${from} to ${to}`, least)) return;
    }
    const max = stated('max', facts.winner('max', spot, PARTY_KEY)?.max);
    addSumLimit(draft, { subject, period, columns, min: stated('min', least?.min), max });
  });
}

export function readTransfers(solved: SolvedMatrix, shipments: readonly Shipment[]): TransferResult[] {
  const { grid, draft } = solved;
  return shipments.map(({ route, column, cost, arrives }) => ({
    from: route.from,
    to: route.to,
    material: draft.columns.subject[column].name,
    period: grid.periodName(draft.columns.period[column]) ?? null,
    sent: solved.amount(column),
    cost: solved.amount(column) * cost + 0,
    arrives: grid.periodName(arrives) ?? null,
  }));
}
