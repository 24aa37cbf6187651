import type { ActivityRow, Given } from '../../model';
import type { Placed } from '../../plan';
import { type Audit, checked } from '../../verify/audit';
import { Lookups } from '../../verify/lookup';

export function verifyCurrentPlan(audit: Audit): void {
  const { model, plan } = audit;
  const rows = model.currentPlan ?? [];
  if (rows.length === 0) return;
  const placeOf = ({ location, period }: (typeof rows)[number]): Placed => ({
    location: location ?? audit.locations[0],
    period: period ?? audit.periods[0],
  });
  const last = rows.reduce(
    (most, row) => (row.level || row.period ? Math.max(most, audit.numberOf(placeOf(row).period)) : most),
    -1,
  );
  const current = new Lookups(rows, (row) => row.activity);
  const terms = new Lookups<ActivityRow & { changeCost?: Given }>(model.activities, (row) => row.activity);
  const [levels, changes] = [audit.newTally(), audit.newTally()];
  for (const row of plan.activities) levels.add(row.activity, row, row.level);
  for (const row of plan.changes ?? []) changes.add(row.activity, row, row.change);
  const covered = audit.places.filter(({ period }) => audit.numberOf(period) <= last);
  for (const activity of new Set([...current.all.keys(), ...terms.all.keys()])) {
    for (const place of covered) {
      const [level, was] = [levels.of(activity, place), current.of(activity).value('level', place) ?? 0];
      if (level === 0 && was === 0) continue;
      const about = checked(activity, place);
      audit.equal('the change that is listed', about, changes.of(activity, place), level - was, was);
      if (audit.numberOf(place.period) < (model.settings.frozenPeriods ?? 0))
        audit.equal('the frozen level', about, level, was);
      else
        audit.pay('Change costs', place.period, terms.of(activity).value('changeCost', place), Math.abs(level - was));
    }
  }
}
