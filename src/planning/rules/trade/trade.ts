import { Facts, groupBy, LOCATION_KEY, PARTY_KEY, type Spot } from '../../facts';
import { BLANK, type Grid } from '../../grid';
import type { Stated } from '../../matrix/sum-limit';
import type { PurchaseRow, SaleRow } from '../../model';

export type TradeRow = SaleRow & PurchaseRow;

/** A material with one market or supplier. */
export interface TradePair {
  readonly party: string | undefined;
  /** Those with this party or a blank one. */
  readonly rows: readonly TradeRow[];
  /** The tables give it a Price somewhere, so it trades only where one applies. */
  readonly priced: boolean;
  /** The tables give it a Max or Demand somewhere, so it trades only where one covers it. */
  readonly capped: boolean;
  /** It has a Min, Max or Demand above zero, without which it does not trade unpriced. */
  readonly wanted: boolean;
}

/** What a series of limits is on. A blank party or location is the total over them. */
export interface Scope {
  readonly party: string | undefined;
  readonly location: number;
  /** The tables give it a Max or Demand in some period. */
  readonly capped: boolean;
  /** It has a Min or Demand above zero in some period. */
  readonly required: boolean;
}

type ScopeKeys = Pick<Scope, 'party' | 'location'>;

export function partyOf(row: TradeRow): string | undefined {
  return row.market ?? row.supplier;
}

function isLimit(row: TradeRow): boolean {
  return (row.min ?? row.max ?? row.demand ?? row.elsewhere?.max) !== undefined;
}

/** A scenario's change closes nothing, so only the tables' own rows count. */
function caps(row: TradeRow): boolean {
  return (row.changed ? row.elsewhere?.max : (row.max ?? row.demand)) !== undefined;
}

/** The rules that Sales and Purchases share, for one material: where it trades, and under which limits. */
export class Trade {
  readonly facts: Facts<TradeRow>;
  readonly pairs: readonly TradePair[];
  /** The narrowest first, so that those become the columns' bounds. */
  readonly scopes: readonly Scope[];
  private readonly scopesByParty = new Map<string | undefined, Map<number, Scope>>();

  constructor(
    private readonly grid: Grid,
    readonly material: string,
    rows: readonly TradeRow[],
  ) {
    this.facts = new Facts(grid, rows, partyOf);
    const byParty = groupBy(rows, partyOf);
    const shared = byParty.get(undefined) ?? [];
    const named = this.facts.namedParties();
    this.pairs =
      named.length === 0
        ? [pairOf(undefined, shared)]
        : named.map((party) => pairOf(party, [...shared, ...(byParty.get(party) ?? [])]));
    for (const [party, own] of byParty) {
      const scopes = new Map<number, Scope>();
      for (const [location, limits] of groupBy(own.filter(isLimit), (row) => grid.location(row.location))) {
        scopes.set(location, {
          party,
          location,
          capped: limits.some(caps),
          required: limits.some((row) => (row.min ?? row.demand)?.value),
        });
      }
      this.scopesByParty.set(party, scopes);
    }
    const breadth = ({ party, location }: Scope): number => Number(party === undefined) + Number(location === BLANK);
    const scopes = [...this.scopesByParty.values()].flatMap((byLocation) => [...byLocation.values()]);
    this.scopes = scopes.sort((a, b) => breadth(a) - breadth(b));
  }

  /** The locations at which the pair could trade in some period. */
  locationsOf(pair: TradePair): readonly number[] {
    return this.grid.locationsOf(pair.priced || !pair.wanted ? pair.rows.filter((row) => row.price) : pair.rows);
  }

  /** The limits on what is traded with this party at this location. */
  scopesOver(party: string | undefined, location: number): Scope[] {
    const scopes: Scope[] = [];
    for (const whose of party === undefined ? [party] : [party, undefined]) {
      const byLocation = this.scopesByParty.get(whose);
      for (const scope of [byLocation?.get(location), byLocation?.get(BLANK)]) if (scope) scopes.push(scope);
    }
    return scopes;
  }

  /** The row that gives the scope's Min or Max in this period. */
  limitRow(side: 'min' | 'max', { party, location }: ScopeKeys, period: number): TradeRow | undefined {
    return this.facts.winner(side, { party, location, period }, PARTY_KEY | LOCATION_KEY, 'demand');
  }

  limit(side: 'min' | 'max', scope: ScopeKeys, period: number): Stated | undefined {
    const row = this.limitRow(side, scope, period);
    const given = row?.[side] ?? row?.demand;
    return given && { field: row?.[side] ? side : 'demand', given };
  }

  /** Whether a price, or the lack of any, lets the pair trade here. */
  isOffered(pair: TradePair, spot: Spot): boolean {
    if (this.facts.get('price', spot)) return true;
    if (pair.priced || !pair.wanted) return false;
    return (
      this.facts.matches(spot) ||
      (this.facts.winner('max', spot, 0, 'demand') ?? this.facts.get('min', spot)) !== undefined
    );
  }

  isCovered(pair: TradePair, scopes: readonly Scope[], period: number): boolean {
    return !pair.capped || scopes.some((scope) => this.limitRow('max', scope, period));
  }
}

function pairOf(party: string | undefined, rows: readonly TradeRow[]): TradePair {
  return {
    party,
    rows,
    priced: rows.some((row) => (row.changed ? row.elsewhere?.price : row.price)),
    capped: rows.some(caps),
    wanted: rows.some((row) => row.min?.value || row.max?.value || row.demand?.value),
  };
}

export function tradesOf(grid: Grid, rows: readonly TradeRow[]): Trade[] {
  return [...groupBy(rows, (row) => row.material)].map(([material, own]) => new Trade(grid, material, own));
}

/** The columns under each limit, period by period. */
export class ScopeColumns {
  private readonly columns = new Map<Scope, number[][]>();

  add(scopes: readonly Scope[], period: number, column: number): void {
    for (const scope of scopes) {
      const byPeriod = this.columns.get(scope) ?? [];
      this.columns.set(scope, byPeriod);
      if (byPeriod[period]) byPeriod[period].push(column);
      else byPeriod[period] = [column];
    }
  }

  of(scope: Scope, period: number): readonly number[] {
    return this.columns.get(scope)?.[period] ?? [];
  }
}
