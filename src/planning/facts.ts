import { BLANK, type Grid } from './grid';
import type { Cell } from './model';

export interface Fact {
  readonly cell: Cell;
  readonly location?: string;
  readonly period?: string;
  readonly changed?: true;
  readonly forEachPeriod?: true;
}

// A set of filled keys is a sum of these. The party is a Market, a Supplier or a route's Material.
export const LOCATION_KEY = 1;
export const PARTY_KEY = 2;
export const PERIOD_KEY = 4;

/** The row with the most keys filled wins; on a tie Period beats the party, which beats Location. */
const PRECEDENCE = [7, 6, 5, 3, 4, 2, 1, 0];

export interface Spot {
  readonly location: number;
  readonly period: number;
  readonly party?: string;
}

/** The rows about one thing, and the rule that says which of them holds at a location and period. */
export class Facts<Row extends Fact> {
  /** Most things have just a row with blank keys, so the maps are made only when needed. */
  private blank?: Row[];
  private byKeys?: Map<number, Row[]>;
  private parties?: Map<string, number>;
  private keySets: number[] = [];

  constructor(
    private readonly grid: Grid,
    readonly rows: readonly Row[],
    private readonly partyOf: (row: Row) => string | undefined = noParty,
  ) {
    for (const row of rows) this.add(row);
  }

  /** The row overrules earlier ones with the same keys. */
  private add(row: Row): void {
    const party = this.partyOf(row);
    if (party !== undefined && !this.parties?.has(party)) (this.parties ??= new Map()).set(party, this.parties.size);
    const spot = { location: this.grid.location(row.location), period: this.grid.period(row.period), party };
    const filled = this.filledKeys(spot);
    if (!this.keySets.includes(filled)) {
      this.keySets = PRECEDENCE.filter((keys) => keys === filled || this.keySets.includes(keys));
    }
    if (filled === 0) (this.blank ??= []).push(row);
    else addTo((this.byKeys ??= new Map()), this.address(spot, filled), row);
  }

  /** The markets, suppliers or materials that the rows name. */
  namedParties(): string[] {
    return [...(this.parties?.keys() ?? [])];
  }

  /** Whether one of the tables' own rows matches. A scenario's changes alter what exists, and add nothing to it. */
  matches(spot: Spot): boolean {
    const filled = this.filledKeys(spot);
    for (const keys of this.keySets) {
      const first = keys & ~filled ? undefined : this.rowsAt(spot, keys)?.[0];
      if (first && !first.changed) return true;
    }
    return false;
  }

  /** The value in effect. */
  get<Field extends keyof Row>(field: Field, spot: Spot): Row[Field] | undefined {
    if (this.byKeys === undefined && this.rows.length === 1) return this.rows[0][field];
    return this.winner(field, spot)?.[field];
  }

  /**
   * The winning row among those with the spot's keys or blanker ones that fill `field`, or `alias` which counts as it.
   * For the keys in `totals` a blank means the total instead of each, so there the row must be just like the spot.
   */
  winner(field: keyof Row, spot: Spot, totals = 0, alias = field): Row | undefined {
    const filled = this.filledKeys(spot);
    if (totals & PARTY_KEY && spot.party !== undefined && !(filled & PARTY_KEY)) return undefined;
    for (let at = 0; at < this.keySets.length; at++) {
      const keys = this.keySets[at];
      if (keys & ~filled || (keys ^ filled) & totals) continue;
      const rows = this.rowsAt(spot, keys);
      if (rows === undefined) continue;
      for (let k = rows.length - 1; k >= 0; k--) {
        if (rows[k][field] !== undefined || (alias !== field && rows[k][alias] !== undefined)) return rows[k];
      }
    }
    return undefined;
  }

  private rowsAt(spot: Spot, keys: number): Row[] | undefined {
    return keys === 0 ? this.blank : this.byKeys?.get(this.address(spot, keys));
  }

  private filledKeys({ location, period, party }: Spot): number {
    const named = party !== undefined && this.parties?.has(party);
    return (location === BLANK ? 0 : LOCATION_KEY) + (named ? PARTY_KEY : 0) + (period === BLANK ? 0 : PERIOD_KEY);
  }

  private address(spot: Spot, keys: number): number {
    const party = keys & PARTY_KEY ? (this.parties?.get(spot.party ?? '') ?? 0) + 1 : 0;
    const location = keys & LOCATION_KEY ? spot.location + 1 : 0;
    const period = keys & PERIOD_KEY ? spot.period + 1 : 0;
    return (party * (this.grid.locations + 1) + location) * (this.grid.periods + 1) + period;
  }
}

function noParty(): undefined {
  return undefined;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** In order of first appearance. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** One text for several names, different for different names. */
export function joinNames(...names: (string | undefined)[]): string {
  return JSON.stringify(names);
}
