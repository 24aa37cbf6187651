import type { Rule } from '../../rule';
import { ROUTES } from './table';

export const routes: Rule = {
  name: 'Routes',
  tables: [ROUTES],
  fields: {},
  settings: [],
};
