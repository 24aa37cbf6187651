import type { Rule } from '../../rule';
import { phrase } from '../../wording';
import { materials } from '../materials';
import { addRoutes, readTransfers, ROUTE_LIMIT, type Shipment, TRANSFER } from './matrix';
import { PLAN_TRANSFERS } from './sheet';
import { CORE_ROUTES } from './table';
import { verifyRoutes } from './verify';

export const routes: Rule<readonly Shipment[]> = {
  name: 'Routes',
  tables: [CORE_ROUTES],
  fields: {},
  settings: [],
  kinds: [TRANSFER, ROUTE_LIMIT],
  money: [{ line: 'Transport', rank: 90, table: 'routes', field: 'cost' }],
  wording: {
    clauses: {
      'routes lower': (name, amount) => `${amount} ${name || 'in all'} must be sent`,
      'routes upper': (name, amount) => `at most ${amount} ${name || 'in all'} can be sent`,
    },
    titles: { routes: (_, header, keys) => `the ${header} on transfers${phrase(' of ', keys.material)}` },
  },
  sheets: [PLAN_TRANSFERS],
  sheetColumns: {},
  build: (draft) => addRoutes(draft, draft.part(materials).balances),
  read: (solved, shipments) => ({ transfers: readTransfers(solved, shipments) }),
  verify: verifyRoutes,
};
