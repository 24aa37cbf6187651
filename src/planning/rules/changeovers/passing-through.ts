import { groupBy, joinNames } from '../../facts';
import type { Findings } from '../../findings';
import type { Draft } from '../../matrix/draft';
import type { SequenceStep } from '../../plan';
import { phrase } from '../../wording';
import type { BuiltMachine } from './matrix';

/** A setup without a least run may be changed to and left with nothing made, as a short cut that no line can take. */
export function warnOfPassingThrough(
  { model, grid }: Draft,
  machines: readonly BuiltMachine[],
  sequence: readonly SequenceStep[],
  findings: Findings,
): void {
  const byMachine = groupBy(sequence, ({ resource, location }) => joinNames(resource, location ?? undefined));
  for (const { resource, location, setups, cell } of machines.map(({ machine }) => machine)) {
    const steps = byMachine.get(joinNames(resource, grid.locationName(location))) ?? [];
    const runs = new Set(steps.flatMap((step) => (step.level ? joinNames(step.setup, step.period ?? undefined) : [])));
    steps.forEach(({ kind, from, setup, period, location: place }, k) => {
      const next = steps.at(k + 1);
      if (kind !== 'change' || next?.from !== setup || runs.has(joinNames(setup, period ?? undefined))) return;
      const members = setups.find(({ name }) => name === setup)?.runs.flat() ?? [];
      const activity = members.find(({ least }) => !least)?.run.subject.name ?? setup;
      const text =
        `${resource}${phrase(' at ', place ?? undefined)} passes through ${setup}${phrase(' in ', period ?? undefined)} ` +
        `without running it, on its way from ${from} to ${next.setup}. If it cannot really do that, give ${activity} a Min run.`;
      const row = model.activities.find((each) => each.activity === activity);
      findings.warn('setups that are passed through', row?.cell ?? cell, text, joinNames(resource, setup));
    });
  }
}
