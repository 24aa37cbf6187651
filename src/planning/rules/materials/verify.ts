import type { MaterialFlow } from '../../kinds';
import type { MaterialRow } from '../../model';
import type { MaterialResult } from '../../plan';
import { rowsOf } from '../../rows';
import { numbersOf } from '../../schema';
import { Audit, checked } from '../../verify/audit';
import { Lookup, Lookups, type Name } from '../../verify/lookup';
import type { Tally } from '../../verify/tally';

/** A column of the balances, with what the other tables make it, and how much of that the balances have listed. */
interface Flow {
  readonly id: MaterialFlow;
  readonly tally: Tally | undefined;
  listed: number;
}

const ALWAYS_IN: readonly MaterialFlow[] = ['carriedIn', 'made', 'bought', 'received'];
const ALWAYS_OUT: readonly MaterialFlow[] = ['used', 'sold', 'sent', 'disposed', 'stock'];

export function verifyMaterials(audit: Audit): void {
  const materials = new Lookups(audit.model.materials, (row) => row.material);
  const stockable = stockablePlaces(audit);
  const listed = audit.newTally();
  audit.plan.materials.forEach((row) => {
    listed.add(row.material, row, 1);
    const locations = stockable.get(row.material);
    verifyStock(audit, materials.of(row.material), row, locations?.has(row.location) || locations?.has(null));
  });
  for (const [material, locations] of stockable) {
    const places = locations.has(null) ? audit.places : audit.places.filter(({ location }) => locations.has(location));
    const missing = places.filter((place) => listed.of(material, place) !== 1);
    for (const place of missing) audit.fail(checked(material, place), 'the stock is not listed once');
  }
  audit.afterwards(() => verifyBalances(audit));
}

/** The locations at which each material can be stocked. Null is each. */
function stockablePlaces({ model, tables }: Audit): Map<string, Set<Name>> {
  const places = new Map<string, Set<Name>>();
  for (const table of tables) {
    for (const { id } of numbersOf(table).filter(({ stocks }) => stocks)) {
      for (const row of rowsOf(model, table.id)) {
        if (row[id] === undefined) continue;
        const material = String(row.material);
        places.set(material, (places.get(material) ?? new Set<Name>()).add(row.location ?? null));
      }
    }
  }
  return places;
}

function verifyStock(audit: Audit, given: Lookup<MaterialRow>, row: MaterialResult, isStocked = false): void {
  const { material, period, stock, disposed } = row;
  const about = checked(material, row);
  const firmMin = given.value('stockPenalty', row) === undefined ? given.value('stockMin', row) : 0;
  audit.within('the stock', about, stock, firmMin, isStocked ? given.value('stockMax', row) : 0);
  if (disposed !== 0) {
    const cost = given.value('disposalCost', row);
    audit.within('what is thrown away', about, disposed, 0, cost === undefined ? 0 : Infinity);
    audit.outflow('disposed').add(material, row, disposed);
    audit.pay('Disposal', period, cost, disposed);
  }
  if (period === audit.periods[0]) audit.inflow('carriedIn').add(material, row, given.value('openingStock', row) ?? 0);
  if (period === audit.lastPeriod) audit.within('the final stock', about, stock, given.value('finalStock', row));
  if (stock !== 0) carryStock(audit, given, row);
}

function carryStock(audit: Audit, given: Lookup<MaterialRow>, row: MaterialResult): void {
  const { material, period, stock } = row;
  audit.counted('Stock').add(material, row, stock);
  audit.outflow('stock').add(material, row, stock);
  audit.pay('Holding stock', period, given.value('holdingCost', row), stock);
  const next = audit.later(row, 1);
  if (next) audit.inflow('carriedIn').add(material, next, stock * (1 - (given.value('stockLoss', row) ?? 0)));
  else audit.pay('Final stock value', period, given.value('finalValue', row), -stock);
}

/** Each flow is what the other tables make it, none is left out, and what comes in goes out. */
function verifyBalances(audit: Audit): void {
  const flowsOf = (tallies: Audit['inflows'], always: readonly MaterialFlow[]): Flow[] =>
    [...new Set([...tallies.keys(), ...always])].map((id) => ({ id, tally: tallies.get(id), listed: 0 }));
  const [inflows, outflows] = [flowsOf(audit.inflows, ALWAYS_IN), flowsOf(audit.outflows, ALWAYS_OUT)];
  audit.plan.materials.forEach((row) => {
    const into = sumOfFlows(audit, inflows, row);
    const out = sumOfFlows(audit, outflows, row);
    if (into !== out) audit.equal('what goes out or is kept', checked(row.material, row), out, into);
  });
  for (const { id, tally, listed } of [...inflows, ...outflows])
    audit.equal(`"${id}"`, { name: 'all materials', location: null, period: null }, listed, tally?.total ?? 0);
}

function sumOfFlows(audit: Audit, flows: readonly Flow[], row: MaterialResult): number {
  let sum = 0;
  for (let k = 0; k < flows.length; k++) {
    const flow = flows[k];
    const { id, tally } = flow;
    const amount = tally?.of(row.material, row) ?? 0;
    if (row[id] !== amount) audit.equal(`"${id}"`, checked(row.material, row), row[id] ?? 0, amount);
    flow.listed += amount;
    sum += amount;
  }
  return sum;
}
