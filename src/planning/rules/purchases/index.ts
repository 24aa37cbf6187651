import type { Rule } from '../../rule';
import { PURCHASES } from './table';

export const purchases: Rule = {
  name: 'Purchases',
  tables: [PURCHASES],
  fields: {},
  settings: [],
};
