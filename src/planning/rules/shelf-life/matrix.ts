// Each stock and transfer is split by the date of its goods, and each date has a balance of its own. What that balance
// leaves over is what is used, sold or thrown away of that date, so those columns need no splitting.
import { addTo } from '../../facts';
import { BLANK } from '../../grid';
import { columnKind, type Kind, rowKind } from '../../kinds';
import { Draft } from '../../matrix/draft';
import type { Subject } from '../../matrix/subject';
import type { Given } from '../../model';
import { type Arc, type FlowNode, LASTING, type Network, withinPlan } from './network';

/** Of one date: what comes in - what is kept, sent or expires >= 0 */
export const DATED_BALANCE = rowKind('datedBalance', { allowsLowering: true });
/** The part of a stock or transfer that has one date. */
export const DATED_PART = columnKind('dated');
/** A stock or transfer - its dated parts = 0. Lifted, it lets goods last for ever, so the Shelf life stands behind it. */
export const ALL_DATED = rowKind('allDated', { allowsLowering: true, limitsSupply: true });
export const EXPIRED = columnKind('expired', { outOf: 'expired', step: { rank: 92, verb: 'let expire' } });

/** Where one material's dates went in the matrix. All is empty where none can pass within the plan. */
export class Perishable {
  /** The column of each date in each stock and transfer. */
  readonly parts = new Map<Arc, Map<number, number>>();
  readonly expired = new Map<FlowNode, number>();
  /** The row of the goods whose last period it is. */
  readonly oldest = new Map<FlowNode, number>();
  /** The row of the freshest goods that can reach each node. */
  readonly freshest = new Map<FlowNode, number>();
  private readonly subjects = new Map<Subject, Map<number, Subject>>();

  constructor(
    private readonly draft: Draft,
    readonly network: Network,
  ) {
    if (network.firstExpiry > draft.grid.lastPeriod) return;
    const wholes = new Map(network.nodes.flatMap((node) => node.arcs.map((arc) => [arc, this.addWhole(arc)] as const)));
    const sources = new Map<number, FlowNode[]>();
    for (const node of network.nodes) {
      const dates = [...node.opening.keys(), ...(node.fresh.length > 0 ? [node.period + network.life] : [])];
      for (const date of dates) addTo(sources, withinPlan(draft.grid, date), node);
    }
    for (const date of [...sources.keys()].sort((a, b) => a - b)) this.addDate(date, sources.get(date) ?? [], wholes);
  }

  private addWhole({ column, arrives }: Arc): number {
    const { draft } = this;
    const { material, shelfLife, lots, firstExpiry } = this.network;
    const subject = draft.columns.subject[column];
    const row = draft.addRow(draft.sibling(ALL_DATED, subject), draft.columns.period[column], 0, 0);
    draft.enter(row, column, 1);
    // One value holds everywhere and always, so the input has no place.
    const owner = { subject: { ...subject, table: 'materials', location: BLANK, keys: { material } }, period: BLANK };
    if (shelfLife && arrives > shelfLife.value) draft.rows.trace(row, 'upper', 'shelfLife', shelfLife, 0, owner);
    else if (arrives > firstExpiry)
      draft.rows.trace(row, 'upper', 'expiringLot', lots[0].quantity as Given, 0, { ...owner, period: firstExpiry });
    return row;
  }

  /** Adds a balance at each node that goods of this date can reach. */
  private addDate(date: number, sources: readonly FlowNode[], wholes: ReadonlyMap<Arc, number>): void {
    const { draft, network } = this;
    const rows = new Map<FlowNode, number>();
    const rowAt = (node: FlowNode): number => {
      const known = rows.get(node);
      if (known !== undefined) return known;
      const opening = [...node.opening].filter(([own]) => withinPlan(draft.grid, own) === date);
      const row = draft.addRow(
        this.dated(DATED_BALANCE, draft.rows.subject[node.balance], date),
        node.period,
        opening.reduce((sum, [, amount]) => sum - amount, 0),
      );
      rows.set(node, row);
      return row;
    };
    sources.forEach(rowAt);
    // The map grows as it is walked.
    for (const [node, row] of rows) {
      const fresh = withinPlan(draft.grid, node.period + network.life);
      if (date === fresh) for (const { column, value } of node.fresh) draft.entries.add(row, column, value);
      if (date <= fresh) this.freshest.set(node, row);
      if (date === node.period) this.addExpiry(node, row);
      for (const arc of node.arcs.filter(({ arrives }) => arrives <= date)) {
        const part = draft.addColumn(this.dated(DATED_PART, draft.columns.subject[arc.column], date), node.period);
        draft.enter(row, part, -1);
        draft.enter(wholes.get(arc) as number, part, -1);
        if (arc.to) draft.enter(rowAt(arc.to), part, arc.kept);
        this.parts.set(arc, (this.parts.get(arc) ?? new Map<number, number>()).set(date, part));
      }
    }
  }

  private addExpiry(node: FlowNode, row: number): void {
    const { draft } = this;
    const column = draft.addColumn(draft.sibling(EXPIRED, draft.rows.subject[node.balance]), node.period);
    draft.enter(node.balance, column, -1);
    draft.enter(row, column, -1);
    draft.charge(column, 'disposalCost', this.network.facts.get('disposalCost', node));
    this.expired.set(node, column);
    this.oldest.set(node, row);
  }

  /** A date has few periods, so its series does not count in full towards the size of the model. */
  private dated(kind: Kind, of: Subject, date: number): Subject {
    const byDate = this.subjects.get(of) ?? new Map<number, Subject>();
    const subject = byDate.get(date) ?? {
      ...of,
      kind,
      keys: { ...of.keys, expires: date === LASTING ? 'never' : String(date + 1) },
    };
    this.subjects.set(of, byDate.set(date, subject));
    this.draft.reserve(1);
    return subject;
  }
}
