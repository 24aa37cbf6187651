import { type MachinePeriod, NONE, type SequenceHints } from '../../sequence-hints';
import { LEAST_SUBTOUR_VIOLATION } from '../../tuning/sequences';
import type { CutMaker } from '../cuts/cut-maker';

/** Flows below this are not followed. */
const TRICKLE = 1e-4;

/**
 * A machine that is set up for one of a set of setups starts the period in the set, or changes into it from outside. The
 * set that breaks this most is a least cut between the start and the setup.
 */
export function separateSubtours(maker: CutMaker, { machines }: SequenceHints): void {
  const x = maker.point.value;
  for (const period of machines.flatMap(({ periods }) => periods)) {
    const { changes, setUpFor, start } = period;
    if (changes.length === 0 || maker.meter.outOfTime()) continue;
    const done = new Set<number>();
    for (const setup of [...setUpFor.keys()].sort((a, b) => x[setUpFor[b]] - x[setUpFor[a]])) {
      const ring = done.has(setup) ? [] : cutOffWith(maker, period, setup);
      if (ring.length === 0) continue;
      maker.terms.add(setUpFor[setup], 1);
      for (const to of ring) {
        done.add(to);
        const entries = changes.map((own, from) => (ring.includes(from) ? NONE : own[to]));
        for (const j of [start[to], ...entries]) if (j !== NONE) maker.terms.add(j, -1);
      }
      maker.finish(0);
    }
  }
}

/** The setups on its side of a least cut, by augmenting paths. None if enough flows to it. */
function cutOffWith({ point, meter }: CutMaker, { changes, start, setUpFor }: MachinePeriod, setup: number): number[] {
  const flowOf = (j: number): number => (j === NONE ? 0 : point.value[j]);
  let missing = flowOf(setUpFor[setup]) - LEAST_SUBTOUR_VIOLATION;
  if (missing <= flowOf(start[setup])) return [];
  const supply = start.map(flowOf);
  const room = changes.map((own) => start.map((_, to) => flowOf(own[to] ?? NONE)));
  while (missing > 0) {
    meter.work += 10 * start.length ** 2;
    const next = new Map([[setup, NONE]]);
    for (const to of next.keys()) {
      room.forEach((own, from) => own[to] > TRICKLE && !next.has(from) && next.set(from, to));
    }
    const source = [...next.keys()].find((state) => supply[state] > TRICKLE);
    if (source === undefined) return [...next.keys()].filter((state) => state < setUpFor.length);
    const steps: [from: number, to: number][] = [];
    for (let from = source, to; (to = next.get(from) as number) !== NONE; from = to) steps.push([from, to]);
    const flow = Math.min(supply[source], ...steps.map(([from, to]) => room[from][to]));
    supply[source] -= flow;
    missing -= flow;
    for (const [from, to] of steps) {
      room[from][to] -= flow;
      room[to][from] += flow;
    }
  }
  return [];
}
