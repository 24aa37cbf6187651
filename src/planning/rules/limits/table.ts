import type { LimitPer } from '../../model';
import type { RuleTable } from '../../rule';
import { described, listKey, LOCATION, number, PERIOD } from '../../schema';
import { NAMES_OF_KIND } from './names-of-kind';
import { reweigh, sumTargets } from './targets';

const SUMS: readonly LimitPer[] = ['Period', 'Location', 'Horizon'];

export const CORE_LIMITS: RuleTable = {
  id: 'limits',
  name: 'Limits',
  help: 'Rules of your own, such as warehouse space, a CO2 cap or a budget.',
  synonyms: ['Limit', 'Constraints'],
  lists: 'limit',
  columns: [
    {
      ...listKey('Limit', 'limit', 'Any name. Rows with the same name make one rule.'),
      synonyms: ['Rule', 'Constraint'],
    },
    { ...LOCATION, help: 'Where the term counts, or the Min and Max apply. Blank means each location.' },
    PERIOD,
    {
      ...described('Kind', 'What this row adds to the sum. Leave it blank in a row that only gives a Min or Max.'),
      role: 'word',
      words: Object.keys(NAMES_OF_KIND),
    },
    {
      ...described('Name', 'The activity, material, resource, investment or group that counts. Blank means all.'),
      role: 'name',
      names: 'of the kind',
    },
    number('Weight', 'signed', 'What each unit counts for in the sum. If blank, 1.', 'Coefficient', 'Factor'),
    number('Min', 'signed', 'The lowest sum. If blank, there is none. Give it on one row of the limit.'),
    number('Max', 'signed maximum', 'The highest sum. Give it on one row of the limit.'),
    {
      ...described('Per', 'One sum for each Period (if blank), each Location and period, or the whole Horizon.'),
      role: 'word',
      words: SUMS,
    },
    {
      ...number('Penalty', 'money', 'Allows breaking the limit, at this cost per unit.', 'Penalty cost'),
      missing: null,
    },
  ],
  usual: ['kind', 'name', 'weight', 'min', 'max', 'per'],
  targets: sumTargets,
  inRows: { fields: ['weight'], rewrite: reweigh },
};
