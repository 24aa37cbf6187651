import type { Rule } from '../../rule';
import { INVESTMENTS } from './table';

export const investments: Rule = {
  name: 'Investments',
  tables: [INVESTMENTS],
  fields: {},
  settings: [],
};
