import type { Rule } from '../../rule';
import { CAPACITY, listedRows, OVERTIME, readResources, Resources } from './matrix';
import { PLAN_RESOURCES } from './sheet';
import { CORE_RESOURCES } from './table';
import { verifyResources } from './verify';

export const resources: Rule<Resources> = {
  name: 'Capacities',
  tables: [CORE_RESOURCES],
  fields: {},
  settings: [],
  kinds: [CAPACITY, OVERTIME],
  money: [
    { line: 'Resource costs', rank: 60, table: 'resources', field: 'cost' },
    { line: 'Overtime', rank: 70, table: 'resources', field: 'overtimeCost' },
  ],
  wording: {
    clauses: {
      'resources capacity': (name, amount) => `${name} has a capacity of ${amount}`,
      'resources overtimeMax': (name, amount) => `overtime on ${name} is limited to ${amount}`,
    },
    titles: { 'resources capacity': (name) => `the capacity of ${name}` },
  },
  sheets: [PLAN_RESOURCES],
  sheetColumns: {},
  build: (draft) => new Resources(draft),
  finish: (_, part) => part.addCapacities(),
  read: (solved, part) => ({ resources: readResources(solved, part) }),
  addRanges: (validities, part, plan) =>
    listedRows(validities.draft.grid, part).forEach((row, k) => validities.ofBound(plan.resources[k], row, 0)),
  verify: verifyResources,
};
