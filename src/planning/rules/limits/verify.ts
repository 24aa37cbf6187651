import type { LimitRow } from '../../model';
import type { LimitResult, Placed } from '../../plan';
import { Audit } from '../../verify/audit';
import { Lookup, sortedInto } from '../../verify/lookup';
import { Groups } from '../groups';
import { NAMES_OF_KIND } from './names-of-kind';

export function verifyLimits(audit: Audit): void {
  audit.afterwards(() => {
    const groups = new Groups(audit.model);
    const listed = sortedInto(audit.plan.limits, (row) => row.limit);
    for (const [limit, rows] of sortedInto(audit.model.limits, (row) => row.limit))
      verifyLimit(audit, groups, limit, rows, listed.get(limit) ?? []);
  });
}

function verifyLimit(
  audit: Audit,
  groups: Groups,
  name: string,
  rows: readonly LimitRow[],
  listed: readonly LimitResult[],
): void {
  const per = rows.find((row) => row.per)?.per?.value ?? 'Period';
  const sumAt = (place: Partial<Placed>): Placed => ({
    location: per === 'Location' ? (place.location ?? null) : null,
    period: per === 'Horizon' ? null : (place.period ?? null),
  });
  const idOf = (place: Placed): string => Object.values(sumAt(place)).join('\0');
  const given = new Lookup(
    rows.map((row) => ({ ...row, location: sumAt(row).location ?? undefined, period: sumAt(row).period ?? undefined })),
  );
  const sums = new Map(audit.places.map((place) => [idOf(place), { name, ...sumAt(place), amount: 0, size: 0 }]));
  const sumOf = audit.places.map((place) => sums.get(idOf(place)));
  for (const term of rows) {
    if (!term.kind) continue;
    const tally = audit.counted(term.kind.value);
    const names = term.name ? groups.membersOf(NAMES_OF_KIND[term.kind.value], term.name.value) : tally.names();
    audit.places.forEach((place, k) => {
      const sum = sumOf[k];
      if (
        !sum ||
        (term.location ?? place.location) !== place.location ||
        (term.period ?? place.period) !== place.period
      )
        return;
      const amount = (term.weight?.value ?? 1) * names.reduce((total, each) => total + tally.of(each, place), 0);
      sum.amount += amount;
      sum.size += Math.abs(amount);
    });
  }
  const results = new Map(listed.map((row) => [idOf(row), row]));
  for (const [id, sum] of sums) {
    const { amount, size } = sum;
    const [min, max] = [given.value('min', sum) ?? -Infinity, given.value('max', sum) ?? Infinity];
    const penalty = given.value('penalty', sum);
    const row = results.get(id);
    audit.equal('the sum that is listed', sum, row?.amount ?? NaN, amount, size);
    audit.equal(
      'the breach',
      sum,
      row?.broken ?? NaN,
      penalty === undefined ? 0 : Math.max(0, min - amount, amount - max),
      size,
    );
    if (penalty === undefined) audit.within('the sum', sum, amount, min, max, size);
    else audit.pay('Penalties', sum.period, penalty, row?.broken ?? 0);
  }
}
