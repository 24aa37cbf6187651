import { explainNoPlan } from '../planning/explain/no-plan';
import { explainUnlimitedProfit } from '../planning/explain/unlimited-profit';
import type { Message } from '../planning/model';
import type { ScenarioResult } from '../planning/plan';
import { buildScenario, type Prepared } from './build-scenario';
import { type Found, withDecisionsOf } from './find-plan';
import type { Report, Reporter, ScenarioAnswer, ScenarioJob } from './jobs';
import { type Planned, planScenario } from './plan-scenario';
import { emptyResult } from './scenario-result';
import { explainScore, warnOfFrozenLevels } from './score';
import { adopt } from './team/adopt';
import type { News } from './team/news';
import { withPlan } from './verified-plan';
import { hasWholeNumbers } from './work-estimate';

const INVALID = 'The input has errors, so nothing was solved.';
export const OUT_OF_TIME = 'The time limit passed before a plan was found. Raise the Time limit in Settings.';
export const RUN_CANCELLED = 'The run was cancelled before a plan was found.';
export const INACCURATE =
  'No answer passed the accuracy check, so none is shown. Numbers of very different sizes are the usual cause: ' +
  'write "unlimited" in place of a huge limit, and use units that keep amounts between 0.001 and 1,000,000.';

/** Base's plan is a start for other scenarios once its search has taken this share of the time limit. */
const LONG_SEARCH_SHARE = 0.25;
/** At most this share of the time limit is kept back from a search for whole numbers. */
const PRICING_SHARE = 0.05;

/** The seconds of building, and the moments at which solving began and must end. */
interface Times {
  readonly build: number;
  readonly solving: number;
  readonly deadline: number;
}

export function warning(text: string): Message {
  return { severity: 'warning', cell: null, text };
}

export function describeFault(fault: string): string {
  const isMemory = /memory|allocation/i.test(fault);
  const cure = isMemory
    ? 'Try fewer periods, or one scenario at a time.'
    : 'This is a fault in Etaplan: please report it.';
  return `Solving ended early (${fault}). ${cure}`;
}

export function invalid(name: string, messages: readonly Message[]): ScenarioAnswer {
  return { result: { ...emptyResult(name, 'invalid'), explanation: INVALID }, messages };
}

function withoutPlan(job: ScenarioJob, built: Prepared, found: Found, deadline: number): ScenarioResult {
  const [{ name }, { model, matrix }, { status }] = [job.scenario, built, found];
  if (status === 'infeasible' && job.wanted === 'score') {
    return { ...emptyResult(name, status, matrix.problem), ...explainScore(built, deadline) };
  }
  if (status === 'infeasible' || status === 'unbounded') {
    const why =
      status === 'infeasible' ? explainNoPlan(model, matrix, deadline) : explainUnlimitedProfit(matrix, deadline);
    return { ...emptyResult(name, status, matrix.problem), ...why };
  }
  const explanation = status === 'stopped' ? OUT_OF_TIME : INACCURATE;
  return { ...emptyResult(name, 'stopped', matrix.problem), bound: found.bound ?? null, explanation };
}

/** Explains the result of a search, or the team's plan if that is better. */
export type Conclude = (news?: News) => ScenarioAnswer;

/** One scenario from its model to its explained result. */
export function solveScenario(job: ScenarioJob, report: Reporter): ScenarioAnswer {
  return searchScenario(job, report)();
}

export function searchScenario(job: ScenarioJob, report: Reporter): Conclude {
  const { name } = job.scenario;
  if (!job.ended) report({ stage: 'building' });
  const began = performance.now();
  const unsettled = buildScenario(job.scenario);
  if (!unsettled.built) return () => invalid(name, unsettled.messages);

  report({ stage: 'solving' });
  const build = (performance.now() - began) / 1000;
  const solving = performance.now() - 1000 * (job.ended?.seconds ?? 0);
  const { settings } = unsettled.built.model;
  const deadline = solving + 1000 * (job.timeLimit ?? settings.timeLimit);
  // Pricing a search's last plan takes about as long as building did.
  const reserve = unsettled.built.matrix.problem.integer
    ? Math.min(1000 * build, PRICING_SHARE * (deadline - solving))
    : 0;
  const planned = job.ended
    ? { ...unsettled, found: job.ended.found }
    : planScenario(unsettled, { deadline: deadline - reserve, start: job.start, basePlan: job.basePlan, report });
  return (news) => {
    const { built, found } = planned;
    const best = built && found && news ? adopt(built.matrix, found, news, settings.gap) : found;
    return conclude(job, { ...planned, found: best }, { build, solving, deadline }, report);
  };
}

function conclude(
  job: ScenarioJob,
  { built, messages, found }: Planned,
  { build, solving, deadline }: Times,
  report: Reporter,
): ScenarioAnswer {
  const { name } = job.scenario;
  if (!built && messages.some(({ severity }) => severity === 'error')) return invalid(name, messages);
  if (!built || !found) return { result: { ...emptyResult(name, 'stopped'), explanation: OUT_OF_TIME }, messages };
  const { model, matrix } = built;
  const seconds = { build, solve: (performance.now() - solving) / 1000 };
  if (job.wanted === 'start' && !found.best) return { result: emptyResult(name, 'stopped'), messages };

  const { status, iterations } = found;
  report({ stage: 'explaining', verdict: status === 'infeasible' || status === 'unbounded' ? status : undefined });
  const planned = withPlan(job, built, found);
  const result = planned?.result ?? withoutPlan(job, built, found, deadline);
  const startsOthers = planned && (job.wanted === 'start' || job.wanted === 'both');
  const isLong = 1000 * seconds.solve > LONG_SEARCH_SHARE * (deadline - solving);
  return {
    result: { ...result, iterations, seconds },
    messages: [
      ...messages,
      ...(planned?.warnings ?? []),
      ...(status === 'failed' ? [warning(INACCURATE)] : warnOfFrozenLevels(model, result.causes)),
    ],
    start:
      startsOthers && !hasWholeNumbers(job.scenario)
        ? { identities: matrix.identities(), basis: planned.basis }
        : undefined,
    basePlan:
      startsOthers && isLong && found.best ? { identities: matrix.identities(), x: found.best.solution.x } : undefined,
  };
}

/** What a job had found when it was cancelled, or when a `fault` ended it. */
export function salvageScenario(job: ScenarioJob, known: Report | undefined, fault: string | null): ScenarioAnswer {
  const { name, model } = job.scenario;
  if (!model) return invalid(name, []);
  const stoppage = fault === null ? null : describeFault(fault);
  const messages = stoppage === null ? [] : [warning(stoppage)];
  const { best, bound, verdict, iterations = 0 } = known ?? {};
  const { built, messages: ofInput } = best ? buildScenario(job.scenario) : { built: null, messages: [] };
  const planned = best && built && withPlan(job, built, { ...withDecisionsOf(built.matrix, best), bound });
  if (planned)
    return {
      result: { ...planned.result, iterations },
      messages: [...ofInput, ...planned.warnings, ...messages],
    };
  const explanation = stoppage ?? (verdict ? 'The run was cancelled before the reason was found.' : RUN_CANCELLED);
  const result = emptyResult(name, verdict ?? 'stopped');
  return { result: { ...result, bound: verdict ? null : (bound ?? null), iterations, explanation }, messages };
}
