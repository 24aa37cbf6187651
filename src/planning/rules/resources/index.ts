import type { Rule } from '../../rule';
import { RESOURCES } from './table';

export const resources: Rule = {
  name: 'Capacities',
  tables: [RESOURCES],
  fields: {},
  settings: [],
};
