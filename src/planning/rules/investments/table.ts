import { existingTargets } from '../../changes/plain-targets';
import { type ChangeTarget, type Reach, targetOf } from '../../changes/target';
import { Facts, PERIOD_KEY } from '../../facts';
import { BLANK } from '../../grid';
import type { RuleTable } from '../../rule';
import { described, leadTime, listKey, LOCATION, number, PERIOD, total } from '../../schema';

export const CORE_INVESTMENTS: RuleTable = {
  id: 'investments',
  name: 'Investments',
  help: 'Capacity that could be bought. The plan chooses how much, where and when.',
  synonyms: ['Investment'],
  lists: 'investment',
  columns: [
    listKey('Investment', 'investment', 'Something to buy. It is on offer where and when one of its rows applies.'),
    LOCATION,
    PERIOD,
    {
      ...described('Resource', 'The resource whose capacity it adds to.', ['Machine']),
      role: 'name',
      names: 'resource',
    },
    number('Adds', 'quantity', 'The capacity that each unit adds in each period of its life.', 'Added capacity'),
    number('Cost', 'money', 'Per unit, in the period of the decision.', 'Capex', 'Investment cost'),
    number('Running cost', 'money', 'Per unit, in each period of its life.', 'Operating cost', 'Opex'),
    leadTime('Whole periods from the decision until it works.'),
    { ...number('Life', 'lifetime', 'How many periods it works. If blank, to the end.', 'Lifetime'), rounds: 'down' },
    total(number('Max', 'maximum', 'The most units. Where Period is blank, in total over the periods.'), 'period'),
    {
      ...number('Batch size', 'positive', 'Units come in whole multiples of this: 1 for whole units.'),
      whole: 'multiple',
    },
  ],
  usual: ['resource', 'adds', 'cost', 'leadTime', 'max', 'batchSize'],
  targets: investmentTargets,
};

function investmentTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  if (change.field !== 'max') return existingTargets(reach);
  const facts = new Facts(grid, rows);
  const each = existingTargets(reach).map(({ spot }) => spot);
  const totals = [...new Set(each.map((spot) => spot.location))].map((location) => ({ location, period: BLANK }));
  const spots = change.keys.period !== undefined ? each : change.operation === 'set' ? totals : [...totals, ...each];
  return spots.map((spot) => targetOf(spot, 'max', facts.winner('max', spot, PERIOD_KEY)));
}
