import type { SolverOptions } from '../../solver/problem';
import { shareOfTime } from '../../solver/analysis/find-point';
import { secondsLeft } from '../../solver/clock';
import type { Problem } from '../../solver/problem';
import { ModelMatrix } from '../build-matrix';
import { Findings } from '../findings';
import type { BigM } from '../matrix/big-m';
import type { Built } from '../planning-matrix';
import { AffordableLevels } from './affordable-levels';

/** From here on a bound may be a planner's way to say "unlimited" rather than a real amount. */
export const HUGE_BOUND = 99_999;
/** The share of the time that bounds from money may take, where each level has some bound without them. */
export const BOUNDING_SHARE = 0.2;

export interface Settling extends Pick<SolverOptions, 'onProgress'> {
  /** A bound that may cut off the best plan will do for finding any. */
  readonly purpose: 'best plan' | 'any plan';
  /** Of the whole solve, on the clock of `performance.now`. */
  readonly deadline: number;
}

/**
 * The first step of solving. It replaces the big-Ms that flows leave huge or infinite, which takes linear programs, and
 * reports the levels that nothing bounds. With neither a matrix nor a message, the time ran out.
 */
export function settleBigMs(matrix: ModelMatrix, { purpose, deadline, onProgress }: Settling): Built<ModelMatrix> {
  const { draft, problem, contradictions } = matrix;
  const { bigMs } = draft;
  const huge = [...matrix.most.keys()].filter((k) => matrix.most[k] >= HUGE_BOUND);
  if (huge.length === 0 || contradictions.length > 0) return { matrix, messages: [] };
  const until = matrix.most.includes(Infinity) ? deadline : shareOfTime(deadline, BOUNDING_SHARE);
  const most = new AffordableLevels(problem, bigMs, matrix.most, huge, until, onProgress)
    .find()
    .map((bound, k) => (bound === Infinity && purpose === 'any plan' ? ample(problem, bigMs[k]) : bound));
  if (!most.includes(Infinity)) return { matrix: new ModelMatrix(draft, problem, most), messages: [] };
  if (secondsLeft(deadline) <= 0) return { matrix: null, messages: [] };
  const findings = new Findings();
  for (const { level, cell, askForMax } of bigMs.filter((_, k) => most[k] === Infinity)) {
    findings.error('things that need a Max', cell, askForMax(draft.columns.subject[level].name));
  }
  return { matrix: null, messages: findings.messages() };
}

function ample({ columnLower }: Problem, { level, least, unit }: BigM): number {
  return Math.ceil(HUGE_BOUND + Math.max(least / unit, columnLower[level]));
}
