import { AT_LOWER, type Problem, type Vertex } from '../problem';
import {
  LEAST_PASS_PROGRESS,
  LEAST_ROUND_PROGRESS,
  MOST_PRESOLVE_ROUNDS,
  MOST_SUBSTITUTION_FILL,
  THOROUGHLY_PRESOLVED_BELOW,
} from '../tuning/presolve';
import { extractProblem } from './reduced-problem';
import { removeDominatedColumns } from './reductions/dominated-columns';
import { removeDoubletonEquation } from './reductions/doubleton-equation';
import { fixColumn } from './reductions/fixed-column';
import { substituteFreeColumns } from './reductions/free-column';
import { mergeParallelColumns } from './reductions/parallel-columns';
import { mergeParallelRows } from './reductions/parallel-rows';
import { boxColumns, findUnreachedBounds } from './reductions/unreached-bounds';
import { reduceByActivity } from './reductions/row-activity';
import { turnRowIntoBounds } from './reductions/singleton-row';
import { removeSlackColumns } from './reductions/slack-column';
import { removeUnlockedColumn } from './reductions/unlocked-column';
import { WorkingProblem } from './working-problem';

export type Presolved =
  | {
      readonly status: 'reduced';
      /** It may have no rows and no columns. If the original has an optimum, this has one with the same objective. */
      readonly problem: Problem;
      /**
       * From an optimal vertex of the reduced problem to one of the original, with its duals and basis. Check it: where
       * the original has no optimum, the reduced problem may still have one.
       */
      postsolve(vertex: Vertex): Vertex;
    }
  /** Unbounded or infeasible. */
  | { readonly status: 'no-optimum' };

type Pass = (work: WorkingProblem) => void;

const PASSES: readonly Pass[] = [
  (work) => substituteFreeColumns(work, 0),
  (work) => {
    findUnreachedBounds(work);
    followChanges(work);
    if (work.verdict === 'open') removeDominatedColumns(work);
  },
  mergeParallelRows,
  mergeParallelColumns,
  (work) => substituteFreeColumns(work, MOST_SUBSTITUTION_FILL),
];

/**
 * Makes a linear program smaller; whole-number marks are ignored. Cheap reductions follow each change through work
 * lists, between passes over the whole matrix for the dearer ones.
 */
export function presolve(problem: Problem): Presolved {
  const work = new WorkingProblem(problem);
  if (hasCrossedBounds(work)) return { status: 'no-optimum' };
  followChanges(work);
  const fruitful = repeat(work, PASSES);
  // Slacks come last, since they spoil equations that could have taken a row away.
  const size = work.remaining;
  repeat(work, [removeSlackColumns]);
  if (work.remaining < (1 - LEAST_ROUND_PROGRESS) * size) repeat(work, [...fruitful, removeSlackColumns]);
  const { postsolve, verdict } = work;
  if (verdict !== 'open') return { status: verdict };
  boxColumns(work);
  const { problem: reduced, kept } = extractProblem(work);
  return {
    status: 'reduced',
    problem: reduced,
    postsolve: (vertex) => postsolve.restore(reduced, kept, vertex),
  };
}

function hasCrossedBounds({ lower, upper }: WorkingProblem): boolean {
  for (let v = 0; v < lower.length; v++) if (lower[v] > upper[v]) return true;
  return false;
}

/** Returns the passes that are worth another turn. A large problem drops each one that has found little. */
function repeat(work: WorkingProblem, passes: readonly Pass[]): readonly Pass[] {
  const leastYield = work.matrix.nonzeros > THOROUGHLY_PRESOLVED_BELOW ? LEAST_PASS_PROGRESS : 0;
  for (let round = 0; round < MOST_PRESOLVE_ROUNDS; round++) {
    const size = work.remaining;
    passes = passes.filter((pass) => apply(work, pass) >= leastYield * size);
    if (work.remaining >= (1 - LEAST_ROUND_PROGRESS) * size) break;
  }
  return passes;
}

/** Returns how many rows and columns went. */
function apply(work: WorkingProblem, pass: Pass): number {
  const size = work.remaining;
  if (work.verdict === 'open') pass(work);
  followChanges(work);
  return size - work.remaining;
}

function followChanges(work: WorkingProblem): void {
  const { changedRows, changedColumns } = work;
  while (work.verdict === 'open' && changedRows.size + changedColumns.size > 0) {
    while (changedColumns.size > 0) reduceColumn(work, changedColumns.take());
    while (changedRows.size > 0) reduceRow(work, changedRows.take());
  }
}

function reduceColumn(work: WorkingProblem, column: number): void {
  if (work.removed[column]) return;
  if (work.lower[column] === work.upper[column]) fixColumn(work, column, AT_LOWER);
  else removeUnlockedColumn(work, column);
}

function reduceRow(work: WorkingProblem, row: number): void {
  const { rows, removed } = work;
  if (removed[work.firstRow + row]) return;
  const entry = rows.first[row];
  if (rows.length[row] === 1) return turnRowIntoBounds(work, row, work.columns.of[entry], work.value[entry]);
  reduceByActivity(work, row);
  if (rows.length[row] === 2 && work.isEquation(row)) removeDoubletonEquation(work, row);
}
