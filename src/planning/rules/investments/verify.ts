import type { InvestmentRow } from '../../model';
import type { InvestmentResult } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { Lookup, Lookups } from '../../verify/lookup';

export function verifyInvestments(audit: Audit): void {
  const investments = new Lookups(audit.model.investments, (row) => row.investment);
  for (const row of audit.plan.investments)
    if (row.units !== 0) verifyUnits(audit, investments.of(row.investment), row);
  for (const [name, given] of investments.all) {
    for (const location of audit.locations) {
      const inAll = { name, location, period: null };
      const units = audit.periods.map((period) => audit.counted('Investment').of(name, { location, period }));
      audit.within(
        'the sum of the units',
        inAll,
        units.reduce((sum, each) => sum + each),
        0,
        given.value('max', inAll),
      );
    }
  }
}

function verifyUnits(audit: Audit, given: Lookup<InvestmentRow>, row: InvestmentResult): void {
  const { investment, units } = row;
  const about = checked(investment, row);
  const resource = given.winner((own) => own.resource, row)?.resource?.value;
  if (resource === undefined || !given.exists(row)) return audit.fail(about, 'it is bought where it is not on offer');
  const adds = units * (given.value('adds', row) ?? 0);
  audit.within('the number of units', about, units, 0, given.value('max', row, null, { period: true }));
  audit.inMultiples('the number of units', about, units, given.value('batchSize', row));
  audit.equal('the capacity added', about, row.adds, adds);
  audit.equal('the cost', about, row.cost, units * (given.value('cost', row) ?? 0));
  audit.counted('Investment').add(investment, row, units);
  audit.pay('Investments', row.period, given.value('cost', row), units);
  const start = audit.numberOf(row.period) + (given.value('leadTime', row) ?? 0);
  for (const period of audit.periods.slice(start, start + (given.value('life', row) ?? Infinity))) {
    audit.counted('Added capacity').add(resource, { location: row.location, period }, adds);
    audit.pay('Running costs', period, given.value('runningCost', row), units);
  }
}
