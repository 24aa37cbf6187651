import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../changes/target';
import { Facts, groupBy } from '../facts';
import { columnKind } from '../kinds';
import { Draft } from '../matrix/draft';
import type { MaterialResult } from '../plan';
import { optional } from '../result-sheet';
import type { Rule, RuleTable } from '../rule';
import { inUnits, LOCATION, MATERIAL, number, PERIOD, stockField } from '../schema';
import { Audit } from '../verify/audit';
import { Lookups } from '../verify/lookup';
import { materials } from './materials';

const TABLE: RuleTable = {
  id: 'receipts',
  name: 'Receipts',
  help: 'What is already on its way, at no further cost: open purchase orders, work in progress and goods in transit.',
  synonyms: ['Receipt', 'Scheduled receipts', 'Purchase orders', 'Open purchase orders', 'Open POs'],
  since: 2,
  columns: [
    MATERIAL,
    { ...LOCATION, help: 'Where it arrives. Needed where there are several.' },
    { ...PERIOD, help: 'When it arrives.' },
    stockField(inUnits(number('Quantity', 'quantity', 'How much arrives.'))),
  ],
  usual: ['quantity'],
  targets: receiptTargets,
  takesNewThings: true,
};

/** Its bounds hold it at the Quantity. */
const RECEIPT = columnKind('receipt', { into: 'receipts' });

/** A fixed supply at one location in one period. */
export const receipts: Rule<void> = {
  name: 'Receipts',
  tables: [TABLE],
  fields: {},
  settings: [],
  kinds: [RECEIPT],
  money: [],
  wording: {
    clauses: {
      'receipts lower': (material, amount) => `the ${amount} ${material} on its way has to go somewhere`,
      'receipts upper': (material, amount) => `only ${amount} ${material} is on its way`,
    },
    titles: { receipts: (material) => `the receipts of ${material}` },
  },
  sheets: [],
  sheetColumns: {
    'Plan Materials': [
      optional('Receipts', (row: MaterialResult) => row.receipts ?? null, 'Already on its way, from Receipts.'),
    ],
  },
  build: addReceipts,
  read: () => ({}),
  verify: verifyReceipts,
};

/** The receipts that there are. Only a change that says just where and when can bring in another. */
function receiptTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const facts = new Facts(grid, rows);
  const isPlaced = (grid.locations === 1 || change.keys.location) && (grid.periods === 1 || change.keys.period);
  return spotsOf(reach, grid.allLocations).flatMap((spot) => {
    const row = facts.winner('quantity', spot);
    return row || isPlaced ? targetOf(spot, 'quantity', row, 0, row === undefined) : [];
  });
}

function addReceipts(draft: Draft): void {
  const { grid, columns } = draft;
  const { balances } = draft.part(materials);
  for (const [material, rows] of groupBy(draft.model.receipts ?? [], (row) => row.material)) {
    const facts = new Facts(grid, rows);
    for (const location of grid.locationsOf(rows)) {
      const subject = draft.subject(RECEIPT, 'receipts', material, location, { material });
      for (const period of grid.allPeriods) {
        const quantity = facts.get('quantity', { location, period });
        if (!quantity?.value) continue;
        const column = draft.addColumn(subject, period);
        draft.enter(balances.row(material, location, period), column, 1);
        columns.bound(column, 'lower', 'quantity', quantity);
        columns.bound(column, 'upper', 'quantity', quantity);
      }
    }
  }
}

function verifyReceipts(audit: Audit): void {
  for (const [material, given] of new Lookups(audit.model.receipts ?? [], (row) => row.material).all) {
    for (const place of audit.places)
      audit.inflow('receipts').add(material, place, given.value('quantity', place) ?? 0);
  }
}
