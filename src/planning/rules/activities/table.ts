import { existingTargets, itemTargets } from '../../changes/plain-targets';
import type { RuleTable } from '../../rule';
import { described, inUnits, key, leadTime, listKey, LOCATION, number, PERIOD } from '../../schema';

export const CORE_ACTIVITIES: RuleTable = {
  id: 'activities',
  name: 'Activities',
  help: 'The ways of making things. The plan chooses the level of each.',
  synonyms: ['Activity', 'Processes', 'Operations'],
  lists: 'activity',
  columns: [
    listKey('Activity', 'activity', 'One way of making something. It exists where and when one of its rows applies.'),
    LOCATION,
    PERIOD,
    number('Cost', 'money', 'Per unit of level, apart from its materials and resources.', 'Variable cost'),
    number('Min', 'quantity', 'The lowest level in a period.', 'Min level'),
    number('Max', 'maximum', 'The highest level in a period.', 'Max level'),
    leadTime('Whole periods from its start, when inputs and costs fall, to its outputs.'),
    {
      ...number('Batch size', 'positive', 'The level is a whole multiple of this: 1 for whole units.'),
      whole: 'multiple',
    },
    {
      ...number('Setup cost', 'money', 'Paid in each period and location in which it runs.', 'Changeover cost'),
      whole: 'fixed cost',
    },
    {
      ...number('Min run', 'quantity', 'The level is 0, or at least this.', 'Min lot', 'Min lot size'),
      whole: 'least',
    },
    { ...described('Level', 'Filled by Etaplan: how much of it the plan runs.'), role: 'result' },
  ],
  usual: ['cost', 'min', 'max'],
  vague: { headers: ['Lot size'], fields: ['batchSize', 'minRun'] },
  targets: existingTargets,
};

export const CORE_RECIPES: RuleTable = {
  id: 'recipes',
  name: 'Recipes',
  help: 'What each activity uses and makes, one item a row.',
  synonyms: ['Recipe', 'BOM', 'BOMs', 'Bill of materials', 'Bills of materials', 'Bill of material'],
  columns: [
    key('Activity', 'activity', 'An activity from the Activities table.'),
    key('Item', 'item', 'A material or a resource. An activity needs all its items.'),
    LOCATION,
    PERIOD,
    inUnits(
      number('Uses', 'amount', 'Material consumed, or resource used, per unit of level.', 'Consumes', 'Usage', 'Input'),
    ),
    inUnits(number('Makes', 'amount', 'Material produced per unit of level.', 'Produces', 'Output')),
    {
      ...inUnits(number('Setup', 'amount', 'Used once in each period in which the activity runs.', 'Setup time')),
      whole: 'fixed use',
    },
  ],
  usual: ['uses', 'makes'],
  vague: { headers: ['Quantity', 'Quantity per', 'Amount'], fields: ['uses'] },
  targets: itemTargets,
  takesNewThings: true,
};
