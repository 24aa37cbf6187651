import { BLANK } from '../../grid';
import type { Draft } from '../../matrix/draft';
import type { Given } from '../../model';
import { atPlace, listed } from '../../wording';
import type { Groups } from '../groups';
import type { ChangeoverMachine } from './machines';
import { type ChangeoverRow, NO_SETUP, type SetupFields } from './table';

function namesIn({ from, to }: ChangeoverRow): string[] {
  return [from, to].filter((name) => name !== undefined);
}

/** For each activity that shares a setup on the rows' resource, the group that names it. */
export function familiesOf({ findings }: Draft, rows: readonly ChangeoverRow[], groups: Groups): Map<string, string> {
  const families = new Map<string, string>();
  const seen = new Set<string>();
  for (const row of rows) {
    for (const name of namesIn(row).filter((each) => !seen.has(each) && seen.add(each))) {
      for (const member of groups.find('activity', name)?.members ?? []) {
        const other = families.get(member);
        if (other === undefined) families.set(member, name);
        else {
          const text = `${member} is in both ${other} and ${name}, which are two setups of ${row.resource}. Take it out of one of them in Activities, or name only one of them here.`;
          findings.error('activities in two setups', row.cell, text);
        }
      }
    }
  }
  return families;
}

/** Rows that name what is no setup, or no change. */
export function checkChangeoverRows(
  { model, findings }: Draft,
  rows: readonly ChangeoverRow[],
  machines: readonly ChangeoverMachine[],
  families: ReadonlyMap<string, string>,
): void {
  const [{ resource, cell }] = rows;
  if (machines.length === 0) {
    const text = `No activity uses ${resource}, so its changeovers play no part. Give its use in Recipes.`;
    return findings.warn('resources with changeovers and no use', cell, text);
  }
  const states = new Set([NO_SETUP, ...machines.flatMap((machine) => machine.states)]);
  // An activity for other periods than those planned is no slip.
  const planned = new Set(model.activities.map(({ activity }) => activity));
  for (const { activity } of model.unplanned?.activities ?? []) {
    if (!planned.has(activity)) states.add(families.get(activity) ?? activity);
  }
  for (const row of rows) {
    for (const name of namesIn(row)) {
      const family = families.get(name);
      if (family !== undefined) {
        const text = `${name} has no setup of its own on ${resource}: it shares that of its group ${family}, which Changeovers also names. Write ${family} here, or take ${name} out of the group.`;
        findings.error('activities that share a setup', row.cell, text);
      } else if (!states.has(name) && !row.changed) {
        const text = `${name} does not use ${resource}, so the changeovers that name it there play no part. Check the name, or give its use in Recipes.`;
        findings.warn('names that are no setup of their resource', row.cell, text);
      }
    }
    const given = [row.time, row.cost].find((each) => each?.value && each.value !== Infinity);
    if (row.from === undefined || row.from !== row.to || !given) continue;
    const text = `From and To are both ${row.from}, which is no change, so this is passed over. For what each run takes by itself, give a Setup in Recipes or a Setup cost in Activities.`;
    findings.warn('changes from a setup to itself', given.cell, text);
  }
}

export function checkSetupFields({ model, findings }: Draft, sequenced: ReadonlyMap<string, unknown>): void {
  const rows: readonly SetupFields[] = model.resources;
  for (const { resource, period, openingSetup, keepsSetup } of rows) {
    const given = openingSetup ?? keepsSetup;
    if (given && !sequenced.has(resource)) {
      const text = `${resource} has no rows in Changeovers, so its ${openingSetup ? 'Opening setup' : 'Keeps setup'} plays no part.`;
      findings.warn('resources with a setup and no changeovers', given.cell, text);
    } else if (openingSetup && period !== undefined && period !== model.periods[0]) {
      const text = `An Opening setup counts only in the first period, so this one for ${period} is passed over.`;
      findings.warn('Opening setups after the first period', openingSetup.cell, text);
    }
  }
}

/** The name of the state that an Opening setup stands for. Nothing where the plan is free to choose, or it is reported. */
export function readOpening(
  { model, grid, findings }: Draft,
  { resource, location, setups, isReset }: Pick<ChangeoverMachine, 'resource' | 'location' | 'setups' | 'isReset'>,
  given: Given<string> | undefined,
  families: ReadonlyMap<string, string>,
  groups: Groups,
): Given<string> | undefined {
  if (!given) return undefined;
  const { value, cell } = given;
  if (isReset[0]) {
    const text = `${resource} does not keep its setup, so it starts with none and this Opening setup is passed over.`;
    if (value !== NO_SETUP) findings.warn('Opening setups that are not kept', cell, text);
    return undefined;
  }
  const name = families.get(value) ?? value;
  if (name === NO_SETUP || setups.some((setup) => setup.name === name)) return { value: name, cell };
  const choices = listed([...setups.map((setup) => setup.name), NO_SETUP]);
  const isFamily = [...families.values()].includes(name);
  const isListed = [...model.activities, ...(model.unplanned?.activities ?? [])].some((row) => row.activity === name);
  if (!isFamily && (groups.find('activity', name) || !isListed)) {
    const text = `${value} is no setup of ${resource}: a group is one only if Changeovers names it. Choose from ${choices}.`;
    findings.error('Opening setups that are no setup', cell, text);
    return undefined;
  }
  const text = `${value} does not use ${resource}${atPlace(grid, location, BLANK)}, which must therefore change before anything runs. If that is not meant, choose from ${choices}.`;
  findings.warn('Opening setups that never run', cell, text);
  return { value: name, cell };
}

/** With `anyFrom`, what holds for the listed changes holds for all with the same To. */
export function warnOfFreeChanges(
  { grid, findings }: Draft,
  { resource, location, cell, states }: ChangeoverMachine,
  changes: readonly { readonly from: number; readonly to: number }[],
  anyFrom: boolean,
): void {
  if (changes.length === 0) return;
  const named = listed(changes.map(({ from, to }) => `${anyFrom ? '' : `from ${states[from]} `}to ${states[to]}`));
  const text =
    `No row gives the change of ${resource}${atPlace(grid, location, BLANK)} ${named}, so the plan takes it as free. ` +
    'A row with a blank From and To covers every change that has no row of its own.';
  findings.warn('resources with changes that no row gives', cell, text, resource);
}
