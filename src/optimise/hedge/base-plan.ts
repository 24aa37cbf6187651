// What comes of committing to Base's decisions. It is the yardstick of a hedge, and also its first plan.
import { committedTo, findRefused } from '../../planning/hedge/commitments';
import { describeDecision } from '../../planning/hedge/decisions';
import type { Stack } from '../../planning/hedge/stack';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { exactly, listed } from '../../planning/wording';
import { readPlan } from '../../planning/read-plan';
import { verifyPlan } from '../../planning/verify-plan';
import { shareOfTime } from '../../solver/analysis/find-point';
import type { Reporter, WarmStart } from '../jobs';
import { planScenario } from '../plan-scenario';
import type { HedgeJob } from './job';

export interface BaseCommitted {
  readonly profit: number;
  readonly unmet: number | undefined;
  readonly x: Float64Array;
  readonly isProved: boolean;
  readonly start: WarmStart;
}

export interface BaseCommitment {
  /** For each scenario, its best plan under Base's decisions. Null where it has none. */
  readonly plans: readonly (BaseCommitted | null)[];
  /** Why some scenario has none. */
  readonly fault: string | null;
  /** The time ran out in some scenario. */
  readonly isCutShort: boolean;
  readonly iterations: number;
}

export function withoutBasePlan({ scenarios }: Pick<HedgeJob, 'scenarios'>, fault: string): BaseCommitment {
  return { plans: scenarios.map(() => null), fault, isCutShort: false, iterations: 0 };
}

export function commitToBase(job: HedgeJob, stack: Stack, deadline: number, report: Reporter): BaseCommitment {
  const { baseDecisions: amounts, gap } = job;
  const { commitments, scenarios } = stack;
  if (!amounts) return withoutBasePlan(job, 'Base has no plan to commit to.');
  const known = new Set(commitments.map(({ id }) => id));
  const [, stray] = [...amounts].find(([id, { amount }]) => amount > CHECK_TOLERANCE && !known.has(id)) ?? [];
  if (stray) return withoutBasePlan(job, `No scenario of the hedge has "${describeDecision(stray)}", which Base uses.`);
  const [failing, undecided]: string[][] = [[], []];
  let [refusal, iterations] = ['', 0];
  let start: WarmStart | undefined;
  const plans = scenarios.map(({ name, matrix: own }, scenario) => {
    const refused = findRefused(own, scenario, commitments, amounts);
    if (refused) {
      const amount = exactly(amounts.get(refused.id)?.amount ?? 0);
      refusal ||= ` In ${name}, "${describeDecision(refused.decision)}" cannot be ${amount}.`;
      failing.push(name);
      return null;
    }
    const matrix = committedTo(own, scenario, commitments, amounts);
    const { model } = matrix.draft;
    const { built, found } = planScenario(
      { built: { model: { ...model, settings: { ...model.settings, gap } }, matrix }, messages: [] },
      // A linear program has nothing to show for part of its time, and the first leaves a basis for the others.
      { deadline: matrix.problem.integer ? shareOfTime(deadline, 1 / (scenarios.length - scenario)) : deadline, start },
    );
    report({ stage: 'solving', iterations: (iterations += found?.iterations ?? 0) });
    const solution = found?.best?.solution;
    const plan = built && solution && readPlan(built.matrix, solution);
    if (!plan || verifyPlan(model, plan).length > 0) {
      (found?.status === 'infeasible' ? failing : undecided).push(name);
      return null;
    }
    start = { identities: matrix.identities(), basis: solution.basis };
    return { profit: plan.profit, unmet: plan.unmet, x: solution.x, isProved: found.status === 'optimal', start };
  });
  const fault =
    failing.length > 0
      ? `Base's decisions cannot be carried out in ${listed(failing)}.${refusal}`
      : undecided.length > 0
        ? `No best plan that keeps Base's decisions was found for ${listed(undecided)}.`
        : null;
  const isLate = failing.length === 0 && undecided.length > 0 && performance.now() >= deadline;
  return { plans, fault, isCutShort: isLate || plans.some((plan) => plan && !plan.isProved), iterations };
}
