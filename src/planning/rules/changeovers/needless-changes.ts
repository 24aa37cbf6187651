// A change that costs nothing and has time to spare may be left in by the solver for no reason.
import { NONE } from '../../matrix/draft';
import type { SolvedMatrix } from '../../matrix/solved';
import { termsOf } from '../limits/terms';
import { type ChangeoverMachine, isForbidden } from './machines';
import type { BuiltMachine } from './matrix';
import { pathsOf, readSequence, type Sequence, writeSequence } from './sequence';

/** Drops each change that the runs can do without, at no more cost and with no more time in any period. */
export function dropNeedlessChanges(solved: SolvedMatrix, built: BuiltMachine): void {
  const { machine } = built;
  const running = runningSetups(solved, machine);
  const timeIsFree = mayTakeLessTime(solved, machine);
  let sequence = readSequence(built, solved.x);
  let burdens = burdensOf(machine, sequence, running);
  for (let dropped = true; dropped;) {
    dropped = false;
    for (const shorter of withoutOneChange(machine, sequence, running)) {
      const [before, after] = [burdens, burdensOf(machine, shorter, running)];
      const isNoWorse = after?.every(({ time, cost }, period) => {
        const old = before?.[period];
        return old && cost <= old.cost && (timeIsFree ? time <= old.time : time === old.time);
      });
      if (!isNoWorse) continue;
      [sequence, burdens, dropped] = [shorter, after, true];
      break;
    }
  }
  writeSequence(built, sequence, solved.x);
}

/** By period. */
function runningSetups({ x }: SolvedMatrix, { setups, isReset }: ChangeoverMachine): Set<number>[] {
  return isReset.map((_, period) => {
    const runs = (setup: number): boolean =>
      setups[setup].runs[period].some(
        ({ run }) => run.column !== NONE && (x[run.column] > 0 || (run.setup && x[run.setup.indicator] > 0)),
      );
    return new Set([...setups.keys()].filter(runs));
  });
}

/** Not if a limit counts the time, or the resource pays for being used. */
function mayTakeLessTime({ draft }: SolvedMatrix, { resource }: ChangeoverMachine): boolean {
  const isCounted = termsOf(draft).some(
    ({ kind, name }) => kind.value === 'Resource' && (name ?? resource) === resource,
  );
  return !isCounted && !draft.model.resources.some((row) => row.resource === resource && (row.cost?.value ?? 0) < 0);
}

function* withoutOneChange(
  machine: ChangeoverMachine,
  sequence: Sequence,
  running: readonly Set<number>[],
): Generator<Sequence> {
  const paths = pathsOf(machine, sequence);
  const mayChooseOpening = !machine.opening && !machine.isReset[0];
  let isFirst = true;
  for (const [period, own] of sequence.changes.entries()) {
    for (const [step, setup] of own.entries()) {
      const changes = sequence.changes.map((others, when) =>
        when === period ? own.filter((_, k) => k !== step) : others,
      );
      if (isFirst && mayChooseOpening) yield withoutRepeats(machine, { opening: setup, changes });
      if (!running[period].has(setup) || setup === paths[period][0])
        yield withoutRepeats(machine, { ...sequence, changes });
      isFirst = false;
    }
  }
}

/** Without changes to the setup that the machine is already in. */
function withoutRepeats(machine: ChangeoverMachine, sequence: Sequence): Sequence {
  const changes = pathsOf(machine, sequence).map((path) =>
    path.filter((state, step) => step > 0 && state !== path[step - 1]),
  );
  return { ...sequence, changes };
}

/** What the changes take in each period. Nothing if the sequence breaks a rule. */
function burdensOf(
  machine: ChangeoverMachine,
  sequence: Sequence,
  running: readonly Set<number>[],
): { time: number; cost: number }[] | undefined {
  const burdens = [];
  for (const [period, path] of pathsOf(machine, sequence).entries()) {
    if (![...running[period]].every((setup) => path.includes(setup))) return undefined;
    const burden = { time: 0, cost: 0 };
    for (let step = 1; step < path.length; step++) {
      const setup = path[step];
      const terms = machine.terms(path[step - 1], setup);
      const runsNext = step === path.length - 1 && !machine.isReset[period + 1] && running[period + 1]?.has(setup);
      const passes = machine.setups[setup].mustRun[period] && !running[period].has(setup) && !runsNext;
      if (passes || isForbidden(terms)) return undefined;
      burden.time += terms.time?.value ?? 0;
      burden.cost += terms.cost?.value ?? 0;
    }
    burdens.push(burden);
  }
  return burdens;
}
