import { groupBy } from '../../planning/facts';
import type { Given, Model } from '../../planning/model';
import { amountOf } from '../../planning/rules/orders/order-book';
import { listed } from '../../planning/wording';
import { PASTED } from '../problems';
import type { Problems } from '../problems';
import { inQuotes } from '../values/names';

// An item master prices every product, and only some of them are on order.

export const SELL_ONLY_DEMAND = 'set "Sell without demand" to no in Settings';

/** The materials that have a price of at least this, and nothing to say how much of them is wanted. */
function pricesWithoutDemand({ sales, orders = [] }: Model, least: number): Map<string, Given> {
  const ordered = new Set(orders.filter((sum) => amountOf(sum) > 0).map(({ material }) => material));
  const prices = new Map<string, Given>();
  for (const [material, rows] of groupBy(sales, (row) => row.material)) {
    const price = rows.find((row) => row.price && row.price.value >= least)?.price;
    const hasDemand = ordered.has(material) || rows.some((row) => row.max ?? row.demand ?? row.min);
    if (price && !hasDemand) prices.set(material, price);
  }
  return prices;
}

/** Gives each of them a Max of 0, where Settings asks for that. */
export function withoutEndlessSales(model: Model): Model {
  const cell = model.settings.cells?.sellWithoutDemand;
  if (model.settings.sellWithoutDemand !== 'no' || cell === undefined) return model;
  const closing = [...pricesWithoutDemand(model, 0).keys()].map((material) => ({
    cell,
    material,
    max: { value: 0, cell },
  }));
  return { ...model, sales: [...model.sales, ...closing] };
}

/** `hasOrders` where there is such a table, even if this week's export was empty. */
export function warnOfEndlessSales(model: Model, hasOrders: boolean, problems: Problems): void {
  if (model.settings.sellWithoutDemand !== undefined) return;
  // An export has 0 for no price, at which stock would be given away. By hand, that is a way to be rid of it.
  const endless = pricesWithoutDemand(model, hasOrders ? 0 : Number.MIN_VALUE);
  const limited = model.sales.filter((row) => row.max ?? row.demand);
  const limits = [...groupBy(limited, (row) => row.material).values()].map(([first]) => first);
  const haveDemand = hasOrders || limits.some(({ demand }) => demand);
  const isOddOneOut = endless.size === 1 && limits.length > 0 && limits.every(({ period }) => period !== undefined);
  if (endless.size === 0 || !(haveDemand || isOddOneOut)) return;
  const text = `${listed([...endless.keys()].map(inQuotes))} ${endless.size > 1 ? 'have' : 'has'} a price but no demand, and so can be sold without limit, ${hasOrders ? 'beside what is ordered' : 'while other materials have demand'}.`;
  const cure = `To sell none, give a Sell max of 0, or ${SELL_ONLY_DEMAND}. To keep it so, give a Sell max of "unlimited".`;
  for (const { cell } of endless.values()) problems.warn(`${PASTED} endless sales`, cell, `${text} ${cure}`);
}
