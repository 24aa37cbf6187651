import type { Rule } from '../../rule';
import { blends } from '../blends';
import { addQualities, MAX_QUALITY, MIN_QUALITY, readQualities, type Specification } from './matrix';
import { PLAN_QUALITIES } from './sheet';
import { QUALITIES } from './table';
import { verifyQualities } from './verify';

export const qualities: Rule<readonly Specification[]> = {
  name: 'Qualities',
  tables: [QUALITIES],
  fields: {},
  settings: [],
  kinds: [MIN_QUALITY, MAX_QUALITY],
  money: [],
  wording: {
    clauses: {
      'qualities lower': (name, amount, keys) => `the ${keys.property} of ${name} must be at least ${amount}`,
      'qualities upper': (name, amount, keys) => `the ${keys.property} of ${name} may be at most ${amount}`,
    },
    titles: { qualities: (name, header, keys) => `the ${header} on the ${keys.property} of ${name}` },
  },
  sheets: [PLAN_QUALITIES],
  sheetColumns: {},
  build: (draft) => addQualities(draft, draft.part(blends)),
  read: (solved, specifications) => ({ qualities: readQualities(solved, specifications) }),
  verify: verifyQualities,
};
