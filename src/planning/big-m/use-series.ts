import { groupBy } from '../facts';
import type { Draft } from '../matrix/draft';
import { Lowering } from './lowering';
import { type BalanceEntry, type Flows, isCarrying } from './material-flows';

export interface Use {
  readonly column: number;
  readonly flow: BalanceEntry;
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

export function useSeriesOf(draft: Draft, flows: Flows, { totals }: Lowering): UseSeries[] {
  const poolOf = (flow: BalanceEntry): number => Math.floor(flow.node / flows.periods);
  const uses = flows.byColumn.flatMap((own, column) =>
    isCarrying(draft, flows, column) ? [] : own.filter(({ amount }) => amount < 0).map((flow) => ({ column, flow })),
  );
  return [...groupBy(uses, ({ flow }) => poolOf(flow))].flatMap(([pool, ofPool]) =>
    [...groupBy(ofPool, ({ column }) => totals.get(column) ?? draft.columns.subject[column])].map(([key, own]) => {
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
