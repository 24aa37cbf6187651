import { groupBy } from '../../planning/facts';
import type { Given, Model, SaleRow } from '../../planning/model';
import { amountOf } from '../../planning/rules/orders/order-book';
import { listed } from '../../planning/wording';
import { PASTED } from '../problems';
import type { Problems } from '../problems';
import { quote } from '../values/names';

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
    const text = `${quote(material)} is made, but with this price of 0 it can also be bought for nothing, without limit.`;
    problems.warn(`${PASTED} free goods`, price.cell, `${text} If it cannot be bought, clear the cell.`);
  }
}

function warnOfEndlessSales({ sales, orders = [] }: Model, problems: Problems): void {
  const ordered = new Set(orders.filter((sum) => amountOf(sum) > 0).map(({ material }) => material));
  const endless = new Map<string, Given>();
  const limits: SaleRow[] = [];
  for (const [material, rows] of groupBy(sales, (row) => row.material)) {
    const own = rows.filter((row) => row.max ?? row.demand);
    const price = rows.find((row) => (row.price?.value ?? 0) > 0)?.price;
    if (own.length > 0) limits.push(own[0]);
    else if (price && !ordered.has(material) && !rows.some((row) => row.min)) endless.set(material, price);
  }
  const haveDemand = orders.length > 0 || limits.some(({ demand }) => demand);
  const isOddOneOut = endless.size === 1 && limits.length > 0 && limits.every(({ period }) => period !== undefined);
  if (endless.size === 0 || !(haveDemand || isOddOneOut)) return;
  const text = `${listed([...endless.keys()].map(quote))} ${endless.size > 1 ? 'have' : 'has'} a price but no demand, and so can be sold without limit, while other materials have demand.`;
  for (const { cell } of endless.values()) {
    problems.warn(
      `${PASTED} endless sales`,
      cell,
      `${text} To sell none, give a Sell max of 0; to keep it so, "unlimited".`,
    );
  }
}

export function warnOfUnlikelyFigures(model: Model, problems: Problems): void {
  warnOfLongLeadTimes(model, problems);
  warnOfFreeGoods(model, problems);
  warnOfEndlessSales(model, problems);
}
