import type { Draft } from '../matrix/draft';
import type { Parts } from '../rules/parts';
import { checkFlows } from './flows';
import { checkOverrides } from './overrides';
import { checkPurchases, checkSales } from '../rules/trade/checks';

/** Warns of what is legal but most likely a slip. Each table's rules have already reported what they met themselves. */
export function checkModel(draft: Draft, parts: Parts): void {
  checkOverrides(draft);
  checkPurchases(draft, parts.buying);
  checkSales(draft, parts.selling);
  checkFlows(draft, parts);
}
