import { readFileSync } from 'node:fs';
import { buildScenario } from '../src/optimise/build-scenario';
import { findPlan, goalsOf } from '../src/optimise/find-plan';
import { aimingAt, holding } from '../src/optimise/priorities/goals';
import type { ModelMatrix } from '../src/planning/build-matrix';
import type { Model, SaleRow } from '../src/planning/model';
import { readWorkbook } from '../src/workbook/read-workbook';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { loadOracle, type Oracle } from '../test/solver/highs';
import { allRight, atMost, type Goal, sharedPath, startTable, type Suite, timed } from './suite';

/** Each Max of Sales becomes a Demand this many times as large, with three priorities by market or by product. */
const CASES = [
  { name: 'markets', load: 1.3, by: 'market', unmetDemand: 'short' },
  { name: 'products', load: 1.3, by: 'material', unmetDemand: 'short' },
  { name: 'slight', load: 1, by: 'market', unmetDemand: 'short' },
  { name: 'late', load: 1.3, by: 'market', unmetDemand: 'late' },
] as const;
const RUNS = 3;

function overloaded(model: Model, { load, by, unmetDemand }: (typeof CASES)[number]): Model {
  const names = [...new Set(model.sales.map((row) => row[by]))];
  const sales = model.sales.map(({ max, ...row }): SaleRow => {
    if (!max) return row;
    const priority = { ...max, value: 1 + (names.indexOf(row[by]) % 3) };
    return { ...row, demand: { ...max, value: load * max.value }, priority };
  });
  return { ...model, sales, settings: { ...model.settings, unmetDemand } };
}

function matrixOf(model: Model): ModelMatrix {
  const { built, messages } = buildScenario({ name: 'Base', model, changes: [] });
  if (!built) throw new Error(messages.map(({ text }) => text).join('\n'));
  return built.matrix;
}

/** The best time, with each priority's unmet total and then the objective. */
function solve(matrix: ModelMatrix): { seconds: number; figures: number[] } {
  const runs = Array.from({ length: RUNS }, () => timed(() => findPlan(matrix, { timeLimit: Infinity, gap: 0 })));
  const solution = runs[0].result.best?.solution;
  const figures = solution ? [...goalsOf(matrix).map((row) => solution.rowActivity[row]), solution.objective] : [NaN];
  return { seconds: Math.min(...runs.map(({ seconds }) => seconds)), figures };
}

/** Each of our figures is the least that HiGHS can find while the ones before it are held. */
function confirm(
  oracle: Oracle,
  matrix: ModelMatrix,
  figures: readonly number[],
): { seconds: number; agrees: boolean } {
  const goals = goalsOf(matrix);
  const answers = figures.map((_, at) => {
    const held = holding(
      matrix.problem,
      goals,
      figures.slice(0, at).map((sum) => sum + 1e-6),
    );
    return oracle.solve(at < goals.length ? aimingAt(held, goals[at]) : held, { solver: 'ipm', run_crossover: 'on' });
  });
  return {
    seconds: answers.reduce((sum, { seconds }) => sum + seconds, 0),
    agrees: answers.every(
      ({ objective }, at) => Math.abs(objective - figures[at]) <= 1e-2 + 1e-6 * Math.abs(objective),
    ),
  };
}

/** An overloaded network-8k, priority by priority, against its plain solve. */
export const run: Suite = async (wanted) => {
  const oracle = await loadOracle();
  const workbook = XlsxWorkbook.open(readFileSync(sharedPath('cases', 'large', 'network-8k.xlsx')));
  const model = readWorkbook(await workbook.read()).scenarios[0].model as Model;
  const plain = solve(matrixOf(model)).seconds;
  const print = startTable('Overload', 'Plain s', 'Priorities s', 'Ratio', 'HiGHS s', 'Unmet by priority');
  const wrong: string[] = [];
  const goals: Goal[] = [];
  for (const each of CASES.filter(({ name }) => wanted(name))) {
    const matrix = matrixOf(overloaded(model, each));
    const { seconds, figures } = solve(matrix);
    const peer = confirm(oracle, matrix, figures);
    if (!peer.agrees) wrong.push(each.name);
    const unmet = figures.slice(0, -1).map(Math.round).join(' / ');
    print(
      each.name,
      plain.toFixed(2),
      seconds.toFixed(2),
      (seconds / plain).toFixed(2),
      peer.seconds.toFixed(2),
      unmet,
    );
    goals.push(atMost(`${each.name}, time over that of the plain solve`, seconds / plain, 2));
  }
  return [allRight(wrong), ...goals];
};
