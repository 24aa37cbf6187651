import type { Rule } from '../../rule';
import { resources } from '../resources';
import { addInvestments, INVESTMENT, INVESTMENT_LIMIT, type Opportunity, readInvestments } from './matrix';
import { PLAN_INVESTMENTS } from './sheet';
import { CORE_INVESTMENTS } from './table';
import { verifyInvestments } from './verify';

export const investments: Rule<readonly Opportunity[]> = {
  name: 'Investments',
  tables: [CORE_INVESTMENTS],
  fields: {},
  settings: [],
  kinds: [INVESTMENT, INVESTMENT_LIMIT],
  money: [
    { line: 'Investments', rank: 140, table: 'investments', field: 'cost' },
    { line: 'Running costs', rank: 150, table: 'investments', field: 'runningCost' },
  ],
  wording: {
    clauses: {
      'investments upper': (name, amount) => `at most ${amount} of ${name} can be added`,
      'investments batchSize': (name, amount) => `${name} comes in whole multiples of ${amount}`,
    },
  },
  sheets: [PLAN_INVESTMENTS],
  sheetColumns: {},
  build: (draft) => addInvestments(draft, draft.part(resources).capacities),
  read: (solved, opportunities) => ({ investments: readInvestments(solved, opportunities) }),
  verify: verifyInvestments,
};
