import { itemTargets } from '../../changes/plain-targets';
import type { Model } from '../../model';
import type { LowerOrUpper, Input } from '../../planning-matrix';
import type { RuleTable } from '../../rule';
import { key, LOCATION, number, PERIOD } from '../../schema';

export const QUALITIES: RuleTable = {
  id: 'qualities',
  name: 'Qualities',
  help: 'The properties of components, and the specifications of blended products.',
  synonyms: ['Quality', 'Specifications'],
  columns: [
    key('Material', 'material', 'A component with a Value, or a product with a Min or Max.'),
    key('Property', 'property', 'Anything that mixes in proportion, such as protein or sulphur.'),
    LOCATION,
    PERIOD,
    number('Value', 'signed', 'The property of this component.'),
    { ...number('Min', 'signed', 'The lowest average of the property in this product.'), loosest: furthestValue },
    {
      ...number('Max', 'signed maximum', 'The highest average of the property in this product.'),
      loosest: furthestValue,
    },
  ],
  usual: ['value', 'min', 'max'],
  targets: itemTargets,
  takesNewThings: true,
};

/** No blend passes the furthest of its components. */
function furthestValue({ qualities }: Model, input: Input, side: LowerOrUpper): number {
  const values = qualities.flatMap((row) => (row.property === input.keys.property && row.value ? row.value.value : []));
  return values.reduce((a, b) => (side === 'lower' ? Math.min(a, b) : Math.max(a, b)), input.value);
}
