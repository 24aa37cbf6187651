// Orders consume the forecast. They become rows of Sales, each of which overrules one limit in one period.
import { addTo, groupBy } from '../../facts';
import { Grid } from '../../grid';
import type { Stated } from '../../matrix/sum-limit';
import type { Given, Model, OrderRow, SaleRow, ValuePart } from '../../model';
import { Trade } from '../trade/trade';
import { keysAround, orderBook, type Ordered, ordersWithin, saleKey, type SaleKeys } from './order-book';

/** A Max that Sales gives for one period. */
interface Forecast extends SaleKeys {
  readonly max: Stated;
  /** Only a scenario's change gives it, so it closes no other period. */
  readonly changed: boolean;
}

/** The model with its orders in the limits of Sales. Apply it once, after a scenario's changes. */
export function consumeForecast(model: Model): Model {
  if (!model.orders?.length) return model;
  const grid = new Grid(model);
  const salesOf = groupBy(model.sales, (row) => row.material);
  const sales = [...model.sales];
  for (const [material, byPeriod] of orderBook(model.orders)) {
    const trade = new Trade(grid, material, salesOf.get(material) ?? []);
    for (const sums of byPeriod.values()) for (const row of new PeriodOrders(grid, trade, sums).rows()) sales.push(row);
  }
  return { ...model, sales };
}

/** One material's orders in one period, against what Sales says of it. */
class PeriodOrders {
  private readonly period: number;
  private readonly within: Map<string, Ordered>;
  private readonly forecasts = new Map<string, Forecast>();
  /** The locations of the tables' own Max, blank ones too, by market. */
  private readonly forecastLocations = new Map<string | undefined, (string | undefined)[]>();

  constructor(
    private readonly grid: Grid,
    private readonly trade: Trade,
    private readonly sums: readonly OrderRow[],
  ) {
    this.period = Math.max(0, grid.period(sums[0].period));
    this.within = ordersWithin(sums);
    for (const scope of trade.scopes) {
      const max = trade.limit('max', scope, this.period);
      if (max === undefined) continue;
      const keys = { market: scope.party, location: grid.locationName(scope.location) };
      this.forecasts.set(saleKey(keys), { ...keys, max, changed: !scope.capped });
      if (scope.capped) addTo(this.forecastLocations, keys.market, keys.location);
    }
  }

  rows(): SaleRow[] {
    const maxima = [...this.forecasts.values()].flatMap((forecast) =>
      this.within.has(saleKey(forecast)) ? this.row(forecast, { changed: true, max: this.raised(forecast) }) : [],
    );
    return [...maxima, ...this.sums.flatMap((sum) => [this.minRow(sum), ...this.ownMaxRow(sum)])];
  }

  private minRow(sum: OrderRow): SaleRow {
    const scope = { party: sum.market, location: this.grid.location(sum.location) };
    const stated = this.trade.limit('min', scope, this.period);
    return this.row(sum, { changed: true, min: minOf(stated, this.ordered(sum)) });
  }

  private raised(forecast: Forecast): Given {
    const ordered = this.within.get(saleKey(forecast));
    return ordered ? maxOf(forecast.max, ordered) : forecast.max.given;
  }

  /** Without a forecast, just what is ordered is sold. The row counts as one of Sales, so it closes other periods. */
  private ownMaxRow(sum: OrderRow): SaleRow[] {
    if (this.overlapsForecast(sum)) return [];
    // A Max that a scenario sets here must leave the other periods as closed as they were.
    const changed = keysAround(sum).flatMap((keys) => this.forecasts.get(saleKey(keys)) ?? [])[0];
    if (changed) return [this.row({ market: sum.market, location: changed.location }, { max: this.raised(changed) })];
    return [this.row(sum, { max: maxOf(undefined, this.ordered(sum)) })];
  }

  /** Each key is equal, or blank in one of the two. */
  private overlapsForecast({ market, location }: SaleKeys): boolean {
    const markets = market === undefined ? [...this.forecastLocations.keys()] : [market, undefined];
    const meets = (other: string | undefined): boolean => (location ?? other) === (other ?? location);
    return markets.some((whose) => this.forecastLocations.get(whose)?.some(meets));
  }

  private ordered(keys: SaleKeys): Ordered {
    return this.within.get(saleKey(keys)) as Ordered;
  }

  private row({ market, location }: SaleKeys, fields: Pick<SaleRow, 'min' | 'max' | 'changed'>): SaleRow {
    const [{ cell, material, period }] = this.sums;
    return { cell, material, market, location, period, ...fields };
  }
}

/** The Min is at least the orders that are due, with the overdue ones on top. To lower it, both may have to give. */
function minOf(stated: Stated | undefined, { overdue, total }: Ordered): Given {
  const ofOrders = { table: 'orders', field: 'quantity', given: total, offset: 0 };
  return largestOf(stated?.given.value ? [ofOrders, { table: 'sales', ...stated, offset: overdue }] : [ofOrders]);
}

/** Likewise the Max. Whichever sets it, the way to raise it is a Max in Sales. */
function maxOf(stated: Stated | undefined, { due, overdue, total }: Ordered): Given {
  const own = stated && stated.given.value >= due ? stated : undefined;
  return largestOf([{ table: 'sales', ...(own ?? { field: 'max', given: total }), offset: own ? overdue : 0 }]);
}

function largestOf(parts: ValuePart[]): Given {
  const [{ given, offset }] = parts.sort((a, b) => b.given.value + b.offset - (a.given.value + a.offset));
  return { value: given.value + offset, cell: given.cell, parts };
}
