import { Facts } from '../facts';
import { columnKind, rowKind } from '../kinds';
import { addBigM, addLeastLevel, type BigM } from '../matrix/big-m';
import { Draft } from '../matrix/draft';
import { SolvedMatrix } from '../matrix/solved';
import type { Subject } from '../matrix/subject';
import { stated } from '../matrix/sum-limit';
import type { Cell, Given } from '../model';
import type { PlanTables, PurchaseResult } from '../plan';
import { optional } from '../result-sheet';
import { nonZero } from '../rows';
import type { Rule } from '../rule';
import { inUnits, number, type NumberColumn, ofFormat2 } from '../schema';
import { Audit, checked, isAboveZero } from '../verify/audit';
import { Lookups } from '../verify/lookup';
import { purchases } from './purchases';
import { askForPurchaseMax } from './purchases/matrix';
import type { TradeRow } from './trade/trade';

type TermsRow = TradeRow & { readonly orderCost?: Given; readonly minOrder?: Given };

/** 1 when anything is ordered. */
const ORDERING = columnKind('order');
const ORDER_BOUND = rowKind('orderBound', { bigM: true });
const MIN_ORDER = rowKind('minOrder', { leastLevel: true });

/** A yes-or-no decision for each order that has an Order cost or a Min order. The part has them by the order's column. */
export const orderTerms: Rule<ReadonlyMap<number, BigM>> = {
  name: 'Order cost and Min order',
  tables: [],
  fields: {
    purchases: ofFormat2<NumberColumn>(
      {
        ...number(
          'Order cost',
          'money',
          'Paid for each order: what is bought from one supplier for one location in one period.',
          'Ordering cost',
          'Cost per order',
        ),
        whole: 'fixed cost',
      },
      {
        ...inUnits(
          number(
            'Min order',
            'quantity',
            'An order is 0, or at least this.',
            'MOQ',
            'Min order qty',
            'Minimum order quantity',
          ),
        ),
        whole: 'least',
      },
    ),
  },
  settings: [],
  kinds: [ORDERING, ORDER_BOUND, MIN_ORDER],
  money: [{ line: 'Order costs', rank: 34, table: 'purchases', field: 'orderCost' }],
  wording: {
    clauses: { 'purchases minOrder': (material, amount) => `an order of ${material} is at least ${amount}` },
  },
  sheets: [],
  sheetColumns: {
    'Plan Purchases': [
      optional('Order cost', (row: PurchaseResult) => row.orderCost ?? null, 'Paid on top of the Cost.'),
    ],
  },
  build: addOrderTerms,
  clearIdle: clearEmptyOrders,
  read: readOrderCosts,
  verify: verifyOrderTerms,
};

function addOrderTerms(draft: Draft): Map<number, BigM> {
  const decisions = new Map<number, BigM>();
  for (const { column: level, facts, spot } of draft.part(purchases).orders) {
    const terms: Facts<TermsRow> = facts;
    const [cost, minOrder] = [terms.get('orderCost', spot), terms.get('minOrder', spot)].map(nonZero);
    const cell = (cost ?? minOrder)?.cell;
    if (cell === undefined) continue;
    const order = draft.columns.subject[level];
    const indicator = draft.addIndicator(draft.sibling(ORDERING, order), spot.period);
    draft.charge(indicator, 'orderCost', cost);
    if (cost) draft.columns.trace(indicator, 'whole', 'orderCost', cost, 0);
    if (minOrder) draft.columns.trace(indicator, 'whole', 'minOrder', minOrder, 0);
    const isRebate = cost !== undefined && cost.value < 0;
    const least =
      stated('minOrder', minOrder) ??
      (isRebate ? stated('orderMultiple', nonZero(facts.get('orderMultiple', spot))) : undefined);
    if (isRebate && !least) warnOfEmptyOrder(draft, order, cell);
    warnIfNeverBought(draft, level, minOrder);
    const bigM = addBigM(draft, ORDER_BOUND, {
      level,
      indicator,
      least: least?.given.value ?? 0,
      cell,
      askForMax: askForPurchaseMax,
    });
    if (least) addLeastLevel(draft, MIN_ORDER, bigM, least);
    decisions.set(level, bigM);
  }
  return decisions;
}

function warnOfEmptyOrder({ findings }: Draft, { name }: Subject, cell: Cell): void {
  const text = `This Order cost is negative, so the plan can gain by counting an order of ${name} with nothing in it. Give a Min order to rule that out.`;
  findings.warn('orders that pay with nothing bought', cell, text);
}

function warnIfNeverBought(draft: Draft, column: number, minOrder: Given | undefined): void {
  const [max] = draft.columns.traces.of(column, 'upper');
  // A Max of 0 is a planned stop.
  if (!minOrder || !max?.given.value || minOrder.value <= max.given.value) return;
  const { name } = draft.columns.subject[column];
  const text = `${name} cannot be bought where its Min order, ${minOrder.value}, is above its Max, ${max.given.value} (${max.given.cell}).`;
  draft.findings.warn('purchases with a Min order above their Max', minOrder.cell, text, minOrder.cell);
}

/** A search that was cut short may have left an order standing with nothing in it. */
function clearEmptyOrders({ draft, x }: SolvedMatrix, decisions: ReadonlyMap<number, BigM>): void {
  for (const { level, indicator } of decisions.values()) {
    if (x[level] === 0 && draft.columns.cost[indicator] >= 0) x[indicator] = 0;
  }
}

function readOrderCosts(
  solved: SolvedMatrix,
  decisions: ReadonlyMap<number, BigM>,
  plan: PlanTables,
): Partial<PlanTables> {
  const { draft, x } = solved;
  if (decisions.size === 0) return {};
  const { orders } = draft.part(purchases);
  return {
    purchases: plan.purchases.map((row, k) => {
      const indicator = decisions.get(orders[k].column)?.indicator;
      const [cost] = indicator === undefined ? [] : draft.columns.traces.of(indicator, 'cost');
      if (indicator === undefined || !cost) return row;
      return { ...row, orderCost: cost.given.value * x[indicator] + 0 };
    }),
  };
}

function verifyOrderTerms(audit: Audit): void {
  const rows: readonly TermsRow[] = audit.model.purchases;
  if (!rows.some((row) => row.orderCost ?? row.minOrder)) return;
  const terms = new Lookups(
    rows,
    (row) => row.material,
    (row) => row.supplier,
  );
  for (const row of audit.plan.purchases) {
    const { material, supplier, bought, orderCost = 0 } = row;
    if (!isAboveZero(bought) && orderCost === 0) continue;
    const about = checked(material, row);
    audit.within('the order', about, bought, terms.of(material).value('minOrder', row, supplier));
    audit.equal('the Order cost', about, orderCost, terms.of(material).value('orderCost', row, supplier) ?? 0);
    audit.pay('Order costs', row.period, orderCost, 1);
  }
}
