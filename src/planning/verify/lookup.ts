// Which row holds where, written afresh from the format's rules, so that a slip in `Facts` is not made twice.
import type { Given } from '../model';
import type { Placed } from '../plan';

/** Null is a blank key, or the one location or period of a model that lists none. */
export type Name = string | null;

interface Keyed {
  readonly location?: string;
  readonly period?: string;
  readonly changed?: true;
}

/** The keys in which a blank means the total, so that a row must have just the key that is asked for. */
export type Totals = { readonly [Key in 'location' | 'party' | 'period']?: true };

/** Each filled key counts for more than any tie-break. On a tie Period beats the party, which beats Location. */
const RANK = { location: 9, party: 10, period: 12 };
const EACH: Totals = {};

/** The rows about one thing. The party is a Market, a Supplier or a route's Material. */
export class Lookup<Row extends Keyed> {
  private readonly byParty = new Map<Name, Map<Name, Row[]>>();
  private readonly given = new Map<keyof Row, boolean>();
  /** Most things have one row, for each location and period. It needs no search. */
  private readonly sole: Row | undefined;

  constructor(
    readonly rows: readonly Row[],
    partyOf?: (row: Row) => string | undefined,
  ) {
    const first = rows[0];
    const isSole = rows.length === 1 && (first.location ?? first.period ?? partyOf?.(first)) === undefined;
    this.sole = isSole ? first : undefined;
    rows.forEach((row) => {
      const party = partyOf?.(row) ?? null;
      let byPeriod = this.byParty.get(party);
      if (!byPeriod) this.byParty.set(party, (byPeriod = new Map()));
      append(byPeriod, row.period ?? null, row);
    });
  }

  /** Of the rows that match and that `accepts`: the one with the most keys filled, and of those the last. */
  winner(accepts: (row: Row) => unknown, place: Placed, party: Name = null, totals = EACH): Row | undefined {
    if (this.sole && totals === EACH) return accepts(this.sole) ? this.sole : undefined;
    let best: Row | undefined;
    let bestRank = -1;
    for (let blanks = 0; blanks < 4; blanks++) {
      const anyParty = blanks % 2 === 1;
      const anyPeriod = blanks >= 2;
      if ((anyParty && (party === null || totals.party)) || (anyPeriod && (place.period === null || totals.period)))
        continue;
      const rows = this.byParty.get(anyParty ? null : party)?.get(anyPeriod ? null : place.period);
      if (rows === undefined) continue;
      const rank = (anyParty ? 0 : RANK.party) + (anyPeriod ? 0 : RANK.period);
      for (let k = 0; k < rows.length; k++) {
        const row = rows[k];
        const isHere = (row.location ?? null) === place.location;
        if (!isHere && (row.location !== undefined || totals.location)) continue;
        const own = rank + (isHere ? RANK.location : 0);
        if (own < bestRank || !accepts(row)) continue;
        best = row;
        bestRank = own;
      }
    }
    return best;
  }

  value(field: keyof Row, place: Placed, party: Name = null, totals = EACH): number | undefined {
    if (this.sole && totals === EACH) return (this.sole[field] as Given | undefined)?.value;
    if (!this.gives(field)) return undefined;
    return (this.winner((row) => row[field], place, party, totals)?.[field] as Given | undefined)?.value;
  }

  /** For a field that has one value for the whole thing. */
  anywhere(field: keyof Row, places: readonly Placed[]): number | undefined {
    const place = this.gives(field) ? places.find((each) => this.value(field, each) !== undefined) : undefined;
    return place && this.value(field, place);
  }

  /** Whether one of the tables' own rows matches. A scenario's change brings nothing into being. */
  exists(place: Placed, party: Name = null): boolean {
    return this.winner((row) => !row.changed, place, party) !== undefined;
  }

  gives(field: keyof Row): boolean {
    let given = this.given.get(field);
    if (given === undefined) this.given.set(field, (given = this.rows.some((row) => row[field] !== undefined)));
    return given;
  }
}

/** A table's rows by the thing that they are about. */
export class Lookups<Row extends Keyed> {
  readonly all = new Map<string, Lookup<Row>>();
  private readonly none = new Lookup<Row>([]);

  constructor(rows: readonly Row[], nameOf: (row: Row) => string, partyOf?: (row: Row) => string | undefined) {
    for (const [name, own] of sortedInto(rows, nameOf)) this.all.set(name, new Lookup(own, partyOf));
  }

  of(name: string): Lookup<Row> {
    return this.all.get(name) ?? this.none;
  }
}

export function sortedInto<Key, Row>(rows: readonly Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  rows.forEach((row) => append(groups, keyOf(row), row));
  return groups;
}

function append<Key, Row>(groups: Map<Key, Row[]>, key: Key, row: Row): void {
  if (!groups.get(key)?.push(row)) groups.set(key, [row]);
}
