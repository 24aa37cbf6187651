import type { ModelMatrix } from '../planning/build-matrix';
import { describeBottleneck, type Units } from '../planning/explain/bottlenecks';
import { explainPlan } from '../planning/explain/explain-plan';
import { questionsOf } from '../planning/explain/questions';
import type { Message } from '../planning/model';
import type { ScenarioResult } from '../planning/plan';
import { addRanges, reviewPlan } from '../planning/read-plan';
import { verifyPlan } from '../planning/verify-plan';
import type { Fault } from '../planning/verify/audit';
import { analyse, type Answers } from '../solver/analysis/sensitivity';
import type { Basis, Vertex } from '../solver/problem';
import type { Prepared } from './build-scenario';
import { type Found, GRACE } from './find-plan';
import type { ScenarioJob } from './jobs';
import { emptyResult } from './scenario-result';

export interface VerifiedPlan {
  /** It has no plan if that breaks a rule. */
  readonly result: ScenarioResult;
  readonly basis: Basis;
  readonly warnings: readonly Message[];
}

function describeBreach([{ rule, text }]: readonly Fault[]): string {
  return (
    `The plan that was found breaks the rule "${rule}", so it is not shown: ${text}. ` +
    'This is a fault in Etaplan, not in your workbook: please report it.'
  );
}

/** The plan of `best` with its reasons, but as yet without ranges and bottlenecks. */
export function verifiedPlan(
  name: string,
  { model, matrix }: Prepared,
  found: Found,
  { problem, solution, stages }: NonNullable<Found['best']>,
): VerifiedPlan {
  const { basis } = solution;
  const plan = explainPlan(model, matrix, problem, solution, stages);
  const faults = verifyPlan(matrix.draft.model, plan);
  if (faults.length > 0) {
    const result = { ...emptyResult(name, 'stopped', problem), explanation: describeBreach(faults) };
    return { result, basis, warnings: [] };
  }
  const status = found.status === 'optimal' ? 'optimal' : 'feasible';
  const bound = found.bound ?? (status === 'optimal' ? plan.profit : null);
  const result = { ...emptyResult(name, status, problem), ...plan, verified: true };
  return {
    result: { ...result, bound: bound === null ? null : Math.max(bound, plan.profit) },
    basis,
    warnings: reviewPlan(matrix, plan),
  };
}

/** The ranges go into the rows that the result has already. */
export function withAnswers(
  result: ScenarioResult,
  matrix: ModelMatrix,
  optimum: Vertex,
  { ranges, gains }: Answers,
  units: Units,
): ScenarioResult {
  if (!result.verified) return result;
  addRanges(matrix, result, optimum, ranges);
  return { ...result, bottlenecks: gains.map((gain) => describeBottleneck(matrix, units, gain)) };
}

/** The plan that was found, verified and fully explained, all on this thread. */
export function withPlan(
  job: Pick<ScenarioJob, 'scenario' | 'units' | 'isMain'>,
  built: Prepared,
  found: Found,
): VerifiedPlan | undefined {
  if (!found.best) return undefined;
  const { problem, solution } = found.best;
  const questions = questionsOf(built.matrix, problem, job.isMain);
  const { optimum, answer } = analyse(problem, solution, questions, performance.now() + 1000 * GRACE);
  const answers = answer();
  const planned = verifiedPlan(job.scenario.name, built, found, { ...found.best, solution: optimum });
  return { ...planned, result: withAnswers(planned.result, built.matrix, optimum, answers, job.units) };
}
