// What "what if?" and "why not?" cost, each as a multiple of a solve in the same run. All is on one thread.
import { readFileSync } from 'node:fs';
import { buildScenario } from '../src/optimise/build-scenario';
import { optimise } from '../src/optimise/optimise';
import type { Outcome } from '../src/optimise/outcome';
import { explainNoPlan } from '../src/planning/explain/no-plan';
import type { Model, SaleRow } from '../src/planning/model';
import { solveLp } from '../src/solver/solve-lp';
import type { Sheets } from '../src/workbook/cells';
import { sheetsFromTables, type PlainTables } from '../src/workbook/plain-tables';
import { readInputs } from '../src/workbook/read-inputs';
import { readWorkbook } from '../src/workbook/read-workbook';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { baseMatrix } from './plan-matrix';
import { allRight, atMost, sharedPath, startTable, timed, type Goal, type Suite } from './suite';

const SCENARIOS = 20;
const REPEATS = 5;

function readSheets(folder: string, name: string): Promise<Sheets> {
  return readInputs(XlsxWorkbook.open(readFileSync(sharedPath('cases', folder, `${name}.xlsx`))));
}

/** In turn a capacity, a product's price and a product's demand, 10% up or down in all periods. */
function changeTabs(model: Model): PlainTables {
  const tabs = Array.from({ length: SCENARIOS }, (_, at) => {
    const { resource, location } = model.resources[(7 * at) % model.resources.length];
    const product = model.sales[Math.floor((at / SCENARIOS) * model.sales.length)].material;
    const change = [
      { Table: 'Resources', Name: resource, Location: location, Field: 'Capacity' },
      { Table: 'Sales', Name: product, Field: 'Price' },
      { Table: 'Sales', Name: product, Field: 'Max' },
    ][at % 3];
    return [`Scenario ${at + 1}`, [{ ...change, Multiply: at % 2 === 0 ? 1.1 : 0.9 }]];
  });
  return Object.fromEntries(tabs);
}

async function timeOptimise(sheets: Sheets): Promise<{ outcome: Outcome; seconds: number }> {
  const started = performance.now();
  const { outcome } = await optimise(sheets);
  return { outcome, seconds: (performance.now() - started) / 1000 };
}

function differsFromCold(sheets: Sheets, { scenarios }: Outcome): string[] {
  return readWorkbook(sheets).scenarios.flatMap((scenario, at) => {
    const { built } = buildScenario(scenario);
    const cold = built && solveLp(built.matrix.problem);
    const error = cold?.status === 'optimal' ? Math.abs((scenarios[at].profit ?? NaN) / -cold.objective - 1) : NaN;
    return error < 1e-7 ? [] : scenario.name;
  });
}

async function manyScenarios(): Promise<Goal[]> {
  const base = await readSheets('large', 'network-8k');
  const tabs = sheetsFromTables(changeTabs(readWorkbook(base).scenarios[0].model as Model));
  const all = { ...base, sheets: [...base.sheets, ...tabs.sheets] };
  const { problem } = baseMatrix(base);
  const dual = timed(() => solveLp(problem, { method: 'dual' })).seconds;
  await timeOptimise(base);
  const alone = await timeOptimise(base);
  const { outcome, seconds } = await timeOptimise(all);
  const added = seconds - alone.seconds;
  const solving = outcome.scenarios.slice(1).reduce((sum, scenario) => sum + scenario.seconds.solve, 0);
  const figures = [dual, alone.seconds, added, solving].map((figure) => figure.toFixed(2));
  startTable('Seconds', 'Cold dual', 'Base, all in', '20 add, all in', 'of which solving')('network-8k', ...figures);
  return [atMost('20 scenarios over one cold dual solve', added / dual, 5), allRight(differsFromCold(all, outcome))];
}

/** Ways to ask too much: some of the markets' Max values become orders, `times` as large. */
const ORDERS: Record<string, { times: number; applies: (row: SaleRow) => boolean }> = {
  'one huge order': { times: 1000, applies: (row) => row.cell === 'Sales!A10' },
  'one product': { times: 30, applies: (row) => row.material === 'Product 1' && (row.period ?? '') >= 'W05' },
  'all products': { times: 1.5, applies: (row) => (row.period ?? '') >= 'W05' },
};

function median(work: () => unknown): number {
  return Array.from({ length: REPEATS }, () => timed(work).seconds).sort((a, b) => a - b)[REPEATS >> 1];
}

async function noPlan(): Promise<Goal[]> {
  const [base] = readWorkbook(await readSheets('core', 'network-2k')).scenarios;
  const model = base.model as Model;
  const print = startTable('network-2k with', 'Solve, s', 'Explain, s', 'Causes', 'Options');
  const unexplained: string[] = [];
  const goals = Object.entries(ORDERS).map(([name, { times, applies }]) => {
    const sales = model.sales.map(({ max, ...row }) =>
      max && applies(row) ? { ...row, demand: { ...max, value: times * max.value } } : { ...row, max },
    );
    const { built } = buildScenario({ ...base, model: { ...model, sales } });
    if (!built || solveLp(built.matrix.problem).status !== 'infeasible') throw new Error(`${name} is not infeasible`);
    const { causes, repairs } = explainNoPlan(built.model, built.matrix, Infinity);
    if (causes.length === 0 || repairs.length === 0) unexplained.push(name);
    const solve = median(() => solveLp(built.matrix.problem));
    const explain = median(() => explainNoPlan(built.model, built.matrix, Infinity));
    print(name, solve.toFixed(3), explain.toFixed(3), causes.length, repairs.at(-1)?.option ?? 0);
    return atMost(`Explaining ${name} over its solve`, explain / solve, 10);
  });
  return [...goals, allRight(unexplained)];
}

export const run: Suite = async (wanted) => [
  ...(wanted('network-8k') ? await manyScenarios() : []),
  ...(wanted('network-2k') ? await noPlan() : []),
];
