import { oneValue } from '../../checks/field-values';
import { Facts, groupBy, type Spot } from '../../facts';
import { Grid } from '../../grid';
import { Draft } from '../../matrix/draft';
import { Ledger } from '../../matrix/ledger';
import { entriesByRow, type RowEntry } from '../../matrix/row-entries';
import { tidy } from '../../matrix/solved';
import type { Given, LotRow, MaterialRow } from '../../model';
import { BALANCE } from '../materials/matrix';

export type PerishableRow = MaterialRow & { readonly shelfLife?: Given };

/** A date is the position of the last period in which goods can be used. This one says only that they outlast the plan. */
export const LASTING = Infinity;

/** A stock or a transfer: a column that takes goods from one node to another, and leaves their date as it is. */
export interface Arc {
  readonly column: number;
  readonly isStock: boolean;
  /** Absent where nothing arrives: after the last period, or under a Stock loss of 100%. */
  readonly to?: FlowNode;
  /** The share that arrives. */
  readonly kept: number;
  /** The first period in which its goods can be used again. Those that expire sooner cannot take it. */
  readonly arrives: number;
}

/** A material's balance at one location in one period. */
export interface FlowNode extends Spot {
  readonly balance: number;
  /** What is made, bought or received there and then. */
  readonly fresh: readonly RowEntry[];
  /** What is used, sold or thrown away there and then. */
  readonly outlets: readonly RowEntry[];
  readonly arcs: Arc[];
  /** The opening stock by its date. */
  readonly opening: Map<number, number>;
}

/** The ways of one material that has a Shelf life, or lots with a date. */
export interface Network {
  readonly material: string;
  readonly facts: Facts<PerishableRow>;
  readonly shelfLife: Given | undefined;
  /** Its value, or infinity. */
  readonly life: number;
  /** Its lots that expire within the plan, the earliest first. */
  readonly lots: readonly LotRow[];
  /** By location, and at each in time order. */
  readonly nodes: readonly FlowNode[];
  /** The first period in which some of it can expire. That may be after the last. */
  readonly firstExpiry: number;
}

export function networksOf(draft: Draft, balances: Ledger): Network[] {
  const { grid, model } = draft;
  const rows: readonly PerishableRow[] = model.materials;
  const lots = groupBy(model.lots ?? [], (lot) => lot.material);
  const dated = new Set([...rows.filter((row) => row.shelfLife).map((row) => row.material), ...lots.keys()]);
  if (dated.size === 0) return [];
  const entries = entriesByRow(draft, ({ kind, name }) => kind === BALANCE && dated.has(name));
  return [
    ...groupBy(
      rows.filter((row) => dated.has(row.material)),
      (row) => row.material,
    ),
  ].flatMap(([material, own]) => {
    const given = oneValue(draft, material, own, 'shelfLife');
    const life = given?.value ?? Infinity;
    const expiring = (lots.get(material) ?? [])
      .filter((lot) => dateOfLot(grid, lot) < LASTING)
      .sort((a, b) => dateOfLot(grid, a) - dateOfLot(grid, b));
    if (life === Infinity && expiring.length === 0) return [];
    const nodes = nodesOf(draft, balances.placesOf(material), entries);
    const firstExpiry = Math.min(life, expiring.length > 0 ? dateOfLot(grid, expiring[0]) : Infinity);
    for (const node of nodes) if (node.period === 0) dateOpeningStock(draft, node, lots.get(material) ?? [], life);
    return {
      material,
      facts: new Facts(grid, own),
      shelfLife: life < Infinity ? given : undefined,
      lots: expiring,
      nodes,
      life,
      firstExpiry,
    };
  });
}

/** The matrix does not tell apart the dates that lie after the plan. */
export function withinPlan({ lastPeriod }: Grid, date: number): number {
  return date > lastPeriod ? LASTING : date;
}

function dateOfLot(grid: Grid, { period }: LotRow): number {
  return period === undefined ? LASTING : grid.period(period);
}

function nodesOf(
  { grid, columns }: Draft,
  places: ReadonlyMap<number, number>,
  entries: Map<number, RowEntry[]>,
): FlowNode[] {
  const carries = ({ column }: RowEntry): string | undefined => columns.subject[column].kind.carries;
  const arrivals = new Map<number, { to: FlowNode; kept: number }>();
  const nodes = [...places]
    .sort(([a], [b]) => a - b)
    .flatMap(([location, first]) =>
      grid.allPeriods.map((period) => {
        const inflows = (entries.get(first + period) ?? []).filter(({ value }) => value > 0);
        const node: FlowNode = {
          location,
          period,
          balance: first + period,
          fresh: inflows.filter((entry) => !carries(entry)),
          outlets: (entries.get(first + period) ?? []).filter((entry) => entry.value < 0 && !carries(entry)),
          arcs: [],
          opening: new Map(),
        };
        for (const { column, value } of inflows.filter(carries)) arrivals.set(column, { to: node, kept: value });
        return node;
      }),
    );
  for (const node of nodes) {
    for (const entry of (entries.get(node.balance) ?? []).filter((each) => each.value < 0 && carries(each))) {
      const { to, kept = 0 } = arrivals.get(entry.column) ?? {};
      node.arcs.push({
        column: entry.column,
        isStock: carries(entry) === 'in time',
        to,
        kept,
        arrives: to?.period ?? node.period + 1,
      });
    }
  }
  return nodes;
}

/** What no lot accounts for counts as received in the first period. If a scenario leaves less, each lot shrinks alike. */
function dateOpeningStock(
  { grid, rows }: Draft,
  { balance, location, opening }: FlowNode,
  lots: readonly LotRow[],
  undated: number,
): void {
  const stock = -rows.lower[balance];
  const here = lots.filter((lot) => Math.max(0, grid.location(lot.location)) === location);
  const inLots = here.reduce((sum, lot) => sum + (lot.quantity?.value ?? 0), 0);
  const add = (date: number, amount: number): void => {
    if (amount > 0) opening.set(date, (opening.get(date) ?? 0) + amount);
  };
  for (const lot of here) add(dateOfLot(grid, lot), (lot.quantity?.value ?? 0) * Math.min(1, stock / inLots));
  add(undated, tidy(stock - inLots));
}
