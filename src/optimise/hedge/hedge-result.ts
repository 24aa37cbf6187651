import { besideBase } from '../../planning/hedge/decisions';
import type { HedgeOutcome, HedgeResult } from '../../planning/hedge/result';
import { tidy } from '../../planning/matrix/solved';
import type { ScenarioResult, ScenarioStatus } from '../../planning/plan';
import type { BaseCommitment } from './base-plan';
import type { HedgeJob } from './job';

/** A result with no plan. Its fields stand in the order in which the JSON gives them. */
export function emptyHedge(
  { caution, periods }: Pick<HedgeJob, 'caution' | 'periods'>,
  status: ScenarioStatus,
  explanation: string | null,
): HedgeResult {
  return {
    status,
    objective: null,
    bound: null,
    profit: null,
    worst: null,
    perfectForesight: null,
    basePlan: null,
    basePlanFault: null,
    caution,
    committedPeriods: periods,
    verified: false,
    cutShort: [],
    matrix: { rows: 0, columns: 0, nonzeros: 0 },
    iterations: 0,
    seconds: { build: 0, solve: 0 },
    explanation,
    causes: [],
    committed: [],
    outcomes: [],
  };
}

/** Null if some scenario has no figure. */
export function expected({ scenarios }: HedgeJob, figures: readonly (number | null)[]): number | null {
  if (figures.includes(null)) return null;
  return tidy(scenarios.reduce((sum, { probability }, at) => sum + probability * (figures[at] ?? 0), 0));
}

/** An outcome is a plan of its scenario too, and may beat one that a gap or a time limit left short of the best. */
function foresightOf(own: number | null, { profit, unmet }: ScenarioResult): number | null {
  return own === null || profit === null || unmet ? own : Math.max(own, profit);
}

/** Every figure comes from the verified outcomes, and none from the stack. */
export function hedgeOf(
  job: HedgeJob,
  status: 'optimal' | 'feasible',
  results: readonly ScenarioResult[],
  base: BaseCommitment,
  bound: number | undefined,
): HedgeResult {
  const outcomes = results.map(({ name, ...result }, at): HedgeOutcome => {
    const { probability, own } = job.scenarios[at];
    const perfectForesight = foresightOf(own.profit, results[at]);
    const basePlan = base.plans[at]?.profit ?? null;
    return { name, probability, ...result, status, bound: null, perfectForesight, basePlan };
  });
  const mean = (figureOf: (outcome: HedgeOutcome, at: number) => number | null): number | null =>
    expected(job, outcomes.map(figureOf));
  const profit = mean((outcome) => outcome.profit) ?? 0;
  const worst = Math.min(...outcomes.map((outcome) => outcome.profit ?? 0));
  const objective = (1 - job.caution) * profit + job.caution * worst;
  const unmet = outcomes.some((outcome) => outcome.unmet !== undefined) ? mean(({ unmet = 0 }) => unmet) : null;
  const basePlanUnmet = unmet === null ? null : mean((_, at) => base.plans[at] && (base.plans[at].unmet ?? 0));
  return {
    ...emptyHedge(job, status, null),
    objective,
    bound: bound === undefined && status !== 'optimal' ? null : Math.max(bound ?? objective, objective),
    profit,
    worst,
    ...(unmet !== null && { unmet }),
    perfectForesight: mean((outcome) => outcome.perfectForesight),
    basePlan: mean((outcome) => outcome.basePlan),
    ...(basePlanUnmet !== null && { basePlanUnmet }),
    basePlanFault: base.fault,
    verified: true,
    committed: besideBase(outcomes[0], job.baseDecisions, job.periods),
    outcomes,
  };
}
