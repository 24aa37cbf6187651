import { key, LOCATION, number, PERIOD } from '../../schema';
import type { TableSchema } from '../../schema';

export const QUALITIES: TableSchema = {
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
    number('Min', 'signed', 'The lowest average of the property in this product.'),
    number('Max', 'signed maximum', 'The highest average of the property in this product.'),
  ],
  usual: ['value', 'min', 'max'],
};
