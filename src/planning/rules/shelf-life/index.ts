import { oneValueTargets } from '../../changes/plain-targets';
import { joinNames } from '../../facts';
import { orNull, SolvedMatrix, tidy } from '../../matrix/solved';
import type { MaterialResult, PlanTables, StockAgeResult, TransferResult } from '../../plan';
import { amount, name, optional, period, PLACE, type ResultSheet } from '../../result-sheet';
import type { Rule } from '../../rule';
import { number, type NumberColumn, ofFormat2, stockField } from '../../schema';
import { countOfPeriods } from '../../wording';
import { materials } from '../materials';
import { DISPOSAL } from '../materials/matrix';
import { routes } from '../routes';
import { contentsOf, readAges } from './ages';
import { ALL_DATED, DATED_BALANCE, DATED_PART, EXPIRED, Perishable } from './matrix';
import { networksOf } from './network';
import { verifyShelfLife } from './verify';

const AFTER_THE_PLAN = 'after the plan';

const PLAN_STOCK_AGE: ResultSheet<StockAgeResult> = {
  sheet: 'Plan Stock Age',
  title: 'Stock by age',
  note: 'Each closing stock by its date, the oldest first. What expires is in Plan Materials.',
  rows: (scenario) => scenario.stockAges ?? [],
  keys: [name('Material', (row) => row.material), ...PLACE],
  fields: [
    amount('Stock', (row) => row.stock, 'At the close of the period.'),
    amount('Age', (row) => row.age, 'Periods since it was made or bought, going by its date.'),
    amount('Periods left', (row) => row.periodsLeft, 'The following periods in which it can still be used.'),
    { ...period('Expires', (row) => row.expires ?? AFTER_THE_PLAN), help: 'The last period in which it can be used.' },
  ],
};

/** Goods that can be used only up to a date, wherever they are sent meanwhile. */
export const shelfLife: Rule<readonly Perishable[]> = {
  name: 'Shelf life',
  tables: [],
  fields: {
    materials: ofFormat2<NumberColumn>({
      ...stockField(
        number(
          'Shelf life',
          'lifetime',
          'Whole periods after the one in which it is made or arrives, in which it can still be used. What is left then expires.',
        ),
      ),
      rounds: 'down',
      targets: oneValueTargets,
      loosest: ({ periods }) => periods.length,
    }),
  },
  settings: [],
  kinds: [DATED_BALANCE, DATED_PART, ALL_DATED, EXPIRED],
  money: [{ line: 'Expired stock', rank: 112, of: EXPIRED }],
  wording: {
    clauses: {
      'materials shelfLife': (material, amount) => `${material} has a Shelf life of only ${countOfPeriods(amount)}`,
      'materials expiringLot': (material, amount) => `a lot of ${amount} ${material} expires`,
    },
  },
  sheets: [PLAN_STOCK_AGE],
  sheetColumns: {
    'Plan Materials': [
      optional('Expired', (row: MaterialResult) => row.expired ?? null, 'Past its date, and thrown away.'),
    ],
  },
  build: (draft) => networksOf(draft, draft.part(materials).balances).map((network) => new Perishable(draft, network)),
  tightenBigM: (lowering, perishables) => {
    for (const { network } of perishables)
      if (network.shelfLife) lowering.lives.set(network.material, network.shelfLife.value);
  },
  clearIdle: (solved, perishables) => perishables.forEach((perishable) => countAsExpired(solved, perishable)),
  read: readDates,
  verify: verifyShelfLife,
};

/** To throw goods away in their last period costs the same as to let them expire, so the solver may do either. */
function countAsExpired({ draft, vertex, x }: SolvedMatrix, { expired, oldest }: Perishable): void {
  for (const [node, row] of oldest) {
    const disposal = node.outlets.find(({ column }) => draft.columns.subject[column].kind === DISPOSAL);
    if (!disposal) continue;
    const drawn = node.outlets.reduce((sum, each) => sum - (each === disposal ? 0 : each.value * x[each.column]), 0);
    const moved = Math.min(x[disposal.column], tidy(vertex.rowActivity[row] - draft.rows.lower[row] - drawn));
    if (moved <= 0) continue;
    x[disposal.column] = tidy(x[disposal.column] - moved);
    x[expired.get(node) as number] += moved;
  }
}

function readDates(solved: SolvedMatrix, perishables: readonly Perishable[], plan: PlanTables): Partial<PlanTables> {
  if (perishables.length === 0) return {};
  const lots = new Map<number, TransferResult['lots']>();
  const stockAges = perishables.flatMap((perishable) => {
    const contents = contentsOf(solved, perishable);
    for (const [{ column, isStock }, held] of contents) {
      const sentIn = solved.draft.columns.period[column];
      if (!isStock)
        lots.set(
          column,
          [...held].map(([date, sent]) => ({ periodsLeft: orNull(date - sentIn), sent })),
        );
    }
    return readAges(solved, perishable.network, contents);
  });
  const shipments = solved.draft.part(routes);
  const transfers = plan.transfers.map((row, k) =>
    lots.has(shipments[k].column) ? { ...row, lots: lots.get(shipments[k].column) } : row,
  );
  return { materials: withFreshPrices(solved, perishables, plan.materials), transfers, stockAges };
}

/** A unit that arrives free is fresh, so it is worth what it adds to the balance of its date as well. */
function withFreshPrices(
  solved: SolvedMatrix,
  perishables: readonly Perishable[],
  rows: readonly MaterialResult[],
): MaterialResult[] {
  const { grid } = solved;
  const premiums = new Map<string, number>();
  for (const { network, freshest } of perishables) {
    for (const [{ location, period: when }, row] of freshest) {
      premiums.set(
        joinNames(network.material, grid.locationName(location), grid.periodName(when)),
        -solved.rowPrice(row),
      );
    }
  }
  return rows.map((row) => {
    const premium = premiums.get(joinNames(row.material, row.location ?? undefined, row.period ?? undefined));
    return premium ? { ...row, shadowPrice: tidy(row.shadowPrice + premium) } : row;
  });
}
