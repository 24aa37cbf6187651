import type { Rule } from '../../rule';
import { BLENDS } from './table';

export const blends: Rule = {
  name: 'Blends',
  tables: [BLENDS],
  fields: {},
  settings: [],
};
