import type { DemandResult, Placed, SaleResult } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { sortedInto } from '../../verify/lookup';
import { termsByMaterial, TradeTerms } from '../trade/verify';

type Limit = TradeTerms['limits'][number];

export function verifySales(audit: Audit): void {
  const selling = termsByMaterial(audit.model.sales);
  audit.plan.sales.forEach((row) => row.sold === 0 || verifySale(audit, selling.get(row.material), row));
  const demands = sortedInto(audit.plan.demands, (row) => row.material);
  for (const terms of selling.values()) {
    const listed = sortedInto(demands.get(terms.material) ?? [], (row) => row.market);
    for (const limit of terms.limits) {
      const rows = listed.get(limit.party)?.filter((row) => row.location === limit.location);
      verifyDemands(audit, terms, limit, rows ?? []);
    }
  }
}

function verifySale(audit: Audit, terms: TradeTerms | undefined, row: SaleResult): void {
  const { material, market, sold } = row;
  const about = checked(material, row);
  if (!terms || !(terms.isOpen(market, row) || (mayBeOwed(audit, terms, row) && terms.isOpen(market, row, true)))) {
    return audit.fail(about, 'it is sold where it cannot be');
  }
  const price = terms.given.value('price', row, market) ?? 0;
  audit.within('the sale', about, sold);
  audit.equal('the price', about, row.price, price);
  audit.equal('the revenue', about, row.revenue, sold * price);
  audit.pay('Sales revenue', row.period, price, -sold);
  audit.counted('Sale').add(material, row, sold);
  audit.outflow('sold').add(material, row, sold);
  terms.trade(market, row, sold);
}

function mayBeOwed(audit: Audit, terms: TradeTerms, row: SaleResult): boolean {
  const before = audit.later(row, -1);
  const allowsLateness = (limit: Limit): boolean => {
    const place = before && { location: limit.location, period: before.period };
    if (!place) return false;
    return (
      terms.given.value('lateCost', place, limit.party) !== undefined || unmetAs(audit, terms, limit, place) === 'late'
    );
  };
  return terms.limitsOver(row.market, row.location).some(allowsLateness);
}

/** The setting Unmet demand, where it applies. */
function unmetAs({ model }: Audit, terms: TradeTerms, limit: Limit, place: Placed): string | undefined {
  const isPaid = terms.given.value('shortfallCost', place, limit.party) !== undefined;
  return limit.required && !isPaid ? model.settings.unmetDemand : undefined;
}

/** Min <= sold + short + owed - owed before <= Max */
function verifyDemands(audit: Audit, terms: TradeTerms, limit: Limit, rows: readonly DemandResult[]): void {
  const { party, location } = limit;
  const byPeriod = sortedInto(rows, (row) => row.period);
  let owedBefore = 0;
  let wasLate = false;
  for (const period of audit.periods) {
    const about = { name: terms.material, location, period };
    const sold = limit.traded.get(period) ?? 0;
    const row = byPeriod.get(period)?.at(-1);
    const short = row?.short ?? 0;
    const owed = row?.owed ?? 0;
    const shortfallCost = terms.given.value('shortfallCost', about, party);
    const lateCost = terms.given.value('lateCost', about, party);
    const unmet = unmetAs(audit, terms, limit, about);
    const min = terms.min(limit, period) ?? 0;
    const max =
      terms.max(limit, period) ??
      (limit.closes && (wasLate || lateCost !== undefined || unmet === 'late') ? min : Infinity);
    const isCharged = lateCost !== undefined && period !== audit.lastPeriod;
    const mayOwe = isCharged || unmet === 'late';
    audit.equal('the sale that is listed', about, row?.sold ?? sold, sold);
    audit.within('what is ordered', about, sold + short + owed - owedBefore, min, max, owedBefore);
    audit.within('the shortfall', about, short, 0, shortfallCost === undefined && unmet !== 'short' ? 0 : min);
    audit.within('what is owed', about, owed, 0, mayOwe ? Infinity : 0);
    audit.pay('Shortfalls', period, shortfallCost, short);
    if (isCharged) audit.pay('Late orders', period, lateCost, owed);
    owedBefore = owed;
    wasLate = mayOwe;
  }
}
