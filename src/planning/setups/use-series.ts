import { groupBy } from '../facts';
import { type Draft, NONE } from '../matrix/draft';
import type { Subject } from '../matrix/subject';
import type { Demand } from '../rules/sales/demands';
import { type Flow, type Flows, isCarrying } from './flows';

export interface Use {
  readonly column: number;
  readonly flow: Flow;
}

/** The uses of one pool by one activity, or under one series of orders, over all the periods. */
export interface UseSeries {
  readonly pool: number;
  /** The latest first. */
  readonly uses: readonly Use[];
  /** What all of them together cannot pass. */
  readonly total: number;
  /** For each pool that its columns also feed, or draw on, the most that they use of this pool per unit of that. */
  readonly perOutput: ReadonlyMap<number, number>;
  readonly perInput: ReadonlyMap<number, number>;
}

export function useSeriesOf(draft: Draft, flows: Flows, demands: readonly Demand[]): UseSeries[] {
  const poolOf = (flow: Flow): number => Math.floor(flow.node / flows.periods);
  const orders = lateOrders(draft, demands);
  const uses = flows.byColumn.flatMap((own, column) =>
    isCarrying(draft, flows, column) ? [] : own.filter(({ amount }) => amount < 0).map((flow) => ({ column, flow })),
  );
  return [...groupBy(uses, ({ flow }) => poolOf(flow))].flatMap(([pool, ofPool]) =>
    [...groupBy(ofPool, ({ column }) => orders.get(column) ?? draft.columns.subject[column])].map(([key, own]) => {
      const [perOutput, perInput] = [new Map<number, number>(), new Map<number, number>()];
      for (const { column, flow } of own) {
        for (const other of flows.byColumn[column].filter((each) => each !== flow)) {
          const rates = other.amount > 0 ? perOutput : perInput;
          rates.set(poolOf(other), Math.max(rates.get(poolOf(other)) ?? 0, Math.abs(flow.amount / other.amount)));
        }
      }
      const total = 'total' in key ? key.total : Infinity;
      return { pool, uses: own.sort((a, b) => b.flow.node - a.flow.node), total, perOutput, perInput };
    }),
  );
}

/** A late order can be delivered in any later period, but only once: for each such sale, the orders of all periods. */
function lateOrders({ rows }: Draft, demands: readonly Demand[]): Map<number, { readonly total: number }> {
  const orders = new Map<number, { readonly total: number }>();
  for (const series of groupBy<Subject, Demand>(demands, ({ limit }) => limit.subject).values()) {
    const late = series.filter(({ owed, owedBefore }) => owed !== NONE || owedBefore !== NONE);
    const all = { total: late.reduce((sum, { row }) => sum + rows.upper[row], 0) };
    for (const column of late.flatMap(({ limit }) => limit.columns)) {
      if (all.total < (orders.get(column)?.total ?? Infinity)) orders.set(column, all);
    }
  }
  return orders;
}
