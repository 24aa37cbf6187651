import type { PurchaseResult } from '../../plan';
import { Audit, checked, namesItsPeriod } from '../../verify/audit';
import type { Name } from '../../verify/lookup';
import { type LimitKeys, termsByMaterial, TradeTerms } from '../trade/verify';

export function verifyPurchases(audit: Audit): void {
  const buying = termsByMaterial(audit.model.purchases);
  for (const row of audit.plan.purchases) if (row.bought !== 0) verifyOrder(audit, buying.get(row.material), row);
  for (const terms of buying.values()) {
    for (const limit of terms.limits) {
      for (const period of audit.periods) {
        const bought = limit.traded.get(period) ?? 0;
        const min = terms.min(limit, period) ?? 0;
        const least = bought < min && lapses(audit, terms, limit, period) ? 0 : min;
        const about = { name: terms.material, location: limit.location, period };
        audit.within('what is bought', about, bought, least, terms.max(limit, period));
      }
    }
  }
}

function verifyOrder(audit: Audit, terms: TradeTerms | undefined, row: PurchaseResult): void {
  const { material, supplier, bought } = row;
  const about = checked(material, row);
  const arrival = audit.later(row, terms?.given.value('leadTime', row, supplier));
  if (!arrival || !terms?.isOpen(supplier, row)) return audit.fail(about, 'it is bought where it cannot be');
  const price = terms.given.value('price', row, supplier) ?? 0;
  audit.within('the order', about, bought);
  audit.inMultiples('the order', about, bought, terms.given.value('orderMultiple', row, supplier));
  audit.equal('the price', about, row.price, price);
  audit.equal('the cost of the order', about, row.cost, bought * (row.pricePaid ?? price));
  if (row.arrives !== arrival.period) audit.fail(about, `the order is listed as arriving in ${row.arrives}`);
  audit.pay('Purchases', row.period, price, bought);
  audit.counted('Purchase').add(material, row, bought);
  audit.inflow('bought').add(material, arrival, bought);
  terms.trade(supplier, row, bought);
}

/** Whether the Min is left out, since all that could be ordered under it would arrive after the last period. */
function lapses(audit: Audit, terms: TradeTerms, limit: LimitKeys, period: Name): boolean {
  if (namesItsPeriod(terms.minRow(limit, period))) return false;
  const arrivals = terms.partiesUnder(limit).flatMap((party) =>
    (limit.location === null ? audit.locations : [limit.location])
      .map((location) => ({ location, period }))
      .filter((place) => terms.isOpen(party, place))
      .map((place) => audit.later(place, terms.given.value('leadTime', place, party))),
  );
  return arrivals.length > 0 && arrivals.every((arrival) => arrival === undefined);
}
