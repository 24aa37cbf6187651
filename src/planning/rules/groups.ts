import { Draft } from '../matrix/draft';
import type { Cell, Given, Model } from '../model';
import { type AnyRow, rowsOf } from '../rows';
import type { Rule } from '../rule';
import { described, type FieldColumn, type NameColumn, ofFormat2 } from '../schema';

/** The table that lists each sort of thing that can be in a group. */
const TABLE_OF = { material: 'materials', activity: 'activities', resource: 'resources' } as const;

export type GroupedKind = keyof typeof TABLE_OF;

export interface Group {
  /** As it is first spelt. */
  readonly name: string;
  readonly cell: Cell;
  readonly members: ReadonlySet<string>;
}

export function isGrouped(kind: string): kind is GroupedKind {
  return kind in TABLE_OF;
}

/** The groups of each kind. A thing is in each group that any of its rows names. */
export class Groups {
  private readonly byKind = new Map<string, Map<string, Group>>();

  constructor(private readonly model: Model) {}

  all(kind: string): Group[] {
    return [...this.ofKind(kind).values()];
  }

  /** Whatever the letter case and spacing of `name`. */
  find(kind: string, name: string): Group | undefined {
    const groups = this.ofKind(kind);
    return groups.size === 0 ? undefined : groups.get(folded(name));
  }

  /** The members of a group, or else the one thing with that name. */
  membersOf(kind: string, name: string): string[] {
    return [...(this.find(kind, name)?.members ?? [name])];
  }

  private ofKind(kind: string): Map<string, Group> {
    const groups =
      this.byKind.get(kind) ??
      (isGrouped(kind) ? groupsIn(rowsOf(this.model, TABLE_OF[kind]), kind) : new Map<string, Group>());
    this.byKind.set(kind, groups);
    return groups;
  }
}

function groupsIn(rows: readonly AnyRow[], kind: GroupedKind): Map<string, Group> {
  const groups = new Map<string, Group & { readonly members: Set<string> }>();
  for (const row of rows) {
    const given = row.group as Given<string> | undefined;
    if (given === undefined) continue;
    for (const name of given.value
      .split(';')
      .map((each) => each.trim())
      .filter(Boolean)) {
      const group = groups.get(folded(name)) ?? { name, cell: given.cell, members: new Set() };
      groups.set(folded(name), group);
      group.members.add(String(row[kind]));
    }
  }
  return groups;
}

function folded(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();
}

function groupField(kind: GroupedKind, uses: string): FieldColumn[] {
  const help = `One name, or several with semicolons between. It stands for each ${kind} that has it, in ${uses}.`;
  return ofFormat2<NameColumn>({ ...described('Group', help, ['Groups']), role: 'name', names: 'text' });
}

/** One name for several things. The rules and the changes that take such a name ask `Groups` for its members. */
export const groups: Rule<void> = {
  name: 'Groups',
  tables: [],
  fields: {
    materials: groupField('material', 'Limits and scenarios'),
    activities: groupField('activity', 'Limits, scenarios and Changeovers'),
    resources: groupField('resource', 'Limits and scenarios'),
  },
  settings: [],
  kinds: [],
  money: [],
  wording: {},
  sheets: [],
  sheetColumns: {},
  build: checkGroupNames,
  read: () => ({}),
  // A group asks nothing of a plan by itself. A limit on one is verified with Limits.
  verify: () => undefined,
};

function checkGroupNames({ model, findings }: Draft): void {
  const known = new Groups(model);
  for (const [kind, table] of Object.entries(TABLE_OF)) {
    for (const row of rowsOf(model, table)) {
      const group = known.find(kind, String(row[kind]));
      if (!group) continue;
      const text = `The group "${group.name}" has the name of the ${kind} at ${row.cell}, so it is unclear which that name means. Rename the group.`;
      findings.error('groups that share a name', group.cell, text, `${kind} ${group.name}`);
    }
    for (const { name, cell } of known.all(kind)) {
      const other = name.includes(',') && name.split(',').flatMap((part) => known.find(kind, part) ?? [])[0];
      if (!other) continue;
      const text = `"${name}" is read as one group, so it adds nothing to the group ${other.name}. Put semicolons between several groups.`;
      findings.warn('groups with a comma', cell, text);
    }
  }
}
