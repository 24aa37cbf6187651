import { columnsOnPath } from '../../../solver/sequence-hints';
import { NONE } from '../../matrix/draft';
import type { ChangeoverMachine } from './machines';
import type { BuiltMachine } from './matrix';
import { NO_SETUP } from './table';

/** What a machine goes through. */
export interface Sequence {
  /** The state before the first period. */
  readonly opening: number;
  /** By period: the setups that it changes to, in order. */
  readonly changes: readonly (readonly number[])[];
}

/** By period: the state that it starts in, then each that it changes to. */
export function pathsOf({ states, isReset }: ChangeoverMachine, { opening, changes }: Sequence): number[][] {
  let state = opening;
  return changes.map((own, period) => {
    const path = [isReset[period] ? states.indexOf(NO_SETUP) : state, ...own];
    state = path[own.length];
    return path;
  });
}

export function readSequence({ machine, periods }: BuiltMachine, x: Float64Array): Sequence {
  if (periods.length === 0) return { opening: 0, changes: machine.isReset.map(() => []) };
  const on = (columns: readonly number[]): number[] =>
    columns.flatMap((column, state) => (column !== NONE && x[column] > 0.5 ? state : []));
  const changes = periods.map((columns) => {
    const [[first], [last]] = [on(columns.start), on(columns.end)];
    if (machine.plainTerms) return inAnyOrder(on(columns.changeTo), first, last);
    return alongChanges(columns.changes.map(on), first);
  });
  return { opening: on(periods[0].start)[0] ?? machine.states.indexOf(NO_SETUP), changes };
}

function inAnyOrder(setups: readonly number[], first: number | undefined, last: number | undefined): number[] {
  const rank = (setup: number): number => (setup === last ? 2 : setup === first ? 1 : 0);
  return [...setups].sort((a, b) => rank(a) - rank(b));
}

/** Only the first state can be left twice. The way that leads back to it comes first. */
function alongChanges(next: readonly (readonly number[])[], first: number): number[] {
  const ways = next[first].map((state) => {
    const way = [state];
    for (let at = state; at !== first && next[at].length > 0 && way.length <= next.length;)
      way.push((at = next[at][0]));
    return way;
  });
  return ways.sort((a, b) => Number(b.includes(first)) - Number(a.includes(first))).flat();
}

/** Sets all the machine's indicators. */
export function writeSequence({ machine, periods }: BuiltMachine, sequence: Sequence, x: Float64Array): void {
  const paths = pathsOf(machine, sequence);
  for (const { start, end, changeTo, setUpFor, changes } of periods) {
    for (const column of [start, end, changeTo, setUpFor, ...changes].flat()) if (column !== NONE) x[column] = 0;
  }
  for (const column of periods.flatMap((columns, period) => columnsOnPath(columns, paths[period]))) x[column] = 1;
}
