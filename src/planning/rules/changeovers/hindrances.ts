import { NONE } from '../../matrix/draft';
import type { SolvedMatrix } from '../../matrix/solved';
import type { Hindrance } from '../../rule';
import { atPlace, exactly, figure, listed } from '../../wording';
import { resources } from '../resources';
import { type ChangeoverMachine, type ChangeTerms, isForbidden } from './machines';
import type { BuiltMachine } from './matrix';
import { pathsOf, readSequence } from './sequence';

/** For each run that the machine is not set up for, what the change would take; for its capacity, what changes do take. */
export function hindrancesOf(solved: SolvedMatrix, built: BuiltMachine): [variable: number, Hindrance][] {
  const { machine } = built;
  const { capacities } = solved.draft.part(resources);
  return pathsOf(machine, readSequence(built, solved.x)).flatMap((path, period) => {
    const place = atPlace(solved.grid, machine.location, period);
    const found = machine.setups.flatMap(({ runs }, setup): [number, Hindrance][] => {
      if (path.includes(setup)) return [];
      const hindrance = notSetUp(machine, path, setup, place);
      return runs[period].filter(({ run }) => run.column !== NONE).map(({ run }) => [run.column, hindrance]);
    });
    const capacity = solved.x.length + capacities.row(machine.resource, machine.location, period);
    const taken = timeTaken(machine, path);
    return taken ? [...found, [capacity, taken]] : found;
  });
}

/** It tells of the easiest change from the states of the period. */
function notSetUp(machine: ChangeoverMachine, path: readonly number[], setup: number, place: string): Hindrance {
  const { resource, states } = machine;
  const size = (from: number, field: keyof ChangeTerms): number => machine.terms(from, setup)[field]?.value ?? 0;
  const [from] = [...path].sort((a, b) => size(a, 'time') - size(b, 'time') || size(a, 'cost') - size(b, 'cost'));
  const terms = machine.terms(from, setup);
  const [time, cost] = [terms.time, terms.cost].map((given) => (given?.value ? given : undefined));
  const cell = (time ?? cost)?.cell ?? machine.cell;
  const lack = `${resource} is not set up for ${states[setup]}${place}`;
  if (isForbidden(terms)) {
    return { cell, clause: `${lack}, and may never change to it from ${listed(path.map((state) => states[state]))}` };
  }
  const takes = [time && `takes ${exactly(time.value)}`, cost && `costs ${exactly(cost.value)}`].filter(Boolean);
  return {
    cell,
    clause: takes.length > 0 ? `${lack}, and the change from ${states[from]} ${takes.join(' and ')}` : lack,
  };
}

/** The cell is that of the longest change. */
function timeTaken(machine: ChangeoverMachine, path: readonly number[]): Hindrance | undefined {
  const times = path.slice(1).flatMap((to, step) => machine.terms(path[step], to).time ?? []);
  const [longest] = times.sort((a, b) => b.value - a.value);
  if (!longest?.value) return undefined;
  const sum = times.reduce((known, { value }) => known + value, 0);
  return { cell: longest.cell, clause: `changeovers take ${figure(sum)} of ${machine.resource}` };
}
