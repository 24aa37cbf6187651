import { explainNoHedge } from '../../planning/hedge/no-hedge';
import type { HedgeResult } from '../../planning/hedge/result';
import { Stack } from '../../planning/hedge/stack';
import { verifyTies } from '../../planning/hedge/verify-ties';
import { ModelTooLarge } from '../../planning/model-size';
import { listed } from '../../planning/wording';
import { shareOfTime } from '../../solver/analysis/find-point';
import { buildScenario } from '../build-scenario';
import type { Report, Reporter } from '../jobs';
import { emptyResult } from '../scenario-result';
import { RUN_CANCELLED, describeFault, INACCURATE, OUT_OF_TIME } from '../solve-scenario';
import { type BaseCommitment, commitToBase, withoutBasePlan } from './base-plan';
import { emptyHedge, hedgeOf } from './hedge-result';
import type { HedgeAnswer, HedgeJob } from './job';
import { readOutcomes } from './outcomes';
import { type SearchedStack, searchStack, withWholeNumbersOf } from './search-stack';

/** The share of the time limit that committing to Base's decisions may take. */
const BASE_PLAN_SHARE = 0.3;

const UNLIMITED =
  'Profit has no limit, because it has none in a scenario of the hedge. See that scenario for the cause.';
const TOO_LARGE = 'The scenarios of the hedge are too large together. List fewer in Hedge, or plan fewer periods.';
const UNPROVED = 'The search was cut short, so a better hedge may exist.';
const TIES_LEFT = 'The search was cut short while breaking ties, so a hedge as good may have a higher expected profit.';
const BASE_PLAN_UNPROVED = "The time ran out while trying Base's decisions, so they may do better than is shown.";

/** Each scenario must have been built before, without errors. */
export function stackOf({ scenarios, periods, caution }: HedgeJob): Stack {
  const stacked = scenarios.map(({ scenario, name, probability, cell, own }) => {
    const { built } = buildScenario(scenario);
    if (!built) throw new Error(`${name} could not be built again`);
    return { name, probability, cell, matrix: built.matrix, profit: own.profit };
  });
  return new Stack(stacked, periods, caution);
}

function cutShortOf({ scenarios }: HedgeJob, { status, leavesTies }: SearchedStack, base: BaseCommitment): string[] {
  const unproved = scenarios.flatMap(({ name, own }) => (own.status === 'feasible' ? name : []));
  return [
    status === 'feasible' ? UNPROVED : [],
    leavesTies ? TIES_LEFT : [],
    base.isCutShort ? BASE_PLAN_UNPROVED : [],
    unproved.length > 0
      ? `The own plan of ${listed(unproved)} is not proved best, so foresight may be worth more.`
      : [],
  ].flat();
}

function withPlan(
  job: HedgeJob,
  stack: Stack,
  searched: SearchedStack,
  base: BaseCommitment,
  deadline: number,
): HedgeResult {
  const { x, status, bound } = searched;
  const starts = base.plans.map((plan) => plan?.start);
  const results = x ? readOutcomes(job, stack, x, { deadline, starts }).flatMap((result) => result ?? []) : [];
  if (results.length < job.scenarios.length) return emptyHedge(job, 'stopped', INACCURATE);
  const unverified = results.find(({ verified }) => !verified);
  if (unverified) return emptyHedge(job, 'stopped', `In ${unverified.name}: ${unverified.explanation}`);
  const [fault] = verifyTies(results, job.periods);
  if (fault !== undefined) {
    const text = `The hedge that was found does not commit the same decisions in every scenario, so it is not shown: ${fault}.`;
    return emptyHedge(job, 'stopped', `${text} This is a fault in Etaplan, not in your workbook: please report it.`);
  }
  const hedge = hedgeOf(job, status === 'optimal' ? status : 'feasible', results, base, bound);
  return { ...hedge, cutShort: cutShortOf(job, searched, base) };
}

function withoutPlan(job: HedgeJob, stack: Stack, { status, bound }: SearchedStack, deadline: number): HedgeResult {
  if (status === 'infeasible') return { ...emptyHedge(job, status, null), ...explainNoHedge(stack, deadline) };
  if (status === 'unbounded') return emptyHedge(job, status, UNLIMITED);
  if (status === 'failed') return emptyHedge(job, 'stopped', INACCURATE);
  return { ...emptyHedge(job, 'stopped', OUT_OF_TIME), bound: bound ?? null, cutShort: [OUT_OF_TIME] };
}

function solveStack(job: HedgeJob, report: Reporter): HedgeAnswer {
  report({ stage: 'building' });
  const began = performance.now();
  const stack = stackOf(job);
  const { matrix } = emptyResult('', 'stopped', stack.join());

  report({ stage: 'solving' });
  const solving = performance.now();
  const deadline = solving + 1000 * job.timeLimit;
  const base = commitToBase(job, stack, shareOfTime(deadline, BASE_PLAN_SHARE), report);
  const known = base.fault === null ? stack.joinPlans(base.plans.flatMap((plan) => plan?.x ?? [])) : undefined;
  if (known && stack.hasWholeNumbers) report({ stage: 'solving', best: known });
  const searched = searchStack(stack, {
    deadline,
    gap: job.gap,
    known,
    ownSeconds: job.scenarios.reduce(
      (sum, { own }) => sum + (own.status === 'optimal' ? own.seconds.solve : Infinity),
      0,
    ),
    report: (news) => report({ ...news, iterations: news.iterations && base.iterations + news.iterations }),
  });
  const seconds = { build: (solving - began) / 1000, solve: (performance.now() - solving) / 1000 };

  const { status, x, messages = [] } = searched;
  report({ stage: 'explaining', verdict: status === 'infeasible' || status === 'unbounded' ? status : undefined });
  const result = x ? withPlan(job, stack, searched, base, deadline) : withoutPlan(job, stack, searched, deadline);
  return { result: { ...result, matrix, iterations: base.iterations + searched.iterations, seconds }, messages };
}

/** A hedge, from its scenarios' models to its explained result. */
export function solveHedge(job: HedgeJob, report: Reporter): HedgeAnswer {
  try {
    return solveStack(job, report);
  } catch (error) {
    if (!(error instanceof ModelTooLarge)) throw error;
    const messages = [{ severity: 'error', cell: job.scenarios[0].cell, text: TOO_LARGE } as const];
    return { result: emptyHedge(job, 'invalid', TOO_LARGE), messages };
  }
}

/** What a job had found when it was cancelled, or when a `fault` ended it. */
export function salvageHedge(job: HedgeJob, known: Report | undefined, fault: string | null): HedgeAnswer {
  const stoppage = fault === null ? null : describeFault(fault);
  const messages = stoppage === null ? [] : [{ severity: 'warning', cell: null, text: stoppage } as const];
  const { best, bound, verdict, iterations = 0 } = known ?? {};
  if (!best || verdict) {
    const explanation = stoppage ?? (verdict ? 'The run was cancelled before the reason was found.' : RUN_CANCELLED);
    return {
      result: { ...emptyHedge(job, verdict ?? 'stopped', explanation), iterations, cutShort: [explanation] },
      messages,
    };
  }
  const stack = stackOf(job);
  const searched = { status: 'feasible', x: withWholeNumbersOf(stack, best), bound, iterations } as const;
  const base = withoutBasePlan(job, "The run ended early, so there is no comparison with Base's decisions.");
  return { result: { ...withPlan(job, stack, searched, base, 0), iterations }, messages };
}
