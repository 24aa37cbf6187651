import type { Rule } from '../../rule';
import { SALES } from './table';

export const sales: Rule = {
  name: 'Sales',
  tables: [SALES],
  fields: {},
  settings: [],
};
