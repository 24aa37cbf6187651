import type { Rule } from '../../rule';
import { MATERIALS } from './table';

export const materials: Rule = {
  name: 'Balances and stock',
  tables: [MATERIALS],
  fields: {},
  settings: [],
};
