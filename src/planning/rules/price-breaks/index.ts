import type { PurchaseResult } from '../../plan';
import { amount } from '../../result-sheet';
import type { Rule } from '../../rule';
import { orderTerms } from '../order-terms';
import { purchases } from '../purchases';
import {
  addPriceBreaks,
  BELOW_FIRST_BREAK,
  keepTiers,
  ONE_TIER,
  readPricesPaid,
  takeCheaperTiers,
  TIER,
  TIER_AMOUNT,
  TIER_FROM,
  TIER_TO,
  type Tiers,
  TIERS_WITHIN_ORDER,
  TOP_TIER_BOUND,
} from './matrix';
import { PRICE_BREAKS } from './table';
import { verifyPriceBreaks } from './verify';

/** A price for every unit of an order that depends on its size. */
export const priceBreaks: Rule<Tiers> = {
  name: 'Price breaks',
  tables: [PRICE_BREAKS],
  fields: {},
  settings: [],
  kinds: [TIER_AMOUNT, TIER, TIER_FROM, TIER_TO, TOP_TIER_BOUND, TIERS_WITHIN_ORDER, BELOW_FIRST_BREAK, ONE_TIER],
  money: [{ line: 'Price breaks', rank: 32, of: TIER_AMOUNT }],
  wording: { titles: { priceBreaks: (material, header) => `the ${header} of a break for ${material}` } },
  sheets: [],
  sheetColumns: {
    'Plan Purchases': [
      amount(
        'Price paid',
        (row: PurchaseResult) => row.pricePaid ?? null,
        'After price breaks. The Cost is at this price.',
      ),
    ],
  },
  build: (draft) => addPriceBreaks(draft, draft.part(purchases).orders, draft.part(orderTerms)),
  tightenBigM: keepTiers,
  clearIdle: takeCheaperTiers,
  read: (solved, tiers, plan) =>
    tiers.size === 0
      ? {}
      : { purchases: readPricesPaid(solved, solved.draft.part(purchases).orders, tiers, plan.purchases) },
  verify: verifyPriceBreaks,
};
