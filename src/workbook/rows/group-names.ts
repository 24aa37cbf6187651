import type { Cell, Model } from '../../planning/model';
import { Groups } from '../../planning/rules/groups';
import { NAMES_OF_KIND } from '../../planning/rules/limits/names-of-kind';
import type { ListedKind } from '../../planning/schema';
import type { Filled } from '../values/cell-reader';
import { fold, inQuotes } from '../values/names';
import { nearest, squash } from '../values/spelling';
import { NameReader } from './name-reader';

/** The listed spelling of a thing, or of a group of such things. Null means reported. */
export function readNameOrGroup(
  kind: ListedKind | 'item',
  { value, cell }: { readonly value: Filled; readonly cell: Cell },
  names: NameReader,
  groups: Groups,
): string | null {
  const listed = names.find(kind, value);
  const text = listed ?? names.reader.name(value, cell);
  if (listed !== undefined || text === null) return text;
  const group = groups.find(kind, text);
  if (group) return group.name;
  const near = nearest(text, groups.all(kind), ({ name }) => squash(name));
  if (!near || names.suggestion(kind, text) !== undefined) return names.read(kind, value, cell);
  names.reader.problems.error(
    `unlisted group ${fold(text)}`,
    cell,
    `There is no ${kind} or group ${inQuotes(text)}. Did you mean ${inQuotes(near.name)}?`,
  );
  return null;
}

/** A term's Name may be a group's, which is known only when all the tables are read. */
export function checkTermNames(model: Model, names: NameReader): void {
  const groups = new Groups(model);
  for (const { kind, name } of model.limits)
    if (kind && name) readNameOrGroup(NAMES_OF_KIND[kind.value], name, names, groups);
}
