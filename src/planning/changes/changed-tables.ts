import { groupBy, joinNames } from '../facts';
import type { Change, Model, Tables } from '../model';
import { type AnyRow, nameIn, rowsOf } from '../rows';
import type { RuleTable } from '../rule';
import { nameKeysOf } from '../schema';

/** The rows about one thing, and its names under their keys. */
export interface Thing {
  readonly names: Readonly<Record<string, string>>;
  rows: readonly AnyRow[];
}

/** A model's tables while changes are applied to them. The model itself is left alone. */
export class ChangedTables {
  private readonly tables = new Map<string, Map<string, Thing>>();

  constructor(private readonly model: Model) {}

  thingsNamed(table: RuleTable, keys: Change['keys']): Thing[] {
    const things = this.thingsOf(table);
    const names = nameKeysOf(table);
    if (names.some((key) => keys[key] === undefined)) {
      return [...things.values()].filter((thing) =>
        names.every((key) => (keys[key] ?? thing.names[key]) === thing.names[key]),
      );
    }
    const id = joinNames(...names.map((key) => keys[key]));
    if (!things.has(id) && table.takesNewThings) things.set(id, { names: pick(names, keys), rows: [] });
    const thing = things.get(id);
    return thing ? [thing] : [];
  }

  toModel(): Model {
    const changed = [...this.tables].map(([table, things]) => [
      table,
      [...things.values()].flatMap(({ rows }) => rows),
    ]);
    return { ...this.model, ...(Object.fromEntries(changed) as Partial<Tables>) };
  }

  private thingsOf(table: RuleTable): Map<string, Thing> {
    let things = this.tables.get(table.id);
    if (things === undefined) {
      const names = nameKeysOf(table);
      const groups = groupBy(rowsOf(this.model, table.id), (row) => joinNames(...names.map((key) => nameIn(row, key))));
      things = new Map([...groups].map(([id, rows]) => [id, { names: pick(names, rows[0]), rows }]));
      this.tables.set(table.id, things);
    }
    return things;
  }
}

function pick(keys: readonly string[], source: Readonly<Record<string, unknown>>): Record<string, string> {
  return Object.fromEntries(keys.map((key) => [key, source[key] as string]));
}
