import { described, leadTime, listKey, LOCATION, number, PERIOD, total } from '../../schema';
import type { TableSchema } from '../../schema';

export const INVESTMENTS: TableSchema = {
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
    total(number('Max', 'maximum', 'The most units. Where Period is blank, in total over the periods.')),
    number('Batch size', 'positive', 'Units come in whole multiples of this: 1 for whole units.'),
  ],
  usual: ['resource', 'adds', 'cost', 'leadTime', 'max', 'batchSize'],
};
