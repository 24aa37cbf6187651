import { Facts, groupBy } from '../../facts';
import { columnKind, type Kind, type MaterialFlow, rowKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import { Ledger } from '../../matrix/ledger';
import { type SolvedMatrix, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { Given, MaterialRow, Model } from '../../model';
import type { MaterialResult } from '../../plan';
import { type AnyRow, rowsOf } from '../../rows';
import { numbersOf, type TableSchema } from '../../schema';

/** in - out = -opening stock. Its dual is the material's shadow price. */
export const BALANCE = rowKind('balance', { allowsLowering: true });
/** Closing stock. */
export const STOCK = columnKind('stock', {
  into: 'carriedIn',
  outOf: 'stock',
  carries: 'in time',
  countedAs: 'Stock',
  step: { rank: 70, verb: 'keep', limit: 'a Stock max on' },
});
export const DISPOSAL = columnKind('disposal', { outOf: 'disposed', step: { rank: 90, verb: 'throw away' } });

/** Beyond this many rows, a material is listed only at the locations where something can happen to it. */
const MOST_ROWS_LISTED_IN_FULL = 200_000;

export interface Materials {
  /** What comes in is positive. */
  readonly balances: Ledger;
  /** For each material that can be stocked, its column of the first period at each such location. The others follow it. */
  readonly stocked: ReadonlyMap<string, ReadonlyMap<number, number>>;
}

/** The rows, of any table, that let their material be stocked at their location. */
export function stockingRows(model: Model, tables: readonly TableSchema[]): AnyRow[] {
  return tables.flatMap((table) => {
    const fields = numbersOf(table).filter(({ stocks }) => stocks);
    return fields.length === 0
      ? []
      : rowsOf(model, table.id).filter((row) => fields.some(({ id }) => row[id] !== undefined));
  });
}

export function addMaterials(draft: Draft): Materials {
  const { grid } = draft;
  const stocking = groupBy(stockingRows(draft.model, draft.tables), (row) => row.material);
  const stocked = new Map<string, Map<number, number>>();
  const about = (kind: Kind, material: string, location: number): Subject =>
    draft.subject(kind, 'materials', material, location, { material });
  const balances = new Ledger(draft, (material, location) => about(BALANCE, material, location), [0, 0]);
  for (const [material, rows] of groupBy(draft.model.materials, (row) => row.material)) {
    const facts = new Facts(grid, rows);
    for (const location of grid.locationsOf(stocking.get(material) ?? [])) {
      stocked.set(material, (stocked.get(material) ?? new Map<number, number>()).set(location, draft.columns.count));
      addStock(draft, balances, about(STOCK, material, location), facts);
    }
    for (const location of grid.locationsOf(rows.filter((row) => row.disposalCost))) {
      addDisposal(draft, balances, about(DISPOSAL, material, location), facts);
    }
  }
  return { balances, stocked };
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
    // Under a Stock penalty, the rule for cover gives the Stock min a row.
    if (!facts.get('stockPenalty', spot)) columns.bound(column, 'lower', 'stockMin', facts.get('stockMin', spot));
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

export function readMaterials(solved: SolvedMatrix, { balances }: Materials): MaterialResult[] {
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

/** Every plan lists these. Other flows are listed where the model has them. */
const USUAL_FLOWS: readonly MaterialFlow[] = [
  'carriedIn',
  'made',
  'bought',
  'received',
  'used',
  'sold',
  'sent',
  'disposed',
  'stock',
];

type BalanceReader = (material: string, location: number, period: number, row: number) => MaterialResult;

function balanceReader(solved: SolvedMatrix): BalanceReader {
  const { draft, grid, x } = solved;
  const { rows } = draft;
  const flows = flowsByRow(draft, x);
  const reader = (flow: MaterialFlow): ((row: number) => number) => {
    const sums = flows.get(flow);
    return (row) => sums?.[row] ?? 0;
  };
  const [carriedIn, made, bought, received, used, sold, sent, disposed, stock] = USUAL_FLOWS.map(reader);
  const others = [...flows.keys()].filter((flow) => !USUAL_FLOWS.includes(flow));
  return (material, location, period, row) => {
    const result = {
      material,
      location: grid.locationName(location) ?? null,
      period: grid.periodName(period) ?? null,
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
    };
    for (const flow of others) Object.assign(result, { [flow]: flows.get(flow)?.[row] ?? 0 });
    return result;
  };
}

/** For each flow that the model has, its amount in each balance. */
function flowsByRow({ entries, rows, columns }: Draft, x: Float64Array): Map<MaterialFlow, Float64Array> {
  const flows = new Map<MaterialFlow, Float64Array>();
  for (let k = 0; k < entries.count; k++) {
    const row = entries.row[k];
    const { into, outOf } = columns.subject[entries.column[k]].kind;
    const flow = entries.value[k] > 0 ? into : outOf;
    if (flow === undefined || rows.subject[row].kind !== BALANCE) continue;
    let sums = flows.get(flow);
    if (!sums) flows.set(flow, (sums = new Float64Array(rows.count)));
    sums[row] += Math.abs(entries.value[k]) * x[entries.column[k]];
  }
  return flows;
}
