import type { PurchaseRow, SaleRow } from '../../model';
import type { Placed } from '../../plan';
import { Lookup, type Name, sortedInto, type Totals } from '../../verify/lookup';

type DealRow = SaleRow & PurchaseRow;

/** What a series of limits is on. A null party or location is the total over them. */
export interface LimitKeys {
  readonly party: Name;
  readonly location: Name;
}

const AS_TOTALS: Totals = { party: true, location: true };

function partyIn(row: DealRow): string | undefined {
  return row.market ?? row.supplier;
}

function givesMax(row: DealRow): unknown {
  return row.max ?? row.demand;
}

function closes(row: DealRow): unknown {
  return (givesMax(row) && !row.changed) || row.elsewhere?.max;
}

function givesMin(row: DealRow): unknown {
  return row.min ?? row.demand;
}

/** What Sales or Purchases says of one material, and what the plan trades under each of its limits. */
export class TradeTerms {
  readonly given: Lookup<DealRow>;
  /** `closes`: the tables give it a Max in some period, so that it takes no more than its Min in the others. */
  readonly limits: (LimitKeys & { closes: boolean; required: boolean; readonly traded: Map<Name, number> })[] = [];
  private readonly limitsByParty = new Map<Name, Map<Name, TradeTerms['limits'][number]>>();
  private readonly parties = new Map<Name, { priced: boolean; capped: boolean; wanted: boolean }>();
  /** A party's rows at one location follow each other, so their limits are remembered. */
  private last: (LimitKeys & { readonly limits: TradeTerms['limits'] }) | undefined = undefined;

  constructor(
    readonly material: string,
    rows: readonly DealRow[],
  ) {
    this.given = new Lookup(rows, partyIn);
    const byParty = sortedInto(rows, (row): Name => partyIn(row) ?? null);
    for (const [party, own] of byParty) {
      const limits = new Map<Name, TradeTerms['limits'][number]>();
      for (const [location, stating] of sortedInto(
        own.filter((row) => givesMin(row) ?? row.max ?? row.elsewhere?.max),
        (row): Name => row.location ?? null,
      )) {
        limits.set(location, {
          party,
          location,
          closes: stating.some(closes),
          required: stating.some((row) => (row.min ?? row.demand)?.value),
          traded: new Map(),
        });
      }
      this.limitsByParty.set(party, limits);
      this.limits.push(...limits.values());
      if (party === null && byParty.size > 1) continue;
      const theirs = party === null ? own : [...own, ...(byParty.get(null) ?? [])];
      this.parties.set(party, {
        priced: theirs.some((row) => (row.price && !row.changed) || row.elsewhere?.price),
        capped: theirs.some(closes),
        wanted: theirs.some((row) => row.min?.value || row.max?.value || row.demand?.value),
      });
    }
  }

  /** The markets or suppliers under a limit. */
  partiesUnder({ party }: LimitKeys): Name[] {
    return party === null ? [...this.parties.keys()] : [party];
  }

  limitsOver(party: Name, location: Name): TradeTerms['limits'] {
    if (this.last?.party === party && this.last.location === location) return this.last.limits;
    const limits: TradeTerms['limits'] = [];
    for (const whose of party === null ? [null] : [party, null]) {
      for (const where of location === null ? [null] : [location, null]) {
        const limit = this.limitsByParty.get(whose)?.get(where);
        if (limit) limits.push(limit);
      }
    }
    this.last = { party, location, limits };
    return limits;
  }

  minRow({ party, location }: LimitKeys, period: Name): DealRow | undefined {
    return this.given.winner(givesMin, { location, period }, party, AS_TOTALS);
  }

  min(limit: LimitKeys, period: Name): number | undefined {
    const row = this.minRow(limit, period);
    return (row?.min ?? row?.demand)?.value;
  }

  max({ party, location }: LimitKeys, period: Name): number | undefined {
    const row = this.given.winner(givesMax, { location, period }, party, AS_TOTALS);
    return (row?.max ?? row?.demand)?.value;
  }

  /** Whether the party trades there and then. What is owed may be delivered where no new order is taken. */
  isOpen(party: Name, place: Placed, isOwed = false): boolean {
    const terms = this.parties.get(party);
    if (!terms) return false;
    const isFree = (): boolean =>
      !terms.priced &&
      terms.wanted &&
      (isOwed || this.given.winner((row) => !row.changed || (givesMin(row) ?? row.max), place, party) !== undefined);
    if (this.given.value('price', place, party) === undefined && !isFree()) return false;
    if (isOwed || !terms.capped) return true;
    return this.limitsOver(party, place.location).some((limit) => this.max(limit, place.period) !== undefined);
  }

  trade(party: Name, { location, period }: Placed, amount: number): void {
    this.limitsOver(party, location).forEach(({ traded }) => traded.set(period, (traded.get(period) ?? 0) + amount));
  }
}

export function termsByMaterial(rows: readonly DealRow[]): Map<string, TradeTerms> {
  return new Map(
    [...sortedInto(rows, (row) => row.material)].map(([material, own]) => [material, new TradeTerms(material, own)]),
  );
}
