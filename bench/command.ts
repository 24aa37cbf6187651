// The whole command against its first release, and against HiGHS's bare solve. It prints Markdown tables.
import type { Model } from '../src/planning/model';
import type { PlainTables } from '../src/workbook/plain-tables';
import { readWorkbook } from '../src/workbook/read-workbook';
import { loadOracle } from '../test/solver/highs';
import { BASELINE, baselineCommand, type CommandRun, currentCommand, runCommand, writeWorkbook } from './built-command';
import { isClose } from './mps-set';
import { casePath, readCase, readCaseSheets } from './plan-matrix';
import { allRight, atMost, type Goal, startMarkdownTable, type Suite } from './suite';

const SCENARIOS = 20;
const TURNS_AGAINST_HIGHS = 5;

const RACES = [
  { name: 'network-8k', runs: 9, target: 0.45, book: () => casePath('large', 'network-8k') },
  { name: 'one-plant-52k', runs: 5, target: 0.45, book: () => casePath('large', 'one-plant-52k') },
  { name: 'network-55k', runs: 1, target: 0.45, book: () => casePath('hard', 'network-55k') },
  { name: 'twenty-scenarios', runs: 3, target: 0.4, book: withScenarios },
];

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

async function withScenarios(): Promise<string> {
  const [{ model }] = readWorkbook(await readCaseSheets('large', 'network-8k')).scenarios;
  return writeWorkbook(changeTabs(model as Model), casePath('large', 'network-8k'));
}

function median(figures: number[]): number {
  return figures.sort((a, b) => a - b)[figures.length >> 1];
}

/** The commands take turns. Each figure is the median of its runs. */
async function runInTurn(commands: readonly string[], book: string, runs: number): Promise<CommandRun[]> {
  const all = commands.map((): CommandRun[] => []);
  for (let turn = 0; turn < runs; turn++) {
    for (const [at, command] of commands.entries()) all[at].push(await runCommand(command, book));
  }
  return all.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    megabytes: median(own.map(({ megabytes }) => megabytes)),
    profits: own[0].profits,
  }));
}

function agree(profits: readonly number[], expected: readonly number[]): boolean {
  return (
    expected.length > 0 && profits.length === expected.length && profits.every((own, at) => isClose(own, expected[at]))
  );
}

async function againstBaseline(current: string, races: typeof RACES, wrong: string[]): Promise<Goal[]> {
  if (races.length === 0) return [];
  const baseline = baselineCommand();
  const print = startMarkdownTable('Workbook', BASELINE, 'Now', 'Ratio', `Memory of ${BASELINE}`, 'Memory now');
  const goals: Goal[] = [];
  for (const { name, runs, target, book } of races) {
    const [before, now] = await runInTurn([baseline, current], await book(), runs);
    if (!agree(now.profits, before.profits)) wrong.push(name);
    const ratio = now.seconds / before.seconds;
    const times = [before, now].map(({ seconds }) => `${seconds.toFixed(2)} s`);
    print(name, ...times, ratio.toFixed(2), ...[before, now].map(({ megabytes }) => `${megabytes.toFixed(0)} MB`));
    goals.push(
      atMost(`${name}, time over that of ${BASELINE}`, ratio, target),
      atMost(`${name}, memory over that of ${BASELINE}`, now.megabytes / before.megabytes, 1),
    );
  }
  return goals;
}

async function againstHighs(current: string, name: string, wrong: string[]): Promise<Goal> {
  const [{ problem }, oracle] = [await readCase('large', name), await loadOracle()];
  const turns = [];
  for (let turn = 0; turn < TURNS_AGAINST_HIGHS; turn++) {
    const ours = await runCommand(current, casePath('large', name));
    turns.push({ ours, interior: oracle.solve(problem, { solver: 'ipm', run_crossover: 'on' }) });
  }
  const ours = { ...turns[0].ours, seconds: median(turns.map((turn) => turn.ours.seconds)) };
  const interior = { ...turns[0].interior, seconds: median(turns.map((turn) => turn.interior.seconds)) };
  // Past the interior point's time, the dual simplex can no longer be the faster.
  const dual = oracle.solve(problem, { solver: 'simplex', time_limit: interior.seconds });
  const faster = dual.status === 'optimal' && dual.seconds < interior.seconds ? dual : interior;
  if (!agree(ours.profits, [-(faster.objective ?? NaN)])) wrong.push(name);
  const ratio = ours.seconds / faster.seconds;
  const print = startMarkdownTable('Workbook', "HiGHS's bare solve", 'Our whole command', 'Ratio');
  print(name, `${faster.seconds.toFixed(2)} s`, `${ours.seconds.toFixed(2)} s`, ratio.toFixed(2));
  return atMost(`${name}, time over the bare solve of HiGHS's faster method`, ratio, 0.35);
}

export const run: Suite = async (wanted) => {
  const current = currentCommand();
  const wrong: string[] = [];
  const races = RACES.filter(({ name }) => wanted(name));
  const goals = await againstBaseline(current, races, wrong);
  if (wanted('network-16k')) goals.push(await againstHighs(current, 'network-16k', wrong));
  return [allRight(wrong), ...goals];
};
