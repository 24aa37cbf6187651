import { NO_TABLES, type ScenarioResult, type ScenarioStatus } from '../planning/plan';
import type { Problem } from '../solver/problem';
import { countNonzeros } from '../solver/sparse/matrix';

/** A result with no plan, and so with every table empty. Its fields stand in the order in which the JSON gives them. */
export function emptyResult(name: string, status: ScenarioStatus, problem?: Problem): ScenarioResult {
  const matrix = problem?.matrix;
  return {
    name,
    status,
    profit: null,
    bound: null,
    verified: false,
    matrix: { rows: matrix?.rows ?? 0, columns: matrix?.columns ?? 0, nonzeros: matrix ? countNonzeros(matrix) : 0 },
    iterations: 0,
    seconds: { build: 0, solve: 0 },
    breakdown: [],
    decisionsFixed: false,
    ...NO_TABLES,
    bottlenecks: [],
    reasons: [],
    explanation: null,
    causes: [],
    repairs: [],
  };
}
