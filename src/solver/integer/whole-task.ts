import type { OptimalLp } from '../problem';
import {
  CHECK_GRACE_SECONDS,
  DEFAULT_GAP,
  EXACT_WORK,
  OPEN_NODE_BYTES,
  WARM_CHECK_CHANGES,
  WARM_CHECK_ROWS,
} from '../tuning/search';
import { solveSubproblem } from './branch-and-cut';
import { type Check, Incumbent } from './incumbent';
import { type IntegerProblem, withIntegersFixed } from './model/mip-model';
import { Random } from './random';
import type { Hints, Task } from './search';
import { Pseudocosts } from './tree/pseudocosts';
import type { WorkMeter } from './work-meter';

/** The task of searching a problem as it was given, with no limit but the meter's clock. */
export function wholeTask(own: Pick<Task, 'meter' | 'incumbent'> & Partial<Task>): Task {
  const task: Task = {
    random: new Random(),
    nodeLimit: Infinity,
    workLimit: Infinity,
    mostBytes: OPEN_NODE_BYTES,
    plain: false,
    solveSubproblem: (subproblem) => solveSubproblem(subproblem, task),
    ...own,
  };
  return task;
}

export function firstHints({ matrix }: IntegerProblem, stage: Int32Array | undefined): Hints {
  return { stage, cuts: [], pseudocosts: new Pseudocosts(matrix.columns) };
}

/** It checks each solution on the problem as it was given. */
export function incumbentFor(problem: IntegerProblem, gap: number, meter: WorkMeter): Incumbent<OptimalLp> {
  let coldWork: number | undefined;
  const check: Check<OptimalLp> = (x) => {
    const { best } = incumbent;
    const { rows } = problem.matrix;
    const changes = x.reduce(
      (count, level, j) => count + problem.integer[j] * +(Math.abs(level - (best?.x[j] ?? level)) > 0.5),
      0,
    );
    const basis = rows >= WARM_CHECK_ROWS && changes <= WARM_CHECK_CHANGES ? best?.basis : undefined;
    const fixed = meter.solveLp(withIntegersFixed(problem, x), { basis, coldWork }, CHECK_GRACE_SECONDS);
    if (!basis && fixed.status === 'optimal') coldWork = fixed.work;
    return fixed.status === 'optimal' ? fixed : fixed.status === 'infeasible' ? 'infeasible' : 'unknown';
  };
  const incumbent: Incumbent<OptimalLp> = new Incumbent(check, () =>
    meter.work < EXACT_WORK && gap <= DEFAULT_GAP ? 0 : gap,
  );
  return incumbent;
}
