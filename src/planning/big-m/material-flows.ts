import type { Draft } from '../matrix/draft';
import { BALANCE } from '../rules/materials/matrix';
import type { ImpliedBounds } from './implied-bounds';

/** A column's entry in a material's balance. */
export interface BalanceEntry {
  /** `pool * periods + period`. A pool is a material at one location, or at all of them if it can be sent. */
  readonly node: number;
  /** Per unit of the column: positive into the balance, negative out of it. */
  readonly amount: number;
}

/** The matrix seen as flows of materials. */
export interface Flows {
  readonly periods: number;
  readonly byColumn: readonly (readonly BalanceEntry[])[];
  /** For each pool, whether it joins several locations. */
  readonly shared: readonly boolean[];
  readonly materials: readonly string[];
  /** For each node, what opening stock puts in. */
  readonly opening: Float64Array;
}

export function flowsOf(draft: Draft, bounds: ImpliedBounds): Flows {
  const { periods } = draft.grid;
  const { matrix, rowLower } = bounds.problem;
  const { nodes, shared, materials } = nodesOf(draft);
  const opening = new Float64Array(shared.length * periods);
  for (const [row, node] of nodes) opening[node] -= rowLower[row];
  const byColumn = draft.columns.subject.map((_, column) => {
    const flows: BalanceEntry[] = [];
    for (let k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
      const node = nodes.get(matrix.index[k]);
      if (node !== undefined) flows.push({ node, amount: matrix.value[k] });
    }
    return flows;
  });
  return { periods, byColumn, shared, materials, opening };
}

/** Whether the column only takes a material to a later period or another location. */
export function isCarrying({ columns }: Draft, { byColumn }: Flows, column: number): boolean {
  return columns.subject[column].kind.carries !== undefined && byColumn[column].length === 2;
}

/** The node of each balance. */
function nodesOf({ rows, columns, grid }: Draft): {
  nodes: Map<number, number>;
  shared: boolean[];
  materials: string[];
} {
  const sent = new Set(
    columns.subject.filter(({ kind }) => kind.carries === 'between locations').map(({ name }) => name),
  );
  const pools = new Map<unknown, number>();
  const shared: boolean[] = [];
  const materials: string[] = [];
  const nodes = new Map<number, number>();
  rows.subject.forEach((subject, row) => {
    if (subject.kind !== BALANCE) return;
    const key = sent.has(subject.name) ? subject.name : subject;
    const pool = pools.get(key) ?? shared.push(key !== subject) - 1;
    pools.set(key, pool);
    materials[pool] = subject.name;
    nodes.set(row, pool * grid.periods + rows.period[row]);
  });
  return { nodes, shared, materials };
}
