import type { Rule } from '../../rule';
import { LIMITS } from './table';

export const limits: Rule = {
  name: 'Limits',
  tables: [LIMITS],
  fields: {},
  settings: [],
};
