import type { Rule } from '../../rule';
import { addMaterials, BALANCE, DISPOSAL, type Materials, readMaterials, STOCK } from './matrix';
import { PLAN_MATERIALS } from './sheet';
import { CORE_MATERIALS } from './table';
import { verifyMaterials } from './verify';

export const materials: Rule<Materials> = {
  name: 'Balances and stock',
  tables: [CORE_MATERIALS],
  fields: {},
  settings: [],
  kinds: [BALANCE, STOCK, DISPOSAL],
  money: [
    { line: 'Final stock value', rank: 20, table: 'materials', field: 'finalValue' },
    { line: 'Holding stock', rank: 100, table: 'materials', field: 'holdingCost' },
    { line: 'Disposal', rank: 110, table: 'materials', field: 'disposalCost' },
  ],
  wording: {
    clauses: {
      'materials openingStock': (name, amount) => `the opening stock of ${amount} ${name} has to go somewhere`,
      'materials stockMin': (name, amount) => `${amount} ${name} must be kept in stock`,
      'materials finalStock': (name, amount) => `${amount} ${name} must be left in stock`,
      'materials stockMax': (name, amount) => `at most ${amount} ${name} can be kept in stock`,
    },
  },
  sheets: [PLAN_MATERIALS],
  sheetColumns: {},
  build: addMaterials,
  read: (solved, part) => ({ materials: readMaterials(solved, part) }),
  verify: verifyMaterials,
};
