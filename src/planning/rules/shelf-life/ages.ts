import { groupBy } from '../../facts';
import { NONE } from '../../matrix/draft';
import { orNull, Solved, tidy } from '../../matrix/solved';
import type { StockAgeResult } from '../../plan';
import { Perishable } from './matrix';
import { type Arc, type FlowNode, LASTING } from './network';

/** Amounts by their date. */
type Dated = Map<number, number>;

/** What the plan does with the goods at one node, by date. */
interface Movements {
  /** From outside, from opening stock and from other locations. */
  readonly arriving: Dated;
  /** What is sent away or expires. */
  readonly leaving: Dated;
}

function add(amounts: Dated, date: number, amount: number): void {
  if (amount !== 0) amounts.set(date, (amounts.get(date) ?? 0) + amount);
}

/** A stock or transfer by date. Without dates in the matrix, all that is sent outlasts the plan. */
export function partsOf(solved: Solved, { parts, network }: Perishable, arc: Arc): [date: number, amount: number][] {
  const columns = network.firstExpiry > solved.grid.lastPeriod ? [[LASTING, arc.column]] : [...(parts.get(arc) ?? [])];
  return columns.flatMap(([date, column]): [number, number][] =>
    solved.x[column] > 0 ? [[date, solved.x[column]]] : [],
  );
}

function movementsOf(solved: Solved, perishable: Perishable): Map<FlowNode, Movements> {
  const { nodes, dateOf } = perishable.network;
  const movements = new Map(nodes.map((node) => [node, { arriving: new Map(node.opening), leaving: new Map() }]));
  for (const [node, { arriving, leaving }] of movements) {
    for (const { column, value } of node.fresh) add(arriving, dateOf(node.period), value * solved.x[column]);
    add(leaving, node.period, solved.amount(perishable.expired.get(node) ?? NONE));
    for (const arc of node.arcs) {
      const destination = arc.isStock ? undefined : arc.to && movements.get(arc.to);
      if (!destination) continue;
      for (const [date, amount] of partsOf(solved, perishable, arc)) {
        add(leaving, date, amount);
        add(destination.arriving, date, amount);
      }
    }
  }
  return movements;
}

/**
 * Each closing stock by date. The solver is free to use newer goods before older ones where that costs nothing. So the
 * stock is dealt out afresh, the earliest date first, keeping back what the plan later sends away or lets expire.
 */
export function readAges(solved: Solved, perishable: Perishable): StockAgeResult[] {
  const { grid } = solved;
  const { material, shelfLife, nodes } = perishable.network;
  const movements = movementsOf(solved, perishable);
  const results: StockAgeResult[] = [];
  for (const series of groupBy(nodes, ({ location }) => location).values()) {
    const stocks = series.map(({ arcs }) => arcs.find(({ isStock }) => isStock));
    const moves = series.map((node) => movements.get(node) as Movements);
    const keptBack = keptBackIn(moves, stocks);
    let held: Dated = new Map();
    series.forEach(({ location, period }) => {
      const available = new Map([...held].map(([date, amount]) => [date, amount * (stocks[period - 1]?.kept ?? 0)]));
      for (const [date, amount] of moves[period].arriving) add(available, date, amount);
      for (const [date, amount] of moves[period].leaving) add(available, date, -amount);
      held = newestOf(available, keptBack[period], solved.amount(stocks[period]?.column ?? NONE), period);
      for (const [date, stock] of [...held].reverse()) {
        const periodsLeft = orNull(date - period);
        const age =
          shelfLife && periodsLeft !== null && periodsLeft <= shelfLife.value ? shelfLife.value - periodsLeft : null;
        results.push({
          material,
          ...grid.placed(location, period),
          stock,
          age,
          periodsLeft,
          expires: grid.periodName(date) ?? null,
        });
      }
    });
  }
  return results;
}

/** For each period, what of each date must be in its closing stock so that the later movements can be made. */
function keptBackIn(moves: readonly Movements[], stocks: readonly (Arc | undefined)[]): Dated[] {
  const keptBack: Dated[] = moves.map(() => new Map());
  for (let period = moves.length - 2; period >= 0; period--) {
    const kept = stocks[period]?.kept ?? 0;
    const needed = new Map(keptBack[period + 1]);
    for (const [date, amount] of moves[period + 1].leaving) add(needed, date, amount);
    for (const [date, amount] of kept > 0 ? needed : []) {
      add(keptBack[period], date, Math.max(0, amount - (moves[period + 1].arriving.get(date) ?? 0)) / kept);
    }
  }
  return keptBack;
}

/** A stock of this size: what is kept back, and then the latest dates, which come first. */
function newestOf(available: Dated, keptBack: Dated, stock: number, period: number): Dated {
  const held: Dated = new Map();
  let room = [...keptBack.values()].reduce((left, amount) => left - amount, stock);
  for (const [date, amount] of [...available].filter(([each]) => each > period).sort(([a], [b]) => b - a)) {
    const least = keptBack.get(date) ?? 0;
    const more = Math.max(0, Math.min(room, amount - least));
    room -= more;
    add(held, date, tidy(least + more));
  }
  return held;
}
