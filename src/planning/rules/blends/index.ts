import type { Rule } from '../../rule';
import { materials } from '../materials';
import { addBlends, BLEND, MAX_SHARE, MIN_SHARE, type Mix, readBlends } from './matrix';
import { PLAN_BLENDS } from './sheet';
import { BLENDS } from './table';
import { verifyBlends } from './verify';

export const blends: Rule<readonly Mix[]> = {
  name: 'Blends',
  tables: [BLENDS],
  fields: {},
  settings: [],
  kinds: [BLEND, MIN_SHARE, MAX_SHARE],
  money: [{ line: 'Blending', rank: 80, table: 'blends', field: 'cost' }],
  wording: {
    clauses: {
      'blends minShare': (name, amount, keys) => `the share of ${keys.component} in ${name} must be at least ${amount}`,
      'blends maxShare': (name, amount, keys) => `the share of ${keys.component} in ${name} may be at most ${amount}`,
    },
    titles: { blends: (name, header, keys) => `the ${header} of ${keys.component} in ${name}` },
  },
  sheets: [PLAN_BLENDS],
  sheetColumns: {},
  build: (draft) => addBlends(draft, draft.part(materials).balances),
  read: (solved, mixes) => ({ blends: readBlends(solved, mixes) }),
  verify: verifyBlends,
};
