import { type SolvedMatrix, tidy } from '../../matrix/solved';
import type { Placed, SequenceStep } from '../../plan';
import type { BuiltMachine } from './matrix';
import { pathsOf, readSequence } from './sequence';

type Work = Omit<SequenceStep, keyof Placed | 'resource' | 'step' | 'start'>;

/** A setup that the period comes back to runs the first time. */
export function readSteps(solved: SolvedMatrix, built: BuiltMachine): SequenceStep[] {
  const { machine } = built;
  const { resource, states } = machine;
  return pathsOf(machine, readSequence(built, solved.x)).flatMap((path, period) => {
    const work: Work[] = [];
    path.forEach((state, position) => {
      const setup = states[state];
      if (position > 0) {
        const { time, cost } = machine.terms(path[position - 1], state);
        const from = states[path[position - 1]];
        work.push({
          kind: 'change',
          setup,
          from,
          activity: null,
          level: null,
          time: time?.value ?? 0,
          cost: cost?.value ?? 0,
        });
      }
      if (path.indexOf(state) < position) return;
      for (const { run, uses, setupUse } of machine.setups[state]?.runs[period] ?? []) {
        const level = solved.amount(run.column);
        if (level === 0 && !(run.setup && solved.amount(run.setup.indicator) > 0)) continue;
        const time = uses * level + setupUse;
        work.push({ kind: 'run', setup, from: null, activity: run.subject.name, level, time, cost: null });
      }
    });
    let end = 0;
    return work.map((each, k) => {
      const start = tidy(end);
      end += each.time;
      return { resource, ...solved.grid.placed(machine.location, period), step: k + 1, ...each, start };
    });
  });
}
