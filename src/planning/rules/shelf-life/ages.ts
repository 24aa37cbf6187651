// The solver is free to use newer goods before older ones where that costs nothing. A planner expects the oldest to go
// first, so the plan's amounts are dealt out afresh in that order. Where that cannot give this plan, the solver's stand.
import { RESULT_NOISE } from '../../../solver/tolerances';
import { NONE } from '../../matrix/draft';
import { orNull, SolvedMatrix } from '../../matrix/solved';
import type { StockAgeResult } from '../../plan';
import { Perishable } from './matrix';
import { type Arc, type FlowNode, LASTING, type Network } from './network';

/** Amounts by their date. */
type Dated = Map<number, number>;

/** What each stock and transfer holds. */
export type Contents = ReadonlyMap<Arc, Dated>;

export function contentsOf(solved: SolvedMatrix, perishable: Perishable): Contents {
  return oldestFirst(solved, perishable) ?? asSolved(solved, perishable);
}

function add(amounts: Dated, date: number, amount: number): void {
  if (amount > 0) amounts.set(date, (amounts.get(date) ?? 0) + amount);
}

function asSolved({ x, grid }: SolvedMatrix, { parts, network }: Perishable): Contents {
  const contents = new Map<Arc, Dated>();
  for (const arc of network.nodes.flatMap(({ arcs }) => arcs)) {
    const held: Dated = new Map();
    if (network.firstExpiry > grid.lastPeriod) add(held, LASTING, x[arc.column]);
    for (const [date, column] of parts.get(arc) ?? []) add(held, date, x[column]);
    contents.set(arc, held);
  }
  return contents;
}

/** Nothing if goods go round in a circle, or if some stock, transfer or expiry would then lack goods of a fit date. */
function oldestFirst(solved: SolvedMatrix, { network, expired }: Perishable): Contents | undefined {
  const { x } = solved;
  const available = new Map(network.nodes.map((node) => [node, new Map(node.opening)]));
  const order = inOrderOfFlow(network.nodes, x);
  if (order.length < network.nodes.length) return undefined;
  const contents = new Map<Arc, Dated>();
  for (const node of order) {
    const goods = available.get(node) as Dated;
    for (const { column, value } of node.fresh) add(goods, node.period + network.life, value * x[column]);
    const pile = new Pile(goods);
    const expiring = solved.amount(expired.get(node) ?? NONE);
    const consumed = node.arcs.reduce((left, { column }) => left - x[column], pile.total - expiring);
    if (!pile.take(expiring, node.period, node.period) || !pile.take(consumed, node.period)) return undefined;
    for (const arc of [...node.arcs].sort((a, b) => Number(a.isStock) - Number(b.isStock) || a.arrives - b.arrives)) {
      const held = pile.take(x[arc.column], arc.arrives);
      if (!held) return undefined;
      contents.set(arc, held);
      if (arc.to) for (const [date, amount] of held) add(available.get(arc.to) as Dated, date, amount * arc.kept);
    }
  }
  return contents;
}

/** Each node after all that supply it. Those on a circle, or beyond one, are left out. */
function inOrderOfFlow(nodes: readonly FlowNode[], x: Float64Array): FlowNode[] {
  const supplied = (node: FlowNode): FlowNode[] =>
    node.arcs.flatMap(({ column, to }) => (to && x[column] > 0 ? to : []));
  const waiting = new Map<FlowNode, number>();
  for (const to of nodes.flatMap(supplied)) waiting.set(to, (waiting.get(to) ?? 0) + 1);
  const order = nodes.filter((node) => !waiting.has(node));
  // The list grows as it is walked.
  for (const node of order) {
    for (const to of supplied(node)) {
      waiting.set(to, (waiting.get(to) ?? 0) - 1);
      if (waiting.get(to) === 0) order.push(to);
    }
  }
  return order;
}

/** The goods at one node, while they are dealt out. */
class Pile {
  readonly total: number;
  private readonly lots: { readonly date: number; left: number }[];

  constructor(goods: Dated) {
    this.lots = [...goods].map(([date, left]) => ({ date, left })).sort((a, b) => a.date - b.date);
    this.total = this.lots.reduce((sum, { left }) => sum + left, 0);
  }

  /** The oldest goods with dates between these two. Nothing if there are too few. */
  take(amount: number, earliest: number, latest = LASTING): Dated | undefined {
    const noise = RESULT_NOISE * (1 + this.total);
    const taken: Dated = new Map();
    let wanted = amount;
    for (const lot of this.lots) {
      const part = Math.min(wanted, lot.left);
      if (lot.date < earliest || lot.date > latest || part <= noise) continue;
      add(taken, lot.date, part);
      lot.left -= part;
      wanted -= part;
    }
    return wanted <= noise ? taken : undefined;
  }
}

export function readAges(
  { grid }: SolvedMatrix,
  { material, life, nodes }: Network,
  contents: Contents,
): StockAgeResult[] {
  return nodes.flatMap(({ location, period, arcs }) =>
    arcs
      .flatMap((arc) => (arc.isStock ? [...(contents.get(arc) ?? [])] : []))
      .map(([date, stock]) => {
        const periodsLeft = orNull(date - period);
        const age = periodsLeft !== null && periodsLeft <= life ? orNull(life - periodsLeft) : null;
        return {
          material,
          ...grid.placed(location, period),
          stock,
          age,
          periodsLeft,
          expires: grid.periodName(date) ?? null,
        };
      }),
  );
}
