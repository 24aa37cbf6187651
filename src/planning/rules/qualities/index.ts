import type { Rule } from '../../rule';
import { QUALITIES } from './table';

export const qualities: Rule = {
  name: 'Qualities',
  tables: [QUALITIES],
  fields: {},
  settings: [],
};
