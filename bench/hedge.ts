import { readFileSync } from 'node:fs';
import { optimise } from '../src/optimise/optimise';
import type { Model } from '../src/planning/model';
import { type PlainTables, sheetsFromTables } from '../src/workbook/plain-tables';
import { readInputs } from '../src/workbook/read-inputs';
import { readWorkbook } from '../src/workbook/read-workbook';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { extensiveForm } from '../test/cycle/extensive-form';
import { Chance } from '../test/planning/chance';
import { loadOracle } from '../test/solver/highs';
import { isClose } from './mps-set';
import { allRight, atMost, type Goal, sharedPath, startTable, type Suite } from './suite';

const SCENARIOS = 10;
const CASES = [
  { name: 'one-period', committed: 1, caution: 0 },
  { name: 'three-periods', committed: 3, caution: 0 },
  { name: 'cautious', committed: 3, caution: 0.5 },
] as const;

/** In each scenario every product has its own demand and price, and one resource is short. */
function hedgeTabs({ sales, resources }: Model, { committed, caution }: (typeof CASES)[number]): PlainTables {
  const chance = new Chance(1);
  const products = [...new Set(sales.map(({ material }) => material))];
  const names = Array.from({ length: SCENARIOS }, (_, at) => `Future ${at + 1}`);
  const changes = (): PlainTables[string] => [
    ...products.flatMap((Name) => [
      { Table: 'Sales', Name, Field: 'Max', Multiply: chance.amount(0.6, 1.4) },
      { Table: 'Sales', Name, Field: 'Price', Multiply: chance.amount(0.9, 1.1) },
    ]),
    { Table: 'Resources', Name: chance.pick(resources).resource, Field: 'Capacity', Multiply: 0.8 },
  ];
  return {
    ...Object.fromEntries(names.map((name) => [`Scenario ${name}`, changes()])),
    Hedge: names.map((Scenario) => ({ Scenario, Probability: 1 / SCENARIOS })),
    Settings: [
      { Setting: 'Committed periods', Value: committed },
      { Setting: 'Caution', Value: caution },
    ],
  };
}

/** All the solves of a hedge, Base's plan in each scenario among them, against one solve by HiGHS's faster method. */
export const run: Suite = async (wanted) => {
  const oracle = await loadOracle();
  const base = await readInputs(XlsxWorkbook.open(readFileSync(sharedPath('cases', 'core', 'network-2k.xlsx'))));
  const model = readWorkbook(base).scenarios[0].model as Model;
  const print = startTable('Committed', 'Rows', 'Columns', 'Ours s', 'Interior point s', 'Dual simplex s', 'Ratio');
  const wrong: string[] = [];
  const goals: Goal[] = [];
  for (const each of CASES.filter(({ name }) => wanted(name))) {
    const sheets = { ...base, sheets: [...base.sheets, ...sheetsFromTables(hedgeTabs(model, each)).sheets] };
    const { hedge, messages } = (await optimise(sheets)).outcome;
    if (hedge?.status !== 'optimal') throw new Error(hedge?.explanation ?? messages.map(({ text }) => text).join('\n'));
    const problem = extensiveForm(sheets, hedge).join();
    const interior = oracle.solve(problem, { solver: 'ipm', run_crossover: 'on' });
    const dual = oracle.solve(problem, { solver: 'simplex', time_limit: interior.seconds });
    const isFinished = dual.status !== 'stopped';
    if (!hedge.verified || !isClose(-(hedge.objective ?? NaN), interior.objective)) wrong.push(each.name);
    const ratio = hedge.seconds.solve / Math.min(interior.seconds, isFinished ? dual.seconds : Infinity);
    print(
      each.name,
      hedge.matrix.rows,
      hedge.matrix.columns,
      hedge.seconds.solve.toFixed(2),
      interior.seconds.toFixed(2),
      `${isFinished ? '' : 'over '}${dual.seconds.toFixed(2)}`,
      ratio.toFixed(2),
    );
    goals.push(atMost(`${each.name}, time over that of HiGHS's faster method`, ratio, 0.5));
  }
  return [allRight(wrong), ...goals];
};
