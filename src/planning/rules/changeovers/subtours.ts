// A subtour is a ring of changes that the machine never gets to. It keeps the flow, and would set up its members
// without the change that leads there.
import { NONE } from '../../matrix/draft';
import * as kinds from './kinds';
import { MachineDraft } from './machine-draft';
import { type ChangeoverMachine, isForbidden } from './machines';
import type { PeriodColumns } from './matrix';

/**
 * Each change leads to a later position, save one back to the setup that the period started in (Miller, Tucker and
 * Zemlin). Only changes that could be in a subtour get a row.
 */
export function forbidSubtours(into: MachineDraft, { period, start, changes }: PeriodColumns): void {
  // Frozen levels may overrun the capacity, and by how much is told from this matrix.
  const isFrozen = period < (into.draft.model.settings.frozenPeriods ?? 0);
  for (const ring of possibleRings(into.machine, period, isFrozen ? Infinity : into.mostCapacity(period))) {
    const size = ring.length;
    const positions = ring.map((setup) => into.amount(kinds.POSITION, into.keys(setup), period, size - 1));
    ring.forEach((from, i) =>
      ring.forEach((to, j) => {
        if (changes[from][to] === NONE) return;
        const terms = [
          [positions[i], 1],
          [positions[j], -1],
          [changes[from][to], size],
          [start[to], -size],
        ] as const;
        into.atMost(kinds.IN_ORDER, into.keys(to, from), period, terms, size - 1);
      }),
    );
  }
}

/** The sets of setups within which a subtour could form. */
function possibleRings(machine: ChangeoverMachine, period: number, capacity: number): number[][] {
  const { setups, states } = machine;
  // The machine is then in one of the two, so their ring is no subtour.
  if (states.length === 2) return [];
  const times = setups.map((_, setup) => leastTime(machine, setup, period));
  const leads = setups.map((_, from) =>
    setups.map(
      (_, to) => from !== to && !isForbidden(machine.terms(from, to)) && times[from] + times[to] <= capacity * ROOM,
    ),
  );
  return stronglyConnected(leads).filter((ring) => ring.length > 1);
}

/** So that rounding never hides a ring that just fits. */
const ROOM = 1.001;

/** What it takes at least to change to the setup and leave it again within the period. */
function leastTime(machine: ChangeoverMachine, setup: number, period: number): number {
  const { runs, mustRun } = machine.setups[setup];
  const changes = machine.setups.flatMap((_, from) =>
    from === setup ? [] : (machine.terms(from, setup).time?.value ?? 0),
  );
  const leastRuns = runs[period].map(({ uses, setupUse, least }) => uses * (least?.value ?? 0) + setupUse);
  return Math.min(...changes) + (mustRun[period] ? Math.min(...leastRuns) : 0);
}

function stronglyConnected(leads: readonly (readonly boolean[])[]): number[][] {
  const nodes = [...leads.keys()];
  const reachedFrom = (root: number, isEdge: (from: number, to: number) => boolean): Set<number> => {
    const reached = new Set([root]);
    for (const from of reached) for (const to of nodes) if (isEdge(from, to)) reached.add(to);
    return reached;
  };
  const components: number[][] = [];
  const left = new Set(nodes);
  for (const root of left) {
    const ahead = reachedFrom(root, (from, to) => leads[from][to]);
    const behind = reachedFrom(root, (from, to) => leads[to][from]);
    components.push(nodes.filter((node) => ahead.has(node) && behind.has(node) && left.delete(node)));
  }
  return components;
}
