import type { Cell, Model } from '../../planning/model';
import { changeoversOf, NO_SETUP, type SetupFields } from '../../planning/rules/changeovers/table';
import { Groups } from '../../planning/rules/groups';
import { type Filled, nameOf } from '../values/cell-reader';
import { fold } from '../values/names';
import { readNameOrGroup } from './group-names';
import type { NameReader } from './name-reader';

/** The listed spelling of an activity or a group of them or, where a change may start there, `none`. Null means reported. */
export function readSetupName(
  written: { readonly value: Filled; readonly cell: Cell },
  side: 'from' | 'to',
  names: NameReader,
  groups: Groups,
): string | null {
  if (fold(nameOf(written.value, names.reader.conventions)) !== NO_SETUP)
    return readNameOrGroup('activity', written, names, groups);
  if (side === 'from') return NO_SETUP;
  const text =
    'A resource cannot change to none. To start each period with nothing set up, write no under Keeps setup in Resources.';
  names.reader.problems.error('change to none', written.cell, text);
  return null;
}

/** A setup may be a group, which is known only when all the tables are read. */
export function withSetupsNamed(model: Model, names: NameReader): Model {
  const groups = new Groups(model);
  const known = new Map<string, string | undefined>();
  const named = (side: 'from' | 'to', name: string | undefined, rowCell: Cell): string | undefined => {
    if (name === undefined) return undefined;
    const written = names.firstUse('setup', name) ?? { value: name, cell: rowCell };
    if (!known.has(side + name)) known.set(side + name, readSetupName(written, side, names, groups) ?? name);
    return known.get(side + name);
  };
  const changeovers = changeoversOf(model).map((row) => ({
    ...row,
    from: named('from', row.from, row.cell),
    to: named('to', row.to, row.cell),
  }));
  const resources = model.resources.map((row: SetupFields): SetupFields => {
    const { openingSetup: given } = row;
    const value = given && readSetupName(given, 'from', names, groups);
    return given && value ? { ...row, openingSetup: { ...given, value } } : row;
  });
  return { ...model, resources, ...(changeovers.length > 0 && { changeovers }) };
}
