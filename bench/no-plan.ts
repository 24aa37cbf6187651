// What "why not?" costs, as a multiple of a solve in the same run. All is on one thread.
import { buildScenario } from '../src/optimise/build-scenario';
import { explainNoPlan } from '../src/planning/explain/no-plan';
import type { Model, SaleRow } from '../src/planning/model';
import { solveLp } from '../src/solver/solve-lp';
import { readWorkbook } from '../src/workbook/read-workbook';
import { readCaseSheets } from './plan-matrix';
import { allRight, atMost, startTable, timed, type Suite } from './suite';

const REPEATS = 5;

/** Ways to ask too much: some of the markets' Max values become orders, `times` as large. */
const ORDERS: Record<string, { times: number; applies: (row: SaleRow) => boolean }> = {
  'one huge order': { times: 1000, applies: (row) => row.cell === 'Sales!A10' },
  'one product': { times: 30, applies: (row) => row.material === 'Product 1' && (row.period ?? '') >= 'W05' },
  'all products': { times: 1.5, applies: (row) => (row.period ?? '') >= 'W05' },
};

function median(work: () => unknown): number {
  return Array.from({ length: REPEATS }, () => timed(work).seconds).sort((a, b) => a - b)[REPEATS >> 1];
}

export const run: Suite = async () => {
  const [base] = readWorkbook(await readCaseSheets('core', 'network-2k')).scenarios;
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
};
