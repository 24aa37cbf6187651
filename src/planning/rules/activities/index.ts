import type { Rule } from '../../rule';
import { ACTIVITIES, RECIPES } from './table';

export const activities: Rule = {
  name: 'Activities',
  tables: [ACTIVITIES, RECIPES],
  fields: {},
  settings: [],
};
