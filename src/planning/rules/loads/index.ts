import { oneValueTargets } from '../../changes/plain-targets';
import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';
import { Facts } from '../../facts';
import { BLANK } from '../../grid';
import type { LoadResult } from '../../plan';
import { amount, name, period, type ResultSheet } from '../../result-sheet';
import type { Rule } from '../../rule';
import { number, type NumberColumn, ofFormat2 } from '../../schema';
import { routes } from '../routes';
import {
  addLoads,
  clearEmptyLoads,
  type Consignment,
  hasOwnLoads,
  LOAD_ROOM,
  LOADS,
  readLoads,
  type RouteWithLoads,
} from './matrix';
import { verifyLoads } from './verify';

const PLAN_LOADS: ResultSheet<LoadResult> = {
  sheet: 'Plan Route Loads',
  title: 'Loads',
  note: 'The whole loads on each route, by period of sending. A blank material stands for all that share the loads.',
  rows: (scenario) => scenario.loads ?? [],
  keys: [
    name('From', (row) => row.from),
    name('To', (row) => row.to),
    name('Material', (row) => row.material),
    period('Period', (row) => row.period),
  ],
  fields: [
    amount('Loads', (row) => row.loads),
    amount('Weight', (row) => row.weight, 'What is sent, times its Shipping weight.'),
    amount('Load size', (row) => row.loadSize),
    {
      header: 'Fill',
      kind: 'load',
      value: (row) => (row.loads > 0 ? row.weight / (row.loads * row.loadSize) : null),
      help: 'The Weight, as a share of what the loads hold.',
    },
    amount('Cost', (row) => row.cost, 'Of the loads, before any discounting. The Cost per unit is in Plan Transfers.'),
  ],
};

/** Goods that go in whole lorries or containers, each at a cost. */
export const loads: Rule<readonly Consignment[]> = {
  name: 'Loads',
  tables: [],
  fields: {
    materials: ofFormat2<NumberColumn>({
      ...number('Shipping weight', 'quantity', 'What a unit takes of a load. If blank, 1.'),
      missing: 1,
      targets: oneValueTargets,
    }),
    routes: ofFormat2<NumberColumn>(
      {
        ...number(
          'Load size',
          'positive',
          "The Shipping weight that a load holds: of the row's Material alone or, if that is blank, of all others together.",
          'Truck capacity',
          'Load capacity',
        ),
        whole: 'multiple',
        targets: loadTargets,
      },
      {
        ...number(
          'Load cost',
          'money',
          'Paid for each load, full or not, beside the Cost per unit.',
          'Cost per load',
          'Cost per truck',
        ),
        whole: 'fixed cost',
        targets: loadTargets,
      },
    ),
  },
  settings: [],
  kinds: [LOADS, LOAD_ROOM],
  money: [{ line: 'Loads', rank: 95, table: 'routes', field: 'loadCost' }],
  wording: {
    clauses: { 'routes loadSize': (material, amount) => `${material || 'goods'} must go in loads of ${amount}` },
  },
  sheets: [PLAN_LOADS],
  sheetColumns: {},
  build: (draft) => addLoads(draft, draft.part(routes)),
  clearIdle: clearEmptyLoads,
  read: (solved, consignments) => (consignments.length > 0 ? { loads: readLoads(solved, consignments) } : {}),
  verify: verifyLoads,
};

/** The shared loads and those of single materials, as they are. Setting a Load size brings in shared ones, or the named material's. */
function loadTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const facts = new Facts(grid, rows as readonly RouteWithLoads[], (row) => row.material);
  const field = change.field as 'loadSize' | 'loadCost';
  const { material } = change.keys;
  return (material === undefined ? [undefined, ...facts.namedParties()] : [material])
    .flatMap((party) => spotsOf(reach, [BLANK], party))
    .flatMap((spot) => {
      const isNew = !hasOwnLoads(facts, spot);
      if (isNew && (spot.party !== material || (spot.party !== undefined && !facts.matches(spot)))) return [];
      const opens = isNew && (field === 'loadCost' || change.operation !== 'set');
      return targetOf(spot, field, facts.winner(field, spot), isNew ? null : reach.field.missing, opens);
    });
}
