import { Facts, groupBy } from '../../facts';
import { type Draft, NONE } from '../../matrix/draft';
import { Ledger } from '../../matrix/ledger';
import { type Solved, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { Given, MaterialRow } from '../../model';
import type { MaterialResult } from '../../plan';
import type { ColumnKind } from '../../planning-matrix';
import { type AnyRow, givenOf, TABLE_RULES } from '../../table-rules';

const STOCK_FIELDS = TABLE_RULES.materials.fields.filter((field) => field !== 'disposalCost');

/** Beyond this many rows, a material is listed only at the locations where something can happen to it. */
const MOST_ROWS_LISTED_IN_FULL = 200_000;

export function allowsStock(row: AnyRow): boolean {
  return STOCK_FIELDS.some((field) => givenOf(row, field) !== undefined);
}

/** Adds stock and disposal, and gives the balances, in which what comes in is positive. */
export function addMaterials(draft: Draft): Ledger {
  const { grid } = draft;
  const about = (kind: Subject['kind'], material: string, location: number): Subject =>
    draft.subject(kind, 'materials', material, location, { material });
  const balances = new Ledger(draft, (material, location) => about('balance', material, location), [0, 0]);
  for (const [material, rows] of groupBy(draft.model.materials, (row) => row.material)) {
    const facts = new Facts(grid, rows);
    for (const location of grid.locationsOf(rows.filter(allowsStock))) {
      addStock(draft, balances, about('stock', material, location), facts);
    }
    for (const location of grid.locationsOf(rows.filter((row) => row.disposalCost))) {
      addDisposal(draft, balances, about('disposal', material, location), facts);
    }
  }
  return balances;
}

function addStock(draft: Draft, balances: Ledger, subject: Subject, facts: Facts<MaterialRow>): void {
  const { grid, columns, rows } = draft;
  const { location } = subject;
  const first = balances.row(subject.name, location, 0);
  const opening = facts.get('openingStock', { location, period: 0 });
  rows.bound(first, 'lower', 'openingStock', opening, -1);
  rows.bound(first, 'upper', 'openingStock', opening, -1);
  for (const period of grid.allPeriods) {
    const spot = { location, period };
    const column = draft.addColumn(subject, period);
    draft.enter(first + period, column, -1);
    draft.charge(column, 'holdingCost', facts.get('holdingCost', spot));
    columns.bound(column, 'lower', 'stockMin', facts.get('stockMin', spot));
    columns.bound(column, 'upper', 'stockMax', facts.get('stockMax', spot));
    if (period < grid.lastPeriod) {
      draft.enter(first + period + 1, column, 1 - (facts.get('stockLoss', spot)?.value ?? 0));
    } else {
      draft.charge(column, 'finalValue', facts.get('finalValue', spot), -1);
      requireFinalStock(draft, column, facts.get('finalStock', spot));
    }
  }
}

function requireFinalStock({ columns }: Draft, column: number, finalStock: Given | undefined): void {
  const stockMin = columns.lower[column];
  columns.bound(column, 'lower', 'finalStock', finalStock);
  columns.lower[column] = Math.max(stockMin, columns.lower[column]);
}

function addDisposal(draft: Draft, balances: Ledger, subject: Subject, facts: Facts<MaterialRow>): void {
  const { name, location } = subject;
  for (const period of draft.grid.allPeriods) {
    const cost = facts.get('disposalCost', { location, period });
    if (cost === undefined) continue;
    const column = draft.addColumn(subject, period);
    draft.enter(balances.row(name, location, period), column, -1);
    draft.charge(column, 'disposalCost', cost);
  }
}

export function readMaterials(solved: Solved, balances: Ledger): MaterialResult[] {
  const { grid, draft } = solved;
  const readBalance = balanceReader(solved);
  const materials = new Set(draft.model.materials.map((row) => row.material));
  const inFull = materials.size * grid.locations * grid.periods <= MOST_ROWS_LISTED_IN_FULL;
  const results: MaterialResult[] = [];
  for (const material of materials) {
    const places = balances.placesOf(material);
    for (const location of inFull ? grid.allLocations : [...places.keys()].sort((a, b) => a - b)) {
      const first = places.get(location);
      for (const period of grid.allPeriods) {
        results.push(readBalance(material, location, period, first === undefined ? NONE : first + period));
      }
    }
  }
  return results;
}

type BalanceReader = (material: string, location: number, period: number, row: number) => MaterialResult;

function balanceReader(solved: Solved): BalanceReader {
  const { columns, rows } = solved.draft;
  const flow = (sign: number, ...kinds: ColumnKind[]): ((row: number) => number) => {
    const sums = solved.rowSums(
      (column, value) => value * sign > 0 && kinds.includes(columns.subject[column].kind as ColumnKind),
    );
    return (row) => (row === NONE ? 0 : Math.abs(sums[row]));
  };
  const [carriedIn, stock] = [flow(1, 'stock'), flow(-1, 'stock')];
  const [made, used] = [flow(1, 'activity', 'blend'), flow(-1, 'activity', 'setup', 'blend')];
  const [bought, sold] = [flow(1, 'purchase'), flow(-1, 'sale')];
  const [received, sent] = [flow(1, 'transfer'), flow(-1, 'transfer')];
  const disposed = flow(-1, 'disposal');
  return (material, location, period, row) => ({
    material,
    ...solved.grid.placed(location, period),
    carriedIn: row === NONE ? 0 : carriedIn(row) - rows.lower[row],
    made: made(row),
    bought: bought(row),
    received: received(row),
    used: used(row),
    sold: sold(row),
    sent: sent(row),
    disposed: disposed(row),
    stock: stock(row),
    // A unit that arrives free lowers the balance's right-hand side.
    shadowPrice: tidy(-solved.rowPrice(row)),
  });
}
