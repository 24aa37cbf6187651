// The built command plans AdventureWorks's exports, unchanged, with only Mapping, Periods and orders added, and
// then with its prices and stock too. What a bicycle needs is worked out here from the files alone.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import type { Outcome } from '../src/optimise/outcome';

const EXPORTS = resolve('..', 'shared', 'real-exports', 'adventureworks');
/** Road-150 Red, 62. */
const BICYCLE = '749';
/** More than are in stock. */
const ORDERED = 900;
const FIRST_DAY = '2027-01-01';
const PERIODS = 'Period\nJan 2027\nFeb 2027\nMar 2027\nApr 2027\nMay 2027\nJun 2027';

const columns = (sheet: string, table: string, means: Record<string, string>): string[] =>
  Object.entries(means).map(([column, meaning]) => `${sheet},${table},${column},${meaning}`);

const STRUCTURE = [
  'Sheet,Table,Column,Means',
  ...columns('Product', 'Materials', { ProductID: 'Material' }),
  ...columns('BillOfMaterials', 'BOM', {
    ProductAssemblyID: 'Parent',
    ComponentID: 'Component',
    PerAssemblyQty: 'Quantity',
    StartDate: 'Valid from',
    EndDate: 'Valid to',
  }),
  ...columns('ProductVendor', 'Purchases', {
    ProductID: 'Material',
    BusinessEntityID: 'Supplier',
    StandardPrice: 'Price',
  }),
];
const PRICES_AND_STOCK = [
  ...columns('Product', 'Materials', { ListPrice: 'Sell price' }),
  ...columns('ProductInventory', 'Stock', { ProductID: 'Material', Quantity: 'Quantity' }),
  ...columns('ProductVendor', 'Purchases', { AverageLeadTime: 'Lead time (days)', MinOrderQty: 'Min order' }),
];

function linesOf(file: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(readFileSync(join(EXPORTS, file), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;
}

const BOM = linesOf('BillOfMaterials.csv').filter(
  ({ StartDate, EndDate }) => StartDate < FIRST_DAY && (EndDate === '' || EndDate >= FIRST_DAY),
);

/** What some of a product use at every level, by component. */
function explode(product: string, quantity: number, needs = new Map<string, number>()): Map<string, number> {
  for (const { ComponentID, PerAssemblyQty } of BOM.filter(({ ProductAssemblyID }) => ProductAssemblyID === product)) {
    const need = quantity * Number(PerAssemblyQty);
    needs.set(ComponentID, (needs.get(ComponentID) ?? 0) + need);
    explode(ComponentID, need, needs);
  }
  return needs;
}

function etaplan(files: Record<string, string>, ...commands: string[][]): Outcome {
  const folder = mkdtempSync(join(tmpdir(), 'etaplan-adventureworks-'));
  try {
    for (const file of readdirSync(EXPORTS)) copyFileSync(join(EXPORTS, file), join(folder, file));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const run = (command: string, ...flags: string[]): string =>
      spawnSync(process.execPath, ['dist/cli.js', command, folder, ...flags], { encoding: 'utf8', maxBuffer: 2 ** 28 })
        .stdout;
    for (const [command, ...flags] of commands) run(command, ...flags);
    return JSON.parse(run('optimise', '--json', '--out', join(folder, 'plan.xlsx'))) as Outcome;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function totals({ scenarios }: Outcome, field: 'used' | 'sold' | 'made'): Map<string, number> {
  const sums = new Map<string, number>();
  for (const row of scenarios[0].materials) sums.set(row.material, (sums.get(row.material) ?? 0) + row[field]);
  return sums;
}

function* differences(what: string, planned: Map<string, number>, expected: Map<string, number>): Generator<string> {
  for (const name of new Set([...planned.keys(), ...expected.keys()])) {
    const [ours, theirs] = [planned.get(name) ?? 0, expected.get(name) ?? 0];
    if (Math.abs(ours - theirs) > 1e-6 * Math.max(1, theirs))
      yield `${name}: ${ours} ${what}, and the files give ${theirs}`;
  }
}

function* faultsOf(outcome: Outcome, orders: Map<string, number>, needs: () => Map<string, number>): Generator<string> {
  const status = outcome.scenarios.at(0)?.status;
  if (status !== 'optimal') return yield `${status}: ${outcome.messages.map(({ text }) => text).join(' ')}`;
  yield* differences('sold', totals(outcome, 'sold'), orders);
  yield* differences('used', totals(outcome, 'used'), needs());
}

/** With stock the needs follow from what the plan makes, one level at a time. */
function needsOf(outcome: Outcome): Map<string, number> {
  const [made, needs] = [totals(outcome, 'made'), new Map<string, number>()];
  for (const { ProductAssemblyID, ComponentID, PerAssemblyQty } of BOM) {
    needs.set(ComponentID, (needs.get(ComponentID) ?? 0) + (made.get(ProductAssemblyID) ?? 0) * Number(PerAssemblyQty));
  }
  return needs;
}

function ordersFile(orders: Map<string, number>): string {
  return [
    'Material,Date,Quantity',
    ...[...orders].map(([bicycle, quantity]) => `${bicycle},2027-04-15,${quantity}`),
  ].join('\n');
}

const one = new Map([[BICYCLE, ORDERED]]);
const several = new Map([...one, ['771', 400], ['954', 350]]);
const added = (orders: Map<string, number>): Record<string, string> => ({
  'Periods.csv': PERIODS,
  'Orders.csv': ordersFile(orders),
});
const fromNothing = etaplan({ ...added(one), 'Mapping.csv': STRUCTURE.join('\n') });
const priced = { ...added(several), 'Settings.csv': 'Setting,Value\nSell without demand,no' };
const withStock = etaplan({ ...priced, 'Mapping.csv': [...STRUCTURE, ...PRICES_AND_STOCK].join('\n') });
const proposed = etaplan(priced, ['match', '--write']);
const faults = [
  ...faultsOf(fromNothing, one, () => explode(BICYCLE, ORDERED)),
  ...faultsOf(withStock, several, () => needsOf(withStock)),
  ...faultsOf(proposed, several, () => needsOf(proposed)),
];
const [own, matched] = [withStock, proposed].map(({ scenarios }) => scenarios.at(0)?.profit ?? NaN);
if (!(Math.abs(own - matched) <= 2e-4 * Math.abs(own)))
  faults.push(`The proposed Mapping gives the profit ${matched}, not ${own}`);
for (const fault of faults) console.log(`FAIL ${fault}`);
console.log(
  `${explode(BICYCLE, 1).size} components of bicycle ${BICYCLE} checked in three plans: ${faults.length} faults.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
