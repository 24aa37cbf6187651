import { existsSync, readFileSync } from 'node:fs';
import type { Problem } from '../src/solver/problem';
import { solveLp } from '../src/solver/solve-lp';
import { sheetsFromTables } from '../src/workbook/plain-tables';
import { type HighsAnswer, loadOracle } from '../test/solver/highs';
import { vertexFaults } from '../test/solver/optimality';
import { isClose } from './mps-set';
import { networkTables } from './network-tables';
import { baseMatrix, readCase } from './plan-matrix';
import { allRight, atMost, type Goal, sharedPath, startTable, type Suite, timed } from './suite';

const CASES = [
  ['core', 'network-2k'],
  ['large', 'network-8k'],
  ['large', 'network-16k'],
  ['large', 'network-20k'],
  ['large', 'one-plant-52k'],
  ['hard', 'network-55k'],
  ['hard', 'exports-1000x26'],
];

/** A workbook's, unless it sets another. A solve that it stops counts as wrong. */
const TIME_LIMIT = 60;
/** On the hard cases HiGHS could run for minutes, so it is stopped at this many times our time. */
const HARD_PATIENCE = 4;

/** Without the shared data. */
const GENERATED = [20, 60, 120].map((products) => ['generated', `${products}-products`]);

/** Where no optimum is known, HiGHS's stands for it. */
async function load(folder: string, name: string): Promise<{ problem: Problem; optimum?: number }> {
  if (folder === 'hard') return readCase(folder, name);
  if (folder !== 'generated')
    return { problem: (await readCase(folder, name)).problem, optimum: -expectedProfit(folder, name) };
  return baseMatrix(sheetsFromTables(networkTables({ products: parseInt(name), plants: 4, periods: 18 }, 1)));
}

function expectedProfit(folder: string, name: string): number {
  const text = readFileSync(sharedPath('cases', folder, `${name}.json`), 'utf8');
  return (JSON.parse(text) as { scenarios: { profit: number }[] }).scenarios[0].profit;
}

/** Under the tests' own checker of feasibility, prices and basis, since HiGHS may be stopped before it can agree. */
function solveChecked(problem: Problem): { objective: number; seconds: number } {
  const { result, seconds } = timed(() => solveLp(problem, { timeLimit: TIME_LIMIT }));
  const sound = result.status === 'optimal' && vertexFaults(problem, result).length === 0;
  return { objective: sound ? result.objective : NaN, seconds };
}

function shown({ status, seconds }: HighsAnswer): string {
  return `${status === 'stopped' ? 'over ' : ''}${seconds.toFixed(2)}`;
}

/** Races the faster of HiGHS's two methods. Both end at an optimal basis, as we do. */
export const run: Suite = async (wanted) => {
  const oracle = await loadOracle();
  const print = startTable('Workbook', 'Rows', 'Columns', 'Ours s', 'Interior point s', 'Dual simplex s', 'Ratio');
  const wrong: string[] = [];
  const goals: Goal[] = [];
  for (const [folder, name] of (existsSync(sharedPath()) ? CASES : GENERATED).filter(([, name]) => wanted(name))) {
    const { problem, optimum } = await load(folder, name);
    const ours = solveChecked(problem);
    const patience = folder === 'hard' ? HARD_PATIENCE * ours.seconds : TIME_LIMIT;
    const interior = oracle.solve(problem, { solver: 'ipm', run_crossover: 'on', time_limit: patience });
    // Past the interior point's time, the dual simplex can no longer be the faster.
    const dual = oracle.solve(problem, { solver: 'simplex', time_limit: interior.seconds });
    const finished = [interior, dual].filter(({ status }) => status !== 'stopped');
    const objective = optimum ?? finished[0]?.objective ?? ours.objective;
    if (!isClose(ours.objective, objective)) wrong.push(name);
    if (!finished.every((answer) => answer.status === 'optimal' && isClose(answer.objective, objective)))
      wrong.push(`${name} (HiGHS)`);
    const ratio = ours.seconds / Math.min(interior.seconds, dual.seconds);
    const { rows, columns } = problem.matrix;
    print(
      name,
      rows,
      columns,
      ours.seconds.toFixed(2),
      shown(interior),
      shown(dual),
      `${finished.length > 0 ? '' : 'under '}${ratio.toFixed(2)}`,
    );
    goals.push(atMost(`${name}, time over that of HiGHS's faster method`, ratio, 0.33));
  }
  return [allRight(wrong), ...goals];
};
