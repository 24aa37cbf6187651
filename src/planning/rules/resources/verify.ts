import type { ResourceRow } from '../../model';
import type { ResourceResult } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { Lookup, Lookups } from '../../verify/lookup';

export function verifyResources(audit: Audit): void {
  const resources = new Lookups(audit.model.resources, (row) => row.resource);
  audit.afterwards(() => {
    let listed = 0;
    for (const row of audit.plan.resources) listed += verifyLoad(audit, resources.of(row.resource), row);
    const all = { name: 'all resources', location: null, period: null };
    audit.equal('the use that is listed', all, listed, audit.counted('Resource').total);
  });
}

/** Gives what is used. */
function verifyLoad(audit: Audit, given: Lookup<ResourceRow>, row: ResourceResult): number {
  const { resource, period, overtime } = row;
  const about = checked(resource, row);
  const used = audit.counted('Resource').of(resource, row);
  const added = audit.counted('Added capacity').of(resource, row);
  const capacity = given.value('capacity', row) ?? 0;
  const overtimeCost = given.value('overtimeCost', row);
  audit.equal('the use that is listed', about, row.used, used);
  audit.equal('the capacity invested in', about, row.invested, added);
  if ((row.capacity ?? Infinity) !== capacity) audit.equal('the capacity', about, row.capacity ?? Infinity, capacity);
  audit.within('the use', about, used, 0, capacity + added + overtime);
  const mostOvertime = given.value('overtimeMax', row) ?? (overtimeCost === undefined ? 0 : Infinity);
  audit.within('the overtime', about, overtime, 0, mostOvertime, used);
  audit.pay('Resource costs', period, given.value('cost', row), used);
  audit.pay('Overtime', period, overtimeCost, overtime);
  return used;
}
