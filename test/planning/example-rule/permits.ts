// The example of CONTRIBUTING.md. It is a whole rule, but no part of the product: its test puts it in the list.
import { existingTargets } from '../../../src/planning/changes/plain-targets';
import { Facts, groupBy } from '../../../src/planning/facts';
import { BLANK } from '../../../src/planning/grid';
import { rowKind } from '../../../src/planning/kinds';
import { type Draft, NONE } from '../../../src/planning/matrix/draft';
import { addSumRow, stated } from '../../../src/planning/matrix/sum-limit';
import type { Model, ModelRow } from '../../../src/planning/model';
import type { Rule } from '../../../src/planning/rule';
import { activities } from '../../../src/planning/rules/activities';
import { key, number, PERIOD } from '../../../src/planning/schema';
import type { Audit } from '../../../src/planning/verify/audit';
import { Lookups } from '../../../src/planning/verify/lookup';

type PermitRow = ModelRow<'activity', 'period', 'quota' | 'fee'>;

/** The sum of an activity's levels <= Quota */
const QUOTA = rowKind('quota', { limitsSupply: true, takenAs: (activity) => `the quota for ${activity}` });

/** A quota and a fee on an activity, over all locations. */
export const permits: Rule<void> = {
  name: 'Permits',
  tables: [
    {
      id: 'permits',
      name: 'Permits',
      help: 'What the authorities allow of an activity, and what they charge.',
      synonyms: ['Licences'],
      since: 2,
      columns: [
        key('Activity', 'activity', 'An activity from the Activities table.'),
        PERIOD,
        number('Quota', 'maximum', 'The most that it may run in a period, over all locations.'),
        number('Fee', 'money', 'Per unit of level.'),
      ],
      usual: ['quota', 'fee'],
      targets: existingTargets,
    },
  ],
  fields: {},
  settings: [],
  kinds: [QUOTA],
  money: [{ line: 'Permit fees', rank: 58, table: 'permits', field: 'fee' }],
  wording: { clauses: { 'permits quota': (activity, amount) => `the permit for ${activity} allows only ${amount}` } },
  sheets: [],
  sheetColumns: {},
  build: addPermits,
  read: () => ({}),
  verify: verifyPermits,
};

function permitsIn(model: Model & { readonly permits?: readonly PermitRow[] }): readonly PermitRow[] {
  return model.permits ?? [];
}

function addPermits(draft: Draft): void {
  for (const [activity, rows] of groupBy(permitsIn(draft.model), (row) => row.activity)) {
    const facts = new Facts(draft.grid, rows);
    const subject = draft.subject(QUOTA, 'permits', activity, BLANK, { activity });
    const runs = draft.part(activities).filter((run) => run.subject.name === activity && run.column !== NONE);
    for (const [period, together] of groupBy(runs, (run) => run.period)) {
      const spot = { location: BLANK, period };
      const columns = together.map((run) => run.column);
      for (const column of columns) draft.charge(column, 'fee', facts.get('fee', spot), 1, { subject, period });
      addSumRow(draft, { subject, period, columns, max: stated('quota', facts.get('quota', spot)) });
    }
  }
}

function verifyPermits(audit: Audit): void {
  for (const [name, given] of new Lookups(permitsIn(audit.model), (row) => row.activity).all) {
    for (const period of audit.periods) {
      const about = { name, location: null, period };
      const level = audit.plan.activities
        .filter((row) => row.activity === name && row.period === period)
        .reduce((sum, row) => sum + row.level, 0);
      audit.within('the level over all locations', about, level, 0, given.value('quota', about));
      audit.pay('Permit fees', period, given.value('fee', about), level);
    }
  }
}
