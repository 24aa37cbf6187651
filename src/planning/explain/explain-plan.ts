import type { Problem, Vertex } from '../../solver/problem';
import type { ModelMatrix } from '../build-matrix';
import type { Model } from '../model';
import type { Plan, ScenarioResult } from '../plan';
import { readHindrances, readPlan } from '../read-plan';
import { explainDemands } from './demand-reasons';
import { explainIdleActivities } from './idle-reasons';
import { Margins } from './margins';
import { explainMisses, reasonsFor } from './misses';

/** Of each kind. More would not be read, and the result tables have the prices for all. */
const MOST_REASONS = 50;

export type ExplainedPlan = Plan & Pick<ScenarioResult, 'reasons' | 'shortages'>;

/** The plan of an optimum of `problem`: the matrix's own, or the one that holds its whole-number decisions fixed, or
 * what is unmet. `stages` are the optima of the priorities. */
export function explainPlan(
  model: Model,
  matrix: ModelMatrix,
  problem: Problem,
  optimum: Vertex,
  stages: readonly Vertex[],
): ExplainedPlan {
  const tables = readPlan(matrix, optimum);
  const margins = new Margins(matrix, problem, optimum, readHindrances(matrix, optimum));
  const misses = explainMisses(matrix, tables, margins, stages);
  const ofDemands = explainDemands(margins, MOST_REASONS);
  // What goes unmet by priority is no matter of money, so prices cannot explain it.
  const ofUnmet = tables.unmet === undefined ? undefined : reasonsFor(misses.shortages ?? [], MOST_REASONS);
  const reasons = [
    ...(ofUnmet ? [...ofUnmet, ...ofDemands.filter(({ kind }) => kind === 'unserved')] : ofDemands),
    ...explainIdleActivities(margins, matrix.draft.columns.subject, model, MOST_REASONS),
  ];
  return { ...tables, reasons, ...misses };
}
