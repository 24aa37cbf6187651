import type { Questions } from '../../solver/analysis/sensitivity';
import type { Problem } from '../../solver/problem';
import type { PlanningMatrix } from '../planning-matrix';
import { isDecided } from './margins';

/** The work allowed for ranges of prices and costs: enough for all of some 8,000 rows, and of some 3,000. */
const COST_WORK = { main: 60_000_000, other: 6_000_000 };
/** Bounds are few, so the work for them may grow with the problem. */
const BOUND_WORK = { least: 100_000_000, perVariable: 5_000 };

/** What a plan's explanations will need to know of the optimum of `problem`. A `main` plan is read in more detail. */
export function questionsOf(matrix: PlanningMatrix, problem: Problem, isMain: boolean): Questions {
  const { columns, rows } = problem.matrix;
  const [ranged, limits, mayIdle, capacities]: number[][] = [[], [], [], []];
  for (let variable = 0; variable < columns + rows; variable++) {
    const kind = matrix.traits(variable);
    if (kind.ranged) (variable < columns ? ranged : limits).push(variable);
    if (kind.name === 'capacity') capacities.push(variable);
    if (kind.name === 'activity' && !isDecided(matrix, problem, variable)) mayIdle.push(variable);
  }
  return {
    columns: Int32Array.from(ranged),
    costWork: COST_WORK[isMain ? 'main' : 'other'],
    rows: Int32Array.from(limits),
    boundWork: Math.max(BOUND_WORK.least, BOUND_WORK.perVariable * (columns + rows)),
    mayIdle: Int32Array.from(mayIdle),
    capacities: Int32Array.from(capacities),
  };
}

/** Only what the bottlenecks need. */
export function bottleneckQuestions(matrix: PlanningMatrix, problem: Problem): Questions {
  const none = new Int32Array(0);
  return { ...questionsOf(matrix, problem, false), columns: none, rows: none, mayIdle: none };
}
