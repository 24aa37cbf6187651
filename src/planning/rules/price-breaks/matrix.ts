// The multiple-choice form (Pochet and Wolsey): an order lies in at most one tier, which has an amount of its own
// between its two breaks. The order's own column pays Purchases' Price, and the tier's amount the difference.
import { Lowering } from '../../big-m/lowering';
import { groupBy, joinNames } from '../../facts';
import { columnKind, type Kind, rowKind } from '../../kinds';
import { addBigM, type BigM } from '../../matrix/big-m';
import { Draft, NONE } from '../../matrix/draft';
import { SolvedMatrix, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { Given } from '../../model';
import type { PurchaseResult } from '../../plan';
import { phrase } from '../../wording';
import { askForPurchaseMax, type Order } from '../purchases/matrix';
import { type BreakRow, breaksIn } from './table';

/** The whole order if it lies in this tier, and else 0. */
export const TIER_AMOUNT = columnKind('tierAmount');
/** 1 when the order lies in this tier. */
export const TIER = columnKind('tier');
export const TIER_FROM = rowKind('tierFrom', { leastLevel: true });
export const TIER_TO = rowKind('tierTo', { allowsLowering: true });
export const TOP_TIER_BOUND = rowKind('topTierBound', { bigM: true });
/** order - the tiers' amounts >= 0 */
export const TIERS_WITHIN_ORDER = rowKind('tiersWithinOrder', { allowsLowering: true });
/** What lies in no tier is at most the first break, and 0 beside a tier. */
export const BELOW_FIRST_BREAK = rowKind('belowFirstBreak', { allowsLowering: true });
/** For a first break at 0, where the row before does not imply it. */
export const ONE_TIER = rowKind('oneTier');

interface Tier {
  readonly from: number;
  readonly to: number;
  readonly price: number;
  readonly amount: number;
  readonly indicator: number;
}

type Break = BreakRow & { readonly quantity: Given };

/** The tiers of each order that has any, the lowest first. */
export type Tiers = ReadonlyMap<Order, readonly Tier[]>;

/** `decisions` has the indicator of each order with an Order cost or Min order. */
export function addPriceBreaks(draft: Draft, orders: readonly Order[], decisions: ReadonlyMap<number, BigM>): Tiers {
  const tiers = new Map<Order, Tier[]>();
  const scales = scalesOf(draft);
  if (scales.size === 0) return tiers;
  const unused = new Set(scales.values());
  for (const [subject, series] of groupBy(orders, ({ column }) => draft.columns.subject[column])) {
    const { name, keys, location } = subject;
    const scale = scales.get(joinNames(name, keys.supplier)) ?? scales.get(joinNames(name, undefined));
    if (scale === undefined) continue;
    unused.delete(scale);
    const subjects = scale.map(({ quantity }) =>
      draft.subject(TIER_AMOUNT, 'purchases', name, location, { ...keys, quantity: String(quantity.value) }),
    );
    for (const order of series) {
      const own = scale.map((row, k) => addTier(draft, order, subjects[k], row, scale[k + 1]?.quantity.value));
      tieToOrder(draft, order, own, decisions.get(order.column)?.indicator);
      tiers.set(order, own);
    }
  }
  for (const [{ material, supplier, cell }] of unused) {
    const text = `No purchase of ${material}${phrase(' from ', supplier)} takes these breaks, so they have no effect. They open none by themselves: give a Price in Purchases, with the same Supplier.`;
    draft.findings.warn('price breaks with no purchase', cell, text);
  }
  return tiers;
}

/** The breaks of each material and supplier, the lowest first. */
function scalesOf({ model, findings }: Draft): Map<string, Break[]> {
  const whole = breaksIn(model).filter((row): row is Break => {
    const { material, quantity, price, discount, cell } = row;
    const fault = !quantity
      ? 'has no Quantity. Say from what size of order it holds'
      : !price === !discount &&
        `has ${price ? 'both a Price and' : 'neither a Price nor'} a Discount. Give one of them`;
    if (fault)
      findings.error(
        'incomplete price breaks',
        (quantity && discount?.cell) ?? cell,
        `This break for ${material} ${fault}.`,
        cell,
      );
    return !fault;
  });
  const scales = groupBy(whole, (row) => joinNames(row.material, row.supplier));
  for (const scale of scales.values()) {
    scale.sort((a, b) => a.quantity.value - b.quantity.value);
    const twice = scale.find(({ quantity }, k) => quantity.value === scale[k - 1]?.quantity.value);
    if (twice)
      findings.error(
        'price breaks given twice',
        twice.quantity.cell,
        `${twice.material} has two breaks at ${twice.quantity.value}. Give each a Quantity of its own.`,
      );
  }
  return scales;
}

function addTier(draft: Draft, order: Order, subject: Subject, row: Break, to = Infinity): Tier {
  const { period } = order.spot;
  const { quantity, price, discount } = row;
  const [amount, indicator] = [
    draft.addColumn(subject, period),
    draft.addIndicator(draft.sibling(TIER, subject), period),
  ];
  const usual = order.facts.get('price', order.spot) ?? { value: 0, cell: row.cell };
  draft.charge(amount, 'price', usual, -(discount?.value ?? 1), {
    subject: draft.columns.subject[order.column],
    period,
  });
  draft.charge(amount, 'price', price, 1, { subject: { ...subject, table: 'priceBreaks' }, period });
  const between = (kind: Kind, edge: number, lower: number, upper: number): void => {
    const tie = draft.addRow(draft.sibling(kind, subject), period, lower, upper);
    draft.enter(tie, amount, 1);
    draft.enter(tie, indicator, -edge);
  };
  if (quantity.value > 0) between(TIER_FROM, quantity.value, 0, Infinity);
  if (to < Infinity) between(TIER_TO, to, -Infinity, 0);
  else
    addBigM(draft, TOP_TIER_BOUND, {
      level: amount,
      indicator,
      least: quantity.value,
      cell: quantity.cell,
      askForMax: askForPurchaseMax,
    });
  return {
    from: quantity.value,
    to,
    price: price?.value ?? usual.value * (1 - (discount?.value ?? 0)),
    amount,
    indicator,
  };
}

function tieToOrder(draft: Draft, { column, spot }: Order, tiers: readonly Tier[], ordering: number | undefined): void {
  const addRow = (kind: Kind, lower: number, upper: number): number =>
    draft.addRow(draft.sibling(kind, draft.columns.subject[column]), spot.period, lower, upper);
  const first = tiers[0].from;
  const within = addRow(TIERS_WITHIN_ORDER, 0, Infinity);
  const below = addRow(BELOW_FIRST_BREAK, -Infinity, ordering === undefined ? first : 0);
  const one = first === 0 ? addRow(ONE_TIER, -Infinity, 1) : NONE;
  for (const row of [within, below]) {
    draft.enter(row, column, 1);
    for (const { amount } of tiers) draft.enter(row, amount, -1);
  }
  if (ordering !== undefined) draft.enter(below, ordering, -first);
  for (const { indicator } of tiers) draft.enter(first === 0 ? one : below, indicator, first || 1);
}

/** An order above its last break can be lowered as far as that break, at the top tier's price. The tier follows it. */
export function keepTiers(lowering: Lowering, tiers: Tiers): void {
  for (const [{ column }, own] of tiers) {
    const top = own[own.length - 1];
    lowering.keepAtLeast(column, top.price < 0 ? Infinity : top.from);
    lowering.keepAtLeast(top.amount, Infinity);
    lowering.bound(column);
  }
}

/** At a break the cheaper price holds, though a search that was cut short may have left the order in the dearer tier. */
export function takeCheaperTiers(solved: SolvedMatrix, tiers: Tiers): void {
  const { x } = solved;
  for (const [order, own] of tiers) {
    const bought = solved.amount(order.column);
    const paid = pricePaid(solved, order, own);
    const cheaper = own.find(
      ({ from, to, price }) => price < paid && tidy(bought - from) >= 0 && tidy(to - bought) >= 0,
    );
    const isUsualCheaper =
      order.price < Math.min(paid, cheaper?.price ?? paid) && own[0].from > 0 && tidy(own[0].from - bought) >= 0;
    if (!cheaper && !isUsualCheaper) continue;
    for (const tier of own) {
      x[tier.indicator] = Number(tier === cheaper && !isUsualCheaper);
      x[tier.amount] = x[tier.indicator] * bought;
    }
  }
}

function pricePaid({ x }: SolvedMatrix, order: Order, tiers: readonly Tier[]): number {
  return (tiers.find(({ indicator }) => x[indicator] === 1) ?? order).price;
}

export function readPricesPaid(
  solved: SolvedMatrix,
  orders: readonly Order[],
  tiers: Tiers,
  rows: readonly PurchaseResult[],
): PurchaseResult[] {
  return rows.map((row, k) => {
    const own = tiers.get(orders[k]);
    if (own === undefined || row.bought === 0) return row;
    const paid = pricePaid(solved, orders[k], own);
    return { ...row, cost: row.bought * paid + 0, pricePaid: paid };
  });
}
