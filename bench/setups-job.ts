// One solver on one workbook, in a process of its own so that its memory is its own.
import { isMainThread } from 'node:worker_threads';
import '../src/library/solver-thread';
import { solverThreads } from '../src/library/solver-threads';
import { optimise } from '../src/optimise/optimise';
import type { Progress } from '../src/optimise/outcome';
import { readWorkbook } from '../src/workbook/read-workbook';
import { loadOracle } from '../test/solver/highs';
import { baseMatrix } from './plan-matrix';
import { readSheets } from './setups-cases';

/** Costs are minus the profit. Without a plan the cost is Infinity, and without a bound that is -Infinity. */
export interface Searched {
  readonly cost: number;
  readonly bound: number;
  readonly seconds: number;
}

export interface OurRun extends Searched {
  readonly isProved: boolean;
  readonly isVerified: boolean;
  /** From the cells in memory, so with reading the model and building its matrix. */
  readonly secondsToFirstPlan: number;
  readonly megabytes: number;
}

async function ours(name: string, timeLimit: number, cores: number): Promise<OurRun> {
  // As in the command, a thread loads while the file is read.
  const threads = solverThreads(process.argv[1], true);
  const sheets = await readSheets(name);
  const started = performance.now();
  let firstPlan = Infinity;
  const onProgress = ({ profit, stage }: Progress): void => {
    if (profit !== undefined || stage === 'explaining') firstPlan = Math.min(firstPlan, performance.now());
  };
  const maxWorkers = Math.min(threads.maxWorkers, cores);
  const { outcome } = await optimise(sheets, { timeLimit, onProgress, ...threads, maxWorkers });
  const [{ profit, bound, status, verified, seconds }] = outcome.scenarios;
  return {
    cost: -(profit ?? -Infinity),
    bound: -(bound ?? Infinity),
    seconds: seconds.solve,
    isProved: status === 'optimal',
    isVerified: verified === true,
    secondsToFirstPlan: profit === null ? Infinity : (firstPlan - started) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

async function highs(name: string, timeLimit: number): Promise<Searched> {
  const sheets = await readSheets(name);
  const gap = readWorkbook(sheets).scenarios[0].model?.settings.gap ?? 0;
  const options = { time_limit: timeLimit, mip_rel_gap: gap };
  const { vertex, objective, bound, seconds } = (await loadOracle()).solve(baseMatrix(sheets).problem, options);
  return { cost: vertex ? objective : Infinity, bound: Number.isNaN(bound) ? -Infinity : bound, seconds };
}

export async function runJob(solver: string, name: string, seconds: string, cores: string): Promise<void> {
  if (!isMainThread) return;
  const result = await (solver === 'ours' ? ours : highs)(name, Number(seconds), Number(cores));
  process.send?.(result, () => process.disconnect());
}
