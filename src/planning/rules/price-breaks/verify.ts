import { Audit, checked, isAtLeast } from '../../verify/audit';
import { sortedInto } from '../../verify/lookup';
import { breaksIn } from './table';

export function verifyPriceBreaks(audit: Audit): void {
  const breaks = sortedInto(breaksIn(audit.model), (row) => row.material);
  for (const row of audit.plan.purchases) {
    const { material, supplier, bought, price, pricePaid = price } = row;
    if (bought === 0 || (pricePaid === price && !breaks.has(material))) continue;
    const all = breaks.get(material) ?? [];
    const whose = all.some((each) => each.supplier === supplier) ? supplier : null;
    const steps = all
      .filter((each) => (each.supplier ?? null) === whose)
      .map((each) => ({
        from: each.quantity?.value ?? NaN,
        price: each.price?.value ?? price * (1 - (each.discount?.value ?? NaN)),
      }))
      .sort((a, b) => a.from - b.from);
    const tiers = [{ from: 0, price }, ...steps].map((step, k) => ({ ...step, to: steps[k]?.from ?? Infinity }));
    // An order within rounding error of a break may lie on either side of it.
    const near = tiers
      .filter(({ from, to }) => isAtLeast(bought, from) && isAtLeast(to, bought))
      .map((tier) => tier.price);
    const within = tiers.filter(({ from, to }) => bought >= from && bought <= to).map((tier) => tier.price);
    audit.within('the price paid', checked(material, row), pricePaid, Math.min(...near), Math.min(...within));
    audit.pay('Price breaks', row.period, pricePaid - price, bought);
  }
}
