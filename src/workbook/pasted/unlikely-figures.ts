import type { Model } from '../../planning/model';
import { headerClue } from '../matching/name-clues';
import { PASTED } from '../problems';
import type { Problems } from '../problems';
import type { SheetAccount } from '../reading';
import { SALES } from '../schema/trade-tables';
import { inQuotes } from '../values/names';
import { warnOfEndlessSales } from './endless-sales';

// Figures that are legal, but that an export more often gives by accident.

function warnOfLongLeadTimes({ periods, purchases, activities, routes }: Model, problems: Problems): void {
  const count = Math.max(1, periods.length);
  for (const { leadTime } of [...purchases, ...activities, ...routes]) {
    if (!leadTime || leadTime.value < count) continue;
    const text = `This Lead time is ${leadTime.value} periods and the plan has ${count}, so nothing that it holds for can arrive in time.`;
    problems.warn(
      `${PASTED} long lead time`,
      leadTime.cell,
      `${text} If it is in days, head it "Lead time (days)". Otherwise add periods.`,
    );
  }
}

function warnOfFreeGoods({ purchases, recipes, blends }: Model, problems: Problems): void {
  const made = new Set([
    ...recipes.filter(({ makes }) => makes?.value).map(({ item }) => item),
    ...blends.map(({ product }) => product),
  ]);
  const limited = new Set(purchases.filter(({ max }) => max).map(({ material }) => material));
  for (const { material, price } of purchases) {
    if (price?.value !== 0 || !made.has(material) || limited.has(material)) continue;
    const text = `${inQuotes(material)} is made, but with this price of 0 it can also be bought for nothing, without limit.`;
    problems.warn(`${PASTED} free goods`, price.cell, `${text} If it cannot be bought, clear the cell.`);
  }
}

function warnOfUnpricedOrders({ sales }: Model, orders: readonly SheetAccount[], problems: Problems): void {
  if (sales.some(({ price }) => price)) return;
  const priceField = SALES.columns.find(({ id }) => id === 'price');
  const namesAPrice = (header: string): boolean =>
    priceField !== undefined && headerClue(SALES, priceField, header) > 0;
  for (const { cell, columns } of orders) {
    const prices = columns.find(({ header, readAs }) => readAs === null && namesAPrice(header));
    if (!prices) continue;
    const text = `${inQuotes(prices.header)} is not read, and no material has a price, so the plan shows only costs.`;
    problems.warn(`order prices ${cell}`, cell, `${text} Give each material a Sell price in Materials.`);
  }
}

/** `orders` are the sheets that were read as Orders. */
export function warnOfUnlikelyFigures(model: Model, orders: readonly SheetAccount[], problems: Problems): void {
  warnOfLongLeadTimes(model, problems);
  warnOfFreeGoods(model, problems);
  warnOfEndlessSales(model, orders.length > 0, problems);
  warnOfUnpricedOrders(model, orders, problems);
}
