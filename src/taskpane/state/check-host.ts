import { proxy, wrap } from 'comlink';
import { BELIEFS, type Belief } from '../../excel/self-check/beliefs';
import { expectSame, Mismatch } from '../../excel/self-check/scratch';
import { runSelfCheck, type SelfCheck } from '../../excel/self-check/self-check';
import { sheetsFromTables } from '../../workbook/plain-tables';
import type { PlanningWorker } from '../worker/planning-worker';
import { startPlanningWorker } from './start-worker';

/** A chair earns 20 an hour and a desk 15, so the plan makes all 12 chairs and then 7 desks. */
const WORKSHOP = {
  Materials: [
    ['Material', 'Sell price', 'Sell max'],
    ['Desk', 60, null],
    ['Chair', 20, 12],
  ],
  Resources: [
    ['Resource', 'Capacity'],
    ['Lathe', 40],
  ],
  Activities: [
    ['Activity', 'Desk', 'Chair', 'Lathe'],
    ['Make desks', 1, null, 4],
    ['Make chairs', null, 1, 1],
  ],
};

const SOLVER: Belief = {
  claim: 'The solver runs in a worker of this web view, and finds a known profit',
  async check() {
    // A worker of its own leaves the planner's plan in the pane.
    const thread = startPlanningWorker();
    const stopped = new Promise<never>((_, reject) => {
      thread.addEventListener('error', () => reject(new Mismatch('the worker did not load')));
    });
    try {
      const worker = wrap<PlanningWorker>(thread);
      const run = worker.take(sheetsFromTables(WORKSHOP)).then(() =>
        worker.optimise(
          ['Base'],
          proxy(() => undefined),
        ),
      );
      const { scenarios } = await Promise.race([run, stopped]);
      expectSame(
        scenarios.map(({ status, profit }) => [status, profit?.toFixed(2)]),
        [['optimal', '660.00']],
      );
    } finally {
      thread.terminate();
    }
  },
};

export function checkHost(onProgress: (share: number) => void): Promise<SelfCheck> {
  return runSelfCheck(onProgress, [SOLVER, ...BELIEFS]);
}
