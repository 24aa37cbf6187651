import { existingTargets } from '../../changes/plain-targets';
import type { RuleTable } from '../../rule';
import { key, LOCATION, number, PERIOD } from '../../schema';

export const BLENDS: RuleTable = {
  id: 'blends',
  name: 'Blends',
  help: 'The components that may go into a blended product. The plan chooses the mix.',
  synonyms: ['Blend', 'Blending'],
  columns: [
    key('Product', 'material', 'The material that is blended.', ['Blend']),
    key('Component', 'material', 'A material that may go into it, unit for unit.', ['Ingredient', 'Material']),
    LOCATION,
    PERIOD,
    number('Cost', 'money', 'Per unit of this component blended.'),
    number('Min share', 'share', 'The least share of this component in the product.', 'Min'),
    {
      ...number('Max share', 'share', 'The greatest share of this component in the product.', 'Max'),
      missing: null,
      loosest: () => 1,
    },
  ],
  usual: ['minShare', 'maxShare'],
  targets: existingTargets,
};
