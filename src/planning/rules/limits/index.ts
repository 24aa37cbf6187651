import type { Rule } from '../../rule';
import { addLimits, LIMIT, type LimitSum, OVER, readLimits, UNDER } from './matrix';
import { PLAN_LIMITS } from './sheet';
import { CORE_LIMITS } from './table';
import { verifyLimits } from './verify';

export const limits: Rule<LimitSum[]> = {
  name: 'Limits',
  tables: [CORE_LIMITS],
  fields: {},
  settings: [],
  kinds: [LIMIT, OVER, UNDER],
  money: [{ line: 'Penalties', rank: 160, table: 'limits', field: 'penalty' }],
  wording: {
    clauses: {
      'limits lower': (name, amount) => `the limit ${name} requires at least ${amount}`,
      'limits upper': (name, amount) => `the limit ${name} allows at most ${amount}`,
    },
  },
  sheets: [PLAN_LIMITS],
  sheetColumns: {},
  build: () => [],
  finish: addLimits,
  read: (solved, sums) => ({ limits: readLimits(solved, sums) }),
  addRanges: (validities, sums, plan) => sums.forEach(({ row }, k) => validities.ofBound(plan.limits[k], row)),
  verify: verifyLimits,
};
