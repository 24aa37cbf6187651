import type { Reach } from '../../changes/target';
import type { Given } from '../../model';
import { Groups } from '../groups';
import type { ChangeoverRow } from './table';
import { ChangeoverTerms, type TermField } from './terms';

/**
 * Alters the value in effect for each change of setup that the keys match. The rows that it adds spell out every
 * combination of the names that the resource's rows have, so that each overrules those rows just where it should.
 */
export function rewriteChangeovers(
  { change, model, rows: given, reserve }: Reach,
  alter: (value: number | undefined) => Given | undefined,
): readonly ChangeoverRow[] | undefined {
  const rows = given as readonly ChangeoverRow[];
  const field = change.field as TermField;
  const terms = new ChangeoverTerms(rows);
  const setups = new Set(rows.flatMap(({ from, to }) => [from, to]));
  const groups = new Groups(model);
  const namesOf = (key: 'from' | 'to' | 'location'): (string | undefined)[] => {
    const asked = change.keys[key];
    if (asked === undefined) return [...new Set([undefined, ...rows.map((row) => row[key])])];
    return key === 'location' || setups.has(asked) ? [asked] : groups.membersOf('activity', asked);
  };
  const [froms, tos, locations] = [namesOf('from'), namesOf('to'), namesOf('location')];
  reserve(froms.length * tos.length * locations.length);
  const changes = locations
    .flatMap((location) => froms.flatMap((from) => tos.map((to) => ({ from, to, location }))))
    .filter(({ from, to }) => from === undefined || from !== to);
  let isAltered = false;
  const added = changes.flatMap((keys): ChangeoverRow[] => {
    const before = terms.of(keys)?.[field];
    // Only Set lifts a `never`, and a value that is not given is no value to multiply.
    const stays = change.operation !== 'set' && before?.value === Infinity;
    const altered = stays ? undefined : alter(before?.value ?? (change.operation === 'add' ? 0 : undefined));
    isAltered ||= altered !== undefined;
    const value = altered ?? before;
    return value
      ? [{ cell: change.amount.cell, changed: true, resource: rows[0].resource, ...keys, [field]: value }]
      : [];
  });
  return isAltered ? [...rows, ...added] : undefined;
}
