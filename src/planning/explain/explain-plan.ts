import { analyse, type Allowance } from '../../solver/analysis/sensitivity';
import type { Basis, OptimalLp, Problem, Vertex } from '../../solver/problem';
import type { ModelMatrix } from '../build-matrix';
import type { Model } from '../model';
import type { Plan, ScenarioResult } from '../plan';
import { readHindrances, readPlan } from '../read-plan';
import { findBottlenecks, type Units } from './bottlenecks';
import { explainDemands } from './demand-reasons';
import { explainIdleActivities, freeIdleColumns } from './idle-reasons';
import { Margins } from './margins';
import { explainMisses, reasonsFor } from './misses';

/** Of each kind. More would not be read, and the result tables have the prices for all. */
const MOST_REASONS = 50;

export type ExplainedPlan = Plan & Pick<ScenarioResult, 'bottlenecks' | 'reasons' | 'shortages'>;

/** The plan of an optimum of `problem`: the matrix's own, or the one that holds its whole-number decisions fixed, or
 * what is unmet. `stages` are the optima of the priorities. */
export function explainPlan(
  model: Model,
  matrix: ModelMatrix,
  problem: Problem,
  solution: OptimalLp,
  units: Units,
  allowance: Allowance,
  stages: readonly Vertex[] = [],
): { plan: ExplainedPlan; basis: Basis } {
  const idle = freeIdleColumns(new Margins(matrix, problem, solution));
  return analyse(problem, solution, idle, allowance, (sensitivity) => {
    const { optimum, ranges } = sensitivity;
    const tables = readPlan(matrix, optimum, ranges);
    const bottlenecks = findBottlenecks(matrix, units, sensitivity);
    const margins = new Margins(matrix, problem, optimum, readHindrances(matrix, optimum));
    const misses = explainMisses(matrix, tables, margins, stages);
    const ofDemands = explainDemands(margins, MOST_REASONS);
    // What goes unmet by priority is no matter of money, so prices cannot explain it.
    const ofUnmet = tables.unmet === undefined ? undefined : reasonsFor(misses.shortages ?? [], MOST_REASONS);
    const reasons = [
      ...(ofUnmet ? [...ofUnmet, ...ofDemands.filter(({ kind }) => kind === 'unserved')] : ofDemands),
      ...explainIdleActivities(margins, model, MOST_REASONS),
    ];
    return { plan: { ...tables, bottlenecks, reasons, ...misses }, basis: optimum.basis };
  });
}
